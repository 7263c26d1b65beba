/* The atoms of a task, as conditions on the problem's states. */
#ifndef PDDL_LABELS_H
#define PDDL_LABELS_H

#include "pddl/ground.h"

struct pddl_label {
    const char *name; /* as the task spells it */
    uint32_t condition;
};
typedef PDDL_LIST(struct pddl_label) pddl_labels;

/* Adds a label for each atom of the task. An unknown one is an error that suggests another. */
adm_status pddl_find_labels(struct pddl_ground *ground, const adm_task *task, pddl_labels *labels);

#endif
