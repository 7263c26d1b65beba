/* Raises the stratum of each derived predicate until every rule is satisfied. */
#include "worlds/pddl/reading/strata.h"

struct ordering {
    struct pddl_lifted *lifted;
    uint32_t *causes; /* by predicate: the atom, a formula, that last raised its stratum */
    uint32_t raised;  /* the last predicate that was, or ADM_NONE */
};

/* The body's parts lie just before the head. */
static void raise_stratum(struct ordering *ordering, const struct pddl_action *rule)
{
    struct pddl_lifted *lifted = ordering->lifted;
    uint32_t predicate = lifted->formulas.items[rule->effect].symbol;
    struct pddl_signature *head = pddl_predicate(lifted, predicate);
    for (uint32_t i = rule->precondition; i < rule->effect; i++) {
        const struct pddl_formula *atom = &lifted->formulas.items[i];
        if (atom->kind != PDDL_ATOM || !pddl_predicate(lifted, atom->symbol)->is_derived)
            continue;
        uint32_t least = pddl_predicate(lifted, atom->symbol)->stratum + atom->negated;
        if (head->stratum < least) {
            head->stratum = least;
            ordering->causes[predicate] = i;
            ordering->raised = predicate;
        }
    }
    if (lifted->strata <= head->stratum)
        lifted->strata = head->stratum + 1;
}

/* The causes of a predicate that is still rising lead into a cycle, which has a negation. */
static adm_status refuse(const struct ordering *ordering, uint32_t rules)
{
    const struct pddl_formula *formulas = ordering->lifted->formulas.items;
    const struct pddl_formula *atom = &formulas[ordering->causes[ordering->raised]];
    for (uint32_t i = 0; i < rules || !atom->negated; i++)
        atom = &formulas[ordering->causes[atom->symbol]];
    return PDDL_FAIL(atom->source,
                     "\"%s\" is derived from its own negation, so the rules are not stratified; "
                     "break the circle",
                     pddl_head(atom->source)->word);
}

static adm_status order(struct ordering *ordering)
{
    const struct pddl_lifted *lifted = ordering->lifted;
    uint32_t rules = 0; /* they come before the actions */
    while (rules < lifted->actions.count && lifted->actions.items[rules].is_rule)
        rules++;
    ADM_TRY(adm_pddl_zeroed(lifted->context, &ordering->causes, lifted->predicates.names.count,
                            sizeof *ordering->causes));
    for (uint32_t round = 0; round <= rules; round++) {
        if (round % 64 == 63)
            ADM_TRY(adm_context_report(lifted->context, "reading PDDL", round, rules));
        ordering->raised = ADM_NONE;
        for (uint32_t i = 0; i < rules; i++)
            raise_stratum(ordering, &lifted->actions.items[i]);
        if (ordering->raised == ADM_NONE)
            return ADM_OK;
    }
    return refuse(ordering, rules);
}

adm_status adm_pddl_find_strata(struct pddl_lifted *lifted)
{
    struct ordering ordering = {.lifted = lifted};
    adm_status status = order(&ordering);
    adm_block_free(ordering.causes);
    return status;
}
