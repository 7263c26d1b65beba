/* The pilot against plain minimax, and against the same cut game made and solved the plain way. */
#include "fixture.h"

struct position {
    adm_state state;
    adm_stage stage; /* after the state was read */
    uint32_t moves;
};

static bool is_cut(const struct trial *trial, struct position at)
{
    return !at.moves && adm_game_owner(trial->world, at.state) == ADM_PLAYER_SYS &&
           adm_game_action_count(trial->world, at.state);
}

static struct position after(const struct trial *trial, struct position at, adm_action action,
                             adm_cost *cost)
{
    adm_state to = 0;
    OK(adm_game_edge(trial->world, at.state, action, &to, cost));
    bool sys = adm_game_owner(trial->world, at.state) == ADM_PLAYER_SYS;
    return (struct position){to, trial_read(trial, at.stage, to), at.moves - sys};
}

/* `patience` ends Env's cycles. NOLINTNEXTLINE(misc-no-recursion) */
static bool wins(const struct trial *trial, struct position at, adm_total left, unsigned patience)
{
    uint32_t count = adm_game_action_count(trial->world, at.state);
    if (at.stage >= ADM_STAGE_DONE || !count || !patience)
        return at.stage == ADM_STAGE_DONE;
    if (is_cut(trial, at))
        return trial_estimate(trial, at.state, at.stage) <= left;
    bool sys = adm_game_owner(trial->world, at.state) == ADM_PLAYER_SYS;
    for (adm_action a = 0; a < count; a++) {
        adm_cost cost = 0;
        struct position next = after(trial, at, a, &cost);
        if ((cost <= left && wins(trial, next, left - cost, patience - 1)) == sys)
            return sys;
    }
    return !sys;
}

static adm_status expand_cut(void *user, const void *bytes, adm_expansion *expansion)
{
    const struct trial *trial = user;
    struct position at = *(const struct position *)bytes;
    adm_expansion_set_owner(expansion, adm_game_owner(trial->world, at.state));
    if (at.stage >= ADM_STAGE_DONE)
        return at.stage == ADM_STAGE_DONE ? adm_expansion_set_goal(expansion) : ADM_OK;
    if (is_cut(trial, at)) {
        adm_total estimate = trial_estimate(trial, at.state, at.stage);
        if (estimate == ADM_INFINITY)
            return ADM_OK;
        return adm_expansion_add_edge(expansion, &(struct position){0, ADM_STAGE_DONE, ADM_NONE},
                                      (adm_cost)estimate, NULL);
    }
    for (adm_action a = 0; a < adm_game_action_count(trial->world, at.state); a++) {
        adm_cost cost = 0;
        struct position next = after(trial, at, a, &cost);
        adm_expansion_add_edge(expansion, &next, cost, NULL);
        if (trial_marks(trial, at.state, a))
            adm_expansion_mark_nominal(expansion);
    }
    return ADM_OK;
}

struct flight {
    struct trial trial;
    adm_objective objective;
    adm_risk risk;
    adm_total budget;
    adm_pilot *pilot;
    unsigned counts[3]; /* of ticks that are sure of none, of some and of all their moves */
};

static void expect_cut_game(struct flight *flight, struct position at)
{
    adm_game *game = NULL;
    adm_transducer *solved = NULL;
    adm_cursor plain;
    OK(adm_game_explore(context, &at, 1, sizeof at, expand_cut, &flight->trial, &game));
    OK(adm_transducer_solve_with_risk(context, game, flight->objective, flight->risk, &solved));
    const adm_cursor *own = adm_pilot_cursor(flight->pilot);
    adm_total spent = adm_pilot_spent(flight->pilot);
    OK(adm_cursor_start(&plain, solved, flight->budget - spent, ADM_RULE_COMMITTED));
    assert_int_equal(adm_cursor_outcome(own), adm_cursor_outcome(&plain));
    assert_int_equal(adm_cursor_action_count(own), adm_cursor_action_count(&plain));
    adm_total hope = adm_cursor_hope(&plain);
    assert_int_equal(adm_cursor_hope(own), hope == ADM_INFINITY ? hope : hope + spent);
    for (adm_action a = 0; a < adm_cursor_action_count(own); a++) {
        assert_int_equal(adm_cursor_allows(own, a), adm_cursor_allows(&plain, a));
        const char *name = adm_game_action_name(flight->trial.world, at.state, a);
        if (name)
            assert_string_equal(adm_cursor_action_name(own, a), name);
    }
    if (!spent)
        expect_same_answers(own, &plain);
    adm_transducer_destroy(solved);
    adm_game_destroy(game);
}

