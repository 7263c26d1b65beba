/* Tables under large budgets, against the full search that the same moves get as callbacks. */
#include "games.h"
#include "reports.h"
#include "sweep.h"

#include <stdio.h>
#include <string.h>

/* A random move at each state, and another for when exactly `odd` has been spent. */
struct moves {
    const adm_game *game;
    uint64_t salt;
    adm_total odd;
};

static adm_action look_up(void *user, const void *memory, adm_state state, adm_total spent)
{
    (void)memory;
    const struct moves *moves = user;
    uint64_t seed = moves->salt ^ state ^ (uint64_t)(spent == moves->odd) << 16;
    return random_below(&seed, adm_game_action_count(moves->game, state));
}

static adm_strategy *as_table(struct moves *moves)
{
    adm_strategy *table = table_of(moves->game, "");
    for (adm_state v = 0; v < adm_game_state_count(moves->game); v++) {
        if (!is_sys(moves->game, v) || !adm_game_action_count(moves->game, v))
            continue;
        OK(adm_strategy_set(table, v, look_up(moves, NULL, v, moves->odd + 1)));
        OK(adm_strategy_set_at(table, v, moves->odd, look_up(moves, NULL, v, moves->odd)));
    }
    return table;
}

static void expect_same(const adm_counterexample *got, const adm_counterexample *want)
{
    assert_int_equal(!got, !want);
    if (!got || !want)
        return;
    assert_true(got->state == want->state && got->spent == want->spent);
    assert_true(got->best == want->best && got->worst == want->worst);
    assert_true(got->better == want->better && got->length == want->length);
    assert_memory_equal(got->history, want->history, got->length * sizeof *got->history);
}

/* Whether the table needed fewer positions. */
static bool compare(struct moves moves, adm_total budget)
{
    adm_values *values = values_of(moves.game);
    adm_strategy *callbacks = NULL;
    OK(adm_strategy_create_with_callbacks(context, moves.game, look_up, NULL, &moves, NULL, 0,
                                          &callbacks));
    adm_report *want = report_on(values, callbacks, budget);
    adm_report *got = report_on(values, as_table(&moves), budget);
    assert_int_equal(objectives_of(got), objectives_of(want));
    assert_int_equal(classes_of(got), classes_of(want));
    assert_int_equal(adm_report_best(got), adm_report_best(want));
    assert_int_equal(adm_report_worst(got), adm_report_worst(want));
    for (adm_objective objective = 0; objective < OBJECTIVES; objective++)
        expect_same(adm_report_counterexample(got, objective),
                    adm_report_counterexample(want, objective));
    bool fewer = adm_report_position_count(got) < adm_report_position_count(want);
    adm_report_destroy(got);
    adm_report_destroy(want);
    adm_values_destroy(values);
    return fewer;
}

static void a_table_that_repeats_gets_the_report_of_a_full_search(void **state)
{
    (void)state;
    uint64_t seed = 4;
    uint32_t shortened = 0;
    for (uint32_t i = 0; i < rounds(2000); i++) {
        adm_game *game = random_game(&seed, 5 + random_below(&seed, 20), i % 2);
        struct moves moves = {game, seed, i % 3 ? 0 : random_below(&seed, 150)};
        shortened += compare(moves, 1000 + random_below(&seed, 1000));
        adm_game_destroy(game);
    }
    assert_true(shortened > rounds(100));
}

/* Sums of 19 and 20 leave gaps up to 341, and `risk` is a mistake only with exactly 2 left. */
static void positions_that_repeat_only_late_are_not_cut_short(void **state)
{
    (void)state;
    adm_game *game = game_from("env hub luck\n sys s g\n initial hub\n goal g\n"
                               "edge hub hub 19 a\n edge hub hub 20 b\n edge hub s 0\n"
                               "edge s g 2 sure\n edge s luck 0 risk\n"
                               "edge luck g 1 good\n edge luck g 3 bad\n");
    for (adm_total budget = 9000; budget < 9060; budget++)
        compare((struct moves){game, budget << 8, 1}, budget);
    adm_game_destroy(game);
}

/* The same moves, in the game that is unrolled to the budget. */
struct unrolled_moves {
    struct moves moves;
    const adm_game *unrolled;
};

