/* The moves of a ground problem, as the core's explorers ask for them. */
#ifndef ADM_WORLDS_PDDL_EXPLORE_H
#define ADM_WORLDS_PDDL_EXPLORE_H

#include "worlds/pddl/model/names.h"
#include "worlds/pddl/model/nominal.h"
#include "worlds/pddl/model/relaxed.h"
#include "worlds/pddl/model/watchers.h"

#include <admissible/pddl.h>

struct pddl_explorer {
    const struct pddl_ground *ground;
    const pddl_labels *labels; /* NULL if there is no task. Otherwise goals have edges too. */
    bool has_env;
    struct pddl_nominal nominal;
    uint32_t *start; /* a state */

    struct pddl_watchers watchers;
    struct pddl_deriver deriver;
    struct pddl_outcomes outcomes;
    struct pddl_namer namer;
    uint32_t *view;
    uint32_t *source;     /* a state */
    uint32_t *next;       /* a state */
    uint32_t *varying;    /* the bits, then the cost, in which outcomes differ */
    uint32_t *applicable; /* a set of operators, which is empty between uses */
    pddl_numbers moves;   /* operators; it has room for all, and one more */
};

/* It starts as zeros; adm_pddl_explorer_free must follow. */
adm_status adm_pddl_explorer_make(struct pddl_explorer *explorer, const struct pddl_ground *ground);
void adm_pddl_explorer_free(struct pddl_explorer *explorer);

/* Fails unless the bytes are those of a state. */
adm_status adm_pddl_check_state(const struct pddl_ground *ground, const uint32_t *state);

/* `flags` are those of adm_pddl_game. */
adm_status adm_pddl_explore(struct pddl_explorer *explorer, const uint32_t *start, uint32_t flags,
                            adm_game **game);

/* The bits of a state with the derived ones, which last until the explorer's next use. */
const uint32_t *adm_pddl_view(struct pddl_explorer *explorer, const uint32_t *state);

/* Tells which of the task's atoms hold. */
void adm_pddl_add_labels(const struct pddl_explorer *explorer, const uint32_t *view,
                         adm_expansion *expansion);

/* Describes one state of a model, whose edges forget what they can. */
adm_status adm_pddl_expand(struct pddl_explorer *explorer, struct pddl_relaxed *relaxed,
                           const uint32_t *state, adm_expansion *expansion);

/*
 * Makes `moves` the operators of the edges of a state where Sys or Env acts. One past the last
 * operator stands for `pass`.
 */
adm_status adm_pddl_list_moves(struct pddl_explorer *explorer, const uint32_t *state);

static inline size_t pddl_size_of_state(const struct pddl_ground *ground)
{
    return (ground->words + 1) * sizeof(uint32_t);
}

#endif
