/*
 * Reads conditions and effects without recursion: each part is appended to the list of formulas,
 * and is read when the loop gets there.
 */
#include "worlds/pddl/reading/formula.h"

#include "worlds/pddl/reading/amount.h"
#include "worlds/pddl/reading/atom.h"
#include "worlds/pddl/reading/chances.h"
#include "worlds/pddl/reading/declare.h"
#include "worlds/pddl/reading/guards.h"

static adm_status read_atom(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    formula->kind = PDDL_ATOM;
    ADM_TRY(adm_pddl_read_symbol(lifted, formula, &lifted->predicates));
    struct pddl_signature *predicate = pddl_predicate(lifted, formula->symbol);
    if (formula->is_effect && predicate->is_derived)
        return PDDL_FAIL(
            formula->source,
            "\"%s\" is derived, so no effect can change it; change what it is derived from",
            pddl_head(formula->source)->word);
    predicate->changes |= formula->is_effect;
    predicate->has_effect |= formula->is_effect;
    return ADM_OK;
}

/* A part of the formula, yet to be read. */
static struct pddl_formula part_of(const struct pddl_formula *formula,
                                   const struct pddl_node *source)
{
    return (struct pddl_formula){
        .source = source,
        .scope = formula->scope,
        .time = formula->time,
        .negated = formula->negated,
        .is_effect = formula->is_effect,
        .required = formula->required && formula->kind == PDDL_ALL && !formula->bound.count,
    };
}

static adm_status add_part(struct pddl_lifted *lifted, struct pddl_formula *formula,
                           struct pddl_formula part)
{
    if (formula->count++ == 0)
        formula->first = lifted->formulas.count;
    PDDL_PUSH(lifted->context, lifted->formulas, part);
    return ADM_OK;
}

/* De Morgan's laws. */
static enum pddl_kind junction(const struct pddl_formula *formula, bool conjunctive)
{
    return conjunctive != formula->negated ? PDDL_ALL : PDDL_ANY;
}

static adm_status read_parts(struct pddl_lifted *lifted, struct pddl_formula *formula,
                             enum pddl_kind kind)
{
    formula->kind = kind;
    PDDL_EACH(source, pddl_rest(formula->source))
    ADM_TRY(add_part(lifted, formula, part_of(formula, source)));
    return ADM_OK;
}

static adm_status read_quantifier(struct pddl_lifted *lifted, struct pddl_formula *formula,
                                  bool universal)
{
    const struct pddl_node *source = formula->source;
    formula->kind = junction(formula, universal);
    /* One that has only another of its kind within takes that one's variables, to join them all. */
    for (formula->bound.first = lifted->variables.count;; formula->is_merged = true) {
        struct pddl_span more;
        ADM_TRY(adm_pddl_expect_operands(
            source, 2, universal ? "(forall (VARIABLES) BODY)" : "(exists (VARIABLES) BODY)"));
        ADM_TRY(adm_pddl_declare_variables(lifted, pddl_item(source, 1), &formula->scope, &more));
        formula->bound.count += more.count;
        source = pddl_item(source, 2);
        if (!pddl_starts(source, universal ? "forall" : "exists"))
            return add_part(lifted, formula, part_of(formula, source));
    }
}

static adm_status read_implication(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    ADM_TRY(adm_pddl_expect_operands(formula->source, 2, "(imply CONDITION CONDITION)"));
    ADM_TRY(read_parts(lifted, formula, junction(formula, false)));
    lifted->formulas.items[formula->first].negated = !formula->negated;
    return ADM_OK;
}

static bool mentions(const struct pddl_node *source, enum pddl_time time)
{
    for (const struct pddl_node *end = adm_pddl_end(source); source < end; source++)
        if (pddl_time_of(source) == time)
            return true;
    return false;
}

/* Among the effects at the end, (when C E) is (when C-AT-START (when C-LATER E)). */
static adm_status read_when(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    ADM_TRY(adm_pddl_expect_operands(source, 2, "(when CONDITION EFFECT)"));
    formula->kind = PDDL_WHEN;
    struct pddl_formula condition = part_of(formula, pddl_item(source, 1));
    struct pddl_formula effect = part_of(formula, pddl_item(source, 2));
    condition.is_effect = false;
    if (formula->time == PDDL_AT_START && mentions(condition.source, PDDL_LATER) &&
        mentions(effect.source, PDDL_AT_START))
        return PDDL_FAIL(source, "an effect at start cannot depend on a later condition");
    if (formula->time == PDDL_LATER && !formula->start_is_read) {
        formula->reads_start = effect.start_is_read = true;
        condition.time = PDDL_AT_START;
        effect.source = source;
    }
    ADM_TRY(add_part(lifted, formula, condition));
    return add_part(lifted, formula, effect);
}

/* Env picks any outcome that can happen. What the chances leave of 1 is the chance of no change. */
static adm_status read_probabilistic(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    struct pddl_chances chances = {.sum = pddl_whole(0)};
    bool can_happen = false;
    formula->kind = PDDL_ONEOF;
    for (const struct pddl_node *at = pddl_rest(source); at; at = pddl_next(pddl_next(at))) {
        ADM_TRY(adm_pddl_read_chance(&chances, at, &can_happen));
        if (can_happen)
            ADM_TRY(add_part(lifted, formula, part_of(formula, pddl_next(at))));
    }
    ADM_TRY(adm_pddl_find_remainder(lifted, &chances, source, &can_happen));
    struct pddl_formula *part = &lifted->formulas.items[formula->first];
    uint32_t done = 0;
    for (const struct pddl_node *at = pddl_rest(source); done < formula->count;
         at = pddl_next(pddl_next(at)))
        if (part[done].source == pddl_next(at))
            part[done++].is_unlikely = adm_pddl_is_unlikely(&chances, at);
    struct pddl_formula nothing = {
        .source = source, .is_nothing = true, .is_unlikely = adm_pddl_is_unlikely(&chances, NULL)};
    return can_happen ? add_part(lifted, formula, nothing) : ADM_OK;
}

