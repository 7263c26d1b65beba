#include "core/gambles.h"
#include "core/shorthand.h"

#include "support/fault.h"

#define MOST_STATES 64

static const char ferry[] = "sys home stranded town\nenv quay\ninitial home\ngoal town\n"
                            "edge home town 10 road\nedge home quay 1 ferry\n"
                            "edge quay town 2 sails\nedge quay stranded 0 cancelled\n"
                            "edge stranded town 11 road\n";

/* Sys passes up a gamble that may pay 3, and then meets the ferry's choice. */
static const char second_choice[] =
    "sys start home stranded town lost\nenv cliff quay\ninitial start\ngoal town\n"
    "edge start cliff 3 jump\nedge start home 1 walk\n"
    "edge cliff town 0 lands\nedge cliff lost 0 falls\n"
    "edge home town 10 road\nedge home quay 1 ferry\n"
    "edge quay town 2 sails\nedge quay stranded 0 cancelled\nedge stranded town 11 road\n";

static adm_transducer *regretting(const char *text)
{
    return solved(game_from(text), ADM_OBJECTIVE_LEAST_REGRET);
}

static void expect_choice(const adm_cursor *cursor, const char *allowed, adm_total regret)
{
    assert_string_equal(allowed_actions(cursor), allowed);
    assert_int_equal(adm_cursor_regret(cursor), regret);
}

static void the_ferry_is_taken_once_its_detour_fits_the_budget(void **state)
{
    (void)state;
    adm_transducer *transducer = regretting(ferry);
    adm_cursor cursor = cursor_after(transducer, 12, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "ferry", 2);
    assert_int_equal(adm_cursor_regret_after(&cursor, 0), 7);
    assert_int_equal(adm_cursor_regret_after(&cursor, 1), 2);
    assert_int_equal(adm_cursor_regret_after(&cursor, 2), ADM_INFINITY);
    assert_int_equal(reason_for(&cursor, "road"), ADM_REASON_MORE_REGRET);
    cursor = cursor_after(transducer, 11, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "road", 7);
    assert_int_equal(reason_for(&cursor, "ferry"), ADM_REASON_LEAVES_WINNING);
    cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "ferry", ADM_INFINITY);
    assert_int_equal(reason_for(&cursor, "road"), ADM_REASON_OUT_OF_REACH);
    cursor = cursor_after(transducer, 2, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "road ferry", ADM_INFINITY);
    cursor = cursor_after(transducer, 12, ADM_RULE_COMMITTED, "ferry sails");
    assert_int_equal(adm_cursor_regret(&cursor), 0);
    cursor = cursor_after(transducer, 12, ADM_RULE_COMMITTED, "ferry cancelled road");
    assert_int_equal(adm_cursor_regret(&cursor), 2);
    EXPECT(ADM_ERROR_ARGUMENT, adm_cursor_start(&cursor, transducer, 12, ADM_RULE_COMPLETE));
    EXPECT(ADM_ERROR_ARGUMENT, adm_cursor_start(&cursor, transducer, 12, ADM_RULE_PUBLISHED));
    adm_transducer_destroy(transducer);
}

static void ties_and_lost_wins_have_reasons_of_their_own(void **state)
{
    (void)state;
    adm_transducer *transducer =
        regretting("sys s g\nenv e\ninitial s\ngoal g\nedge s g 5 sure\nedge s e 1 try\n"
                   "edge e g 2 low\nedge e g 6 high\n");
    adm_cursor cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "sure", 2);
    assert_int_equal(reason_for(&cursor, "try"), ADM_REASON_LOSES_TIE);
    adm_transducer_destroy(transducer);
    transducer = regretting("sys s g x\nenv e\ninitial s\ngoal g\nedge s e 2 slow\n"
                            "edge s e 1 quick\nedge e g 0 on\nedge e x 0 off\n");
    cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "quick", ADM_INFINITY);
    assert_int_equal(reason_for(&cursor, "slow"), ADM_REASON_LESS_HOPE);
    adm_transducer_destroy(transducer);
}

