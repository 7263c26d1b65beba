/* Looks up the names in an atom, and explains those that are unknown. */
#include "worlds/pddl/reading/atom.h"

#include "worlds/pddl/reading/declare.h"

/* Only so many undeclared names are looked into, as each takes a pass over the texts. */
#define MOST_TYPO_CHECKS 64

/* PDDL that is not supported, or not where it stands. */
static const struct {
    const char *words; /* with a space on each side */
    const char *advice;
} unsupported[] = {
    {" decrease assign scale-up scale-down ", "the only numeric effect is to increase total-cost"},
    {" + - * / ", "it belongs in a cost, a duration or a comparison"},
    {" preference always sometime within at-most-once sometime-after sometime-before ",
     "state it as an LTLf task"},
    {" unknown ", "the state must be fully known"},
    {" when increase ", "it belongs in an effect"},
    {" oneof probabilistic ", "it belongs in an effect, and the initial state must be certain"},
    {" and forall not ", "expected a single atom"},
    {" or imply exists = < > <= >= ", "it belongs in a condition"},
};

static const char *advice_on(const char *word)
{
    size_t length = strlen(word);
    for (size_t i = 0; i < sizeof unsupported / sizeof *unsupported; i++)
        for (const char *at = unsupported[i].words + 1; *at; at = strchr(at, ' ') + 1)
            if (strncmp(at, word, length) == 0 && at[length] == ' ')
                return unsupported[i].advice;
    return NULL;
}

static adm_status refuse_symbol(const struct pddl_lifted *lifted,
                                const struct pddl_symbols *symbols, const struct pddl_node *name)
{
    const char *advice = advice_on(name->word);
    if (advice)
        return PDDL_FAIL(name, "\"%s\" is not supported here; %s", name->word, advice);
    ADM_TRY(adm_pddl_expect_name(name, false));
    if (symbols == &lifted->functions)
        return PDDL_FAIL(
            name, "the function \"%s\" is not declared; %s", name->word,
            adm_pddl_suggest(&symbols->names, name->word, "add it to :functions").text);
    return PDDL_FAIL(name, "the predicate \"%s\" is not declared; %s", name->word,
                     adm_pddl_suggest(&symbols->names, name->word, "add it to :predicates").text);
}

static adm_status read_variable(const struct pddl_lifted *lifted, const struct pddl_node *name,
                                uint32_t scope, uint32_t *term)
{
    for (; scope != ADM_NONE; scope = lifted->variables.items[scope].outer) {
        *term = lifted->variables.items[scope].slot | PDDL_VARIABLE;
        if (pddl_is(name, lifted->variables.items[scope].name))
            return ADM_OK;
    }
    return PDDL_FAIL(name,
                     "the variable \"%s\" is not declared; add it to :parameters or a quantifier",
                     name->word);
}

static uint32_t uses_in(const struct pddl_tree *tree, const char *word)
{
    uint32_t uses = 0;
    for (uint32_t i = 0; i < tree->nodes.count; i++)
        uses += pddl_is(&tree->nodes.items[i], word);
    return uses;
}

/* A name that is written once, and is close to a known one. One text may be both files. */
static bool is_typo(const struct pddl_lifted *lifted, const char *word)
{
    if (lifted->undeclared >= MOST_TYPO_CHECKS || !adm_pddl_close_name(&lifted->objects, word))
        return false;
    uint32_t uses = uses_in(&lifted->problem, word);
    if (strcmp(adm_text_string(lifted->domain.nodes.items->text),
               adm_text_string(lifted->problem.nodes.items->text)) != 0)
        uses += uses_in(&lifted->domain, word);
    return uses == 1;
}

/* Planners take a name that was never declared as an object over which no variable ranges. */
static adm_status read_undeclared(struct pddl_lifted *lifted, const struct pddl_node *name,
                                  uint32_t scope, uint32_t *term)
{
    for (; scope != ADM_NONE; scope = lifted->variables.items[scope].outer)
        if (pddl_is(name, lifted->variables.items[scope].name + 1))
            return PDDL_FAIL(name, "the object \"%s\" is not declared; did you mean \"?%s\"?",
                             name->word, name->word);
    /* What only the goal names can never hold. */
    if (lifted->goal != ADM_NONE || is_typo(lifted, name->word))
        return PDDL_FAIL(
            name, "the object \"%s\" is not declared; %s", name->word,
            adm_pddl_suggest(&lifted->objects, name->word, "add it to :objects or :constants")
                .text);
    ADM_TRY(adm_pddl_accept_name(lifted, name, false));
    PDDL_WARN(lifted, PDDL_WARN_CONSTANT, name,
              "\"%.60s\" is not declared; it is read as a constant that no variable ranges over",
              name->word);
    lifted->undeclared++;
    return pddl_add_name(lifted->context, &lifted->objects, name->word, term);
}

