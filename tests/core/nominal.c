/* Marks: how they are made, and that they last. tests/check holds the choice to its definition. */
#include "core/shorthand.h"

#include "support/fault.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The ledge is cheaper than the road but not sure, and no wait will make it so. */
#define DAWDLE                                                                                     \
    "sys start home fallen\n env ledge road\n initial start\n goal home\n label home there\n"      \
    "edge start start 1 wait\n edge start ledge 1 ledge\n edge start road 1 road\n"                \
    "edge ledge home 0 usual\n edge ledge fallen 0 break\n"                                        \
    "edge road home 1 lift\n edge road home 9 usual\n"

static bool is_named(void *name, const char *action)
{
    return strcmp(name, action) == 0;
}

/* Gives the game up. */
static adm_game *marked(adm_game *game, const char *name)
{
    adm_game *made = NULL;
    OK(adm_game_mark_nominal(context, game, name ? is_named : NULL, (char *)name, &made));
    adm_game_destroy(game);
    return made;
}

static void expect_choice(const adm_cursor *cursor, const char *name, adm_total nominal_case)
{
    adm_action action = 0;
    OK(adm_cursor_choose(cursor, ADM_CHOICE_NOMINAL, &action));
    assert_string_equal(adm_cursor_action_name(cursor, action), name);
    assert_int_equal(adm_cursor_nominal_case(cursor), nominal_case);
}

static void expect_usual(const adm_transducer *transducer)
{
    adm_cursor cursor = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "road", 10);
    assert_false(adm_cursor_is_nominal(&cursor, 0));
    cursor = cursor_after(transducer, 9, ADM_RULE_COMMITTED, "");
    expect_choice(&cursor, "ledge", 1);
    cursor = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "road");
    assert_false(adm_cursor_is_nominal(&cursor, 0));
    assert_true(adm_cursor_is_nominal(&cursor, 1));
    assert_false(adm_cursor_is_nominal(&cursor, 2));
}

/* Gives up a game of DAWDLE, which must have "usual" marked. So must its image. */
static void expect_usual_game(adm_game *game)
{
    adm_transducer *transducer = solved(game, ADM_OBJECTIVE_ADMISSIBLE_WINNING);
    expect_usual(transducer);
    struct buffer bytes = {0};
    adm_image image;
    const adm_transducer *opened = NULL;
    OK(adm_image_write(context, transducer, buffer_write, &bytes));
    adm_transducer_destroy(transducer);
    OK(adm_image_open(&image, bytes.bytes, bytes.size, &opened, NULL));
    assert_int_equal(bytes.bytes[8], 3);
    expect_usual(opened);
    free(bytes.bytes);
}

static void products_unrolled_games_text_and_images_keep_marks(void **state)
{
    (void)state;
    expect_usual_game(marked(game_from(DAWDLE), "usual"));
    expect_usual_game(marked(marked(game_from(DAWDLE), "lift"), "usual"));
    expect_usual_game(game_from("NOMINAL road usual\n" DAWDLE "nominal ledge usual usual"));
    expect_usual_game(product_of(marked(game_from(DAWDLE), "usual"), "F there"));
    expect_usual_game(marked(product_of(game_from(DAWDLE), "F there"), "usual"));
    adm_game *game = marked(game_from(DAWDLE), "usual");
    adm_game *unrolled = NULL;
    OK(adm_game_unroll(context, game, 20, &unrolled));
    expect_usual_game(unrolled);
    EXPECT_CONTAINS(text_of(game), "\nnominal road usual\n");
    expect_usual_game(game_from(text_of(game)));
    adm_game_destroy(game);
}

static void a_stored_image_of_version_3_keeps_its_marks_and_fronts(void **state)
{
    (void)state;
    adm_transducer *stored = NULL;
    OK(adm_image_read_file(context, "tests/stored/3/winning.adm", &stored));
    expect_usual(stored);
    adm_transducer_destroy(stored);
}

static void marks_on_sys_and_marks_taken_off_leave_a_game_as_it_was(void **state)
{
    (void)state;
    adm_game *plain = game_from(DAWDLE);
    char *text = strdup(text_of(plain));
    adm_game *games[] = {plain, marked(game_from(DAWDLE), "road"),
                         marked(game_from(DAWDLE "nominal road lift"), NULL), NULL};
    for (size_t i = 0; games[i]; i++) {
        assert_string_equal(text_of(games[i]), text);
        assert_int_equal(initial_value(games[i], ADM_VALUE_NVAL), 10);
        assert_int_equal(initial_value(games[i], ADM_VALUE_NCVAL), 1);
        adm_state road = adm_game_find_state(games[i], "road");
        assert_true(adm_game_is_nominal(games[i], road, 0) &&
                    adm_game_is_nominal(games[i], road, 1));
        assert_false(adm_game_is_nominal(games[i], road, 2) || adm_game_is_nominal(games[i], 0, 0));
        adm_game_destroy(games[i]);
    }
    free(text);
}

