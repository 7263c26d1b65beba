/* Reads the parameters, conditions, effects and duration of an action or a rule. */
#include "worlds/pddl/reading/action.h"

#include "worlds/pddl/reading/amount.h"
#include "worlds/pddl/reading/declare.h"
#include "worlds/pddl/reading/formula.h"

enum part {
    PARAMETERS,
    CONDITION,
    EFFECT,
    DURATION,
    PARTS
};

static enum part part_named(const struct pddl_node *key, bool durative)
{
    const char *const keys[PARTS] = {":parameters", durative ? ":condition" : ":precondition",
                                     ":effect", durative ? ":duration" : ""};
    enum part part = PARAMETERS;
    while (part < PARTS && !pddl_is(key, keys[part]))
        part++;
    return part;
}

static adm_status find_parts(const struct pddl_node *name, bool durative,
                             const struct pddl_node **parts)
{
    for (const struct pddl_node *key = pddl_next(name); key;) {
        enum part part = part_named(key, durative);
        if (part == PARTS)
            return PDDL_FAIL(key,
                             "\"%s\" is not supported in %s action; expected :parameters, %s or "
                             ":effect, each with one list",
                             key->word, durative ? "a durative" : "an",
                             durative ? ":duration, :condition" : ":precondition");
        if (parts[part])
            return PDDL_FAIL(key, "this action has a second %s; join the two", key->word);
        parts[part] = pddl_next(key);
        if (!parts[part] || parts[part]->word[0] == ':')
            return PDDL_FAIL(key, "nothing follows %s; write () if it is empty", key->word);
        key = pddl_next(parts[part]);
    }
    return ADM_OK;
}

/* Whether the effect at a durative action's start may make an atom of this predicate true. */
static bool start_may_add(const struct pddl_lifted *lifted, const struct pddl_action *action,
                          uint32_t predicate)
{
    for (uint32_t i = action->effect; i < action->later_condition; i++) {
        const struct pddl_formula *part = &lifted->formulas.items[i];
        if (part->kind == PDDL_ATOM && part->is_effect && !part->negated &&
            part->symbol == predicate)
            return true;
    }
    return pddl_predicate(lifted, predicate)->is_derived;
}

/* Reads a condition, and lists the atoms that must hold before the action for its sake. */
static adm_status read_condition(struct pddl_lifted *lifted, struct pddl_action *action,
                                 struct pddl_formula whole, uint32_t *root)
{
    ADM_TRY(adm_pddl_read_formula(lifted, whole, root));
    for (uint32_t i = *root; i < lifted->formulas.count; i++) {
        const struct pddl_formula *part = &lifted->formulas.items[i];
        if (part->kind != PDDL_ATOM || !part->required || part->negated ||
            (whole.time == PDDL_LATER && start_may_add(lifted, action, part->symbol)))
            continue;
        PDDL_PUSH(lifted->context, lifted->needs, (struct pddl_need){lifted->actions.count, i});
        action->needs.count++;
    }
    return ADM_OK;
}

static adm_status read_duration(struct pddl_lifted *lifted, struct pddl_action *action,
                                const struct pddl_node *source, uint32_t scope)
{
    const char *form = "(= ?duration AMOUNT)";
    if (!source)
        return PDDL_FAIL(action->name, "this action has no duration; add :duration %s", form);
    /* Functions never change, so it makes no difference when the duration is worked out. */
    while ((pddl_starts(source, "and") && source->count == 2) ||
           pddl_time_of(source) != PDDL_UNTIMED)
        source = pddl_item(source, source->count - 1);
    bool is_equation = pddl_starts(source, "=") && source->count == 3;
    uint32_t side = is_equation && pddl_is(pddl_item(source, 1), "?duration") ? 1 : 2;
    if (!is_equation || !pddl_is(pddl_item(source, side), "?duration"))
        return PDDL_FAIL(source,
                         "only a fixed duration is supported, not one with \"%s\"; write %s",
                         pddl_head(source)->word, form);
    struct pddl_formula duration = {.source = source, .scope = scope, .is_effect = true};
    ADM_TRY(adm_pddl_read_amount(lifted, pddl_item(source, 3 - side), PDDL_DURATIONS, &duration));
    action->duration = lifted->formulas.count;
    PDDL_PUSH(lifted->context, lifted->formulas, duration);
    return ADM_OK;
}