static void the_rival_changes_a_later_choice_until_it_is_dropped(void **state)
{
    (void)state;
    adm_transducer *transducer = regretting(second_choice);
    const adm_cursor home = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "walk");
    assert_int_equal(adm_cursor_promise(&home), 3);
    expect_choice(&home, "road", 8);

    adm_cursor cursor = home;
    OK(adm_cursor_set_remaining(&cursor, 15));
    expect_choice(&cursor, "road", 8);
    OK(adm_cursor_set_remaining(&cursor, 9));
    OK(adm_cursor_set_remaining(&cursor, 15));
    expect_choice(&cursor, "ferry", 2);

    cursor = home;
    EXPECT(ADM_ERROR_NOT_ALLOWED, adm_cursor_take(&cursor, 1));
    OK(adm_cursor_force(&cursor, 1));
    assert_int_equal(adm_cursor_promise(&cursor), ADM_INFINITY);

    cursor = home;
    OK(adm_cursor_restart(&cursor, adm_transducer_find_state(transducer, "stranded")));
    OK(adm_cursor_restart(&cursor, adm_cursor_state(&home)));
    expect_choice(&cursor, "ferry", 2);
    adm_transducer_destroy(transducer);
}

static void a_reading_keeps_the_rival_where_there_was_no_win_to_lose(void **state)
{
    (void)state;
    adm_transducer *transducer = regretting(second_choice);
    adm_cursor cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "jump");
    OK(adm_cursor_set_remaining(&cursor, 5));
    assert_int_equal(adm_cursor_promise(&cursor), 4);
    adm_transducer_destroy(transducer);
}

static void a_task_is_solved_for_least_regret_on_its_product(void **state)
{
    (void)state;
    adm_transducer *transducer =
        solved(product_of(game_from("sys home stranded town\nenv quay\ninitial home\n"
                                    "label town shop\nedge home town 10 road\n"
                                    "edge home quay 1 ferry\nedge quay town 2 sails\n"
                                    "edge quay stranded 0 cancelled\nedge stranded town 11 road\n"),
                          "F shop"),
               ADM_OBJECTIVE_LEAST_REGRET);
    adm_cursor cursor = cursor_after(transducer, 12, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "ferry", 2);
    adm_transducer_destroy(transducer);
}

static adm_total plus(adm_cost cost, adm_total value)
{
    return value == ADM_INFINITY ? value : cost + value;
}

/* One step of the fixed point for the least worst case with a regret of at most `cap`. */
static adm_total step(const adm_game *game, const adm_values *values, const adm_total *worst,
                      adm_state v, adm_total cap)
{
    uint32_t count = adm_game_action_count(game, v);
    bool env = adm_game_owner(game, v) == ADM_PLAYER_ENV;
    adm_total result = env && count ? 0 : ADM_INFINITY;
    for (adm_action a = 0; a < count; a++) {
        adm_state to = 0;
        adm_cost cost = 0;
        OK(adm_game_edge(game, v, a, &to, &cost));
        adm_total own = plus(cost, worst[to]);
        for (adm_action b = 0; !env && b < count; b++) {
            OK(adm_game_edge(game, v, b, &to, &cost));
            adm_total other = plus(cost, value_of(values, to, ADM_VALUE_CVAL));
            if (b != a && own > other && own - other > cap)
                own = ADM_INFINITY;
        }
        if (env ? own > result : own < result)
            result = own;
    }
    return result;
}

