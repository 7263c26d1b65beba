#include "worlds/pddl/cost.h"

#include "worlds/pddl/work.h"

#include <stdio.h>

#define NO_SCALE ((int64_t)UINT32_MAX + 1)

static adm_status pay_decimal(struct pddl_ground *ground, const struct pddl_node *source)
{
    adm_word word = {source->word, strlen(source->word), source->offset};
    adm_cost cost = 0;
    ADM_TRY(adm_costs_read(ground->lifted->context, &ground->costs, source->text, &word, &cost));
    return pddl_add_step(ground, PDDL_PAY, cost, 0);
}

/* Notes what a cost asks of the scale, as adm_costs_read does for a decimal. */
static void note(struct adm_costs *costs, struct pddl_ratio cost)
{
    int64_t least = costs->least_scale ? (int64_t)costs->least_scale : 1;
    struct pddl_ratio scaled = adm_pddl_ratio_apply('*', cost, pddl_whole(least));
    if (!scaled.bottom || scaled.bottom > UINT32_MAX / least) {
        costs->least_scale = NO_SCALE;
        return;
    }
    costs->least_scale = (uint64_t)(least * scaled.bottom);
    costs->greatest *= (uint64_t)scaled.bottom;
    if (costs->greatest < (uint64_t)scaled.top)
        costs->greatest = (uint64_t)scaled.top;
}

static adm_status pay_ratio(struct pddl_ground *ground, const struct pddl_node *source,
                            struct pddl_ratio cost)
{
    struct adm_costs *costs = &ground->costs;
    uint32_t scale = adm_context_cost_scale(ground->lifted->context);
    struct pddl_ratio scaled = adm_pddl_ratio_apply('*', cost, pddl_whole(scale));
    char shown[48];
    if (!scaled.bottom)
        return PDDL_FAIL(source,
                         "this cost divides by 0, or has too many digits to be worked out exactly");
    snprintf(shown, sizeof shown, cost.bottom == 1 ? "%lld" : "%lld/%lld", (long long)cost.top,
             (long long)cost.bottom);
    if (scaled.top < 0 || scaled.top / scaled.bottom > UINT32_MAX)
        return PDDL_FAIL(source, "this cost comes to %s, which is %s; it must be from 0 to %u",
                         shown, scaled.top < 0 ? "negative" : "too large",
                         (unsigned)(UINT32_MAX / scale));
    note(costs, cost);
    if (scaled.bottom != 1 && !costs->text) {
        costs->text = source->text;
        costs->offset = source->offset;
        snprintf(costs->shown, sizeof costs->shown, "%.28s%s", shown,
                 strlen(shown) > 28 ? "..." : "");
    }
    return pddl_add_step(ground, PDDL_PAY, (adm_cost)(scaled.top / scaled.bottom), 0);
}

/* The operands lie on the stack with the first on top. */
static struct pddl_ratio operate(struct pddl_ground *ground, const struct pddl_formula *operation)
{
    const struct pddl_ratio *operands = ground->operands.items;
    struct pddl_ratio result = operands[--ground->operands.count];
    if (operation->count == 1)
        return adm_pddl_ratio_apply('-', pddl_whole(0), result);
    for (uint32_t i = 1; i < operation->count; i++)
        result = adm_pddl_ratio_apply((char)operation->symbol, result,
                                      operands[--ground->operands.count]);
    return result;
}

/* A missing value matters only where the action would otherwise apply, so it becomes a step. */
adm_status adm_pddl_compile_cost(struct pddl_ground *ground, const struct pddl_formula *cost)
{
    struct pddl_lifted *lifted = ground->lifted;
    struct pddl_value value = {.source = cost->source};
    if (cost->symbol != lifted->measure)
        return ADM_OK;
    ground->operands.count = 0;
    for (uint32_t i = cost->first + cost->count; i-- > cost->first;) {
        const struct pddl_formula *part = &lifted->amounts.items[i];
        ADM_TRY(adm_pddl_work(ground, cost->source));
        value.source = part->source;
        if (part->kind == PDDL_NUMBER) {
            adm_pddl_ratio_read(part->source->word, &value.number);
        } else if (part->kind == PDDL_OPERATION) {
            value.number = operate(ground, part);
        } else {
            uint32_t row[PDDL_ROW];
            uint32_t number = 0;
            ADM_TRY(pddl_add_row(lifted->context, &lifted->applications, row,
                                 pddl_fill_row(ground, part, row), &number));
            if (number >= lifted->values.count)
                return pddl_add_step(ground, PDDL_UNKNOWN, number, i);
            value = lifted->values.items[number];
        }
        PDDL_PUSH(lifted->context, ground->operands, value.number);
    }
    if (strpbrk(value.source->word, "(/e"))
        return pay_ratio(ground, value.source, value.number);
    return pay_decimal(ground, value.source);
}
