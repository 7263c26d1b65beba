#include "core/shorthand.h"
#include "support/fault.h"

#include <stdlib.h>

#define INF ADM_INFINITY

static adm_transducer *example(const char *name, adm_objective objective)
{
    return solved(example_game(name), objective);
}

static adm_state named(const adm_transducer *transducer, const char *name)
{
    adm_state state = adm_transducer_find_state(transducer, name);
    assert_int_not_equal(state, ADM_NONE);
    return state;
}

static void expect_reason(const adm_cursor *cursor, const char *action, adm_explanation want)
{
    adm_explanation got;
    OK(adm_cursor_explain(cursor, adm_cursor_find_action(cursor, action), &got));
    assert_int_equal(got.reason, want.reason);
    assert_int_equal(got.worst, want.worst);
    assert_int_equal(got.hope, want.hope);
    assert_int_equal(got.promise, want.promise);
}

static void each_reason_comes_with_its_numbers(void **state)
{
    (void)state;
    adm_transducer *transducer = example("optimism.game", ADM_OBJECTIVE_ADMISSIBLE_WINNING);
    adm_cursor cursor = cursor_after(transducer, 10, ADM_RULE_COMMITTED, "");
    expect_reason(&cursor, "v1", (adm_explanation){10, 3, 10, ADM_REASON_ALLOWED});
    expect_reason(&cursor, "v2", (adm_explanation){INF, 1, 10, ADM_REASON_LEAVES_WINNING});
    cursor = cursor_after(transducer, 10, ADM_RULE_COMMITTED, "v1 v4");
    expect_reason(&cursor, "v5", (adm_explanation){10, 10, 10, ADM_REASON_CANNOT_BEAT});
    cursor = cursor_after(transducer, 2, ADM_RULE_COMMITTED, "");
    expect_reason(&cursor, "v1", (adm_explanation){INF, INF, INF, ADM_REASON_OUT_OF_REACH});
    adm_transducer_destroy(transducer);
}

static void cautious_keeps_the_guarantee_and_bold_gambles(void **state)
{
    (void)state;
    adm_transducer *transducer = example("lost-gamble.game", ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, ADM_MAX_BUDGET, ADM_RULE_COMMITTED, "");
    adm_action action = ADM_NONE;
    OK(adm_cursor_choose(&cursor, ADM_CHOICE_CAUTIOUS, &action));
    assert_string_equal(adm_cursor_action_name(&cursor, action), "walk");
    OK(adm_cursor_choose(&cursor, ADM_CHOICE_BOLD, &action));
    assert_string_equal(adm_cursor_action_name(&cursor, action), "gamble");
    adm_transducer_destroy(transducer);
}

static void promise_is_dropped_when_env_spoils_the_gamble(void **state)
{
    (void)state;
    adm_transducer *transducer = example("lost-gamble.game", ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "gamble");
    assert_int_equal(adm_cursor_promise(&cursor), 5);
    assert_int_equal(adm_cursor_region(&cursor), ADM_REGION_PENDING);
    assert_int_equal(adm_cursor_turn(&cursor), ADM_PLAYER_ENV);
    adm_action action = 0;
    EXPECT(ADM_ERROR_WRONG_TURN, adm_cursor_choose(&cursor, ADM_CHOICE_BOLD, &action));
    OK(adm_cursor_observe(&cursor, named(transducer, "unlucky")));
    assert_int_equal(adm_cursor_promise(&cursor), INF);
    assert_int_equal(adm_cursor_hope(&cursor), 7);

    cursor = cursor_after(transducer, 20, ADM_RULE_PUBLISHED, "gamble unlucky");
    EXPECT(ADM_ERROR_NO_ACTION, adm_cursor_choose(&cursor, ADM_CHOICE_BOLD, &action));
    adm_transducer_destroy(transducer);
}

