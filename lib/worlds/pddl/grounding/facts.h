/*
 * Finds a fact or an action by the name that a task or a caller gives it, such as `at(mill)`. An
 * unknown name is an error that suggests the nearest one.
 */
#ifndef ADM_WORLDS_PDDL_FACTS_H
#define ADM_WORLDS_PDDL_FACTS_H

#include "worlds/pddl/grounding/ground.h"

/* An atom of a task. */
struct pddl_label {
    const char *name; /* the task's own string */
    uint32_t bit;
    uint32_t condition; /* if the bit is ADM_NONE: a constant, or the goal */
    bool is_derived;
};
typedef PDDL_LIST(struct pddl_label) pddl_labels;

enum pddl_match {
    PDDL_OTHER_NAME,
    PDDL_SCHEMA_NAME, /* it is the other's first word alone */
    PDDL_SAME_NAME
};

/* How a name that a caller gives, in any case and either notation, fits a fact's or an action's. */
enum pddl_match adm_pddl_match(const char *given, const char *name);

/* Lists a label for each atom of the task. */
adm_status adm_pddl_find_labels(const struct pddl_ground *ground, const adm_task *task,
                                pddl_labels *labels);

/* Writes the row of a fact that the problem could have. `spare` is room for a copy of the name. */
adm_status adm_pddl_read_fact(const struct pddl_lifted *lifted, pddl_string *spare,
                              const char *name, uint32_t *row, uint32_t *length);

/* Finds an operator of Sys by its name. */
adm_status adm_pddl_find_action(const struct pddl_ground *ground, const char *name,
                                uint32_t *number);

/* Sets the bits of those facts that have one in a state. */
adm_status adm_pddl_set_facts(const struct pddl_ground *ground, const char *const *facts,
                              size_t count, uint32_t *bits);

#endif
