/* Reads numeric expressions, and decides whether durations or increases are the cost. */
#include "worlds/pddl/reading/amount.h"

#include "worlds/pddl/reading/atom.h"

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

static adm_status refuse_changing(const struct pddl_node *function)
{
    return PDDL_FAIL(function, "%s is not static; give a number or a function that never changes",
                     pddl_head(function)->word);
}

static bool is_function(const struct pddl_lifted *lifted, const struct pddl_node *name)
{
    return pddl_find_name(&lifted->functions.names, name->word) != ADM_NONE;
}

/* Adds an operation without its operands, or anything else whole. */
static adm_status add_part(struct pddl_lifted *lifted, const struct pddl_node *source,
                           uint32_t scope)
{
    struct pddl_formula part = {.source = source, .scope = scope, .kind = PDDL_NUMBER};
    struct pddl_ratio number;
    if (pddl_is(source, "?duration") && lifted->duration != ADM_NONE)
        return repeat_duration(lifted);
    if (pddl_is_quantity(source, lifted->cost_name) ||
        (pddl_is_quantity(source, "total-time") && !is_function(lifted, pddl_head(source))))
        return refuse_changing(source);
    if (is_operation(source)) {
        part.kind = PDDL_OPERATION;
        part.symbol = (uint32_t)pddl_head(source)->word[0];
        part.count = source->count - 1;
        ADM_TRY(check_operands(&part));
    } else if (!adm_pddl_ratio_read(source->word, &number)) {
        if (!pddl_is_list(source) && !is_function(lifted, source))
            return PDDL_FAIL(source, "\"%s\" is not a number in plain digits, nor a function",
                             source->word);
        part.kind = PDDL_FUNCTION;
        ADM_TRY(adm_pddl_read_symbol(lifted, &part, &lifted->functions));
    }
    PDDL_PUSH(lifted->context, lifted->amounts, part);
    return ADM_OK;
}

static adm_status add_amount(struct pddl_lifted *lifted, const struct pddl_node *source,
                             uint32_t scope)
{
    for (const struct pddl_node *end = adm_pddl_end(source); source < end;) {
        ADM_TRY(add_part(lifted, source, scope));
        source = is_operation(source) ? pddl_rest(source) : adm_pddl_end(source);
    }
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
    ADM_TRY(add_amount(lifted, source, cost->scope));
    cost->count = lifted->amounts.count - cost->first;
    return ADM_OK;
}

/* The orders that satisfy an operator, or 0 for any other word. */
static uint32_t orders_of(const char *word)
{
    uint32_t orders = *word == '<' ? PDDL_LESS : *word == '>' ? PDDL_GREATER : 0;
    word += orders != 0;
    if (strcmp(word, "=") == 0)
        return orders | PDDL_SAME;
    return *word ? 0 : orders;
}

/* An object may have the name of a function, or of a number. */
static bool is_numeric(const struct pddl_lifted *lifted, const struct pddl_node *side)
{
    if (pddl_is_list(side) || (pddl_is(side, "?duration") && lifted->duration != ADM_NONE))
        return true;
    return is_function(lifted, side) && pddl_find_name(&lifted->objects, side->word) == ADM_NONE;
}

static bool is_number(const struct pddl_lifted *lifted, const struct pddl_node *side)
{
    struct pddl_ratio number;
    return adm_pddl_ratio_read(side->word, &number) &&
           pddl_find_name(&lifted->objects, side->word) == ADM_NONE;
}

bool adm_pddl_is_comparison(const struct pddl_lifted *lifted, const struct pddl_node *source)
{
    uint32_t orders = source->count ? orders_of(pddl_head(source)->word) : 0;
    if (orders != PDDL_SAME || source->count != 3)
        return (orders & (PDDL_LESS | PDDL_GREATER)) != 0;
    const struct pddl_node *left = pddl_item(source, 1);
    const struct pddl_node *right = pddl_item(source, 2);
    return is_numeric(lifted, left) || is_numeric(lifted, right) ||
           (is_number(lifted, left) && is_number(lifted, right));
}

adm_status adm_pddl_read_comparison(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    ADM_TRY(adm_pddl_expect_operands(source, 2, "it with two numbers or functions"));
    formula->kind = PDDL_COMPARISON;
    formula->symbol = orders_of(pddl_head(source)->word);
    formula->first = lifted->amounts.count;
    ADM_TRY(add_amount(lifted, pddl_item(source, 1), formula->scope));
    ADM_TRY(add_amount(lifted, pddl_item(source, 2), formula->scope));
    formula->count = lifted->amounts.count - formula->first;
    for (uint32_t i = formula->first; i < lifted->amounts.count; i++)
        if (pddl_is_quantity(lifted->amounts.items[i].source, "reward"))
            lifted->compared_reward = lifted->amounts.items[i].source;
    return ADM_OK;
}

adm_status adm_pddl_check_reward(const struct pddl_lifted *lifted)
{
    if (lifted->compared_reward && lifted->reward_changes)
        return refuse_changing(lifted->compared_reward);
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
        lifted->reward_changes = true;
        return ADM_OK;
    }
    if (pddl_starts(source, "decrease"))
        return PDDL_FAIL(pddl_head(source),
                         "\"decrease\" is not supported, so \"%s\" cannot fall; the only numeric "
                         "effect is to increase %s",
                         pddl_head(target)->word, lifted->cost_name);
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