static adm_action look_up_origin(void *user, const void *memory, adm_state state, adm_total spent)
{
    struct unrolled_moves *moves = user;
    return look_up(&moves->moves, memory, adm_game_origin(moves->unrolled, state), spent);
}

/* No position of an unrolled game repeats, so neither of its searches is cut short. */
static void compare_regrets(struct moves moves, adm_total budget, uint32_t *lassos)
{
    adm_game *unrolled = NULL;
    OK(adm_game_unroll(context, moves.game, budget, &unrolled));
    struct unrolled_moves user = {moves, unrolled};
    adm_strategy *callbacks = NULL;
    OK(adm_strategy_create_with_callbacks(context, unrolled, look_up_origin, NULL, &user, NULL, 0,
                                          &callbacks));
    adm_values *values = values_of(unrolled);
    adm_report *want = regret_report_on(values, callbacks, budget);
    adm_values_destroy(values);
    values = values_of(moves.game);
    adm_report *got = regret_report_on(values, as_table(&moves), budget);
    assert_int_equal(objectives_of(got), objectives_of(want));
    assert_int_equal(adm_report_regret(got), adm_report_regret(want));
    assert_int_equal(adm_report_least_regret(got), adm_report_least_regret(want));
    expect_sound_hindsight(moves.game, values, got, budget);
    *lassos += adm_report_hindsight(got) && adm_report_hindsight(got)->repeated;
    adm_report_destroy(got);
    adm_report_destroy(want);
    adm_values_destroy(values);
    adm_game_destroy(unrolled);
}

static void its_regrets_are_those_of_the_unrolled_game(void **state)
{
    (void)state;
    uint64_t seed = 5;
    uint32_t lassos = 0;
    for (uint32_t i = 0; i < rounds(600); i++) {
        adm_game *game = gambling_game(&seed, 5 + random_below(&seed, 4), 3);
        struct moves moves = {game, seed, i % 3 ? 0 : random_below(&seed, 40)};
        compare_regrets(moves, 450 + random_below(&seed, 100), &lassos);
        adm_game_destroy(game);
    }
    assert_true(lassos > 0);
}

/* Env may dawdle, so the regret comes from the choice at `s` when the budget is nearly spent. */
static void regret_that_arises_only_late_is_not_cut_short(void **state)
{
    (void)state;
    adm_game *game = game_from("env hub quay\n sys s g\n initial hub\n goal g\n"
                               "edge hub hub 20\n edge hub s 0\n edge s g 10 road\n"
                               "edge s quay 1 ferry\n edge quay g 2\n edge quay g 11 late\n");
    uint32_t lassos = 0;
    for (adm_total budget = 2000; budget < 2040; budget++)
        compare_regrets((struct moves){game, budget << 8, 1}, budget, &lassos);
    adm_game_destroy(game);
}

/* Env can enter a ring anywhere, so positions repeat long before one play has come round. */
static void a_loop_that_is_longer_than_the_search_is_shown_whole(void **state)
{
    (void)state;
    enum {
        RING = 100
    };
    char text[RING * 80] = "sys s g\n env near hub\n initial s\n goal g\n edge s near 1\n"
                           "edge s hub 2\n edge near g 0\n edge near hub 1\n";
    for (int i = 0; i < RING; i++)
        snprintf(text + strlen(text), sizeof text - strlen(text),
                 "env r%d\n edge hub r%d 0\n edge r%d g 0\n edge r%d r%d 1\n", i, i, i, i,
                 (i + 1) % RING);
    adm_game *game = game_from(text);
    adm_values *values = values_of(game);
    adm_report *report = regret_report_on(values, table_of(game, "s hub"), ADM_MAX_BUDGET);
    expect_sound_hindsight(game, values, report, ADM_MAX_BUDGET);
    assert_int_equal(adm_report_hindsight(report)->repeated, RING);
    adm_report_destroy(report);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_table_that_repeats_gets_the_report_of_a_full_search),
        TEST(positions_that_repeat_only_late_are_not_cut_short),
        TEST(its_regrets_are_those_of_the_unrolled_game),
        TEST(regret_that_arises_only_late_is_not_cut_short),
        TEST(a_loop_that_is_longer_than_the_search_is_shown_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
