/* The sections that only a problem has. */
#include "pddl/model.h"
#include "pddl/nearest.h"

static adm_status read_value(struct pddl_model *model, const struct pddl_node *fact)
{
    PDDL_TRY(pddl_expect_operands(fact, 2, "(= (FUNCTION OBJECT...) NUMBER)"));
    const struct pddl_node *term = pddl_item(fact, 1);
    adm_cost value = 0;
    PDDL_TRY(pddl_read_cost(pddl_item(fact, 2), &value));
    if (pddl_is_total_cost(term))
        return value ? PDDL_FAIL(fact, "total-cost must start at 0; lower the budget instead")
                     : ADM_OK;
    uint32_t row[PDDL_MOST_VARIABLES + 1];
    uint32_t length = 0;
    uint32_t number = 0;
    PDDL_TRY(pddl_read_application(model, &model->functions, term, ADM_NONE, row, &length));
    PDDL_TRY(
        pddl_table_add(model->context, &model->applications, row, length * sizeof *row, &number));
    if (number == model->values.count)
        PDDL_PUSH(model->context, model->values, value);
    if (model->values.items[number] != value)
        return PDDL_FAIL(fact, "this function already has the value %u; remove one of the two",
                         (unsigned)model->values.items[number]);
    return ADM_OK;
}

static uint32_t predicate_of(const struct pddl_model *model, const struct pddl_node *fact)
{
    return pddl_find_name(&model->predicates.names, pddl_head(fact)->word);
}

/*
 * An undeclared object in a static fact, or NULL. Generators leave these, such as roads that lead
 * off the map. No variable ranges over the object, so the fact is skipped.
 */
static const struct pddl_node *stranger_in(const struct pddl_model *model,
                                           const struct pddl_node *fact)
{
    uint32_t predicate = predicate_of(model, fact);
    if (predicate == ADM_NONE || model->predicates.signatures.items[predicate].changes)
        return NULL;
    PDDL_EACH (name, pddl_rest(fact))
        if (!pddl_is_list(name) && pddl_find_name(&model->objects, name->word) == ADM_NONE)
            return name;
    return NULL;
}

static adm_status read_fact(struct pddl_model *model, const struct pddl_node *fact)
{
    uint32_t row[PDDL_MOST_VARIABLES + 1];
    uint32_t length = 0;
    uint32_t number = 0;
    PDDL_TRY(pddl_read_application(model, &model->predicates, fact, ADM_NONE, row, &length));
    PDDL_TRY(pddl_table_add(model->context, &model->facts, row, length * sizeof *row, &number));
    model->initial_count = model->facts.count;
    return ADM_OK;
}

/* What is not listed is false anyway, so a denial can only be redundant or contradictory. */
static adm_status check_denial(struct pddl_model *model, const struct pddl_node *denial)
{
    uint32_t row[PDDL_MOST_VARIABLES + 1];
    uint32_t length = 0;
    PDDL_TRY(pddl_expect_operands(denial, 1, "(not ATOM)"));
    PDDL_TRY(pddl_read_application(model, &model->predicates, pddl_item(denial, 1), ADM_NONE, row,
                                   &length));
    if (pddl_table_find(&model->facts, row, length * sizeof *row) != ADM_NONE)
        return PDDL_FAIL(denial, ":init both states and denies this atom; remove one of the two");
    return ADM_OK;
}

/* The first fact of (:init FACT...) or (:init (and FACT...)). */
static const struct pddl_node *first_fact(const struct pddl_node *section)
{
    bool wrapped = section->count == 2 && pddl_starts(pddl_item(section, 1), "and");
    return pddl_rest(wrapped ? pddl_item(section, 1) : section);
}

adm_status pddl_read_init(struct pddl_model *model, const struct pddl_node *section)
{
    uint32_t done = 0;
    PDDL_EACH (fact, first_fact(section)) {
        if (done++ % 65536 == 0)
            PDDL_TRY(adm_context_report(model->context, "reading PDDL", done, 0));
        if (pddl_starts(fact, "="))
            PDDL_TRY(read_value(model, fact));
        else if (!pddl_starts(fact, "not") && !stranger_in(model, fact))
            PDDL_TRY(read_fact(model, fact));
    }
    PDDL_EACH (fact, first_fact(section))
        if (pddl_starts(fact, "not"))
            PDDL_TRY(check_denial(model, fact));
    return ADM_OK;
}

/* Turns the error that was just given into a warning, if anyone listens. */
static adm_status tolerate(const struct pddl_model *model, adm_status status)
{
    if (!model->options.warn)
        return status;
    model->options.warn(model->options.user, adm_context_error(model->context));
    return ADM_OK;
}

static adm_status warn_of_strangers(const struct pddl_model *model, const struct pddl_node *facts)
{
    PDDL_EACH (fact, facts) {
        const struct pddl_node *name = stranger_in(model, fact);
        if (name)
            return tolerate(
                model,
                PDDL_FAIL(name,
                          "the object \"%s\" is not declared, so its facts have no effect; %s",
                          name->word,
                          pddl_suggest(&model->objects, name->word, "add it to :objects").text));
    }
    return ADM_OK;
}

static adm_status warn_of_types(const struct pddl_model *model, const struct pddl_node *facts)
{
    PDDL_EACH (fact, facts) {
        uint32_t predicate = predicate_of(model, fact);
        if (predicate == ADM_NONE || stranger_in(model, fact))
            continue;
        uint32_t position = 0;
        PDDL_EACH (name, pddl_rest(fact)) {
            uint32_t type = pddl_argument_type(model, predicate, position++);
            if (!pddl_bit(pddl_members(model, type), pddl_find_name(&model->objects, name->word)))
                return tolerate(model, PDDL_FAIL(name,
                                                 "\"%s\" is not of the type that \"%s\" declares "
                                                 "here; check the order of the arguments",
                                                 name->word, pddl_head(fact)->word));
        }
    }
    return ADM_OK;
}

adm_status pddl_check_init(struct pddl_model *model, const struct pddl_node *section)
{
    PDDL_TRY(warn_of_strangers(model, first_fact(section)));
    return warn_of_types(model, first_fact(section));
}

adm_status pddl_read_goal(struct pddl_model *model, const struct pddl_node *section)
{
    if (model->goal != ADM_NONE)
        return PDDL_FAIL(section, "this is a second :goal; join the two with (and ...)");
    PDDL_TRY(pddl_expect_operands(section, 1, "(:goal CONDITION), with (and ...) for several"));
    return pddl_read_formula(model, pddl_item(section, 1), ADM_NONE, false, &model->goal);
}

adm_status pddl_read_metric(struct pddl_model *model, const struct pddl_node *section)
{
    (void)model;
    PDDL_TRY(pddl_expect_operands(section, 2, "(:metric minimize (total-cost))"));
    const struct pddl_node *direction = pddl_item(section, 1);
    const struct pddl_node *quantity = pddl_item(section, 2);
    if (pddl_is(direction, "minimize") && pddl_is_total_cost(quantity))
        return ADM_OK;
    return PDDL_FAIL(direction,
                     "the :metric \"%s %s\" is not supported; write minimize (total-cost)",
                     direction->word, pddl_head(quantity)->word);
}
