/* A call that gives no status answers a bad argument with 0, false, NULL or ADM_NONE. */
#include "api/refusal.h"

static void a_null_context_has_only_a_message(void **state)
{
    (void)state;
    ZERO(adm_context_limit(NULL, ADM_LIMIT_STATES));
    ZERO(adm_context_limit(context, (adm_limit)2));
    ZERO(adm_context_memory(NULL));
    ZERO(adm_context_error_line(NULL));
    ZERO(adm_context_error_column(NULL));
    EXPECT_CONTAINS(adm_context_error(NULL), "no context");
}

static void destroying_null_does_nothing(void **state)
{
    (void)state;
    uint64_t held = adm_context_memory(context);
    adm_context_destroy(NULL);
    adm_builder_destroy(NULL);
    adm_game_destroy(NULL);
    adm_task_destroy(NULL);
    adm_values_destroy(NULL);
    adm_transducer_destroy(NULL);
    adm_strategy_destroy(NULL);
    adm_report_destroy(NULL);
    adm_text_destroy(NULL);
    adm_block_free(NULL);
    assert_int_equal(adm_context_memory(context), held);
}

static void each_status_has_its_own_text_and_others_have_one_too(void **state)
{
    (void)state;
    const adm_status unknown = ADM_ERROR_NOT_COVERED + 1;
    for (adm_status a = ADM_OK; a <= unknown; a++)
        for (adm_status b = ADM_OK; b < a; b++)
            assert_string_not_equal(adm_status_text(a), adm_status_text(b));
    assert_string_equal(adm_status_text((adm_status)-1), adm_status_text(unknown));
}

#define TEXT_OF(number) #number
#define VERSION_OF(major, minor, patch) TEXT_OF(major) "." TEXT_OF(minor) "." TEXT_OF(patch)

static void library_headers_and_project_have_one_version(void **state)
{
    (void)state;
    assert_string_equal(adm_version(), PROJECT_VERSION);
    assert_string_equal(VERSION_OF(ADM_VERSION_MAJOR, ADM_VERSION_MINOR, ADM_VERSION_PATCH),
                        PROJECT_VERSION);
}

/* No function's type has these in it, so abi.sh cannot see them. */
static void flags_and_constants_keep_their_values(void **state)
{
    (void)state;
    assert_int_equal(ADM_VALUES_ACVAL, 1);
    assert_int_equal(ADM_PRODUCT_SYS_LETTERS, 1);
    assert_int_equal(ADM_PRODUCT_RESTARTS, 2);
    assert_int_equal(ADM_PRODUCT_ALL_STAGES, 4);
    assert_int_equal(ADM_VALUES_REGRET, 2);
    assert_int_equal(ADM_VALUES_LEVELS, 4);
    assert_int_equal(ADM_STAGE_START, 0);
    assert_int_equal(ADM_STAGE_DONE, 0xfffffffe);
    assert_int_equal(ADM_STAGE_FAILED, 0xffffffff);
    assert_int_equal(ADM_NONE, 0xffffffff);
    assert_int_equal(ADM_INFINITY, 0xffffffffffffffff);
    assert_int_equal(ADM_MAX_BUDGET, 0x4000000000000000);
}

static void expect_no_state(const adm_game *game, adm_state v)
{
    ZERO(adm_game_owner(game, v));
    ZERO(adm_game_is_goal(game, v));
    ZERO(adm_game_action_count(game, v));
    ZERO(adm_game_label_count(game, v));
    NONE(adm_game_label(game, v, 0));
    NONE(adm_game_origin(game, v));
    NONE(adm_game_find_action(game, v, "step"));
    assert_null(adm_game_state_name(game, v));
    assert_null(adm_game_action_name(game, v, 0));
    assert_null(adm_game_state_bytes(game, v));
}

static void a_null_game_is_empty(void **state)
{
    (void)state;
    ZERO(adm_game_state_count(NULL));
    ZERO(adm_game_edge_count(NULL));
    ZERO(adm_game_goal_count(NULL));
    ZERO(adm_game_atom_count(NULL));
    NONE(adm_game_initial(NULL));
    NONE(adm_game_find_state(NULL, "rung0"));
    NONE(adm_builder_find_state(NULL, "rung0"));
    NONE(adm_game_find_bytes(NULL, &(uint32_t){0}, 4));
    assert_null(adm_game_atom_name(NULL, 0));
    assert_null(adm_game_base(NULL));
    expect_no_state(NULL, 0);
}

static void a_game_has_nothing_out_of_range(void **state)
{
    (void)state;
    static const enum part games[] = {BUILT_GAME, EXPLORED_GAME, READ_GAME, PRODUCT, UNROLLED_GAME};
    for (size_t i = 0; i < COUNT(games); i++) {
        const adm_game *game = parts[games[i]].game;
        expect_no_state(game, adm_game_state_count(game));
        expect_no_state(game, ADM_NONE);
        assert_null(adm_game_action_name(game, 0, adm_game_action_count(game, 0)));
        assert_null(adm_game_action_name(game, 1, ADM_NONE));
        assert_null(adm_game_atom_name(game, adm_game_atom_count(game)));
        assert_null(adm_game_atom_name(game, ADM_NONE));
        NONE(adm_game_label(game, 0, adm_game_label_count(game, 0)));
        NONE(adm_game_find_state(game, NULL));
        NONE(adm_game_find_state(game, ""));
        NONE(adm_game_find_action(game, 0, NULL));
        NONE(adm_game_find_action(game, 0, ""));
        NONE(adm_game_find_bytes(game, NULL, 4));
        NONE(adm_game_find_bytes(game, "", 0));
        NONE(adm_game_find_bytes(game, "", 1));
    }
}

