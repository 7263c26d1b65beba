/* A state of the game is the words of its bits, then its turn. */
#include "pddl/explore.h"

#include "pddl/outcomes.h"

#include <stdio.h>

enum turn {
    SYS_ACTS,
    ENV_ACTS,
    ENV_RESOLVES /* plus an operator's number: Env picks that operator's outcome */
};

struct explorer {
    const struct pddl_ground *ground;
    const pddl_labels *labels;
    adm_context *context;
    struct pddl_outcomes outcomes;
    uint32_t *next;       /* a state */
    uint32_t *varying;    /* the bits, then the cost, in which outcomes differ */
    uint32_t *applicable; /* a set of operators; empty between states */
    pddl_string name;
    size_t spelled; /* bytes of state names */
    uint32_t expanded;
};

static const char *name_at(const struct explorer *explorer, uint32_t offset)
{
    return explorer->ground->names.items + offset;
}

static adm_status say(struct explorer *explorer, const char *first, const char *second)
{
    if (*first)
        PDDL_TRY(pddl_append(explorer->context, &explorer->name, first));
    return pddl_append(explorer->context, &explorer->name, second);
}

static adm_status spell_state(struct explorer *explorer, const uint32_t *state)
{
    const struct pddl_ground *ground = explorer->ground;
    uint32_t turn = state[ground->words];
    explorer->name.count = 0;
    PDDL_TRY(say(explorer, "", "{"));
    PDDL_EACH_BIT (bit, state, ground->words)
        PDDL_TRY(say(explorer, explorer->name.count > 1 ? "," : "",
                     name_at(explorer, ground->bit_names.items[bit])));
    if (turn < ENV_RESOLVES)
        return say(explorer, "}", turn == ENV_ACTS ? "/env" : "");
    return say(explorer,
               "}:", name_at(explorer, ground->operators.items[turn - ENV_RESOLVES].name));
}

static adm_status name_state(struct explorer *explorer, const uint32_t *state,
                             adm_expansion *expansion)
{
    if (explorer->spelled < PDDL_SPELLED_BYTES) {
        PDDL_TRY(spell_state(explorer, state));
        explorer->spelled += explorer->name.count;
        return adm_expansion_set_name(expansion, explorer->name.items);
    }
    char name[16] = "";
    char *start = name + sizeof name - 1;
    for (uint32_t rest = explorer->expanded; rest; rest /= 10)
        *--start = (char)('0' + rest % 10);
    *--start = 's';
    return adm_expansion_set_name(expansion, start);
}

static void label_state(const struct explorer *explorer, const uint32_t *state,
                        adm_expansion *expansion)
{
    for (uint32_t i = 0; i < explorer->labels->count; i++) {
        const struct pddl_label *label = &explorer->labels->items[i];
        if (explorer->expanded == 0)
            adm_expansion_add_atom(expansion, label->name);
        if (pddl_holds(explorer->ground, label->condition, state))
            adm_expansion_add_label(expansion, label->name);
    }
}

static adm_status add_edge(struct explorer *explorer, adm_expansion *expansion,
                           const uint32_t *bits, uint32_t turn, adm_cost cost, const char *name)
{
    uint32_t words = explorer->ground->words;
    memcpy(explorer->next, bits, words * sizeof *bits);
    explorer->next[words] = turn;
    return adm_expansion_add_edge(expansion, explorer->next, cost, name);
}

static enum turn turn_after(const struct explorer *explorer, const struct pddl_operator *taken)
{
    const struct pddl_model *model = explorer->ground->model;
    return model->has_env && !model->actions.items[taken->action].is_env ? ENV_ACTS : SYS_ACTS;
}

/* An outcome is named by what sets it apart from the others. */
static adm_status spell_outcome(struct explorer *explorer, const uint32_t *outcome)
{
    const struct pddl_ground *ground = explorer->ground;
    explorer->name.count = 0;
    PDDL_EACH_BIT (bit, explorer->varying, ground->words) {
        static const char *const before[2][2] = {{"!", ""}, {",!", ","}};
        PDDL_TRY(say(explorer, before[explorer->name.count > 0][pddl_bit(outcome, bit)],
                     name_at(explorer, ground->bit_names.items[bit])));
    }
    if (!explorer->varying[ground->words])
        return ADM_OK;
    char cost[16];
    snprintf(cost, sizeof cost, "cost=%u", (unsigned)outcome[ground->words]);
    return say(explorer, explorer->name.count ? "," : "", cost);
}

/* The action's edge has paid for the cheapest outcome, so these pay the rest. */
static adm_status add_outcomes(struct explorer *explorer, const uint32_t *state,
                               const struct pddl_operator *taken, adm_expansion *expansion)
{
    struct pddl_outcomes *outcomes = &explorer->outcomes;
    uint32_t words = explorer->ground->words;
    PDDL_TRY(pddl_outcomes_find(outcomes, taken, state));
    memset(explorer->varying, 0, (words + 1) * sizeof *explorer->varying);
    for (uint32_t i = 1; i < outcomes->count; i++)
        for (uint32_t word = 0; word <= words; word++)
            explorer->varying[word] |=
                pddl_outcome(outcomes, i)[word] ^ pddl_outcome(outcomes, 0)[word];
    for (uint32_t i = 0; i < outcomes->count; i++) {
        const uint32_t *outcome = pddl_outcome(outcomes, i);
        PDDL_TRY(spell_outcome(explorer, outcome));
        PDDL_TRY(add_edge(explorer, expansion, outcome, turn_after(explorer, taken),
                          outcome[words] - outcomes->least_cost, explorer->name.items));
    }
    return ADM_OK;
}

