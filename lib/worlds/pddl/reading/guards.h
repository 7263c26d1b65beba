/*
 * A quantifier's guards are the atoms without which a binding of its variables makes no difference:
 * those of `(exists (...) (and GUARD ...))`, of `(forall (...) (imply (and GUARD ...) ...))` and of
 * `(forall (...) (when (and GUARD ...) ...))`. Grounding tries only the bindings that they allow.
 */
#ifndef ADM_WORLDS_PDDL_GUARDS_H
#define ADM_WORLDS_PDDL_GUARDS_H

#include "worlds/pddl/reading/lifted.h"

/* Gives a quantifier its guards, once all its parts are read. */
adm_status adm_pddl_find_guards(struct pddl_lifted *lifted, struct pddl_formula *quantifier);

#endif
