#include "core/gambles.h"
#include "core/shorthand.h"

#include "support/fault.h"

#define MOST_STATES 64

static const char door_or_ledge[] = "sys hall lab fallen\nenv door ledge\ninitial hall\ngoal lab\n"
                                    "edge hall door 3 knock\nedge hall ledge 1 climb\n"
                                    "edge door lab 0 opens\nedge door hall 0 stays-shut\n"
                                    "edge ledge lab 0 holds\nedge ledge fallen 0 breaks\n";

static const char wait_or_ledge[] = "sys hall lab fallen\nenv ledge\ninitial hall\ngoal lab\n"
                                    "edge hall ledge 1 climb\nedge hall hall 1 wait\n"
                                    "edge ledge lab 0 holds\nedge ledge fallen 0 breaks\n";

static void the_ledge_is_struck_beside_a_door(void **state)
{
    (void)state;
    for (unsigned i = 0; i < 12; i++) {
        adm_objective objective = (adm_objective)(i / 3);
        adm_risk risk = (adm_risk)(i % 3);
        adm_transducer *transducer = solved_with(game_from(door_or_ledge), objective, risk);
        assert_int_equal(adm_transducer_risk(transducer), risk);
        adm_cursor cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
        assert_string_equal(allowed_actions(&cursor), risk ? "knock"
                                                      : objective == ADM_OBJECTIVE_LEAST_REGRET
                                                          ? "climb"
                                                          : "knock climb");
        assert_int_equal(adm_cursor_level(&cursor), risk ? ADM_LEVEL_RECOVERABLE : ADM_LEVEL_NONE);
        assert_int_equal(reason_for(&cursor, "climb"),
                         risk ? ADM_REASON_STRUCK : ADM_REASON_ALLOWED);
        adm_transducer_destroy(transducer);
    }
}

static void a_struck_action_is_never_allowed_but_can_be_forced(void **state)
{
    (void)state;
    for (unsigned objective = 0; objective <= ADM_OBJECTIVE_LEAST_REGRET; objective++) {
        adm_transducer *transducer =
            solved_with(game_from(wait_or_ledge), (adm_objective)objective, ADM_RISK_AVOID);
        adm_cursor cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
        assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_OUT_OF_REACH);
        assert_int_equal(adm_cursor_level(&cursor), ADM_LEVEL_SAFE);
        assert_string_equal(allowed_actions(&cursor), "wait");
        adm_action action = 0;
        OK(adm_cursor_choose(&cursor, ADM_CHOICE_BOLD, &action));
        assert_int_equal(action, 1);
        EXPECT(ADM_ERROR_NOT_ALLOWED, adm_cursor_take(&cursor, 0));
        OK(adm_cursor_force(&cursor, 0));
        assert_int_equal(adm_cursor_level(&cursor), ADM_LEVEL_EXPOSED);
        assert_int_equal(adm_cursor_hope(&cursor), 1);
        adm_transducer_destroy(transducer);
    }
}

static void trust_gambles_when_it_must_and_follows_an_env_that_betrays_it(void **state)
{
    (void)state;
    adm_transducer *transducer =
        solved_with(game_from(wait_or_ledge), ADM_OBJECTIVE_LEAST_REGRET, ADM_RISK_TRUST);
    adm_cursor cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "climb");
    assert_int_equal(adm_cursor_worst(&cursor), 1);
    assert_int_equal(adm_cursor_promise(&cursor), 2);
    assert_string_equal(allowed_actions(&cursor), "holds breaks");
    assert_false(adm_cursor_strikes(&cursor, 0));
    assert_true(adm_cursor_strikes(&cursor, 1));
    OK(adm_cursor_observe(&cursor, adm_transducer_find_state(transducer, "fallen")));
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_OUT_OF_REACH);
    assert_int_equal(adm_cursor_promise(&cursor), ADM_INFINITY);
    adm_transducer_destroy(transducer);
}

static void a_failed_task_counts_as_ruin(void **state)
{
    (void)state;
    adm_game *game = game_from("sys hall lab puddle\nenv door ledge\ninitial hall\n"
                               "label lab there\nlabel puddle wet\n"
                               "edge hall door 3 knock\nedge hall ledge 1 climb\n"
                               "edge door lab 0 opens\nedge door hall 0 stays-shut\n"
                               "edge ledge lab 0 holds\nedge ledge puddle 0 breaks\n"
                               "edge puddle lab 1 wade\n");
    adm_transducer *transducer =
        solved_with(product_of(game, "!wet U there"), ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_AVOID);
    adm_cursor cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
    assert_int_equal(reason_for(&cursor, "climb"), ADM_REASON_STRUCK);
    adm_transducer_destroy(transducer);
}