static void a_run_ends_at_a_goal_or_out_of_reach(void **state)
{
    (void)state;
    adm_transducer *transducer = example("lost-gamble.game", ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, 5, ADM_RULE_COMMITTED, "walk done");
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_REACHED);
    assert_int_equal(adm_cursor_turn(&cursor), ADM_PLAYER_NONE);
    EXPECT(ADM_ERROR_FINISHED, adm_cursor_take(&cursor, 0));
    EXPECT(ADM_ERROR_FINISHED, adm_cursor_restart(&cursor, 0));

    cursor = cursor_after(transducer, 0, ADM_RULE_COMMITTED, "");
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_OUT_OF_REACH);
    assert_string_equal(allowed_actions(&cursor), "walk gamble");
    cursor = cursor_after(transducer, 0, ADM_RULE_COMMITTED, "walk done");
    EXPECT(ADM_ERROR_FINISHED, adm_cursor_set_remaining(&cursor, 0));
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_OUT_OF_REACH);
    adm_transducer_destroy(transducer);
}

static void a_surprise_leaves_the_cursor_as_it_was_until_a_restart(void **state)
{
    (void)state;
    adm_transducer *transducer = example("lost-gamble.game", ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "gamble");
    const adm_cursor before = cursor;
    EXPECT(ADM_ERROR_NOT_SUCCESSOR, adm_cursor_observe(&cursor, named(transducer, "start")));
    OK(adm_cursor_restart(&cursor, adm_cursor_state(&cursor)));
    assert_memory_equal(&cursor, &before, sizeof cursor);
    OK(adm_cursor_restart(&cursor, named(transducer, "start")));
    assert_int_equal(adm_cursor_spent(&cursor), 1);
    assert_int_equal(adm_cursor_promise(&cursor), INF);
    assert_int_equal(adm_cursor_worst(&cursor), 6);
    adm_transducer_destroy(transducer);
}

