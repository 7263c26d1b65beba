/* Multiplies a cost by the cost scale, and checks that it is in range. */
#include "worlds/pddl/grounding/cost.h"

#include "worlds/pddl/grounding/evaluate.h"

#include <math.h>
#include <stdio.h>

/* A cost with too many digits to be exact is rounded from its approximation. */
static adm_status scale_ratio(struct pddl_ground *ground, struct pddl_value value, adm_cost *cost)
{
    const struct pddl_node *source = value.source;
    struct pddl_ratio number = value.number;
    uint32_t scale = adm_context_cost_scale(ground->lifted->context);
    struct pddl_ratio product = adm_pddl_ratio_apply('*', number, pddl_whole(scale));
    if (isnan(product.approximate))
        return PDDL_FAIL(source, "this cost divides by 0");
    char shown[48];
    if (number.denominator)
        snprintf(shown, sizeof shown, number.denominator == 1 ? "%lld" : "%lld/%lld",
                 (long long)number.numerator, (long long)number.denominator);
    else
        snprintf(shown, sizeof shown, source->count ? "(%.40s ...)" : "%.40s",
                 pddl_head(source)->word);
    if (product.approximate < 0 || product.approximate >= UINT32_MAX + 1.0)
        return PDDL_FAIL(source, "this cost comes to %s, which is %s; it must be from 0 to %u",
                         shown, product.approximate < 0 ? "negative" : "too large",
                         (unsigned)(UINT32_MAX / scale));
    struct adm_scaled_cost scaled = {.unscaled = number.approximate,
                                     .denominator = (uint64_t)number.denominator,
                                     .whole = (adm_cost)product.approximate,
                                     .has_fraction = product.denominator != 1};
    if (product.denominator)
        scaled.whole = (adm_cost)(product.numerator / product.denominator);
    else
        scaled.has_fraction = product.approximate > scaled.whole;
    adm_word word = {shown, strlen(shown), source->offset};
    return adm_costs_add(&ground->costs, source->text, &word, scaled, cost);
}

/* A missing value matters only where the action would otherwise apply, so it becomes a step. */
static adm_status add_missing(struct pddl_ground *ground, uint32_t function)
{
    struct pddl_lifted *lifted = ground->lifted;
    uint32_t row[PDDL_ROW];
    uint32_t length = pddl_fill_row(ground, &lifted->amounts.items[function], row);
    uint32_t number = 0;
    ADM_TRY(pddl_add_row(lifted->context, &lifted->applications, row, length, &number));
    return pddl_add_step(ground, PDDL_UNKNOWN, number, function);
}

adm_status adm_pddl_compile_cost(struct pddl_ground *ground, const struct pddl_formula *cost)
{
    if (cost->symbol != ground->lifted->measure)
        return ADM_OK;
    struct pddl_value value;
    uint32_t missing = ADM_NONE;
    ADM_TRY(adm_pddl_evaluate(ground, cost, &value, &missing));
    if (missing != ADM_NONE)
        return add_missing(ground, missing);
    const struct pddl_node *source = value.source;
    adm_word word = {source->word, strlen(source->word), source->offset};
    adm_cost paid = 0;
    ADM_TRY(strpbrk(source->word, "(/e") ? scale_ratio(ground, value, &paid)
                                         : adm_costs_read(ground->lifted->context, &ground->costs,
                                                          source->text, &word, &paid));
    return pddl_add_step(ground, PDDL_PAY, paid, 0);
}
