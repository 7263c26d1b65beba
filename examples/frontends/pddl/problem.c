/* The sections that only a problem has. */
#include "pddl/model.h"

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

adm_status pddl_read_init(struct pddl_model *model, const struct pddl_node *section)
{
    if (section->count == 2 && pddl_starts(pddl_item(section, 1), "and"))
        section = pddl_item(section, 1);
    uint32_t done = 0;
    PDDL_EACH (fact, pddl_rest(section)) {
        if (done++ % 65536 == 0)
            PDDL_TRY(adm_context_report(model->context, "reading PDDL", done, section->count));
        if (pddl_starts(fact, "="))
            PDDL_TRY(read_value(model, fact));
        else if (!pddl_starts(fact, "not"))
            PDDL_TRY(read_fact(model, fact));
    }
    PDDL_EACH (fact, pddl_rest(section))
        if (pddl_starts(fact, "not"))
            PDDL_TRY(check_denial(model, fact));
    return ADM_OK;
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