static void a_free_cycle_counts_only_if_it_is_not_struck(void **state)
{
    (void)state;
    adm_game *game = game_from("sys s t g x\nenv e\ninitial s\ngoal g\nedge s g 5\nedge s e 0\n"
                               "edge e s 0\nedge e x 0\n");
    adm_transducer *transducer = NULL;
    EXPECT(ADM_ERROR_ZERO_CYCLE,
           adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &transducer));
    adm_transducer_destroy(solved_with(game, ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_AVOID));
    game = game_from("sys s t u g x\nenv e\ninitial s\ngoal g\nedge s g 5\nedge s e 0\n"
                     "edge e s 0\nedge e x 0\nedge s t 0\nedge t u 0\nedge u s 0\n");
    EXPECT(ADM_ERROR_ZERO_CYCLE,
           adm_transducer_solve_with_risk(context, game, ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_AVOID,
                                          &transducer));
    EXPECT_CONTAINS(adm_context_error(context), "s -> t -> u -> s");
    adm_game_destroy(game);
}

/* Sets of states are bit masks. */
static bool has(uint64_t set, adm_state state)
{
    return set >> state & 1;
}

static uint64_t successors(const adm_game *game, adm_state v)
{
    uint64_t set = 0;
    adm_state to = 0;
    for (adm_action a = 0; !adm_game_edge(game, v, a, &to, NULL); a++)
        set |= UINT64_C(1) << to;
    return set;
}

static uint64_t reaching_within(const adm_game *game, uint64_t within)
{
    uint64_t set = 0;
    for (uint64_t before = 1; set != before;) {
        before = set;
        for (adm_state v = adm_game_state_count(game); v-- > 0;)
            if (has(within, v) && (adm_game_is_goal(game, v) || successors(game, v) & set))
                set |= UINT64_C(1) << v;
    }
    return set;
}

static uint64_t holdable(const adm_game *game, uint64_t set)
{
    for (uint64_t before = 0; set != before;) {
        before = set;
        for (adm_state v = 0; v < adm_game_state_count(game); v++) {
            uint64_t next = successors(game, v);
            bool env = adm_game_owner(game, v) == ADM_PLAYER_ENV;
            if (!adm_game_is_goal(game, v) && (env ? next & ~set : !(next & set)))
                set &= ~(UINT64_C(1) << v);
        }
    }
    return set;
}

struct regions {
    uint64_t hopeful, safe, recoverable, reaching_safety;
};

static struct regions regions_of(const adm_game *game)
{
    struct regions regions = {.hopeful = reaching_within(game, UINT64_MAX)};
    regions.safe = regions.recoverable = holdable(game, regions.hopeful);
    regions.reaching_safety = reaching_within(game, regions.safe);
    for (uint64_t before = 0; regions.recoverable != before;) {
        before = regions.recoverable;
        regions.recoverable = holdable(game, reaching_within(game, before));
    }
    return regions;
}

static adm_level level_in(const struct regions *regions, adm_state v)
{
    return (adm_level)(ADM_LEVEL_EXPOSED + has(regions->safe, v) + has(regions->recoverable, v));
}

/* The game without the edges that the definition strikes, which the table must strike too. */
static adm_game *left_by(const adm_game *game, const adm_values *values, unsigned *levels)
{
    struct regions regions = regions_of(game);
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        OK(adm_builder_add_state(builder, adm_game_owner(game, v), NULL, NULL));
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        assert_int_equal(adm_values_level(values, v), level_in(&regions, v));
        levels[level_in(&regions, v)]++;
        bool env = adm_game_owner(game, v) == ADM_PLAYER_ENV;
        bool shielded =
            adm_values_risk(values) == ADM_RISK_AVOID || has(regions.reaching_safety, v);
        adm_state to = 0;
        adm_cost cost = 0;
        if (adm_game_is_goal(game, v))
            OK(adm_builder_set_goal(builder, v));
        for (adm_action a = 0; !adm_game_is_goal(game, v) && !adm_game_edge(game, v, a, &to, &cost);
             a++) {
            bool struck = shielded ? !env && level_in(&regions, to) < level_in(&regions, v)
                                   : env && has(regions.hopeful, v) && !has(regions.hopeful, to);
            assert_int_equal(adm_values_strikes(values, v, a), struck);
            if (!struck)
                OK(adm_builder_add_edge(builder, v, to, cost, NULL));
        }
    }
    adm_game *left = NULL;
    OK(adm_builder_set_initial(builder, 0));
    OK(adm_builder_finish(builder, &left));
    adm_builder_destroy(builder);
    return left;
}

/* Plays both at random, and counts actions apart, as only one has the struck ones. */
static void expect_same_run(adm_cursor whole, adm_cursor left, uint64_t *seed)
{
    for (unsigned step = 0; step < 20 && adm_cursor_action_count(&left); step++) {
        assert_int_equal(adm_cursor_promise(&whole), adm_cursor_promise(&left));
        assert_int_equal(adm_cursor_regret(&whole), adm_cursor_regret(&left));
        adm_action kept[8] = {0};
        uint32_t count = 0;
        for (adm_action a = 0; a < adm_cursor_action_count(&whole); a++)
            if (!adm_cursor_strikes(&whole, a)) {
                assert_int_equal(adm_cursor_allows(&whole, a), adm_cursor_allows(&left, count));
                kept[count++] = a;
            }
        adm_action action = random_below(seed, count);
        adm_action own = 0;
        if (step % 4 && !adm_cursor_choose(&whole, (adm_choice)(step % 2), &own)) {
            OK(adm_cursor_choose(&left, (adm_choice)(step % 2), &action));
            assert_int_equal(own, kept[action]);
        }
        OK(adm_cursor_force(&whole, kept[action]));
        OK(adm_cursor_force(&left, action));
    }
}