static adm_status name_action(struct pddl_lifted *lifted, struct pddl_action *action)
{
    const char *name = action->name->word;
    uint32_t known = lifted->action_names.count;
    uint32_t number = 0;
    ADM_TRY(pddl_add_name(lifted->context, &lifted->action_names, name, &number));
    for (uint32_t i = lifted->actions.count; number < known && i-- > 0;) {
        const struct pddl_action *other = &lifted->actions.items[i];
        if (!other->is_rule && other->parameters.count == action->parameters.count &&
            pddl_is(other->name, name)) {
            action->version = other->version + 1;
            break;
        }
    }
    return ADM_OK;
}

static struct pddl_action new_action(const struct pddl_lifted *lifted, const struct pddl_node *name)
{
    return (struct pddl_action){.name = name,
                                .version = 1,
                                .later_condition = ADM_NONE,
                                .end_effect = ADM_NONE,
                                .duration = ADM_NONE,
                                .needs.first = lifted->needs.count};
}

static adm_status read_formulas(struct pddl_lifted *lifted, struct pddl_action *action,
                                const struct pddl_node *const *parts, uint32_t scope)
{
    enum pddl_time time = action->duration == ADM_NONE ? PDDL_UNTIMED : PDDL_AT_START;
    struct pddl_formula condition = {.source = parts[CONDITION], .scope = scope, .time = time};
    struct pddl_formula effect = {
        .source = parts[EFFECT], .scope = scope, .time = time, .is_effect = true};
    ADM_TRY(read_condition(lifted, action, condition, &action->precondition));
    ADM_TRY(adm_pddl_read_formula(lifted, effect, &action->effect));
    if (time == PDDL_UNTIMED)
        return ADM_OK;
    condition.time = effect.time = PDDL_LATER;
    ADM_TRY(read_condition(lifted, action, condition, &action->later_condition));
    return adm_pddl_read_formula(lifted, effect, &action->end_effect);
}

adm_status adm_pddl_read_action(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    struct pddl_action action = new_action(lifted, pddl_rest(section));
    const struct pddl_node *parts[PARTS] = {0};
    bool durative = pddl_starts(section, ":durative-action");
    uint32_t scope = ADM_NONE;
    uint32_t first = lifted->formulas.count;
    if (!action.name)
        return PDDL_FAIL(section, "this action has no name; put one after %s",
                         pddl_head(section)->word);
    ADM_TRY(adm_pddl_accept_name(lifted, action.name, false));
    ADM_TRY(find_parts(action.name, durative, parts));
    if (parts[PARAMETERS])
        ADM_TRY(adm_pddl_declare_variables(lifted, parts[PARAMETERS], &scope, &action.parameters));
    if (durative)
        ADM_TRY(read_duration(lifted, &action, parts[DURATION], scope));
    lifted->duration = action.duration;
    ADM_TRY(read_formulas(lifted, &action, parts, scope));
    lifted->duration = ADM_NONE;
    for (uint32_t i = first; i < lifted->formulas.count; i++)
        if (lifted->formulas.items[i].kind == PDDL_COST)
            action.states_cost[lifted->formulas.items[i].symbol] = true;
    ADM_TRY(name_action(lifted, &action));
    PDDL_PUSH(lifted->context, lifted->actions, action);
    return ADM_OK;
}

/* adm_pddl_declare_derived has checked the section's form. */
adm_status adm_pddl_read_rule(struct pddl_lifted *lifted, const struct pddl_node *section)
{
    const struct pddl_node *source = pddl_item(section, 1);
    struct pddl_action rule = new_action(lifted, pddl_head(source));
    struct pddl_formula body = {.source = pddl_item(section, 2)};
    rule.is_rule = true;
    ADM_TRY(adm_pddl_declare_arguments(lifted, source, &body.scope, &rule.parameters));
    ADM_TRY(read_condition(lifted, &rule, body, &rule.precondition));
    struct pddl_formula head = {.source = source,
                                .kind = PDDL_ATOM,
                                .symbol =
                                    pddl_find_name(&lifted->predicates.names, rule.name->word),
                                .first = lifted->terms.count,
                                .count = rule.parameters.count,
                                .is_effect = true};
    for (uint32_t slot = 0; slot < head.count; slot++)
        PDDL_PUSH(lifted->context, lifted->terms, slot | PDDL_VARIABLE);
    rule.effect = lifted->formulas.count;
    PDDL_PUSH(lifted->context, lifted->formulas, head);
    PDDL_PUSH(lifted->context, lifted->actions, rule);
    return ADM_OK;
}
