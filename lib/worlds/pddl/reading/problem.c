/* Reads and checks the facts and values of :init, and reads :goal and :metric. */
#include "worlds/pddl/reading/problem.h"

#include "worlds/pddl/reading/atom.h"
#include "worlds/pddl/reading/formula.h"

static bool is_same(struct pddl_value a, struct pddl_value b)
{
    if (!a.number.denominator || !b.number.denominator)
        return pddl_is(a.source, b.source->word);
    return a.number.numerator == b.number.numerator && a.number.denominator == b.number.denominator;
}

static adm_status read_value(struct pddl_lifted *lifted, const struct pddl_node *fact)
{
    ADM_TRY(adm_pddl_expect_operands(fact, 2, "(= (FUNCTION OBJECT...) NUMBER)"));
    const struct pddl_node *term = pddl_item(fact, 1);
    struct pddl_value value = {.source = pddl_item(fact, 2)};
    if (!adm_pddl_ratio_read(value.source->word, &value.number))
        return PDDL_FAIL(value.source, "the value \"%s\" is not a number in plain digits",
                         pddl_head(value.source)->word);
    if (pddl_is_quantity(term, lifted->cost_name))
        return value.number.numerator || !value.number.denominator
                   ? PDDL_FAIL(fact, "%s must start at 0; lower the budget instead",
                               lifted->cost_name)
                   : ADM_OK;
    if (pddl_is_quantity(term, "reward") &&
        pddl_find_name(&lifted->functions.names, "reward") == ADM_NONE) {
        PDDL_WARN_OF_REWARD(lifted, term);
        return ADM_OK;
    }
    uint32_t row[PDDL_ROW];
    uint32_t length = 0;
    uint32_t number = 0;
    ADM_TRY(adm_pddl_read_application(lifted, &lifted->functions, term, ADM_NONE, row, &length));
    ADM_TRY(pddl_add_row(lifted->context, &lifted->applications, row, length, &number));
    if (number == lifted->values.count)
        PDDL_PUSH(lifted->context, lifted->values, value);
    if (!is_same(lifted->values.items[number], value))
        return PDDL_FAIL(fact, "this function already has the value %s; remove one of the two",
                         lifted->values.items[number].source->word);
    return ADM_OK;
}

static uint32_t predicate_of(const struct pddl_lifted *lifted, const struct pddl_node *fact)
{
    return pddl_find_name(&lifted->predicates.names, pddl_head(fact)->word);
}

/*
 * An undeclared object in a static fact, or NULL. Generators leave these, such as roads that lead
 * off the map. No variable ranges over the object, so the fact is skipped.
 */
static const struct pddl_node *undeclared_object_in(const struct pddl_lifted *lifted,
                                                    const struct pddl_node *fact)
{
    uint32_t predicate = predicate_of(lifted, fact);
    if (predicate == ADM_NONE || lifted->predicates.signatures.items[predicate].changes)
        return NULL;
    PDDL_EACH(name, pddl_rest(fact))
    if (!pddl_is_list(name) &&
        pddl_find_name(&lifted->objects, name->word) >= lifted->objects_before_init)
        return name;
    return NULL;
}

static bool skips(struct pddl_lifted *lifted, const struct pddl_node *fact)
{
    const struct pddl_node *name = undeclared_object_in(lifted, fact);
    if (name)
        PDDL_WARN(lifted, PDDL_WARN_SKIPPED_FACT, name,
                  "the object \"%s\" is not declared, so its facts have no effect; %s", name->word,
                  adm_pddl_suggest(&lifted->objects, name->word, "add it to :objects").text);
    return name != NULL;
}

static adm_status read_fact(struct pddl_lifted *lifted, const struct pddl_node *fact)
{
    uint32_t row[PDDL_ROW];
    uint32_t length = 0;
    uint32_t number = 0;
    ADM_TRY(adm_pddl_read_application(lifted, &lifted->predicates, fact, ADM_NONE, row, &length));
    if (pddl_predicate(lifted, row[0])->is_derived)
        return PDDL_FAIL(fact, "\"%s\" is derived, so :init cannot state it; remove this",
                         pddl_head(fact)->word);
    ADM_TRY(pddl_add_row(lifted->context, &lifted->facts, row, length, &number));
    lifted->initial_count = lifted->facts.count;
    return ADM_OK;
}

/* What is not listed is false anyway, so a negation can only be redundant or contradictory. */
static adm_status check_negated_fact(struct pddl_lifted *lifted, const struct pddl_node *negation)
{
    uint32_t row[PDDL_ROW];
    uint32_t length = 0;
    ADM_TRY(adm_pddl_expect_operands(negation, 1, "(not ATOM)"));
    ADM_TRY(adm_pddl_read_application(lifted, &lifted->predicates, pddl_item(negation, 1), ADM_NONE,
                                      row, &length));
    if (pddl_find_row(&lifted->facts, row, length) != ADM_NONE)
        return PDDL_FAIL(negation, ":init both states and denies this atom; remove one of the two");
    return ADM_OK;
}