static adm_status add_action(struct explorer *explorer, const uint32_t *state, uint32_t number,
                             adm_expansion *expansion)
{
    const struct pddl_operator *taken = &explorer->ground->operators.items[number];
    struct pddl_outcomes *outcomes = &explorer->outcomes;
    PDDL_TRY(pddl_outcomes_find(outcomes, taken, state));
    bool certain = outcomes->count == 1;
    return add_edge(explorer, expansion, certain ? pddl_outcome(outcomes, 0) : state,
                    certain ? turn_after(explorer, taken) : ENV_RESOLVES + number,
                    outcomes->least_cost, name_at(explorer, taken->name));
}

static void mark_applicable(struct explorer *explorer, const uint32_t *state, uint32_t watcher)
{
    const struct pddl_operator *operators = explorer->ground->operators.items;
    for (; watcher != ADM_NONE; watcher = operators[watcher].next_watcher)
        if (pddl_holds(explorer->ground, operators[watcher].precondition, state))
            pddl_set_bit(explorer->applicable, watcher);
}

static uint32_t operator_words(const struct pddl_ground *ground)
{
    return ground->operators.count / 32 + 1;
}

static adm_status add_actions(struct explorer *explorer, const uint32_t *state, bool of_env,
                              adm_expansion *expansion)
{
    const struct pddl_ground *ground = explorer->ground;
    const uint32_t *watchers = ground->watchers[of_env];
    if (of_env)
        PDDL_TRY(add_edge(explorer, expansion, state, SYS_ACTS, 0, PDDL_PASS));
    mark_applicable(explorer, state, watchers[ground->bit_names.count]);
    PDDL_EACH_BIT (bit, state, ground->words)
        mark_applicable(explorer, state, watchers[bit]);
    PDDL_EACH_BIT (number, explorer->applicable, operator_words(ground)) {
        pddl_clear_bit(explorer->applicable, number);
        PDDL_TRY(add_action(explorer, state, number, expansion));
    }
    return ADM_OK;
}

static adm_status expand(void *user, const void *bytes, adm_expansion *expansion)
{
    struct explorer *explorer = user;
    const struct pddl_ground *ground = explorer->ground;
    const uint32_t *state = bytes;
    uint32_t turn = state[ground->words];
    adm_expansion_set_owner(expansion, turn == SYS_ACTS ? ADM_PLAYER_SYS : ADM_PLAYER_ENV);
    PDDL_TRY(name_state(explorer, state, expansion));
    if (explorer->labels)
        label_state(explorer, state, expansion);
    explorer->expanded++;
    if (turn >= ENV_RESOLVES)
        return add_outcomes(explorer, state, &ground->operators.items[turn - ENV_RESOLVES],
                            expansion);
    if (pddl_holds(ground, ground->goal, state)) {
        adm_expansion_set_goal(expansion);
        if (!explorer->labels)
            return ADM_OK;
    }
    return add_actions(explorer, state, turn == ENV_ACTS, expansion);
}

static adm_status run(struct explorer *explorer, uint32_t **start, adm_game **game)
{
    const struct pddl_ground *ground = explorer->ground;
    adm_context *context = explorer->context;
    size_t size = (ground->words + 1) * sizeof(uint32_t);
    PDDL_TRY(pddl_outcomes_reserve(&explorer->outcomes, ground));
    PDDL_TRY(pddl_zeroed(context, &explorer->applicable, operator_words(ground), sizeof(uint32_t)));
    PDDL_TRY(pddl_zeroed(context, &explorer->next, 1, size));
    PDDL_TRY(pddl_zeroed(context, &explorer->varying, 1, size));
    PDDL_TRY(pddl_zeroed(context, start, 1, size));
    for (uint32_t fact = 0; fact < ground->model->initial_count; fact++)
        if (ground->bits[fact] != ADM_NONE)
            pddl_set_bit(*start, ground->bits[fact]);
    return adm_game_explore(context, *start, 1, size, expand, explorer, game);
}

adm_status pddl_explore(const struct pddl_ground *ground, const pddl_labels *labels,
                        adm_game **game)
{
    struct explorer explorer = {
        .ground = ground, .labels = labels, .context = ground->model->context};
    uint32_t *start = NULL;
    adm_status status = run(&explorer, &start, game);
    pddl_outcomes_free(&explorer.outcomes);
    adm_block_free(start);
    adm_block_free(explorer.next);
    adm_block_free(explorer.varying);
    adm_block_free(explorer.applicable);
    adm_block_free(explorer.name.items);
    return status;
}
