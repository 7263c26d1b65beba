#include "worlds/pddl/executive/round.h"

struct search {
    struct pddl_scene *scene;
    struct pddl_explorer *explorer;
    struct pddl_round way; /* as far as it has come */
    bool is_past_goal;
    struct pddl_round *best;
    bool best_passes;
};

bool adm_pddl_is_goal(adm_pddl *pddl, const uint32_t *bits)
{
    return !pddl->task &&
           pddl_holds(&pddl->ground, pddl->ground.goal, adm_pddl_view(&pddl->explorer, bits));
}

uint32_t *adm_pddl_state_after(const struct pddl_scene *scene, struct pddl_move move,
                               uint32_t *state)
{
    uint32_t words = scene->pddl->ground.words;
    memcpy(state, move.bits, words * sizeof *state);
    state[words] = move.turn;
    return state;
}

static bool is_sensed(const struct pddl_scene *scene, const uint32_t *bits)
{
    return memcmp(bits, scene->now, scene->pddl->ground.words * sizeof *bits) == 0;
}

/* Adds an action and its outcome, as the explorer does: one with a single outcome is one move. */
static void add_action(struct pddl_round *way, const struct pddl_outcomes *outcomes,
                       struct pddl_move resolving, struct pddl_move outcome)
{
    if (outcomes->count > 1) {
        resolving.cost = outcomes->least_cost;
        outcome.cost -= outcomes->least_cost;
        way->moves[way->count++] = resolving;
    }
    way->moves[way->count++] = outcome;
}

/* `bits` are those after Sys's outcome, which the way finds in the scene's `middle`. */
static void offer(struct search *search, const struct pddl_round *way, const uint32_t *bits,
                  bool passes)
{
    const struct pddl_round *best = search->best;
    if (!best->is_surprise &&
        (way->cost < best->cost || (way->cost == best->cost && passes <= search->best_passes)))
        return;
    *search->best = *way;
    search->best_passes = passes;
    memcpy(search->scene->middle, bits, search->explorer->ground->words * sizeof *bits);
}

static adm_status try_env_action(struct search *search, const uint32_t *state, uint32_t number)
{
    struct pddl_explorer *explorer = search->explorer;
    const struct pddl_scene *scene = search->scene;
    struct pddl_outcomes *outcomes = &explorer->outcomes;
    ADM_TRY(adm_pddl_outcomes_find(outcomes, &explorer->ground->operators.items[number], state));
    for (uint32_t i = 0; i < outcomes->count; i++) {
        const uint32_t *outcome = pddl_outcome(outcomes, i);
        if (!is_sensed(scene, outcome))
            continue;
        adm_cost cost = outcome[explorer->ground->words];
        struct pddl_round way = search->way;
        way.cost += search->is_past_goal ? 0 : cost;
        add_action(&way, outcomes, (struct pddl_move){scene->middle, PDDL_ENV_RESOLVES + number, 0},
                   (struct pddl_move){scene->now, PDDL_SYS_ACTS, cost});
        offer(search, &way, state, false);
    }
    return ADM_OK;
}

/* Goes on from an outcome of Sys's action. A play does not go on from a goal to what is none. */
static adm_status try_env(struct search *search, const uint32_t *outcome)
{
    struct pddl_explorer *explorer = search->explorer;
    const struct pddl_scene *scene = search->scene;
    search->is_past_goal = adm_pddl_is_goal(scene->pddl, outcome);
    if (search->is_past_goal && !adm_pddl_is_goal(scene->pddl, scene->now))
        return ADM_OK;
    if (is_sensed(scene, outcome)) {
        struct pddl_round way = search->way;
        if (explorer->has_env)
            way.moves[way.count++] = (struct pddl_move){scene->now, PDDL_SYS_ACTS, 0};
        offer(search, &way, outcome, true);
    }
    if (!explorer->has_env)
        return ADM_OK;
    const uint32_t *state =
        adm_pddl_state_after(scene, (struct pddl_move){outcome, PDDL_ENV_ACTS, 0}, scene->probe);
    ADM_TRY(adm_pddl_list_moves(explorer, state));
    const uint32_t *view = adm_pddl_view(explorer, state);
    for (uint32_t i = 1; i < explorer->moves.count; i++) /* the first is `pass` */
        ADM_TRY(try_env_action(search, view, explorer->moves.items[i]));
    return ADM_OK;
}

/* Copies the operator's outcomes to the scene, and makes the dearest the cost of a surprise. */
static adm_status list_outcomes(struct pddl_scene *scene, const struct pddl_operator *taken,
                                struct pddl_round *round, bool *applies)
{
    struct pddl_explorer *explorer = &scene->pddl->explorer;
    const struct pddl_ground *ground = explorer->ground;
    const uint32_t *view = adm_pddl_view(explorer, scene->before);
    size_t size = pddl_size_of_state(ground);
    *applies = pddl_holds(ground, taken->precondition, view);
    ADM_TRY(adm_pddl_outcomes_find(&explorer->outcomes, taken, view));
    ADM_TRY(
        adm_pddl_reserve(scene->pddl->context, &scene->outcomes, explorer->outcomes.count, size));
    round->cost = pddl_action_of(ground, taken)->base_cost;
    for (size_t i = 0; i < explorer->outcomes.count; i++) {
        const uint32_t *outcome = pddl_outcome(&explorer->outcomes, (uint32_t)i);
        memcpy(scene->outcomes + i * (ground->words + 1), outcome, size);
        if (round->cost < outcome[ground->words])
            round->cost = outcome[ground->words];
    }
    round->moves[0].cost = (adm_cost)round->cost;
    return ADM_OK;
}

adm_status adm_pddl_explain(struct pddl_scene *scene, const struct pddl_scene *wider,
                            uint32_t taken, struct pddl_round *round)
{
    struct search search = {.scene = scene, .explorer = &scene->pddl->explorer, .best = round};
    const struct pddl_ground *ground = &scene->pddl->ground;
    bool may_fit = !wider->pddl;
    bool applies = false;
    *round = (struct pddl_round){.moves = {{may_fit ? scene->now : wider->now, PDDL_SYS_ACTS, 0}},
                                 .count = 1,
                                 .is_surprise = true};
    if (taken == ADM_NONE) {
        if (may_fit && is_sensed(scene, scene->before))
            *round = (struct pddl_round){0};
        return ADM_OK;
    }
    ADM_TRY(list_outcomes(scene, &ground->operators.items[taken], round, &applies));
    const struct pddl_outcomes own = search.explorer->outcomes; /* for its count and least cost */
    for (size_t i = 0; may_fit && applies && i < own.count; i++) {
        const uint32_t *outcome = scene->outcomes + i * (ground->words + 1);
        uint32_t turn = search.explorer->has_env ? PDDL_ENV_ACTS : PDDL_SYS_ACTS;
        search.way = (struct pddl_round){.cost = outcome[ground->words]};
        add_action(&search.way, &own,
                   (struct pddl_move){scene->before, PDDL_ENV_RESOLVES + taken, 0},
                   (struct pddl_move){scene->middle, turn, outcome[ground->words]});
        ADM_TRY(try_env(&search, outcome));
    }
    return ADM_OK;
}
