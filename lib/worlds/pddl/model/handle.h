/* What an adm_pddl holds. */
#ifndef ADM_WORLDS_PDDL_HANDLE_H
#define ADM_WORLDS_PDDL_HANDLE_H

#include "worlds/pddl/model/explore.h"

struct adm_pddl {
    adm_context *context;
    uint32_t users; /* the caller, and each model */
    uint32_t cost_scale;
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

adm_status adm_pddl_need_goal(const adm_pddl *pddl);
adm_status adm_pddl_need_relaxed(adm_pddl *pddl);

#endif