static void tasks_texts_and_values_have_nothing_out_of_range(void **state)
{
    (void)state;
    assert_null(adm_task_text(NULL));
    ZERO(adm_task_atom_count(NULL));
    assert_null(adm_task_atom_name(NULL, 0));
    assert_null(adm_task_atom_name(parts[READ_TASK].task, 1));
    assert_null(adm_text_string(NULL));
    ZERO(adm_values_region(NULL, 0));
    ZERO(adm_values_region(parts[VALUES].values, RUNGS));
}

static void expect_nothing_found(const adm_transducer *transducer)
{
    assert_null(adm_transducer_state_name(transducer, RUNGS));
    assert_null(adm_transducer_state_bytes(transducer, RUNGS));
    NONE(adm_transducer_find_state(transducer, NULL));
    NONE(adm_transducer_find_state(transducer, ""));
    NONE(adm_transducer_find_bytes(transducer, NULL, 4));
    NONE(adm_transducer_find_bytes(transducer, "", 0));
    NONE(adm_transducer_find_bytes(transducer, "", 1));
}

static void a_transducer_has_nothing_out_of_range(void **state)
{
    (void)state;
    ZERO(adm_transducer_objective(NULL));
    ZERO(adm_transducer_state_count(NULL));
    ZERO(adm_transducer_state_size(NULL));
    expect_nothing_found(NULL);
    expect_nothing_found(parts[SHARING_TRANSDUCER].transducer);
    expect_nothing_found(parts[PRODUCT_TRANSDUCER].transducer);
    expect_nothing_found(parts[LOADED_TRANSDUCER].transducer);
}

static void expect_no_action(const adm_cursor *cursor, adm_action action)
{
    ZERO(adm_cursor_allows(cursor, action));
    assert_null(adm_cursor_action_name(cursor, action));
    NONE(adm_cursor_find_action(cursor, NULL));
    NONE(adm_cursor_find_action(cursor, ""));
}

static void expect_no_run(const adm_cursor *cursor)
{
    assert_true(adm_cursor_done(cursor));
    ZERO(adm_cursor_outcome(cursor));
    ZERO(adm_cursor_turn(cursor));
    ZERO(adm_cursor_spent(cursor));
    ZERO(adm_cursor_budget(cursor));
    ZERO(adm_cursor_region(cursor));
    ZERO(adm_cursor_action_count(cursor));
    NONE(adm_cursor_state(cursor));
    NONE(adm_cursor_product_state(cursor));
    NONE(adm_cursor_find_action(cursor, "step"));
    ENDLESS(adm_cursor_worst(cursor));
    ENDLESS(adm_cursor_hope(cursor));
    ENDLESS(adm_cursor_promise(cursor));
    expect_no_action(cursor, 0);
}

static void a_null_or_cleared_cursor_is_done(void **state)
{
    (void)state;
    expect_no_run(NULL);
    expect_no_run(&(adm_cursor){{0}});
}

static void a_cursor_has_no_action_out_of_range(void **state)
{
    (void)state;
    for (adm_state v = 0; v < RUNGS; v++) {
        adm_cursor cursor;
        OK(adm_cursor_start_at(&cursor, parts[SHARING_TRANSDUCER].transducer, v, 9,
                               ADM_RULE_COMMITTED));
        expect_no_action(&cursor, adm_cursor_action_count(&cursor));
        expect_no_action(&cursor, ADM_NONE);
    }
}

static void a_report_has_nothing_out_of_range(void **state)
{
    (void)state;
    ENDLESS(adm_report_best(NULL));
    ENDLESS(adm_report_worst(NULL));
    ZERO(adm_report_position_count(NULL));
    ZERO(adm_report_meets(NULL, ADM_OBJECTIVE_ADMISSIBLE));
    ZERO(adm_report_in_class(NULL, ADM_CLASS_WINNING));
    assert_null(adm_report_counterexample(NULL, ADM_OBJECTIVE_ADMISSIBLE));
    const adm_report *report = parts[TABLE_REPORT].report;
    for (unsigned past = 1; past < 70; past++) {
        ZERO(adm_report_meets(report, ADM_OBJECTIVE_BEST_EFFORT + past));
        ZERO(adm_report_in_class(report, ADM_CLASS_OPTIMISTIC + past));
        assert_null(adm_report_counterexample(report, ADM_OBJECTIVE_BEST_EFFORT + past));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_null_context_has_only_a_message),
        TEST(destroying_null_does_nothing),
        TEST(each_status_has_its_own_text_and_others_have_one_too),
        TEST(library_headers_and_project_have_one_version),
        TEST(flags_and_constants_keep_their_values),
        TEST(a_null_game_is_empty),
        SCENE_TEST(a_game_has_nothing_out_of_range),
        SCENE_TEST(tasks_texts_and_values_have_nothing_out_of_range),
        SCENE_TEST(a_transducer_has_nothing_out_of_range),
        TEST(a_null_or_cleared_cursor_is_done),
        SCENE_TEST(a_cursor_has_no_action_out_of_range),
        SCENE_TEST(a_report_has_nothing_out_of_range),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