static bool note_name(void *names, const char *action)
{
    return buffer_write(names, action, strlen(action)) && buffer_write(names, " ", 1);
}

static void each_name_of_env_is_asked_about_once(void **state)
{
    (void)state;
    adm_game *game = game_from(DAWDLE);
    adm_game *made = NULL;
    struct buffer names = {0};
    OK(adm_game_mark_nominal(context, game, note_name, &names, &made));
    assert_string_equal(names.bytes, "usual break lift ");
    free(names.bytes);
    adm_game_destroy(game);
    adm_game_destroy(made);
}

static void a_bad_nominal_line_is_refused_at_its_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"nominal road\n" DAWDLE, ":1:1: this line is too short; write: nominal STATE ACTION..."},
        {"nominal rod usual\n" DAWDLE, ":1:9: the state \"rod\" is not declared"},
        {"nominal start wait\n" DAWDLE, ":1:9: the state \"start\" is Sys's"},
        {"nominal road usual break\n" DAWDLE, ":1:20: the state \"road\" has no action \"break\""},
        {"nominal road \"\"\n" DAWDLE, ":1:14: the state \"road\" has no action \"\""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        adm_game *game = NULL;
        EXPECT(ADM_ERROR_INPUT,
               adm_game_read(context, cases[i][0], strlen(cases[i][0]), "t.game", &game));
        EXPECT_CONTAINS(adm_context_error(context), cases[i][1]);
        assert_null(game);
    }
}

/* Sys steps up for 1. Env may push it down for good, or up for 1, and usually does neither. */
static adm_status expand_stairs(void *too_early, const void *state, adm_expansion *expansion)
{
    uint32_t step = *(const uint32_t *)state;
    if (step && too_early)
        return adm_expansion_mark_nominal(expansion);
    for (uint32_t i = 0; step < 100 && i < (step % 2 ? 3U : 1U); i++) {
        uint32_t to = i == 1 ? 200 : step + 1 + i;
        adm_expansion_add_edge(expansion, &to, step % 2 && !i ? 0 : 1, NULL);
        if (!i)
            adm_expansion_mark_nominal(expansion);
    }
    if (step == 100 || step == 102)
        adm_expansion_set_goal(expansion);
    adm_expansion_add_label(expansion, step == 100 ? "top" : "stairs");
    return adm_expansion_set_owner(expansion, step % 2 ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
}

static void an_expansion_marks_its_last_edge_which_may_have_no_name(void **state)
{
    (void)state;
    adm_game *game = NULL;
    OK(adm_game_explore_numbers(context, 0, 201, expand_stairs, NULL, &game));
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), ADM_INFINITY);
    assert_int_equal(initial_value(game, ADM_VALUE_NVAL), 50);
    adm_game_destroy(game);
    OK(adm_game_explore_numbers(context, 98, 201, expand_stairs, NULL, &game));
    EXPECT_CONTAINS(text_of(game), "edge s1 s4 1 a2\nnominal s1 a0\n");
    adm_game_destroy(game);
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_game_explore_numbers(context, 0, 201, expand_stairs, &game, &game));
    EXPECT_CONTAINS(adm_context_error(context), "no edge to mark");
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    adm_builder *builder = NULL;
    adm_game *made = NULL;
    adm_game *game = game_from(DAWDLE);
    OK(adm_builder_create(context, &builder));
    EXPECT(ADM_ERROR_ARGUMENT, adm_builder_mark_nominal(builder));
    EXPECT_CONTAINS(adm_context_error(context), "no edge to mark");
    EXPECT(ADM_ERROR_ARGUMENT, adm_builder_mark_nominal(NULL));
    EXPECT(ADM_ERROR_ARGUMENT, adm_expansion_mark_nominal(NULL));
    EXPECT(ADM_ERROR_ARGUMENT, adm_game_mark_nominal(NULL, game, NULL, NULL, &made));
    EXPECT(ADM_ERROR_ARGUMENT, adm_game_mark_nominal(context, NULL, NULL, NULL, &made));
    EXPECT(ADM_ERROR_ARGUMENT, adm_game_mark_nominal(context, game, NULL, NULL, NULL));
    assert_false(adm_game_is_nominal(NULL, 0, 0) || adm_game_is_nominal(game, 5, 0));
    assert_false(adm_cursor_is_nominal(NULL, 0));
    assert_int_equal(adm_cursor_nominal_case(NULL), ADM_INFINITY);
    adm_builder_destroy(builder);
    adm_game_destroy(game);
}

static adm_status build_marked(adm_builder *builder, adm_game **game)
{
    adm_status status = adm_builder_add_state(builder, ADM_PLAYER_ENV, NULL, NULL);
    for (adm_cost cost = 0; cost < 2 && !status; cost++)
        status = adm_builder_add_edge(builder, 0, 0, cost, NULL);
    if (!status)
        status = RETRY(adm_builder_mark_nominal(builder));
    if (!status)
        status = adm_builder_set_initial(builder, 0);
    if (!status)
        status = RETRY(adm_builder_finish(builder, game));
    if (!status)
        assert_true(adm_game_is_nominal(*game, 0, 1) && !adm_game_is_nominal(*game, 0, 0));
    return status;
}