static void expect_fronts_at(const adm_game *game, const adm_values *values, adm_total cap)
{
    uint32_t states = adm_game_state_count(game);
    adm_total worst[MOST_STATES];
    for (adm_state v = 0; v < states; v++)
        worst[v] = adm_game_is_goal(game, v) ? 0 : ADM_INFINITY;
    for (bool changed = true; changed;) {
        changed = false;
        for (adm_state v = states; v-- > 0;) {
            adm_total next = adm_game_is_goal(game, v) ? 0 : step(game, values, worst, v, cap);
            changed |= next != worst[v];
            worst[v] = next;
        }
    }
    for (adm_state v = 0; v < states; v++) {
        adm_total listed = ADM_INFINITY;
        adm_total regret = 0;
        for (uint32_t i = 0; !adm_values_front(values, v, i, NULL, &regret); i++)
            if (regret <= cap && listed == ADM_INFINITY)
                OK(adm_values_front(values, v, i, &listed, NULL));
        assert_int_equal(listed, worst[v]);
        if (listed == ADM_INFINITY || !listed)
            continue;
        OK(adm_values_regret(values, v, listed, &regret));
        assert_true(regret <= cap);
        OK(adm_values_regret(values, v, listed - 1, &regret));
        assert_true(regret > cap);
    }
}

static void fronts_are_the_plain_fixed_point(void **state)
{
    (void)state;
    uint64_t seed = 5;
    unsigned long_fronts = 0;
    for (uint32_t round = 0; round < 400; round++) {
        adm_game *game = NULL;
        adm_values *values = NULL;
        if (round % 4)
            OK(make_gambles(context, &seed, 8 + round % 50, &game));
        else
            game = random_game(&seed, 8 + round % 50, round % 8);
        OK(adm_values_solve(context, game, ADM_VALUES_REGRET, &values));
        for (adm_total cap = 0; cap < 16; cap++)
            expect_fronts_at(game, values, cap);
        for (adm_state v = 0; v < adm_game_state_count(game); v++)
            long_fronts += adm_values_front_size(values, v) > 1;
        adm_values_destroy(values);
        adm_game_destroy(game);
    }
    assert_in_range(long_fronts, 200, 20000);
}

/* The triple of the rule as one number, or the best case where no win can be forced. */
static adm_total rank_of(const adm_cursor *cursor, const adm_values *values, adm_action action)
{
    adm_explanation why;
    adm_state to = 0;
    adm_cost cost = 0;
    OK(adm_cursor_explain(cursor, action, &why));
    OK(adm_cursor_edge(cursor, action, &to, &cost));
    if (adm_cursor_worst(cursor) == ADM_INFINITY)
        return why.hope;
    if (why.worst == ADM_INFINITY)
        return why.worst;
    return adm_cursor_regret_after(cursor, action) << 32 | why.worst << 16 |
           (cost + value_of(values, to, ADM_VALUE_TIGHT));
}

static void expect_best_allowed(const adm_cursor *cursor, const adm_values *values)
{
    adm_total least = ADM_INFINITY;
    for (adm_action a = 0; a < adm_cursor_action_count(cursor); a++)
        least = rank_of(cursor, values, a) < least ? rank_of(cursor, values, a) : least;
    for (adm_action a = 0; a < adm_cursor_action_count(cursor); a++)
        assert_int_equal(adm_cursor_allows(cursor, a), rank_of(cursor, values, a) == least);
    if (adm_cursor_worst(cursor) != ADM_INFINITY)
        assert_int_equal(least >> 32, adm_cursor_regret(cursor));
}

static void a_run_allows_the_least_triples_and_never_raises_its_regret(void **state)
{
    (void)state;
    uint64_t seed = 6;
    unsigned regretted = 0;
    for (uint32_t round = 0; round < 2000; round++) {
        adm_game *game = NULL;
        OK(make_gambles(context, &seed, 8 + round % 20, &game));
        adm_values *values = NULL;
        OK(adm_values_solve(context, game, 0, &values));
        adm_transducer *transducer = solved(game, ADM_OBJECTIVE_LEAST_REGRET);
        adm_cursor cursor = cursor_after(transducer, 8 + round % 13, ADM_RULE_COMMITTED, "");
        while (!adm_cursor_done(&cursor)) {
            adm_total before = adm_cursor_regret(&cursor);
            adm_action action = random_below(&seed, adm_cursor_action_count(&cursor));
            if (adm_cursor_turn(&cursor) == ADM_PLAYER_SYS) {
                expect_best_allowed(&cursor, values);
                OK(adm_cursor_choose(&cursor, (adm_choice)(round % 2), &action));
            }
            OK(adm_cursor_take(&cursor, action));
            assert_true(adm_cursor_regret(&cursor) <= before);
        }
        regretted += adm_cursor_regret(&cursor) && adm_cursor_regret(&cursor) != ADM_INFINITY;
        adm_transducer_destroy(transducer);
        adm_values_destroy(values);
    }
    assert_true(regretted > 100);
}