/* The first fact of (:init FACT...) or (:init (and FACT...)). */
static const struct pddl_node *first_fact(const struct pddl_node *section)
{
    bool wrapped = section->count == 2 && pddl_starts(pddl_item(section, 1), "and");
    return pddl_rest(wrapped ? pddl_item(section, 1) : section);
}

adm_status adm_pddl_read_init(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    uint32_t done = 0;
    if (lifted->objects_before_init == ADM_NONE)
        lifted->objects_before_init = lifted->objects.count;
    PDDL_EACH(fact, first_fact(section))
    {
        if (done++ % 65536 == 0)
            ADM_TRY(adm_context_report(lifted->context, "reading PDDL", done, 0));
        if (pddl_starts(fact, "at") && fact->count == 3 && pddl_is_list(pddl_item(fact, 2)))
            return PDDL_FAIL(
                fact, "timed initial literals are not supported; nothing happens by the clock");
        if (pddl_starts(fact, "="))
            ADM_TRY(read_value(lifted, fact));
        else if (!pddl_starts(fact, "not") && !skips(lifted, fact))
            ADM_TRY(read_fact(lifted, fact));
    }
    PDDL_EACH(fact, first_fact(section))
    if (pddl_starts(fact, "not"))
        ADM_TRY(check_negated_fact(lifted, fact));
    return ADM_OK;
}

static void check_types(struct pddl_lifted *lifted, const struct pddl_node *fact,
                        uint32_t predicate)
{
    uint32_t position = 0;
    PDDL_EACH(name, pddl_rest(fact))
    {
        uint32_t type = pddl_argument_type(lifted, predicate, position++);
        uint32_t object = pddl_find_name(&lifted->objects, name->word);
        if (object < lifted->objects.count - lifted->undeclared &&
            !pddl_bit(pddl_members(lifted, type), object))
            PDDL_WARN(lifted, PDDL_WARN_TYPE, name,
                      "\"%s\" is not of the type that \"%s\" declares here; check the order of the "
                      "arguments",
                      name->word, pddl_head(fact)->word);
    }
}

void adm_pddl_check_init(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    PDDL_EACH(fact, first_fact(section))
    {
        uint32_t predicate = predicate_of(lifted, fact);
        if (predicate != ADM_NONE && !undeclared_object_in(lifted, fact))
            check_types(lifted, fact, predicate);
    }
}

adm_status adm_pddl_read_goal(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    if (lifted->goal != ADM_NONE)
        return PDDL_FAIL(section, "this is a second :goal; join the two with (and ...)");
    ADM_TRY(adm_pddl_expect_operands(section, 1, "(:goal CONDITION), with (and ...) for several"));
    struct pddl_formula goal = {.source = pddl_item(section, 1), .scope = ADM_NONE};
    return adm_pddl_read_formula(lifted, goal, &lifted->goal);
}

static bool is_reward(const struct pddl_node *quantity)
{
    return pddl_is_quantity(quantity, "reward") || pddl_is_quantity(quantity, "goal-achieved") ||
           pddl_is_quantity(quantity, "goal-probability");
}

/* Any one function without arguments may stand for total-cost. */
adm_status adm_pddl_read_metric(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    ADM_TRY(adm_pddl_expect_operands(section, 2, "(:metric minimize (total-cost))"));
    const struct pddl_node *direction = pddl_item(section, 1);
    const struct pddl_node *quantity = pddl_item(section, 2);
    const char *name = pddl_head(quantity)->word;
    if (pddl_is(direction, "maximize") && is_reward(quantity)) {
        PDDL_WARN_OF_REWARD(lifted, quantity);
        return ADM_OK;
    }
    bool is_time = pddl_is_quantity(quantity, "total-time");
    bool is_cost =
        pddl_is_quantity(quantity, "total-cost") ||
        (quantity->count <= 1 && pddl_find_name(&lifted->functions.names, name) != ADM_NONE);
    if (!pddl_is(direction, "minimize") || (!is_time && !is_cost))
        return PDDL_FAIL(direction,
                         "the :metric \"%s %s\" is not supported; write minimize (total-cost)",
                         direction->word, name);
    if (lifted->metric && !pddl_is_quantity(lifted->metric, name))
        return PDDL_FAIL(section, "this is a second :metric; keep one");
    lifted->metric = quantity;
    if (!is_time)
        lifted->cost_name = name;
    return ADM_OK;
}