static adm_status mark_in_each_way(adm_context *faulty, const void *task)
{
    static const char text[] = DAWDLE "nominal road lift";
    adm_game *games[6] = {NULL};
    adm_builder *builder = NULL;
    adm_transducer *transducer = NULL;
    adm_status status = adm_builder_create(faulty, &builder);
    if (!status)
        status = build_marked(builder, &games[0]);
    if (!status)
        status = adm_game_explore_numbers(faulty, 90, 201, expand_stairs, NULL, &games[1]);
    if (!status)
        status = adm_game_read(faulty, text, strlen(text), NULL, &games[2]);
    if (!status)
        status = adm_game_mark_nominal(faulty, games[2], is_named, "usual", &games[3]);
    if (!status)
        status = adm_game_product(faulty, games[3], task, 0, &games[4]);
    if (!status)
        status = adm_game_unroll(faulty, games[4], 20, &games[5]);
    if (!status)
        status = adm_transducer_solve(faulty, games[5], ADM_OBJECTIVE_BEST_EFFORT, &transducer);
    if (!status)
        expect_usual(transducer);
    adm_transducer_destroy(transducer);
    adm_builder_destroy(builder);
    for (size_t i = 0; i < 6; i++)
        adm_game_destroy(games[i]);
    return status;
}

static void any_allocation_may_fail_and_any_report_cancel(void **state)
{
    (void)state;
    adm_task *task = NULL;
    OK(adm_task_read(context, "F there", 7, NULL, ADM_DIALECT_DEFAULT, &task));
    assert_true(fail_each_allocation(mark_in_each_way, task, ADM_OK) > 50);
    assert_true(cancel_each_report(mark_in_each_way, task, ADM_OK) > 5);
    adm_task_destroy(task);
}

/* A corridor leads to 30 ways, each with a better nominal case and a worse worst case. */
static void fronts_that_outgrow_the_memory_limit_are_named(void **state)
{
    (void)state;
    struct buffer text = {0};
    for (unsigned i = 0; i < 2000; i++) {
        char line[200];
        int size = snprintf(line, sizeof line, "sys s%u\n edge s%u s%u 1\n", i + 1, i + 1, i);
        if (i < 30)
            size += snprintf(line + size, sizeof line - (size_t)size,
                             "env e%u\n edge s0 e%u 1\n edge e%u end %u usual\n edge e%u end %u\n",
                             i, i, i, 30 - i, i, 30 + i);
        assert_true(buffer_write(&text, line, (size_t)size));
    }
    static const char ends[] = "sys s0 end\n initial s2000\n goal end\n";
    assert_true(buffer_write(&text, ends, strlen(ends)));
    adm_game *game = marked(game_from(text.bytes), "usual");
    free(text.bytes);
    assert_int_equal(initial_value(game, ADM_VALUE_NVAL), 2002);
    adm_values *values = NULL;
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, adm_context_memory(context) + 1000000));
    EXPECT(ADM_ERROR_LIMIT, adm_values_solve(context, game, 0, &values));
    EXPECT_CONTAINS(adm_context_error(context), "the nominal fronts have grown");
    adm_transducer_destroy(solved(game, ADM_OBJECTIVE_ADMISSIBLE));
}

static void choosing_and_following_allocate_nothing(void **state)
{
    (void)state;
    struct fault fault = {0};
    adm_context *counted = context_with(&fault);
    adm_game *game = marked(game_from(DAWDLE), "usual");
    adm_transducer *transducer = NULL;
    OK(adm_transducer_solve(counted, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &transducer));
    uint64_t calls = fault.calls;
    expect_usual(transducer);
    adm_cursor cursor = cursor_after(transducer, 20, ADM_RULE_COMMITTED, "road");
    OK(adm_cursor_observe_env(&cursor, adm_game_find_state(game, "home"), 2));
    assert_int_equal(fault.calls, calls);
    adm_transducer_destroy(transducer);
    adm_context_destroy(counted);
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(products_unrolled_games_text_and_images_keep_marks),
        TEST(a_stored_image_of_version_3_keeps_its_marks_and_fronts),
        TEST(marks_on_sys_and_marks_taken_off_leave_a_game_as_it_was),
        TEST(each_name_of_env_is_asked_about_once),
        TEST(a_bad_nominal_line_is_refused_at_its_place),
        TEST(an_expansion_marks_its_last_edge_which_may_have_no_name),
        TEST(bad_arguments_are_refused),
        TEST(any_allocation_may_fail_and_any_report_cancel),
        TEST(fronts_that_outgrow_the_memory_limit_are_named),
        TEST(choosing_and_following_allocate_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
