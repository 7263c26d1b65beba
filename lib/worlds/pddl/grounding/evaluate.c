/* Evaluates an expression from its end to its start, with a stack of operands. */
#include "worlds/pddl/grounding/evaluate.h"

#include "worlds/pddl/grounding/work.h"
#include "worlds/pddl/reading/atom.h"

#include <math.h>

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

/* A comparison leaves two operands on the stack, and `value` is the first. */
adm_status adm_pddl_evaluate(struct pddl_ground *ground, const struct pddl_formula *formula,
                             struct pddl_value *value, uint32_t *missing)
{
    const struct pddl_lifted *lifted = ground->lifted;
    *value = (struct pddl_value){.source = formula->source};
    *missing = ADM_NONE;
    ground->operands.count = 0;
    for (uint32_t i = formula->first + formula->count; i-- > formula->first;) {
        const struct pddl_formula *part = &lifted->amounts.items[i];
        ADM_TRY(adm_pddl_work(ground, formula->source));
        value->source = part->source;
        if (part->kind == PDDL_NUMBER) {
            adm_pddl_ratio_read(part->source->word, &value->number);
        } else if (part->kind == PDDL_OPERATION) {
            value->number = operate(ground, part);
        } else {
            uint32_t row[PDDL_ROW];
            uint32_t number =
                pddl_find_row(&lifted->applications, row, pddl_fill_row(ground, part, row));
            if (number >= lifted->values.count) {
                *missing = i;
                return ADM_OK;
            }
            *value = lifted->values.items[number];
        }
        PDDL_PUSH(lifted->context, ground->operands, value->number);
    }
    return ADM_OK;
}

static adm_status warn_of_no_value(struct pddl_ground *ground, const struct pddl_formula *function)
{
    struct pddl_lifted *lifted = ground->lifted;
    if (pddl_bit(&lifted->warned, PDDL_WARN_COMPARISON))
        return ADM_OK;
    uint32_t row[PDDL_ROW];
    uint32_t length = pddl_fill_row(ground, function, row);
    pddl_string name = {0};
    adm_status status = adm_pddl_spell(lifted, &name, pddl_name(&lifted->functions.names, row[0]),
                                       row + 1, length - 1);
    if (!status)
        PDDL_WARN(lifted, PDDL_WARN_COMPARISON, function->source,
                  "%s has no value in :init; a comparison with none is false, also under \"not\"",
                  name.items);
    adm_block_free(name.items);
    return status;
}

adm_status adm_pddl_compare(struct pddl_ground *ground, const struct pddl_formula *comparison,
                            bool *holds)
{
    struct pddl_value left;
    uint32_t missing = ADM_NONE;
    *holds = false;
    ADM_TRY(adm_pddl_evaluate(ground, comparison, &left, &missing));
    if (missing != ADM_NONE)
        return warn_of_no_value(ground, &ground->lifted->amounts.items[missing]);
    double excess = adm_pddl_ratio_apply('-', left.number, ground->operands.items[0]).approximate;
    if (isnan(excess)) {
        PDDL_WARN(ground->lifted, PDDL_WARN_DIVISION, comparison->source,
                  "this comparison can divide by 0; it is then false, also under \"not\"");
        return ADM_OK;
    }
    uint32_t order = excess < 0 ? PDDL_LESS : excess > 0 ? PDDL_GREATER : PDDL_SAME;
    *holds = ((comparison->symbol & order) != 0) != comparison->negated;
    return ADM_OK;
}
