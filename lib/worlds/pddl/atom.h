/* Reading a predicate or a function with its terms. */
#ifndef ADM_WORLDS_PDDL_ATOM_H
#define ADM_WORLDS_PDDL_ATOM_H

#include "worlds/pddl/lifted.h"

/* Reads (SYMBOL TERM...) as the formula's symbol and terms. */
adm_status adm_pddl_read_symbol(struct pddl_lifted *lifted, struct pddl_formula *formula,
                                const struct pddl_symbols *symbols);
adm_status adm_pddl_read_equality(struct pddl_lifted *lifted, struct pddl_formula *formula);

/* Reads (SYMBOL TERM...) into a row of the symbol and its terms, and gives the row's length. */
adm_status adm_pddl_read_application(struct pddl_lifted *lifted, const struct pddl_symbols *symbols,
                                     const struct pddl_node *source, uint32_t scope, uint32_t *row,
                                     uint32_t *length);

#endif
