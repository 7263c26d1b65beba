/* What an adm_pddl holds. */
#ifndef ADM_WORLDS_PDDL_HANDLE_H
#define ADM_WORLDS_PDDL_HANDLE_H

#include "worlds/pddl/model/explore.h"

struct adm_pddl {
    adm_context *context;
    uint32_t users;   /* the caller, each model and executive, and each that is grounded again */
    adm_pddl *origin; /* NULL, or the one whose texts it was grounded again from */
    uint32_t cost_scale;
    bool rounds_costs;
    adm_cost default_cost; /* scaled */
    adm_text *texts[2];
    struct pddl_lifted lifted;
    struct pddl_ground ground;
    adm_task *task;
    pddl_labels labels;
    struct pddl_explorer explorer;
    struct pddl_relaxed relaxed;   /* made when it is first needed; a setter drops it */
    PDDL_LIST(const char *) facts; /* the last list that the caller was given */
};

/*
 * Makes the same problem with the same settings, in which the facts with these rows can also hold
 * or not. Its initial state means nothing.
 */
adm_status adm_pddl_ground_again(adm_pddl *pddl, const struct adm_table *unforeseen,
                                 adm_pddl **wider);

adm_status adm_pddl_need_goal(const adm_pddl *pddl);
adm_status adm_pddl_need_relaxed(adm_pddl *pddl);

#endif
