#include "worlds/pddl/model/names.h"

#include <stdio.h>

#define LONGEST_NAME 500 /* bytes, where names are abridged */
#define DIGEST_ROOM 24

static adm_status say(struct pddl_namer *namer, const char *first, const char *second)
{
    adm_context *context = namer->ground->lifted->context;
    if (*first)
        ADM_TRY(adm_pddl_append(context, &namer->name, first));
    return adm_pddl_append(context, &namer->name, second);
}

const char *adm_pddl_name_operator(struct pddl_namer *namer, const struct pddl_operator *taken)
{
    const struct pddl_action *action = pddl_action_of(namer->ground, taken);
    if (!action->is_env || action->parameters.count || !pddl_is(action->name, PDDL_PASS))
        return namer->ground->names.items + taken->name;
    /* Env's own `pass` comes first. */
    snprintf(namer->pass, sizeof namer->pass, PDDL_PASS "/%u", (unsigned)action->version + 1);
    return namer->pass;
}

adm_status adm_pddl_name_state(struct pddl_namer *namer, const uint32_t *state)
{
    const struct pddl_ground *ground = namer->ground;
    uint32_t turn = state[ground->words];
    namer->name.count = 0;
    ADM_TRY(say(namer, "", "{"));
    PDDL_EACH_BIT(bit, state, ground->words)
    ADM_TRY(say(namer, namer->name.count > 1 ? "," : "", pddl_bit_name(ground, bit)));
    if (turn < PDDL_ENV_RESOLVES)
        return say(namer, "}", turn == PDDL_ENV_ACTS ? "/env" : "");
    return say(namer, "}:",
               adm_pddl_name_operator(namer, &ground->operators.items[turn - PDDL_ENV_RESOLVES]));
}

void adm_pddl_abridge(struct pddl_namer *namer, const uint32_t *state)
{
    pddl_string *name = &namer->name;
    if (name->count <= LONGEST_NAME)
        return;
    unsigned high = adm_table_hash(name->items, name->count);
    unsigned low = adm_table_hash(state, (namer->ground->words + 1) * sizeof *state);
    char *end = name->items + LONGEST_NAME - DIGEST_ROOM;
    while (end > name->items + 1 && *end != ',')
        end--;
    end += snprintf(end, DIGEST_ROOM, ",...}~%08x%08x", high, low);
    name->count = (uint32_t)(end - name->items);
}

adm_status adm_pddl_name_outcome(struct pddl_namer *namer, const uint32_t *outcome,
                                 const uint32_t *varying)
{
    const struct pddl_ground *ground = namer->ground;
    namer->name.count = 0;
    PDDL_EACH_BIT(bit, varying, ground->words)
    {
        static const char *const before[2][2] = {{"!", ""}, {",!", ","}};
        ADM_TRY(say(namer, before[namer->name.count > 0][pddl_bit(outcome, bit)],
                    pddl_bit_name(ground, bit)));
    }
    if (!varying[ground->words])
        return ADM_OK;
    char cost[16];
    snprintf(cost, sizeof cost, "cost=%u", (unsigned)outcome[ground->words]);
    return say(namer, namer->name.count ? "," : "", cost);
}