static adm_status read_term(struct pddl_lifted *lifted, const struct pddl_node *name,
                            uint32_t scope, uint32_t *term)
{
    if (pddl_is_list(name))
        return PDDL_FAIL(name,
                         "\"%s\" is not supported as an argument; give an object or a variable",
                         pddl_head(name)->word);
    if (name->word[0] == '?')
        return read_variable(lifted, name, scope, term);
    *term = pddl_find_name(&lifted->objects, name->word);
    return *term == ADM_NONE ? read_undeclared(lifted, name, scope, term) : ADM_OK;
}

adm_status adm_pddl_read_application(struct pddl_lifted *lifted, const struct pddl_symbols *symbols,
                                     const struct pddl_node *source, uint32_t scope, uint32_t *row,
                                     uint32_t *length)
{
    const struct pddl_node *name = pddl_head(source);
    row[0] = pddl_find_name(&symbols->names, name->word);
    if (pddl_time_of(source) != PDDL_UNTIMED)
        return PDDL_FAIL(
            name,
            "\"%s %s\" is not supported here; it stands once around a part of a durative action",
            name->word, pddl_rest(source)->word);
    if (row[0] == ADM_NONE)
        return refuse_symbol(lifted, symbols, name);
    unsigned wanted = symbols->signatures.items[row[0]].parameters.count;
    unsigned given = source->count ? source->count - 1 : 0;
    if (given != wanted)
        return PDDL_FAIL(name, "\"%s\" takes %u argument%s, not %u; match its declaration",
                         name->word, wanted, wanted == 1 ? "" : "s", given);
    *length = 1;
    PDDL_EACH(argument, pddl_rest(source))
    ADM_TRY(read_term(lifted, argument, scope, &row[(*length)++]));
    return ADM_OK;
}

static adm_status add_term(struct pddl_lifted *lifted, struct pddl_formula *formula, uint32_t term)
{
    if (formula->count++ == 0)
        formula->first = lifted->terms.count;
    PDDL_PUSH(lifted->context, lifted->terms, term);
    return ADM_OK;
}

adm_status adm_pddl_read_symbol(struct pddl_lifted *lifted, struct pddl_formula *formula,
                                const struct pddl_symbols *symbols)
{
    uint32_t row[PDDL_ROW];
    uint32_t length = 0;
    ADM_TRY(
        adm_pddl_read_application(lifted, symbols, formula->source, formula->scope, row, &length));
    formula->symbol = row[0];
    for (uint32_t i = 1; i < length; i++)
        ADM_TRY(add_term(lifted, formula, row[i]));
    return ADM_OK;
}

adm_status adm_pddl_read_equality(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    formula->kind = PDDL_EQUAL;
    ADM_TRY(adm_pddl_expect_operands(formula->source, 2, "(= A B)"));
    PDDL_EACH(side, pddl_rest(formula->source))
    {
        uint32_t term = 0;
        ADM_TRY(read_term(lifted, side, formula->scope, &term));
        ADM_TRY(add_term(lifted, formula, term));
    }
    return ADM_OK;
}

adm_status adm_pddl_spell(const struct pddl_lifted *lifted, pddl_string *string, const char *name,
                          const uint32_t *objects, uint32_t count)
{
    ADM_TRY(adm_pddl_append(lifted->context, string, name));
    for (uint32_t i = 0; i < count; i++) {
        ADM_TRY(adm_pddl_append(lifted->context, string, i ? "," : "("));
        ADM_TRY(adm_pddl_append(lifted->context, string, pddl_name(&lifted->objects, objects[i])));
    }
    return count ? adm_pddl_append(lifted->context, string, ")") : ADM_OK;
}
