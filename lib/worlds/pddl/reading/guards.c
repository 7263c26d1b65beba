#include "worlds/pddl/reading/guards.h"

/* The order of the bindings is that of the outcomes, which a join would change. */
static bool has_outcomes(const struct pddl_node *source)
{
    for (const struct pddl_node *end = adm_pddl_end(source); source < end; source++)
        if (pddl_is(source, "oneof") || pddl_is(source, "probabilistic"))
            return true;
    return false;
}

/* How many of a formula's first parts can each keep a binding from making a difference. */
static uint32_t deciding_parts(const struct pddl_formula *formula, enum pddl_kind junction)
{
    if (formula->kind == PDDL_WHEN)
        return 1;
    if (formula->bound.count || (formula->kind != PDDL_ALL && formula->kind != PDDL_ANY))
        return 0;
    return formula->count == 1 || (formula->kind == junction && !formula->is_effect)
               ? formula->count
               : 0;
}

adm_status adm_pddl_find_guards(struct pddl_lifted *lifted, struct pddl_formula *quantifier)
{
    if (quantifier->is_effect && has_outcomes(quantifier->source))
        return ADM_OK;
    bool negated = quantifier->kind == PDDL_ALL && !quantifier->is_effect;
    uint32_t first = lifted->guards.count;
    uint32_t kept = first;
    /* The list's end is the queue of the parts to look at. */
    PDDL_PUSH(lifted->context, lifted->guards, (struct pddl_need){.atom = quantifier->first});
    for (uint32_t i = first; i < lifted->guards.count; i++) {
        const struct pddl_formula *part = &lifted->formulas.items[lifted->guards.items[i].atom];
        if (part->kind == PDDL_ATOM && !part->is_effect && part->negated == negated)
            lifted->guards.items[kept++] = lifted->guards.items[i];
        for (uint32_t j = 0; j < deciding_parts(part, negated ? PDDL_ANY : PDDL_ALL); j++)
            PDDL_PUSH(lifted->context, lifted->guards, (struct pddl_need){.atom = part->first + j});
    }
    lifted->guards.count = kept;
    quantifier->guards = (struct pddl_span){first, kept - first};
    return ADM_OK;
}