static void long_fronts_stop_at_the_memory_limit(void **state)
{
    (void)state;
    adm_game *game = NULL;
    adm_values *values = NULL;
    OK(make_ferries(context, 300, &game));
    OK(adm_values_solve(context, game, ADM_VALUES_REGRET, &values));
    assert_int_equal(adm_values_front_size(values, adm_game_initial(game)), 301);
    adm_values_destroy(values);
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 1500000));
    EXPECT(ADM_ERROR_LIMIT, adm_values_solve(context, game, ADM_VALUES_REGRET, &values));
    EXPECT_CONTAINS(adm_context_error(context), "fronts of least regret");
    EXPECT_CONTAINS(adm_context_error(context), "memory limit");
    OK(adm_values_solve(context, game, 0, &values));
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void regret_needs_fronts_and_no_free_cycle(void **state)
{
    (void)state;
    adm_game *game = game_from("sys s g\ninitial s\ngoal g\nedge s s 0\nedge s g 1\n");
    adm_values *values = NULL;
    adm_transducer *transducer = NULL;
    adm_total regret = 0;
    OK(adm_values_solve(context, game, 0, &values));
    EXPECT(ADM_ERROR_ARGUMENT, adm_values_regret(values, 0, 5, &regret));
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_transducer_from_values(context, values, ADM_OBJECTIVE_LEAST_REGRET, &transducer));
    EXPECT_CONTAINS(adm_context_error(context), "ADM_VALUES_REGRET");
    adm_values_destroy(values);
    OK(adm_values_solve(context, game, ADM_VALUES_REGRET, &values));
    EXPECT(ADM_ERROR_ZERO_CYCLE, adm_values_regret(values, 0, 5, &regret));
    assert_int_equal(adm_values_front_size(values, 0), 0);
    EXPECT(ADM_ERROR_ZERO_CYCLE,
           adm_transducer_from_values(context, values, ADM_OBJECTIVE_LEAST_REGRET, &transducer));
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static adm_status solve_job(adm_context *faulty, const void *game)
{
    adm_transducer *transducer = NULL;
    adm_status status = adm_transducer_solve(faulty, game, ADM_OBJECTIVE_LEAST_REGRET, &transducer);
    adm_transducer_destroy(transducer);
    return status;
}

static void each_allocation_may_fail_and_each_report_may_stop(void **state)
{
    (void)state;
    adm_game *game = NULL;
    OK(make_ferries(context, 200, &game));
    assert_true(fail_each_allocation(solve_job, game, ADM_OK) > 12);
    assert_true(cancel_each_report(solve_job, game, ADM_OK) > 5);
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_ferry_is_taken_once_its_detour_fits_the_budget),
        TEST(ties_and_lost_wins_have_reasons_of_their_own),
        TEST(the_rival_changes_a_later_choice_until_it_is_dropped),
        TEST(a_reading_keeps_the_rival_where_there_was_no_win_to_lose),
        TEST(a_task_is_solved_for_least_regret_on_its_product),
        TEST(fronts_are_the_plain_fixed_point),
        TEST(a_run_allows_the_least_triples_and_never_raises_its_regret),
        TEST(long_fronts_stop_at_the_memory_limit),
        TEST(regret_needs_fronts_and_no_free_cycle),
        TEST(each_allocation_may_fail_and_each_report_may_stop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
