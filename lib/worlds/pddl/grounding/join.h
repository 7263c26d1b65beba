/*
 * Finds the objects for some variables under which each of some atoms is a known fact. It binds by
 * the atom with the fewest facts that could match, so its time goes by the matches and not by all
 * bindings. Variables that no atom has take each object of their type, the last one fastest.
 */
#ifndef ADM_WORLDS_PDDL_JOIN_H
#define ADM_WORLDS_PDDL_JOIN_H

#include "worlds/pddl/grounding/ground.h"

/* A linked list of numbers, in a search's `cells`. All zeros is an empty one. */
struct pddl_chain {
    uint32_t first;
    uint32_t count;
};

struct pddl_cell {
    uint32_t value;
    uint32_t next; /* a cell, or ADM_NONE */
};

/* One choice: a fact for an atom, or an object for a variable that no atom has. */
struct pddl_level {
    const struct pddl_formula *atom; /* NULL for a variable */
    uint32_t slot;
    uint32_t next; /* the cell, or the least object, to try next */
};

/* The known facts, and the choices of some joins, of which each lies within the one before. */
struct pddl_search {
    struct pddl_ground *ground;
    uint32_t known;                     /* how many of the problem's facts */
    struct adm_table keys;              /* rows of a predicate, a position and the object there */
    PDDL_LIST(struct pddl_chain) facts; /* by key: the filed facts that have it */
    PDDL_LIST(struct pddl_cell) cells;

    struct pddl_level levels[PDDL_MOST_VARIABLES + 1];
    uint32_t depth;
    uint32_t bound_at[PDDL_MOST_VARIABLES]; /* by slot: the depth, from 1; 0 if it is free */
};

struct pddl_join {
    struct pddl_search *search;
    const struct pddl_node *place; /* for messages */
    struct pddl_span variables;    /* those before them in their scope are bound already */
    const struct pddl_need *needs;
    uint32_t need_count;
    /* A need that can change is taken to hold; a variable that nothing reads takes one object. */
    bool is_rough;
    bool foresees; /* it fails at once where all bindings together would be too much work */

    uint32_t first_slot;
    uint32_t floor; /* the search's depth outside it */
    bool has_begun;
};

/* The fact that an atom is under the current binding, or ADM_NONE. */
uint32_t adm_pddl_find_fact(const struct pddl_ground *ground, const struct pddl_formula *atom);

adm_status adm_pddl_prepend(struct pddl_search *search, struct pddl_chain *chain, uint32_t value);

/* Lets joins bind by a fact. A search starts as zeros; adm_pddl_search_free must follow. */
adm_status adm_pddl_file_fact(struct pddl_search *search, uint32_t fact);
void adm_pddl_search_free(struct pddl_search *search);

/* Starts a join whose first fields are set. Setting the search's depth to its floor ends it. */
void adm_pddl_join_start(struct pddl_join *join);

/* Binds the atom's free variables so that it is the fact, for all of the join, if that can be. */
bool adm_pddl_join_match(struct pddl_join *join, const struct pddl_formula *atom, uint32_t fact);

/* Makes the next binding the current one, if there is one. */
adm_status adm_pddl_join_next(struct pddl_join *join, bool *found);

#endif
