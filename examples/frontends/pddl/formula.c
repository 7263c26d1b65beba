/* Reading conditions and effects. The model's list of formulas is its own work queue. */
#include "pddl/model.h"
#include "pddl/nearest.h"

/* PDDL that is not supported, or not where it stands. */
static const struct {
    const char *words; /* with a space on each side */
    const char *mend;
} refusals[] = {
    {" probabilistic ", "list the outcomes in (oneof ...)"},
    {" decrease assign scale-up scale-down ", "the only numeric effect is to increase total-cost"},
    {" < > <= >= + - * / ", "there is no arithmetic; use predicates, numbers and static functions"},
    {" preference always sometime within at-most-once sometime-after sometime-before ",
     "state it as an LTLf task"},
    {" unknown ", "the state must be fully known"},
    {" when oneof increase ", "it belongs in an effect"},
    {" and forall not ", "expected a single atom"},
    {" or imply exists = ", "it belongs in a condition"},
};

static const char *refusal_of(const char *word)
{
    size_t length = strlen(word);
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
        for (const char *at = refusals[i].words + 1; *at; at = strchr(at, ' ') + 1)
            if (strncmp(at, word, length) == 0 && at[length] == ' ')
                return refusals[i].mend;
    return NULL;
}

static adm_status refuse_symbol(const struct pddl_model *model, const struct pddl_symbols *symbols,
                                const struct pddl_node *name)
{
    const char *mend = refusal_of(name->word);
    if (mend)
        return PDDL_FAIL(name, "\"%s\" is not supported here; %s", name->word, mend);
    PDDL_TRY(pddl_expect_name(name, false));
    if (symbols == &model->functions)
        return PDDL_FAIL(name, "the function \"%s\" is not declared; %s", name->word,
                         pddl_suggest(&symbols->names, name->word, "add it to :functions").text);
    return PDDL_FAIL(name, "the predicate \"%s\" is not declared; %s", name->word,
                     pddl_suggest(&symbols->names, name->word, "add it to :predicates").text);
}

static adm_status read_variable(const struct pddl_model *model, const struct pddl_node *name,
                                uint32_t scope, uint32_t *term)
{
    for (; scope != ADM_NONE; scope = model->variables.items[scope].outer) {
        *term = model->variables.items[scope].slot | PDDL_VARIABLE;
        if (pddl_is(name, model->variables.items[scope].name))
            return ADM_OK;
    }
    return PDDL_FAIL(name,
                     "the variable \"%s\" is not declared; add it to :parameters or a quantifier",
                     name->word);
}

static adm_status read_term(const struct pddl_model *model, const struct pddl_node *name,
                            uint32_t scope, uint32_t *term)
{
    if (pddl_is_list(name))
        return PDDL_FAIL(name,
                         "\"%s\" is not supported as an argument; give an object or a variable "
                         "(functions serve only as costs)",
                         pddl_head(name)->word);
    if (name->word[0] == '?')
        return read_variable(model, name, scope, term);
    *term = pddl_find_name(&model->objects, name->word);
    if (*term != ADM_NONE)
        return ADM_OK;
    return PDDL_FAIL(
        name, "the object \"%s\" is not declared; %s", name->word,
        pddl_suggest(&model->objects, name->word, "add it to :objects or :constants").text);
}

adm_status pddl_read_application(struct pddl_model *model, const struct pddl_symbols *symbols,
                                 const struct pddl_node *source, uint32_t scope, uint32_t *row,
                                 uint32_t *length)
{
    const struct pddl_node *name = pddl_head(source);
    row[0] = pddl_find_name(&symbols->names, name->word);
    if (row[0] == ADM_NONE)
        return refuse_symbol(model, symbols, name);
    unsigned wanted = symbols->signatures.items[row[0]].parameters.count;
    unsigned given = source->count ? source->count - 1 : 0;
    if (given != wanted)
        return PDDL_FAIL(name, "\"%s\" takes %u argument%s, not %u; match its declaration",
                         name->word, wanted, wanted == 1 ? "" : "s", given);
    *length = 1;
    PDDL_EACH (argument, pddl_rest(source))
        PDDL_TRY(read_term(model, argument, scope, &row[(*length)++]));
    return ADM_OK;
}