static adm_status read_condition(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    if (pddl_starts(source, "or"))
        return read_parts(lifted, formula, junction(formula, false));
    if (pddl_starts(source, "imply"))
        return read_implication(lifted, formula);
    if (pddl_starts(source, "exists"))
        return read_quantifier(lifted, formula, false);
    if (adm_pddl_is_comparison(lifted, source))
        return adm_pddl_read_comparison(lifted, formula);
    if (pddl_starts(source, "="))
        return adm_pddl_read_equality(lifted, formula);
    return read_atom(lifted, formula);
}

/* A domain may take the words of an extension for its predicates. */
static bool is_keyword(const struct pddl_lifted *lifted, const struct pddl_node *source)
{
    return pddl_find_name(&lifted->predicates.names, pddl_head(source)->word) == ADM_NONE;
}

static adm_status read_effect(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    if (pddl_starts(source, "when"))
        return read_when(lifted, formula);
    if (pddl_starts(source, "increase") ||
        (pddl_starts(source, "decrease") && is_keyword(lifted, source)))
        return adm_pddl_read_increase(lifted, formula);
    if (pddl_starts(source, "probabilistic") && is_keyword(lifted, source))
        return read_probabilistic(lifted, formula);
    if (!pddl_starts(source, "oneof"))
        return read_atom(lifted, formula);
    if (source->count == 1)
        return PDDL_FAIL(source, "this oneof has no outcome; write (and) for no change");
    return read_parts(lifted, formula, PDDL_ONEOF);
}

static bool is_conjunction(const struct pddl_node *source)
{
    return pddl_starts(source, "and") || (pddl_is_list(source) && !source->count);
}

/* In a durative action: drops a part that belongs to the other time. */
static adm_status select_by_time(struct pddl_formula *formula)
{
    const struct pddl_node *source = formula->source;
    if (is_conjunction(source) || pddl_starts(source, "forall") || pddl_starts(source, "when"))
        return ADM_OK;
    const char *word = pddl_head(source)->word;
    bool early = mentions(source, PDDL_AT_START);
    bool late = mentions(source, PDDL_LATER);
    if (early && late)
        return PDDL_FAIL(
            source,
            "\"%s\" over both the start and a later time is not supported; keep it within one",
            word);
    if (!early && !late && (pddl_starts(source, "increase") || pddl_starts(source, "decrease")))
        return PDDL_FAIL(source, "a continuous \"%s\" is not supported; put it within (at end ...)",
                         word);
    if (!early && !late)
        return PDDL_FAIL(source, "this has no time; put it within (at start ...)%s or (at end ...)",
                         formula->is_effect ? "" : ", (over all ...)");
    formula->is_nothing = early != (formula->time == PDDL_AT_START);
    formula->time = PDDL_ONE_TIME;
    return ADM_OK;
}

/* Takes off each `not`, and a time. */
static adm_status unwrap(struct pddl_formula *formula)
{
    for (;;) {
        const struct pddl_node *source = formula->source;
        if (formula->time == PDDL_ONE_TIME && pddl_time_of(source) != PDDL_UNTIMED) {
            if (formula->is_effect && pddl_starts(source, "over"))
                return PDDL_FAIL(
                    source,
                    "an effect \"over all\" is not supported; use (at start ...) or (at end ...)");
            formula->time = PDDL_UNTIMED;
            formula->source = pddl_item(source, 2);
        } else if (pddl_starts(source, "not")) {
            ADM_TRY(adm_pddl_expect_operands(source, 1, "(not A)"));
            formula->source = pddl_item(source, 1);
            formula->negated = !formula->negated;
        } else {
            return ADM_OK;
        }
    }
}

/* Reads the formula's own list, and queues its parts. */
static adm_status read_one(struct pddl_lifted *lifted, struct pddl_formula *formula)
{
    if (formula->time == PDDL_AT_START || formula->time == PDDL_LATER)
        ADM_TRY(select_by_time(formula));
    if (formula->is_nothing)
        return ADM_OK;
    ADM_TRY(unwrap(formula));
    const struct pddl_node *source = formula->source;
    if (formula->is_effect && formula->negated)
        return read_atom(lifted, formula);
    if (is_conjunction(source))
        return read_parts(lifted, formula, junction(formula, true));
    if (pddl_starts(source, "forall"))
        return read_quantifier(lifted, formula, true);
    return formula->is_effect ? read_effect(lifted, formula) : read_condition(lifted, formula);
}

adm_status adm_pddl_read_formula(struct pddl_lifted *lifted, struct pddl_formula whole,
                                 uint32_t *root)
{
    whole.required = !whole.is_effect;
    *root = lifted->formulas.count;
    PDDL_PUSH(lifted->context, lifted->formulas, whole);
    for (uint32_t i = *root; whole.source && i < lifted->formulas.count; i++) {
        if (i % 65536 == 0)
            ADM_TRY(adm_context_report(lifted->context, "reading PDDL", i, 0));
        struct pddl_formula formula = lifted->formulas.items[i];
        ADM_TRY(read_one(lifted, &formula));
        lifted->formulas.items[i] = formula;
    }
    for (uint32_t i = *root; i < lifted->formulas.count; i++)
        if (lifted->formulas.items[i].bound.count)
            ADM_TRY(adm_pddl_find_guards(lifted, &lifted->formulas.items[i]));
    return ADM_OK;
}
