/* The sensed facts as a state of a ground problem, which is grounded again if it lacks some. */
#ifndef ADM_WORLDS_PDDL_SCENE_H
#define ADM_WORLDS_PDDL_SCENE_H

#include "worlds/pddl/model/handle.h"

/* A problem, and all the room that a round needs in it. */
struct pddl_scene {
    adm_pddl *pddl;
    adm_model *model; /* NULL unless the executive looks */
    /* A state; then the set of facts that were listed, could change by their kind, and have no bit.
     */
    uint32_t *now;
    uint32_t *before;   /* the same, of the last facts that were answered */
    uint32_t *middle;   /* a state */
    uint32_t *probe;    /* three states */
    uint32_t *outcomes; /* rows, as pddl_outcome gives them */
    const char **allowed;
    pddl_string name;
};

/* It starts as zeros, and takes a reference to the problem; adm_pddl_scene_free must follow. */
adm_status adm_pddl_scene_make(struct pddl_scene *scene, adm_pddl *pddl);
void adm_pddl_scene_free(struct pddl_scene *scene);

/*
 * Reads the facts into `now`. If the problem's states cannot say what they do, it makes `wider`,
 * whose can, and reads them into that.
 */
adm_status adm_pddl_scene_read(struct pddl_scene *scene, const char *const *facts, size_t count,
                               struct pddl_scene *wider);

#endif