static adm_status add_term(struct pddl_model *model, struct pddl_formula *formula, uint32_t term)
{
    if (formula->count++ == 0)
        formula->first = model->terms.count;
    PDDL_PUSH(model->context, model->terms, term);
    return ADM_OK;
}

static adm_status read_symbol(struct pddl_model *model, struct pddl_formula *formula,
                              const struct pddl_symbols *symbols, const struct pddl_node *source)
{
    uint32_t row[PDDL_MOST_VARIABLES + 1];
    uint32_t length = 0;
    PDDL_TRY(pddl_read_application(model, symbols, source, formula->scope, row, &length));
    formula->symbol = row[0];
    for (uint32_t i = 1; i < length; i++)
        PDDL_TRY(add_term(model, formula, row[i]));
    return ADM_OK;
}

static adm_status read_atom(struct pddl_model *model, struct pddl_formula *formula)
{
    formula->kind = PDDL_ATOM;
    PDDL_TRY(read_symbol(model, formula, &model->predicates, formula->source));
    model->predicates.signatures.items[formula->symbol].changes |= formula->is_effect;
    return ADM_OK;
}

static adm_status read_equality(struct pddl_model *model, struct pddl_formula *formula)
{
    formula->kind = PDDL_EQUAL;
    PDDL_TRY(pddl_expect_operands(formula->source, 2, "(= A B)"));
    PDDL_EACH (side, pddl_rest(formula->source)) {
        uint32_t term = 0;
        PDDL_TRY(read_term(model, side, formula->scope, &term));
        PDDL_TRY(add_term(model, formula, term));
    }
    return ADM_OK;
}

static adm_status read_increase(struct pddl_model *model, struct pddl_formula *formula)
{
    PDDL_TRY(pddl_expect_operands(formula->source, 2, "(increase (total-cost) AMOUNT)"));
    const struct pddl_node *target = pddl_item(formula->source, 1);
    const struct pddl_node *amount = pddl_item(formula->source, 2);
    if (!pddl_is_total_cost(target))
        return PDDL_FAIL(target, "an increase of \"%s\" is not supported; only total-cost changes",
                         pddl_head(target)->word);
    if (pddl_is_total_cost(amount))
        return PDDL_FAIL(amount, "total-cost is not static; give a number or a static function");
    model->increase_count++;
    formula->kind = pddl_is_list(amount) ? PDDL_FUNCTION : PDDL_COST;
    if (formula->kind == PDDL_COST)
        return pddl_read_cost(amount, &formula->symbol);
    return read_symbol(model, formula, &model->functions, amount);
}

/* A part of the formula, yet to be read. */
static struct pddl_formula part_of(const struct pddl_formula *formula,
                                   const struct pddl_node *source)
{
    return (struct pddl_formula){
        .source = source,
        .scope = formula->scope,
        .negated = formula->negated,
        .is_effect = formula->is_effect,
        .required = formula->required && formula->kind == PDDL_ALL && !formula->bound.count,
    };
}

static adm_status add_part(struct pddl_model *model, struct pddl_formula *formula,
                           struct pddl_formula part)
{
    if (formula->count++ == 0)
        formula->first = model->formulas.count;
    PDDL_PUSH(model->context, model->formulas, part);
    return ADM_OK;
}

/* De Morgan's laws. */
static enum pddl_kind junction(const struct pddl_formula *formula, bool conjunctive)
{
    return conjunctive != formula->negated ? PDDL_ALL : PDDL_ANY;
}

static adm_status read_parts(struct pddl_model *model, struct pddl_formula *formula,
                             enum pddl_kind kind)
{
    formula->kind = kind;
    PDDL_EACH (source, pddl_rest(formula->source))
        PDDL_TRY(add_part(model, formula, part_of(formula, source)));
    return ADM_OK;
}

