#include "worlds/pddl/model/nominal.h"

#include "worlds/pddl/grounding/facts.h"
#include "worlds/pddl/model/names.h"

#include <stdlib.h>

#define SEPARATORS ", \t"
#define COST "cost="

static bool mark_actions(struct pddl_nominal *nominal, const struct pddl_ground *ground,
                         const char *name)
{
    struct pddl_namer namer = {.ground = ground};
    bool found = false;
    for (uint32_t i = 0; i < ground->operators.count; i++) {
        const struct pddl_operator *candidate = &ground->operators.items[i];
        const struct pddl_action *action = pddl_action_of(ground, candidate);
        if (action->is_env && (adm_pddl_match(name, action->name->word) == PDDL_SAME_NAME ||
                               adm_pddl_match(name, adm_pddl_name_operator(&namer, candidate)))) {
            pddl_set_bit(nominal->operators, i);
            found = true;
        }
    }
    return found;
}

/* Marks a fact or a cost, if the step has that name and so may set an outcome apart by it. */
static bool mark_step(struct pddl_nominal *nominal, const struct pddl_ground *ground,
                      struct pddl_step step, const char *name)
{
    bool holds = name[0] != '!';
    if ((step.opcode != PDDL_ADD && step.opcode != PDDL_DELETE) ||
        !adm_pddl_match(name + !holds, pddl_bit_name(ground, step.value)))
        return false;
    pddl_set_bit(nominal->literals[holds], step.value);
    return true;
}

static bool is_cost(const char *name)
{
    size_t digits =
        strncmp(name, COST, strlen(COST)) ? 0 : strspn(name + strlen(COST), "0123456789");
    return digits && digits < 10 && !name[strlen(COST) + digits];
}

/* Only the steps within the branches of a fork can set outcomes apart. */
static bool mark_outcomes(struct pddl_nominal *nominal, const struct pddl_ground *ground,
                          const char *name)
{
    bool found = false;
    for (uint32_t i = 0, end = 0; i < ground->steps.count; i++) {
        struct pddl_step step = ground->steps.items[i];
        if ((step.opcode == PDDL_FORK || step.opcode == PDDL_JUMP) && end < step.target)
            end = step.target;
        if (i < end)
            found |=
                step.opcode == PDDL_PAY ? is_cost(name) : mark_step(nominal, ground, step, name);
    }
    return found;
}

static adm_status refuse(const struct pddl_lifted *lifted, const char *name)
{
    const char *close = adm_pddl_close_name(&lifted->action_names, name);
    if (close && strcmp(close, name) != 0)
        return ADM_FAIL(lifted->context, ADM_ERROR_INPUT,
                        "\"%.200s\" cannot be nominal: Env has no such move; did you mean \"%s\"?",
                        name, close);
    return ADM_FAIL(lifted->context, ADM_ERROR_INPUT,
                    "\"%.200s\" cannot be nominal: Env has no such move; name an action that was "
                    "given to Env, its `pass`, or a fact in which outcomes differ",
                    name);
}

static adm_status mark(struct pddl_nominal *nominal, const struct pddl_ground *ground, bool has_env,
                       const char *name)
{
    bool is_pass = has_env && adm_pddl_match(name, PDDL_PASS);
    nominal->pass |= is_pass;
    if (mark_actions(nominal, ground, name) || is_pass)
        return ADM_OK;
    if (!mark_outcomes(nominal, ground, name))
        return refuse(ground->lifted, name);
    if (is_cost(name))
        PDDL_PUSH(ground->lifted->context, nominal->costs,
                  (adm_cost)strtoul(name + strlen(COST), NULL, 10));
    return ADM_OK;
}

/* A separator between parentheses is part of the name. */
static char *end_of_name(char *at)
{
    for (bool inside = false; *at && (inside || !strchr(SEPARATORS, *at)); at++)
        inside = *at == '(' || (inside && *at != ')');
    return at;
}

adm_status adm_pddl_nominal_read(struct pddl_nominal *nominal, const struct pddl_ground *ground,
                                 bool has_env, const char *names)
{
    adm_context *context = ground->lifted->context;
    nominal->marks = true;
    nominal->pass = !names;
    if (!names)
        return ADM_OK;
    if (!names[strspn(names, SEPARATORS)])
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the list of nominal moves is empty; name some, or leave it out");
    ADM_TRY(adm_pddl_zeroed(context, &nominal->operators, ground->operators.count / 32 + 1,
                            sizeof(uint32_t)));
    for (int holds = 0; holds < 2; holds++)
        ADM_TRY(
            adm_pddl_zeroed(context, &nominal->literals[holds], ground->words, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &nominal->names, strlen(names) + 1, 1));
    char *name = memcpy(nominal->names, names, strlen(names) + 1);
    while (*(name += strspn(name, SEPARATORS))) {
        char *end = end_of_name(name);
        char separator = *end;
        *end = '\0';
        ADM_TRY(mark(nominal, ground, has_env, name));
        *end = separator;
        name = end;
    }
    return ADM_OK;
}

void adm_pddl_nominal_free(struct pddl_nominal *nominal)
{
    adm_block_free(nominal->names);
    adm_block_free(nominal->operators);
    adm_block_free(nominal->literals[0]);
    adm_block_free(nominal->literals[1]);
    adm_block_free(nominal->costs.items);
}

/* By names: some part of the outcome's name is given, and none is given only the other way. */
bool adm_pddl_outcome_is_nominal(const struct pddl_nominal *nominal,
                                 const struct pddl_outcomes *outcomes, uint32_t index,
                                 const uint32_t *varying)
{
    if (!nominal->names)
        return nominal->marks && outcomes->has_unlikely && outcomes->is_likely.items[index];
    const uint32_t *outcome = pddl_outcome(outcomes, index);
    uint32_t words = outcomes->ground->words;
    bool agrees = false;
    for (uint32_t i = 0; varying[words] && i < nominal->costs.count; i++)
        agrees |= nominal->costs.items[i] == outcome[words];
    if (varying[words] && nominal->costs.count && !agrees)
        return false;
    for (uint32_t i = 0; i < words; i++) {
        uint32_t as_false = nominal->literals[false][i] & varying[i];
        uint32_t as_true = nominal->literals[true][i] & varying[i];
        uint32_t as_here = (as_true & outcome[i]) | (as_false & ~outcome[i]);
        if ((as_false | as_true) != as_here)
            return false;
        agrees |= as_here != 0;
    }
    return agrees;
}
