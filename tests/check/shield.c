#include "shield.h"

#include <string.h>

#define MOST_STRATEGIES 300
#define MOST_ACTIONS 8

typedef uint64_t state_set;

struct graph {
    uint32_t count;
    state_set goals;
    bool is_sys[64];
    uint32_t degree[64]; /* 0 at a goal */
    adm_state target[64][MOST_ACTIONS];
};

static state_set only(adm_state state)
{
    return (state_set)1 << state;
}

static void read_graph(const adm_game *game, struct graph *graph)
{
    *graph = (struct graph){.count = adm_game_state_count(game)};
    assert_true(graph->count <= 64);
    for (adm_state v = 0; v < graph->count; v++) {
        bool is_goal = adm_game_is_goal(game, v);
        graph->goals |= is_goal ? only(v) : 0;
        graph->is_sys[v] = is_sys(game, v);
        graph->degree[v] = is_goal ? 0 : adm_game_action_count(game, v);
        assert_true(graph->degree[v] <= MOST_ACTIONS);
        for (adm_action a = 0; a < graph->degree[v]; a++)
            graph->target[v][a] = step_of(game, v, a).target;
    }
}

/* The states with a path into a set, on the actions that are kept. */
static state_set reaching(const struct graph *graph, const uint32_t *kept, state_set set)
{
    for (state_set before = 0; before != set;) {
        before = set;
        for (adm_state v = graph->count; v--;)
            for (adm_action a = 0; a < graph->degree[v]; a++)
                if (kept[v] >> a & 1 && set & only(graph->target[v][a]))
                    set |= only(v);
    }
    return set;
}

/* Under one strategy, a state is safe if no play from it enters the losing region, and recoverable
 * if none enters a state from which that strategy cannot arrive. */
static void try_strategy(const struct graph *graph, uint32_t number, state_set hopeful,
                         adm_level *levels)
{
    uint32_t kept[MOST_STATES];
    for (adm_state v = 0; v < graph->count; v++) {
        bool chooses = graph->is_sys[v] && graph->degree[v];
        kept[v] = chooses ? 1U << number % graph->degree[v] : UINT32_MAX;
        number /= chooses ? graph->degree[v] : 1;
    }
    state_set ruined = reaching(graph, kept, ~hopeful);
    state_set stuck = reaching(graph, kept, ~reaching(graph, kept, graph->goals));
    for (adm_state v = 0; v < graph->count; v++) {
        adm_level level = ruined & only(v)  ? ADM_LEVEL_EXPOSED
                          : stuck & only(v) ? ADM_LEVEL_SAFE
                                            : ADM_LEVEL_RECOVERABLE;
        levels[v] = level > levels[v] ? level : levels[v];
    }
}

static void strike_descents(const struct graph *graph, struct shield *shield)
{
    for (adm_state v = 0; v < graph->count; v++)
        for (adm_action a = 0; graph->is_sys[v] && a < graph->degree[v]; a++)
            if (shield->levels[graph->target[v][a]] < shield->levels[v])
                shield->kept[v] &= ~(1U << a);
}

static void trust_where_needed(const struct graph *graph, state_set hopeful, struct shield *shield)
{
    state_set arriving = reaching(graph, shield->kept, graph->goals);
    for (adm_state v = 0; v < graph->count; v++) {
        if (shield->levels[v] != ADM_LEVEL_EXPOSED && arriving & only(v))
            continue;
        shield->kept[v] = UINT32_MAX;
        for (adm_action a = 0; !graph->is_sys[v] && a < graph->degree[v]; a++)
            if (hopeful & only(v) && !(hopeful & only(graph->target[v][a])))
                shield->kept[v] &= ~(1U << a);
    }
}

bool find_shield(const adm_game *game, adm_risk risk, struct shield *shield)
{
    struct graph graph;
    read_graph(game, &graph);
    uint32_t strategies = 1;
    for (adm_state v = 0; v < graph.count && strategies <= MOST_STRATEGIES; v++)
        strategies *= graph.is_sys[v] && graph.degree[v] ? graph.degree[v] : 1;
    if (strategies > MOST_STRATEGIES)
        return false;

    memset(shield->levels, 0, sizeof shield->levels);
    memset(shield->kept, 0xFF, sizeof shield->kept);
    state_set hopeful = reaching(&graph, shield->kept, graph.goals);
    for (uint32_t number = 0; number < strategies; number++)
        try_strategy(&graph, number, hopeful, shield->levels);
    if (risk != ADM_RISK_TAKE)
        strike_descents(&graph, shield);
    if (risk == ADM_RISK_TRUST)
        trust_where_needed(&graph, hopeful, shield);
    return true;
}

adm_game *shielded_game(const adm_game *game, const struct shield *shield)
{
    adm_builder *builder = NULL;
    uint32_t count = adm_game_state_count(game);
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < count; v++)
        OK(adm_builder_add_state(builder, adm_game_owner(game, v), NULL, NULL));
    for (adm_state v = 0; v < count; v++) {
        if (adm_game_is_goal(game, v))
            OK(adm_builder_set_goal(builder, v));
        for (adm_action a = 0; a < adm_game_action_count(game, v); a++) {
            struct step step = step_of(game, v, a);
            if (shield->kept[v] >> a & 1)
                OK(adm_builder_add_edge(builder, v, step.target, step.cost, NULL));
        }
    }
    adm_game *left = NULL;
    OK(adm_builder_set_initial(builder, adm_game_initial(game)));
    OK(adm_builder_finish(builder, &left));
    adm_builder_destroy(builder);
    return left;
}

adm_action whole_action(const struct shield *shield, adm_state state, adm_action action)
{
    uint32_t kept = shield->kept[state];
    for (; action; action--)
        kept &= kept - 1;
    return (adm_action)__builtin_ctz(kept);
}