static adm_status read_quantifier(struct pddl_model *model, struct pddl_formula *formula,
                                  bool universal)
{
    const struct pddl_node *source = formula->source;
    formula->kind = junction(formula, universal);
    PDDL_TRY(pddl_expect_operands(
        source, 2, universal ? "(forall (VARIABLES) BODY)" : "(exists (VARIABLES) BODY)"));
    PDDL_TRY(pddl_declare_variables(model, pddl_item(source, 1), &formula->scope, &formula->bound));
    return add_part(model, formula, part_of(formula, pddl_item(source, 2)));
}

static adm_status read_implication(struct pddl_model *model, struct pddl_formula *formula)
{
    PDDL_TRY(pddl_expect_operands(formula->source, 2, "(imply CONDITION CONDITION)"));
    PDDL_TRY(read_parts(model, formula, junction(formula, false)));
    model->formulas.items[formula->first].negated = !formula->negated;
    return ADM_OK;
}

static adm_status read_when(struct pddl_model *model, struct pddl_formula *formula)
{
    PDDL_TRY(pddl_expect_operands(formula->source, 2, "(when CONDITION EFFECT)"));
    PDDL_TRY(read_parts(model, formula, PDDL_WHEN));
    model->formulas.items[formula->first].is_effect = false;
    return ADM_OK;
}

static adm_status read_condition(struct pddl_model *model, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    if (pddl_starts(source, "or"))
        return read_parts(model, formula, junction(formula, false));
    if (pddl_starts(source, "imply"))
        return read_implication(model, formula);
    if (pddl_starts(source, "exists"))
        return read_quantifier(model, formula, false);
    if (pddl_starts(source, "="))
        return read_equality(model, formula);
    return read_atom(model, formula);
}

static adm_status read_effect(struct pddl_model *model, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    if (pddl_starts(source, "when"))
        return read_when(model, formula);
    if (pddl_starts(source, "increase"))
        return read_increase(model, formula);
    if (!pddl_starts(source, "oneof"))
        return read_atom(model, formula);
    if (source->count == 1)
        return PDDL_FAIL(source, "this oneof has no outcome; write (and) for no change");
    return read_parts(model, formula, PDDL_ONEOF);
}

/* Reads the formula's own list, and queues its parts. */
static adm_status read_one(struct pddl_model *model, struct pddl_formula *formula)
{
    while (pddl_starts(formula->source, "not")) {
        PDDL_TRY(pddl_expect_operands(formula->source, 1, "(not A)"));
        formula->source = pddl_item(formula->source, 1);
        formula->negated = !formula->negated;
    }
    const struct pddl_node *source = formula->source;
    if (formula->is_effect && formula->negated)
        return read_atom(model, formula);
    if (pddl_starts(source, "and") || (pddl_is_list(source) && !source->count))
        return read_parts(model, formula, junction(formula, true));
    if (pddl_starts(source, "forall"))
        return read_quantifier(model, formula, true);
    return formula->is_effect ? read_effect(model, formula) : read_condition(model, formula);
}

adm_status pddl_read_formula(struct pddl_model *model, const struct pddl_node *source,
                             uint32_t scope, bool is_effect, uint32_t *root)
{
    struct pddl_formula formula = {.source = source,
                                   .kind = PDDL_ALL,
                                   .scope = scope,
                                   .is_effect = is_effect,
                                   .required = !is_effect};
    *root = model->formulas.count;
    PDDL_PUSH(model->context, model->formulas, formula);
    for (uint32_t i = *root; source && i < model->formulas.count; i++) {
        if (i % 65536 == 0)
            PDDL_TRY(adm_context_report(model->context, "reading PDDL", i, 0));
        formula = model->formulas.items[i];
        PDDL_TRY(read_one(model, &formula));
        model->formulas.items[i] = formula;
    }
    return ADM_OK;
}
