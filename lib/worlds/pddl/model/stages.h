/* Whether a task can still be fulfilled, if its atoms can take only some values. */
#ifndef ADM_WORLDS_PDDL_STAGES_H
#define ADM_WORLDS_PDDL_STAGES_H

#include "worlds/pddl/base/list.h"

#include <admissible/model.h>

struct pddl_stages {
    adm_context *context;
    adm_model *model;
    uint32_t atom_count;
    uint8_t *values; /* by atom: adm_atom_values, for the caller to set; then room for a stage */
    bool *letter;
    struct adm_table questions;
    PDDL_LIST(bool) answers;
    struct adm_table met; /* stages */
};

/* It starts as zeros; adm_pddl_stages_free must follow. The model has its task. */
adm_status adm_pddl_stages_make(struct pddl_stages *stages, adm_context *context, adm_model *model);
void adm_pddl_stages_free(struct pddl_stages *stages);

/* False only if no letters within `values` lead from the stage to the end. Answers are kept. */
adm_status adm_pddl_may_finish(struct pddl_stages *stages, adm_stage stage, bool *may);

#endif
