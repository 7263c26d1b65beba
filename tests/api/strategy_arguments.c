/* Null, out-of-range and mismatched arguments of the calls that solve, run and check. */
#include "api/refusal.h"

static void a_value_table_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_game *game = parts[BUILT_GAME].game;
    const adm_values *values = parts[VALUES].values;
    NEEDS_BOTH_ENDS(adm_values, adm_values_solve, game, 0);
    UNMADE(adm_values, adm_values_solve, NULL, 0);
    UNMADE(adm_values, adm_values_solve, game, 8);

    adm_total total = 0;
    REFUSED(adm_values_get(NULL, 0, ADM_VALUE_AVAL, &total));
    REFUSED(adm_values_get(values, RUNGS, ADM_VALUE_AVAL, &total));
    REFUSED(adm_values_get(values, 0, (adm_value)6, &total));
    REFUSED(adm_values_get(values, 0, ADM_VALUE_AVAL, NULL));

    adm_action action = 0;
    REFUSED(adm_values_action(NULL, 0, ADM_MEMORYLESS_WCO, &action));
    REFUSED(adm_values_action(values, RUNGS, ADM_MEMORYLESS_WCO, &action));
    REFUSED(adm_values_action(values, 0, (adm_memoryless)3, &action));
    REFUSED(adm_values_action(values, 0, ADM_MEMORYLESS_WCO, NULL));
}

static void a_transducer_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_game *game = parts[BUILT_GAME].game;
    const adm_values *values = parts[VALUES].values;
    NEEDS_BOTH_ENDS(adm_transducer, adm_transducer_solve, game, ADM_OBJECTIVE_ADMISSIBLE);
    UNMADE(adm_transducer, adm_transducer_solve, NULL, ADM_OBJECTIVE_ADMISSIBLE);
    UNMADE(adm_transducer, adm_transducer_solve, game, (adm_objective)4);
    NEEDS_BOTH_ENDS(adm_transducer, adm_transducer_from_values, values, ADM_OBJECTIVE_ADMISSIBLE);
    UNMADE(adm_transducer, adm_transducer_from_values, NULL, ADM_OBJECTIVE_ADMISSIBLE);
    UNMADE(adm_transducer, adm_transducer_from_values, values, (adm_objective)4);
}

static void an_image_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_transducer *transducer = parts[PRODUCT_TRANSDUCER].transducer;
    const char *path = parts[IMAGE_FILE].path;
    REFUSED(adm_image_write(NULL, transducer, buffer_write, NULL));
    EXPLAINED(adm_image_write(context, NULL, buffer_write, NULL));
    EXPLAINED(adm_image_write(context, transducer, NULL, NULL));
    REFUSED(adm_image_write_file(NULL, transducer, path));
    EXPLAINED(adm_image_write_file(context, NULL, path));
    EXPLAINED(adm_image_write_file(context, transducer, NULL));
    NEEDS_BOTH_ENDS(adm_transducer, adm_image_read_file, path);
    UNMADE(adm_transducer, adm_image_read_file, NULL);

    const struct buffer saved = parts[IMAGE_BYTES].output;
    adm_image image;
    const char *cause = NULL;
    REFUSED(adm_image_open(NULL, saved.bytes, saved.size, &transducer, NULL));
    assert_null(transducer);
    REFUSED(adm_image_open(&image, NULL, saved.size, &transducer, NULL));
    REFUSED(adm_image_open(&image, saved.bytes, saved.size, NULL, NULL));
    REFUSED(adm_image_open(&image, saved.bytes + 4, saved.size - 4, &transducer, &cause));
    EXPECT_CONTAINS(cause, "aligned");
}

static void expect_no_run(adm_cursor *cursor)
{
    adm_explanation why;
    adm_action action = 0;
    REFUSED(adm_cursor_edge(cursor, 0, NULL, NULL));
    REFUSED(adm_cursor_explain(cursor, 0, &why));
    REFUSED(adm_cursor_choose(cursor, ADM_CHOICE_BOLD, &action));
    REFUSED(adm_cursor_take(cursor, 0));
    REFUSED(adm_cursor_force(cursor, 0));
    REFUSED(adm_cursor_observe(cursor, 1));
    REFUSED(adm_cursor_observe_env(cursor, 1, 1));
    ZERO(adm_cursor_is_nominal(cursor, 0));
    ENDLESS(adm_cursor_nominal_case(cursor));
    REFUSED(adm_cursor_action_to(cursor, 1, &(adm_action){0}));
    REFUSED(adm_cursor_restart(cursor, 1));
    REFUSED(adm_cursor_set_remaining(cursor, 1));
}