static void parallel_edges_of_different_costs_are_ambiguous(void **state)
{
    (void)state;
    adm_transducer *transducer = solved(game_from("env e\nsys g h\ninitial e\ngoal g h\n"
                                                  "edge e g 1 a\nedge e g 2 b\n"
                                                  "edge e h 3 c\nedge e h 3 d\n"),
                                        ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
    EXPECT(ADM_ERROR_AMBIGUOUS, adm_cursor_observe(&cursor, named(transducer, "g")));
    OK(adm_cursor_observe(&cursor, named(transducer, "h")));
    assert_int_equal(adm_cursor_spent(&cursor), 3);
    adm_transducer_destroy(transducer);
}

static void an_excluded_action_is_taken_only_by_force(void **state)
{
    (void)state;
    adm_transducer *transducer = example("broken-promise.game", ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "detour fork");
    const adm_cursor before = cursor;
    adm_action slow = ADM_NONE;
    OK(adm_cursor_action_to(&cursor, named(transducer, "safe"), &slow));
    assert_string_equal(adm_cursor_action_name(&cursor, slow), "slow");
    EXPECT(ADM_ERROR_NOT_ALLOWED, adm_cursor_take(&cursor, slow));
    EXPECT(ADM_ERROR_NOT_ALLOWED, adm_cursor_observe(&cursor, named(transducer, "safe")));
    assert_memory_equal(&cursor, &before, sizeof cursor);
    OK(adm_cursor_force(&cursor, slow));
    assert_int_equal(adm_cursor_promise(&cursor), INF);
    assert_int_equal(adm_cursor_worst(&cursor), 10);
    adm_transducer_destroy(transducer);
}

static void a_new_budget_keeps_a_promise_that_can_still_be_kept(void **state)
{
    (void)state;
    adm_transducer *transducer = example("broken-promise.game", ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "detour fork");
    assert_int_equal(adm_cursor_region(&cursor), ADM_REGION_WINNING);
    OK(adm_cursor_set_remaining(&cursor, 6));
    assert_int_equal(adm_cursor_budget(&cursor), 7);
    assert_int_equal(adm_cursor_region(&cursor), ADM_REGION_PENDING);
    assert_int_equal(adm_cursor_promise(&cursor), 5);
    OK(adm_cursor_set_remaining(&cursor, 0));
    assert_int_equal(adm_cursor_region(&cursor), ADM_REGION_LOSING);
    assert_int_equal(adm_cursor_promise(&cursor), INF);
    EXPECT(ADM_ERROR_ARGUMENT, adm_cursor_set_remaining(&cursor, ADM_MAX_BUDGET));
    adm_transducer_destroy(transducer);
}

/* One step of a run that meets surprises, overrides and battery readings. */
static void stumble(adm_cursor *cursor, const adm_transducer *transducer, uint64_t *seed)
{
    adm_state anywhere = random_below(seed, adm_transducer_state_count(transducer));
    uint32_t actions = adm_cursor_action_count(cursor);
    uint32_t luck = random_below(seed, 10);
    adm_action action = random_below(seed, actions);
    if (adm_cursor_done(cursor)) {
        OK(adm_cursor_start_at(cursor, transducer, anywhere, 40, ADM_RULE_COMMITTED));
    } else if (luck == 0) {
        OK(adm_cursor_restart(cursor, anywhere));
    } else if (luck < 3) {
        OK(adm_cursor_set_remaining(cursor, random_below(seed, 40)));
    } else if (luck < 6 || adm_cursor_turn(cursor) == ADM_PLAYER_ENV) {
        OK(adm_cursor_force(cursor, action));
    } else {
        OK(adm_cursor_choose(cursor, luck % 2 ? ADM_CHOICE_BOLD : ADM_CHOICE_CAUTIOUS, &action));
        OK(adm_cursor_take(cursor, action));
    }
}

static void whatever_befalls_a_run_there_is_an_action_and_the_promise_can_be_kept(void **state)
{
    (void)state;
    uint64_t seed = 1;
    unsigned promises = 0;
    for (unsigned round = 0; round < 150; round++) {
        adm_transducer *transducer =
            solved(random_game(&seed, 40, round % 2), (adm_objective)(round % 3));
        adm_cursor cursor = {{0}};
        for (unsigned step = 0; step < 2000; step++) {
            stumble(&cursor, transducer, &seed);
            if (adm_cursor_promise(&cursor) != INF) {
                assert_true(adm_cursor_hope(&cursor) < adm_cursor_promise(&cursor));
                promises++;
            }
        }
        adm_transducer_destroy(transducer);
    }
    assert_true(promises > 1000);
}

/* The firmware test shows that the cursor has no other way to reach an allocator. */
static void a_million_steps_allocate_nothing(void **state)
{
    (void)state;
    struct fault memory = {0};
    adm_context *counted = context_with(&memory);
    adm_game *game = NULL;
    adm_transducer *transducer = NULL;
    OK(adm_game_read_file(counted, "examples/games/memory.game", &game));
    OK(adm_transducer_solve(counted, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &transducer));
    assert_true(memory.calls > 0);
    memory.calls = 0;
    uint64_t seed = 2;
    adm_cursor cursor = {{0}};
    for (unsigned step = 0; step < 1000000; step++)
        stumble(&cursor, transducer, &seed);
    assert_int_equal(memory.calls, 0);
    adm_context_destroy(counted);
    adm_game_destroy(game);
    adm_transducer_destroy(transducer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_reason_comes_with_its_numbers),
        TEST(cautious_keeps_the_guarantee_and_bold_gambles),
        TEST(promise_is_dropped_when_env_spoils_the_gamble),
        TEST(a_run_ends_at_a_goal_or_out_of_reach),
        TEST(a_surprise_leaves_the_cursor_as_it_was_until_a_restart),
        TEST(parallel_edges_of_different_costs_are_ambiguous),
        TEST(an_excluded_action_is_taken_only_by_force),
        TEST(a_new_budget_keeps_a_promise_that_can_still_be_kept),
        TEST(whatever_befalls_a_run_there_is_an_action_and_the_promise_can_be_kept),
        TEST(a_million_steps_allocate_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