static void expect_same_strategies(const adm_values *values, const adm_values *plain,
                                   uint64_t *seed)
{
    for (unsigned i = 0; i <= 3 * ADM_OBJECTIVE_LEAST_REGRET; i++) {
        adm_transducer *whole = NULL;
        adm_transducer *left = NULL;
        OK(adm_transducer_from_values(context, values, (adm_objective)(i / 3), &whole));
        OK(adm_transducer_from_values(context, plain, (adm_objective)(i / 3), &left));
        adm_total budget = 5 + random_below(seed, 25);
        expect_same_run(cursor_after(whole, budget, (adm_rule)(i % 3), ""),
                        cursor_after(left, budget, (adm_rule)(i % 3), ""), seed);
        adm_transducer_destroy(whole);
        adm_transducer_destroy(left);
    }
}

static void a_risk_is_exact_on_the_game_that_the_definition_leaves(void **state)
{
    (void)state;
    const uint32_t flags = ADM_VALUES_ACVAL | ADM_VALUES_REGRET;
    uint64_t seed = 7;
    unsigned levels[ADM_LEVEL_RECOVERABLE + 1] = {0};
    for (uint32_t round = 0; round < 1500; round++) {
        adm_game *game = NULL;
        adm_values *values = NULL;
        adm_values *plain = NULL;
        OK(make_gambles(context, &seed, 6 + round % (MOST_STATES - 5), &game));
        OK(adm_values_solve_with_risk(context, game, flags, (adm_risk)(1 + round % 2), &values));
        adm_game *left = left_by(game, values, levels);
        OK(adm_values_solve(context, left, flags, &plain));
        for (adm_state v = 0; v < adm_game_state_count(game); v++) {
            for (unsigned value = 0; value <= ADM_VALUE_TIGHT; value++)
                assert_int_equal(value_of(values, v, (adm_value)value),
                                 value_of(plain, v, (adm_value)value));
            adm_action action = 0;
            if (!adm_values_action(values, v, (adm_memoryless)(round % 3), &action))
                assert_false(adm_values_strikes(values, v, action));
        }
        expect_same_strategies(values, plain, &seed);
        adm_values_destroy(plain);
        adm_values_destroy(values);
        adm_game_destroy(left);
        adm_game_destroy(game);
    }
    assert_true(levels[ADM_LEVEL_EXPOSED] > 1000 && levels[ADM_LEVEL_SAFE] > 1000);
}

static void levels_alone_strike_nothing(void **state)
{
    (void)state;
    adm_game *game = game_from(door_or_ledge);
    adm_values *values = NULL;
    OK(adm_values_solve(context, game, 0, &values));
    assert_int_equal(adm_values_level(values, 0), ADM_LEVEL_NONE);
    adm_values_destroy(values);
    OK(adm_values_solve(context, game, ADM_VALUES_LEVELS, &values));
    assert_int_equal(adm_values_level(values, adm_game_find_state(game, "ledge")),
                     ADM_LEVEL_EXPOSED);
    assert_false(adm_values_strikes(values, 0, 1));
    assert_int_equal(value_of(values, 0, ADM_VALUE_CVAL), 1);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static adm_status solve_job(adm_context *faulty, const void *game)
{
    adm_status status = ADM_OK;
    for (unsigned risk = ADM_RISK_AVOID; risk <= ADM_RISK_TRUST && !status; risk++) {
        adm_transducer *transducer = NULL;
        status = adm_transducer_solve_with_risk(faulty, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING,
                                                (adm_risk)risk, &transducer);
        adm_transducer_destroy(transducer);
    }
    return status;
}

static void each_allocation_may_fail_and_each_round_may_be_stopped(void **state)
{
    (void)state;
    adm_game *game = NULL;
    adm_values *values = NULL;
    OK(make_ladder(context, 200, &game));
    OK(adm_values_solve(context, game, ADM_VALUES_LEVELS, &values));
    assert_int_equal(adm_values_level(values, adm_game_initial(game)), ADM_LEVEL_SAFE);
    assert_true(fail_each_allocation(solve_job, game, ADM_OK) > 20);
    assert_true(cancel_each_report(solve_job, game, ADM_OK) > 16);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_ledge_is_struck_beside_a_door),
        TEST(a_struck_action_is_never_allowed_but_can_be_forced),
        TEST(trust_gambles_when_it_must_and_follows_an_env_that_betrays_it),
        TEST(a_failed_task_counts_as_ruin),
        TEST(a_free_cycle_counts_only_if_it_is_not_struck),
        TEST(a_risk_is_exact_on_the_game_that_the_definition_leaves),
        TEST(levels_alone_strike_nothing),
        TEST(each_allocation_may_fail_and_each_round_may_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
