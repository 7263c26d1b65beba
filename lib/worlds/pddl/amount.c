#include "worlds/pddl/amount.h"

#include "worlds/pddl/atom.h"

static bool is_operation(const struct pddl_node *source)
{
    const char *word = pddl_head(source)->word;
    return source->count && strchr("+-*/", word[0]) && !word[1];
}

static adm_status check_operands(const struct pddl_formula *part)
{
    bool many = part->symbol == '+' || part->symbol == '*';
    if (part->count == 2 || (many ? part->count > 2 : part->symbol == '-' && part->count == 1))
        return ADM_OK;
    return adm_pddl_expect_operands(part->source, 2, "it with two numbers or functions");
}

static adm_status repeat_duration(struct pddl_lifted *lifted)
{
    struct pddl_formula duration = lifted->formulas.items[lifted->duration];
    for (uint32_t i = duration.first; i < duration.first + duration.count; i++)
        PDDL_PUSH(lifted->context, lifted->amounts, lifted->amounts.items[i]);
    return ADM_OK;
}

/* Adds an operation without its operands, or anything else whole. */
static adm_status add_part(struct pddl_lifted *lifted, const struct pddl_node *source,
                           uint32_t scope)
{
    struct pddl_formula part = {.source = source, .scope = scope, .kind = PDDL_NUMBER};
    struct pddl_ratio number;
    if (pddl_is(source, "?duration") && lifted->duration != ADM_NONE)
        return repeat_duration(lifted);
    if (pddl_is_quantity(source, lifted->cost_name))
        return PDDL_FAIL(source, "%s is not static; give a number or a static function",
                         lifted->cost_name);
    if (is_operation(source)) {
        part.kind = PDDL_OPERATION;
        part.symbol = (uint32_t)pddl_head(source)->word[0];
        part.count = source->count - 1;
        ADM_TRY(check_operands(&part));
    } else if (!adm_pddl_ratio_read(source->word, &number)) {
        if (!pddl_is_list(source) &&
            pddl_find_name(&lifted->functions.names, source->word) == ADM_NONE)
            return PDDL_FAIL(source,
                             "the cost \"%s\" is not a number in plain digits, nor a function",
                             source->word);
        part.kind = PDDL_FUNCTION;
        ADM_TRY(adm_pddl_read_symbol(lifted, &part, &lifted->functions));
    }
    PDDL_PUSH(lifted->context, lifted->amounts, part);
    return ADM_OK;
}

adm_status adm_pddl_read_amount(struct pddl_lifted *lifted, const struct pddl_node *source,
                                enum pddl_measure measure, struct pddl_formula *cost)
{
    cost->kind = PDDL_COST;
    cost->symbol = measure;
    cost->first = lifted->amounts.count;
    if (!lifted->first_cost[measure])
        lifted->first_cost[measure] = cost->source;
    for (const struct pddl_node *end = adm_pddl_end(source); source < end;) {
        ADM_TRY(add_part(lifted, source, cost->scope));
        source = is_operation(source) ? pddl_rest(source) : adm_pddl_end(source);
    }
    cost->count = lifted->amounts.count - cost->first;
    return ADM_OK;
}

adm_status adm_pddl_read_increase(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    ADM_TRY(adm_pddl_expect_operands(source, 2, "(increase (total-cost) AMOUNT)"));
    const struct pddl_node *target = pddl_item(source, 1);
    bool is_cost = pddl_is_quantity(target, lifted->cost_name);
    if (!is_cost && pddl_is_quantity(target, "reward")) {
        PDDL_WARN_OF_REWARD(lifted, source);
        return ADM_OK;
    }
    if (pddl_starts(source, "decrease"))
        return PDDL_FAIL(pddl_head(source),
                         "\"decrease\" is not supported; the only numeric effect is to increase %s",
                         lifted->cost_name);
    if (!is_cost)
        return PDDL_FAIL(target, "an increase of \"%s\" is not supported; only %s changes",
                         pddl_head(target)->word, lifted->cost_name);
    return adm_pddl_read_amount(lifted, pddl_item(source, 2), PDDL_INCREASES, formula);
}

/* Durations count wherever there are any, unless the metric asks for increases that are there. */
void adm_pddl_choose_measure(struct pddl_lifted *lifted)
{
    const struct pddl_node *increase = lifted->first_cost[PDDL_INCREASES];
    const struct pddl_node *duration = lifted->first_cost[PDDL_DURATIONS];
    const struct pddl_node *metric = lifted->metric;
    bool by_time = metric && pddl_is_quantity(metric, "total-time");
    lifted->measure =
        by_time || (duration && !(metric && increase)) ? PDDL_DURATIONS : PDDL_INCREASES;
    if (duration)
        PDDL_WARN(
            lifted, PDDL_WARN_DURATIVE, duration, "durative actions run one at a time, and %s",
            lifted->measure == PDDL_DURATIONS ? "cost their duration"
                                              : "their durations are ignored for the :metric");
    if (by_time && !duration)
        PDDL_WARN(lifted, PDDL_WARN_METRIC, metric,
                  "no action has a duration, so total-time counts the actions%s",
                  increase ? ", and ignores increases" : "");
    else if (increase && lifted->measure == PDDL_DURATIONS)
        PDDL_WARN(lifted, PDDL_WARN_METRIC, increase,
                  "increases are ignored without (:metric minimize (total-cost))");
    else if (increase && !metric)
        PDDL_WARN(lifted, PDDL_WARN_METRIC, increase,
                  "increases count here, though some planners ignore them without (:metric "
                  "minimize (total-cost))");
    else if (metric && !by_time && !increase && !pddl_is_quantity(metric, "total-cost"))
        PDDL_WARN(lifted, PDDL_WARN_METRIC, metric,
                  "no action increases %s, so this :metric is ignored", lifted->cost_name);
}
