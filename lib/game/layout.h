/* The arrays that a game shares with its transducer and its image. Needs no libc. */
#ifndef ADM_GAME_LAYOUT_H
#define ADM_GAME_LAYOUT_H

#include <admissible/types.h>

enum {
    ADM_FLAG_ENV = 1,
    ADM_FLAG_GOAL = 2
};

struct adm_edge {
    adm_state state; /* the other end */
    adm_cost cost;
};

/* A name's number by edge, in one of two widths. Both are NULL if no edge has a name. */
struct adm_edge_names {
    const uint32_t *wide;
    const uint8_t *narrow;
};

/* The number, or ADM_NONE. */
static inline uint32_t adm_name_number(struct adm_edge_names names, uint32_t edge)
{
    if (names.narrow)
        return names.narrow[edge] == UINT8_MAX ? ADM_NONE : names.narrow[edge];
    return names.wide ? names.wide[edge] : ADM_NONE;
}

/* The edges of Env that are marked as nominal: a bit by edge, in `size` bytes and clear past them.
 * `size` is 0 if none is marked. */
struct adm_marks {
    uint8_t *bits;
    uint32_t size;
};

static inline bool adm_is_marked(struct adm_marks marks, uint32_t edge)
{
    return edge / 8 < marks.size && marks.bits[edge / 8] >> edge % 8 & 1;
}

/* Whether any edge from first[0] to first[1] is marked. */
static inline bool adm_any_is_marked(struct adm_marks marks, const uint32_t *first)
{
    for (uint32_t e = first[0]; e < first[1] && e / 8 < marks.size; e++)
        if (adm_is_marked(marks, e))
            return true;
    return false;
}

/* Whether one of those edges, which are all that a state of Env has, is nominal. */
static inline bool adm_is_nominal(struct adm_marks marks, const uint32_t *first, uint32_t edge)
{
    return adm_is_marked(marks, edge) || !adm_any_is_marked(marks, first);
}

struct adm_entry {
    uint32_t key;
    uint32_t value;
};

/*
 * What a cursor needs to follow a product by the states of its base. A stage is a state of the
 * task's automaton: stage 0 has read nothing, and ADM_NONE has failed. List i of `steps` or `pairs`
 * runs from its first[i] to its first[i + 1], in rising order of key.
 *
 * Where each state has the edges of its origin, or none, `sensed` is NULL and they are read there.
 */
struct adm_product_map {
    uint32_t stage_count;    /* 0 if the game is no product */
    adm_state sink;          /* the task-failed state, or ADM_NONE if there is none */
    uint32_t *stage;         /* by product state */
    adm_state *sensed;       /* by product edge: the base state that it enters; see below */
    uint32_t *letter;        /* by base state; ADM_NONE if the task does not read that state */
    uint32_t *step_first;    /* by stage */
    struct adm_entry *steps; /* letter -> next stage, as far as the automaton was built */
    uint32_t *pair_first;    /* by base state */
    struct adm_entry *pairs; /* stage -> product state, for all but the sink */
};

#endif