/* The cursor stays as it was. */
static void expect_range_checks(const adm_transducer *transducer)
{
    adm_cursor cursor;
    OK(adm_cursor_start(&cursor, transducer, 20, ADM_RULE_COMMITTED));
    OK(adm_cursor_force(&cursor, LEAP));
    const adm_cursor before = cursor;
    REFUSED(adm_cursor_start(NULL, transducer, 1, ADM_RULE_COMMITTED));
    REFUSED(adm_cursor_start(&cursor, NULL, 1, ADM_RULE_COMMITTED));
    REFUSED(adm_cursor_start(&cursor, transducer, PAST_BUDGET, ADM_RULE_COMMITTED));
    REFUSED(adm_cursor_start(&cursor, transducer, 1, (adm_rule)3));
    REFUSED(adm_cursor_start_at(NULL, transducer, 0, 1, ADM_RULE_COMMITTED));
    REFUSED(adm_cursor_start_at(&cursor, NULL, 0, 1, ADM_RULE_COMMITTED));
    REFUSED(adm_cursor_start_at(&cursor, transducer, RUNGS, 1, ADM_RULE_COMMITTED));
    REFUSED(adm_cursor_start_at(&cursor, transducer, 0, PAST_BUDGET, ADM_RULE_COMMITTED));
    REFUSED(adm_cursor_start_at(&cursor, transducer, 0, 1, (adm_rule)3));

    adm_explanation why;
    adm_action action = 0;
    REFUSED(adm_cursor_edge(&cursor, 2, NULL, NULL));
    REFUSED(adm_cursor_explain(&cursor, 2, &why));
    REFUSED(adm_cursor_explain(&cursor, 0, NULL));
    REFUSED(adm_cursor_choose(&cursor, (adm_choice)3, &action));
    REFUSED(adm_cursor_choose(&cursor, ADM_CHOICE_BOLD, NULL));
    REFUSED(adm_cursor_take(&cursor, 2));
    REFUSED(adm_cursor_take(&cursor, ADM_NONE));
    REFUSED(adm_cursor_force(&cursor, 2));
    REFUSED(adm_cursor_observe(&cursor, RUNGS));
    REFUSED(adm_cursor_observe_env(&cursor, RUNGS, 1));
    REFUSED(adm_cursor_observe_env(&cursor, 2, 0));
    REFUSED(adm_cursor_observe_env(&cursor, 2, ADM_MAX_ENV_MOVES + 1));
    ZERO(adm_cursor_is_nominal(&cursor, 2));
    ZERO(adm_cursor_is_nominal(&cursor, ADM_NONE));
    REFUSED(adm_cursor_action_to(&cursor, RUNGS, &(adm_action){0}));
    REFUSED(adm_cursor_action_to(&cursor, 1, NULL));
    REFUSED(adm_cursor_restart(&cursor, RUNGS));
    REFUSED(adm_cursor_set_remaining(&cursor, ADM_MAX_BUDGET));
    REFUSED(adm_cursor_set_remaining(&cursor, ADM_INFINITY));
    assert_memory_equal(&cursor, &before, sizeof cursor);
}

static void a_cursor_refuses_bad_arguments(void **state)
{
    (void)state;
    expect_no_run(NULL);
    expect_no_run(&(adm_cursor){{0}});
    expect_range_checks(parts[SHARING_TRANSDUCER].transducer);
    expect_range_checks(parts[PRODUCT_TRANSDUCER].transducer);
    expect_range_checks(parts[LOADED_TRANSDUCER].transducer);
}

static bool stop(void *user, const adm_cursor *cursor, const adm_move *history, size_t length)
{
    (void)user, (void)cursor, (void)history, (void)length;
    return false;
}

