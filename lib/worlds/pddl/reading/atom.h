/*
 * Reads a predicate or a function with its arguments, such as (at ?robot dock), or an equality of
 * two objects.
 */
#ifndef ADM_WORLDS_PDDL_ATOM_H
#define ADM_WORLDS_PDDL_ATOM_H

#include "worlds/pddl/reading/lifted.h"

/* Reads (SYMBOL TERM...) as the formula's symbol and terms. */
adm_status adm_pddl_read_symbol(struct pddl_lifted *lifted, struct pddl_formula *formula,
                                const struct pddl_symbols *symbols);
adm_status adm_pddl_read_equality(struct pddl_lifted *lifted, struct pddl_formula *formula);

/* Reads (SYMBOL TERM...) into a row of the symbol and its terms, and gives the row's length. */
adm_status adm_pddl_read_application(struct pddl_lifted *lifted, const struct pddl_symbols *symbols,
                                     const struct pddl_node *source, uint32_t scope, uint32_t *row,
                                     uint32_t *length);

/* Appends `name(a,b)` for a list of objects, or `name` if it is empty. */
adm_status adm_pddl_spell(const struct pddl_lifted *lifted, pddl_string *string, const char *name,
                          const uint32_t *objects, uint32_t count);

#endif
