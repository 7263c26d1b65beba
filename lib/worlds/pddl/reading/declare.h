/*
 * Reads the declarations of PDDL, which give names to types, objects, variables, predicates and
 * functions.
 */
#ifndef ADM_WORLDS_PDDL_DECLARE_H
#define ADM_WORLDS_PDDL_DECLARE_H

#include "worlds/pddl/reading/lifted.h"

/* Each takes a whole section, such as (:types ...). */
adm_status adm_pddl_declare_types(struct pddl_lifted *lifted, const struct pddl_node *section);
adm_status adm_pddl_declare_objects(struct pddl_lifted *lifted, const struct pddl_node *section);
adm_status adm_pddl_declare_predicates(struct pddl_lifted *lifted, const struct pddl_node *section);
adm_status adm_pddl_declare_functions(struct pddl_lifted *lifted, const struct pddl_node *section);
adm_status adm_pddl_declare_derived(struct pddl_lifted *lifted, const struct pddl_node *section);

/* Fails unless the node is a name, or a variable. Warns of one that other planners may refuse. */
adm_status adm_pddl_accept_name(struct pddl_lifted *lifted, const struct pddl_node *name,
                                bool variable);

/* Declares the variables of (SYMBOL VARIABLE...), which begin a scope. */
adm_status adm_pddl_declare_arguments(struct pddl_lifted *lifted, const struct pddl_node *form,
                                      uint32_t *scope, struct pddl_span *span);

/* Declares the typed variables of a list. `scope` is the innermost variable, before and after. */
adm_status adm_pddl_declare_variables(struct pddl_lifted *lifted, const struct pddl_node *list,
                                      uint32_t *scope, struct pddl_span *span);

/* Finds the objects of each type, once all are declared. */
adm_status adm_pddl_find_members(struct pddl_lifted *lifted);

#endif