static void a_walk_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_cursor cursor = {{0}};
    EXPLAINED(adm_walk(context, NULL, stop, NULL));
    EXPLAINED(adm_walk(context, &cursor, stop, NULL));
    OK(adm_cursor_start(&cursor, parts[SHARING_TRANSDUCER].transducer, 9, ADM_RULE_COMPLETE));
    REFUSED(adm_walk(NULL, &cursor, stop, NULL));
    EXPLAINED(adm_walk(context, &cursor, NULL, NULL));
}

static void the_checker_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_game *game = parts[BUILT_GAME].game;
    NEEDS_BOTH_ENDS(adm_strategy, adm_strategy_create, game);
    UNMADE(adm_strategy, adm_strategy_create, NULL);
    adm_decide_fn decide = ladder_decide;
    adm_update_fn update = ladder_update;
    NEEDS_BOTH_ENDS(adm_strategy, adm_strategy_create_with_callbacks, game, decide, NULL, NULL,
                    NULL, 0);
    UNMADE(adm_strategy, adm_strategy_create_with_callbacks, NULL, decide, update, NULL, "", 1);
    UNMADE(adm_strategy, adm_strategy_create_with_callbacks, game, NULL, update, NULL, "", 1);
    UNMADE(adm_strategy, adm_strategy_create_with_callbacks, game, decide, NULL, NULL, "", 1);
    UNMADE(adm_strategy, adm_strategy_create_with_callbacks, game, decide, update, NULL, NULL, 1);

    adm_strategy *table = parts[TABLE_STRATEGY].strategy;
    REFUSED(adm_strategy_set(NULL, 0, 0));
    EXPLAINED(adm_strategy_set(table, RUNGS, 0));
    EXPLAINED(adm_strategy_set(table, 1, 0));
    EXPLAINED(adm_strategy_set(table, 0, 2));
    EXPLAINED(adm_strategy_set(parts[CALLBACK_STRATEGY].strategy, 0, 0));
    REFUSED(adm_strategy_set_at(NULL, 0, 0, 0));
    EXPLAINED(adm_strategy_set_at(table, RUNGS, 0, 0));
    EXPLAINED(adm_strategy_set_at(table, 1, 0, 0));
    EXPLAINED(adm_strategy_set_at(table, 0, PAST_BUDGET, 0));
    EXPLAINED(adm_strategy_set_at(table, 0, 0, 2));
    EXPLAINED(adm_strategy_set_at(parts[CALLBACK_STRATEGY].strategy, 0, 0, 0));

    const adm_values *values = parts[VALUES].values;
    NEEDS_BOTH_ENDS(adm_report, adm_check, values, table, 9);
    UNMADE(adm_report, adm_check, NULL, table, 9);
    UNMADE(adm_report, adm_check, values, NULL, 9);
    UNMADE(adm_report, adm_check, values, table, PAST_BUDGET);
}

static void a_value_table_must_fit_its_use(void **state)
{
    (void)state;
    const adm_strategy *table = parts[TABLE_STRATEGY].strategy;
    adm_values *plain = NULL;
    adm_total total = 0;
    OK(adm_values_solve(context, parts[BUILT_GAME].game, 0, &plain));
    REFUSED(adm_values_get(plain, 0, ADM_VALUE_ACVAL, &total));
    UNMADE(adm_transducer, adm_transducer_from_values, plain, ADM_OBJECTIVE_ADMISSIBLE_WINNING);
    UNMADE(adm_report, adm_check, plain, table, 9);
    adm_values_destroy(plain);

    /* Even an equal game is another. */
    adm_values *foreign = NULL;
    OK(adm_values_solve(context, parts[EXPLORED_GAME].game, ADM_VALUES_ACVAL, &foreign));
    UNMADE(adm_report, adm_check, foreign, table, 9);
    adm_values_destroy(foreign);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCENE_TEST(a_value_table_refuses_bad_arguments),
        SCENE_TEST(a_transducer_refuses_bad_arguments),
        SCENE_TEST(an_image_refuses_bad_arguments),
        SCENE_TEST(a_cursor_refuses_bad_arguments),
        SCENE_TEST(a_walk_refuses_bad_arguments),
        SCENE_TEST(the_checker_refuses_bad_arguments),
        SCENE_TEST(a_value_table_must_fit_its_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