static void fly(struct flight *flight, uint64_t *seed, uint32_t moves)
{
    const struct trial *trial = &flight->trial;
    adm_state start = adm_game_initial(trial->world);
    struct position at = {start, trial_read(trial, ADM_STAGE_START, start), 0};
    for (adm_total spent = 0, ticks = 0; spent <= flight->budget && ticks < 6; ticks++) {
        OK(adm_pilot_tick(flight->pilot, &at.state));
        assert_int_equal(adm_pilot_stage(flight->pilot), at.stage);
        assert_int_equal(adm_pilot_spent(flight->pilot), spent);
        for (at.moves = 1; at.moves <= moves && wins(trial, at, flight->budget - spent, 60);)
            at.moves++;
        uint32_t sure = at.moves - 1;
        assert_int_equal(adm_pilot_sure_moves(flight->pilot), sure);
        flight->counts[(sure > 0) + (sure == moves)]++;
        at.moves = sure ? sure : 1;
        expect_cut_game(flight, at);
        uint32_t count = adm_cursor_action_count(adm_pilot_cursor(flight->pilot));
        if (!count)
            return;
        adm_action action = random_below(seed, count);
        adm_cost cost = 0;
        at = after(trial, at, action, &cost);
        spent += cost;
        OK(ticks % 2 ? adm_pilot_take(flight->pilot, action)
                     : adm_pilot_observe(flight->pilot, &at.state, cost));
        assert_null(adm_pilot_cursor(flight->pilot));
    }
}

static void a_tick_is_the_game_of_the_last_depth_that_minimax_wins(void **state)
{
    (void)state;
    uint64_t seed = 4;
    struct flight flight = {0};
    for (unsigned round = 0; round < 4000; round++) {
        trial_make(&flight.trial, &seed, round);
        flight.objective = (adm_objective)(round / 4 % 4);
        flight.risk = round / 16 % 4 < 2 ? ADM_RISK_TAKE : (adm_risk)(round / 16 % 4 - 1);
        if (round / 64 % 2) {
            flight.trial.steps = (int)random_below(&seed, 5);
            OK(adm_model_set_consistent(flight.trial.model, true));
        }
        flight.budget = random_below(&seed, 20);
        uint32_t moves = 1 + random_below(&seed, 5);
        OK(adm_pilot_create(flight.trial.model, flight.objective, flight.budget, moves,
                            &flight.pilot));
        OK(adm_pilot_set_risk(flight.pilot, flight.risk));
        fly(&flight, &seed, moves);
        adm_pilot_destroy(flight.pilot);
        trial_free(&flight.trial);
    }
    assert_true(flight.counts[0] > 500 && flight.counts[1] > 100 && flight.counts[2] > 500);
}

/* Layers of states with costs that differ widely, so that the lists behind acVal grow long. */
static adm_status expand_layers(void *salt, const void *bytes, adm_expansion *expansion)
{
    uint32_t state = *(const uint32_t *)bytes;
    uint64_t seed = *(const uint64_t *)salt + state;
    uint32_t layer = state / 4;
    adm_expansion_set_owner(expansion, layer % 2 ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    if (layer == 10)
        return adm_expansion_set_goal(expansion);
    for (unsigned i = 0; i < 3; i++) {
        uint32_t to = 4 * (layer + 1) + random_below(&seed, 4);
        adm_expansion_add_edge(expansion, &to, random_below(&seed, 40), NULL);
    }
    return ADM_OK;
}

static void safe_gambles_are_those_of_the_whole_game_at_every_budget(void **state)
{
    (void)state;
    const uint32_t start = 0;
    for (uint64_t salt = 0; salt < 4000; salt += 100) {
        adm_model *model = NULL;
        adm_game *game = NULL;
        adm_transducer *solved = NULL;
        adm_pilot *pilot = NULL;
        OK(adm_model_create(context, sizeof start, expand_layers, &salt, NULL, &model));
        OK(adm_model_set_consistent(model, salt % 200 == 0));
        OK(adm_game_explore_numbers(context, start, 44, expand_layers, &salt, &game));
        OK(adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &solved));
        OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 0, 9, &pilot));
        adm_total aval = initial_value(game, ADM_VALUE_AVAL);
        for (adm_total budget = aval; budget < aval + 100; budget++) {
            adm_cursor whole;
            OK(adm_cursor_start(&whole, solved, budget, ADM_RULE_COMMITTED));
            OK(adm_pilot_set_remaining(pilot, budget));
            OK(adm_pilot_tick(pilot, &start));
            assert_int_equal(adm_pilot_sure_moves(pilot), 9);
            expect_same_answers(adm_pilot_cursor(pilot), &whole);
        }
        adm_pilot_destroy(pilot);
        adm_transducer_destroy(solved);
        adm_game_destroy(game);
        adm_model_destroy(model);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_tick_is_the_game_of_the_last_depth_that_minimax_wins),
        TEST(safe_gambles_are_those_of_the_whole_game_at_every_budget),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
