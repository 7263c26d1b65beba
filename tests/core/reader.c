/* .game text, read and written. */
#include "core/shorthand.h"
#include "support/fault.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CLEAN "format 1\nsys a\nenv b\ninitial a\ngoal b\nlabel a wet\nedge a b 3 go\nedge b a 0\n"

static void the_same_game_can_be_written_in_many_ways(void **state)
{
    (void)state;
    static const char *const texts[] = {
        CLEAN,
        "edge a b 3 go\nedge b a 0 a\nlabel a wet\ngoal b\ninitial a\nsys a\nenv b",
        ("SYS a # the robot\n\n\tEnv\tb  \nInitial a\nGOAL b b\nLabel a wet\nEdge a b 3.0 go\n"
         "edge \"b\" a 0#free\nsys a\n"),
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        adm_game *game = game_from(texts[i]);
        assert_string_equal(text_of(game), CLEAN);
        adm_game_destroy(game);
    }
}

static void each_mistake_gets_its_place_its_cause_and_its_mend(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"sys a\nedge a a -1", "t.game:2:10: the cost \"-1\" is negative", "whole number from 0"},
        {"sys a\nedge a a 1.5", "t.game:2:10: the cost \"1.5\" has a fraction", "scale all costs"},
        {"sys a\nedge a a 4294967296", "t.game:2:10: the cost", "from 0 to 4294967295"},
        {"sys a\nedge a a 99999999999999999999999", "t.game:2:10:", "too large"},
        {"sys a\nedge a a 1\u00A0500 go", "t.game:2:10: a no-break space splits",
         "digits together"},
        {"sys a\nunread b", "t.game:2:8: the state \"b\" is not declared", "add it"},
        {"sys a\nedge a a go", "t.game:2:10:", "not a number"},
        {"sys kitchen\ninitial kitchn", "t.game:2:9: the state \"kitchn\" is not", "\"kitchen\"?"},
        {"sys é ü\nenv é", "t.game:2:5: the state \"é\" is declared as both", "remove it"},
        {"sys é\ninitial é\nedge é é 1\nedge é é 2", "t.game:4:8:", "give this edge another name"},
        {"sys a\nintial a", "t.game:2:1: \"intial\" is no keyword", "did you mean \"initial\""},
        {"sys a\nedge a a", "t.game:2:1: this line is too short", "edge FROM TO COST [ACTION]"},
        {"sys a\nedge a a 1 go on", "t.game:2:15: \"on\" is one word too many", "double quotes"},
        {"sys a b\ninitial a\ninitial b", "t.game:3:9:", "keep only one"},
        {"sys \"a b\n", "t.game:1:5: this quote is not closed", "end the name"},
        {"sys a, b\ninitial a", "t.game:2:9: the state \"a\" is not", "no commas"},
        {"sys a “b c”\nedge a “b c” 1", "t.game:2:8: a curly quote", "write \" around"},
        {"sys a\ngoal a\n", "t.game:2:7: there is no initial state", "add a line"},
        {"", "t.game:1:1: the text is empty", "add a line"},
        {"format 2\nwarp 9", "t.game:1:8: format 2 is unknown", "use a newer one"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        adm_game *game = NULL;
        EXPECT(ADM_ERROR_INPUT,
               adm_game_read(context, cases[i][0], strlen(cases[i][0]), "t.game", &game));
        EXPECT_CONTAINS(adm_context_error(context), cases[i][1]);
        EXPECT_CONTAINS(adm_context_error(context), cases[i][2]);
    }
    assert_int_equal(adm_context_error_line(context), 1);
    assert_int_equal(adm_context_error_column(context), 8);
}

/* Reads a game with an edge for each of `costs`, which a comma parts. */
static adm_status read_costs(uint32_t scale, bool round_up, const char *costs, adm_game **game)
{
    char text[400] = "sys a b\ninitial a\ngoal b\n";
    for (size_t length = 0; *costs; costs += length + (costs[length] == ',')) {
        length = strcspn(costs, ",");
        size_t used = strlen(text);
        snprintf(text + used, sizeof text - used, "edge a b %.*s e%zu\n", (int)length, costs, used);
    }
    OK(adm_context_set_cost_scale(context, scale));
    assert_int_equal(adm_context_cost_rounding(context), scale > 1);
    OK(adm_context_set_cost_rounding(context, round_up));
    return adm_game_read(context, text, strlen(text), "t", game);
}

static void a_cost_scale_multiplies_exactly(void **state)
{
    (void)state;
    static const struct {
        const char *cost;
        uint32_t scale;
        adm_cost scaled;
    } cases[] = {
        {"1.5", 10, 15},
        {"7", 3, 21},
        {"0.29", 100, 29},
        {"+.125", 8, 1},
        {"-0.0", 10, 0},
        {"1.10000000000000000000000000000000", 10, 11},
        {"4294967.295", 1000, UINT32_MAX},
        {"1", UINT32_MAX, UINT32_MAX},
        {"0.0000000004656612873077392578125", 1U << 31, 1},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        adm_game *game = NULL;
        OK(read_costs(cases[i].scale, false, cases[i].cost, &game));
        assert_int_equal(initial_value(game, ADM_VALUE_AVAL), cases[i].scaled);
        adm_game_destroy(game);
    }
    adm_game *game = NULL;
    EXPECT(ADM_ERROR_INPUT, read_costs(1000, false, "4294967.296", &game));
    EXPECT_CONTAINS(adm_context_error(context), "too large; write a number from 0 to 4294967, for");
}

static void a_fraction_is_refused_with_a_scale_that_suits_the_whole_file(void **state)
{
    (void)state;
    static const struct {
        const char *costs;
        const char *message;
        uint32_t scale;
        uint32_t advised;
    } cases[] = {
        {"1.5", "t:4:10: the cost \"1.5\" has a fraction", 1, 10},
        {"2,1.50,0.125,3.1", "t:5:10: the cost \"1.50\"", 1, 1000},
        {"1.5,0.25", "t:5:10: the cost \"0.25\"", 10, 100},
        {"0.5", "t:4:10: ", 3, 10},
        {"1000000000,0.5,0.25", "t:5:10: ", 1, 4},
        {"4.000000001", "t:4:10: ", 1, 1000000000},
        {"0.5,2147483648", "which rounds them up", 1, 1},
        {"0.30000000000000004", "which rounds them up", 10, 10000},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        adm_game *game = NULL;
        EXPECT(ADM_ERROR_INPUT, read_costs(cases[i].scale, false, cases[i].costs, &game));
        EXPECT_CONTAINS(adm_context_error(context), cases[i].message);
        char flag[32];
        snprintf(flag, sizeof flag, "--cost-scale %u,", cases[i].advised);
        EXPECT_CONTAINS(adm_context_error(context), flag);
        OK(read_costs(cases[i].advised, strstr(cases[i].message, "rounds") != NULL, cases[i].costs,
                      &game));
        adm_game_destroy(game);
    }
}

static void gather(void *buffer, const char *message)
{
    assert_true(buffer_write(buffer, message, strlen(message)));
}

static void a_fraction_that_is_left_is_rounded_up_with_one_warning(void **state)
{
    (void)state;
    struct buffer warnings = {0};
    adm_game *game = NULL;
    OK(adm_context_set_warn(context, gather, &warnings));
    OK(read_costs(10, true, "2.5,0.21,0.2000001", &game));
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 3);
    assert_string_equal(warnings.bytes, "t:5:10: at a cost scale of 10, \"0.21\" is rounded up to "
                                        "3; other fractions are rounded up too");
    adm_game_destroy(game);
    OK(adm_context_set_warn(context, NULL, NULL));
    free(warnings.bytes);
    OK(read_costs(1, true, "4294967294.5", &game));
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), UINT32_MAX);
    adm_game_destroy(game);
    EXPECT(ADM_ERROR_INPUT, read_costs(1, true, "4294967295.5", &game));
    EXPECT_CONTAINS(adm_context_error(context), "t:4:10: this cost is too large");
    OK(adm_context_set_cost_rounding(context, false));
}

static void thousands_that_are_set_off_get_one_warning_with_both_readings(void **state)
{
    (void)state;
    static const char gap[] = "t.game:4:10: read as the cost 1 and the action \"500\"; for the "
                              "cost 1500, remove the no-break space";
    static const char *const cases[][2] = {
        {"1\u202F500\nedge a b 20 short", gap},
        {"1\u00A0500\nedge a b 2\u00A0600", gap},
        {"1\u2007500", gap},
        {"1.000\nedge a b 25.000 x",
         "t.game:4:10: 1.000 is read as the cost 1; for the cost 1000, remove the point"},
        {"1 500 # 1\u00A0500", ""},
        {"1\u00A0go\nedge a b 1\u00A050", ""},
        {"1.000\nedge b a 0.000", ""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct buffer warnings = {0};
        char text[100];
        snprintf(text, sizeof text, "sys a b\ninitial a\ngoal b\nedge a b %s", cases[i][0]);
        OK(adm_context_set_warn(context, gather, &warnings));
        adm_game *game = game_from(text);
        assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 1);
        assert_string_equal(warnings.bytes ? warnings.bytes : "", cases[i][1]);
        adm_game_destroy(game);
        free(warnings.bytes);
    }
}

static void a_task_passes_by_unread_states_and_they_are_written_back(void **state)
{
    (void)state;
    const char *text = "format 1\nsys a\nenv b\nsys c\ninitial a\ngoal c\nunread b\nlabel b wet\n"
                       "label c dry\nedge a b 1\nedge b c 2\n";
    adm_game *game = game_from(text);
    assert_string_equal(text_of(game), text);
    adm_task *task = NULL;
    adm_game *product = NULL;
    OK(adm_task_read(context, "X dry & G !wet", 14, NULL, ADM_DIALECT_PAPER, &task));
    OK(adm_game_product(context, game, task, 0, &product));
    assert_int_equal(initial_value(product, ADM_VALUE_AVAL), 3);
    adm_game_destroy(product);
    adm_task_destroy(task);
    adm_game_destroy(game);
}

static adm_status read_and_destroy(adm_context *faulty, const void *text)
{
    adm_game *game = NULL;
    adm_status status = adm_game_read(faulty, text, strlen(text), "t", &game);
    adm_game_destroy(game);
    return status;
}

static void unread_states_and_split_numbers_survive_failed_allocations(void **state)
{
    (void)state;
    const char *text = "sys a b\ninitial a\nunread b\nedge a b 1\u00A0500\n";
    assert_true(fail_each_allocation(read_and_destroy, text, ADM_OK) > 10);
}

static void a_game_with_no_goal_line_is_read_but_not_solved(void **state)
{
    (void)state;
    adm_game *game = game_from("sys a\ninitial a\n");
    adm_values *values = NULL;
    EXPECT(ADM_ERROR_INPUT, adm_values_solve(context, game, 0, &values));
    EXPECT_CONTAINS(adm_context_error(context), "t.game:2:10: ");
    EXPECT_CONTAINS(adm_context_error(context), "task");
    adm_game_destroy(game);

    const char *on_purpose = "format 1\nsys a\ninitial a\ngoal \"\"\nlabel \"\" never\n";
    game = game_from(on_purpose);
    assert_string_equal(text_of(game), on_purpose);
    OK(adm_values_solve(context, game, 0, &values));
    assert_int_equal(adm_values_region(values, 0), ADM_REGION_LOSING);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void any_name_survives_writing_and_reading(void **state)
{
    (void)state;
    static const char *const names[] = {
        "two words", "q\"uote",  "back\\slash",   "<a>&#",        "line\nbreak\r\t\x01\x7F",
        "厨房",      "\xFF\xC3", "no\xC2\xA0gap", "\xEF\xBB\xBF", "s10",
        NULL,
    };
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < COUNT(names); v++) {
        OK(adm_builder_add_state(builder, ADM_PLAYER_SYS, names[v], NULL));
        OK(adm_builder_add_edge(builder, v, 0, 1, names[v]));
    }
    OK(adm_builder_set_initial(builder, 0));
    adm_game *game = NULL;
    OK(adm_builder_finish(builder, &game));
    adm_game *copy = game_from(text_of(game));
    for (adm_state v = 0; v < COUNT(names); v++) {
        assert_string_equal(adm_game_state_name(copy, v), names[v] ? names[v] : "_s10");
        assert_string_equal(adm_game_action_name(copy, v, 0), names[v] ? names[v] : "a0");
    }
    adm_game_destroy(copy);
    adm_game_destroy(game);
    adm_builder_destroy(builder);
}

static void a_large_game_reads_back_as_it_was_written(void **state)
{
    (void)state;
    uint64_t seed = 4;
    adm_game *game = random_game(&seed, 20000, false);
    struct buffer texts[2] = {{0}, {0}};
    OK(adm_game_write(context, game, buffer_write, &texts[0]));
    adm_game *copy = game_from(texts[0].bytes);
    OK(adm_game_write(context, copy, buffer_write, &texts[1]));
    assert_int_equal(adm_game_edge_count(copy), adm_game_edge_count(game));
    assert_string_equal(texts[0].bytes, texts[1].bytes);
    free(texts[0].bytes);
    free(texts[1].bytes);
    adm_game_destroy(copy);
    adm_game_destroy(game);
}

static bool refuse_to_write(void *user, const void *bytes, size_t size)
{
    (void)user, (void)bytes, (void)size;
    return false;
}

static void a_failed_write_is_an_error(void **state)
{
    (void)state;
    adm_game *game = game_from(CLEAN);
    EXPECT(ADM_ERROR_IO, adm_game_write(context, game, refuse_to_write, NULL));
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_same_game_can_be_written_in_many_ways),
        TEST(each_mistake_gets_its_place_its_cause_and_its_mend),
        TEST(a_cost_scale_multiplies_exactly),
        TEST(a_fraction_is_refused_with_a_scale_that_suits_the_whole_file),
        TEST(a_fraction_that_is_left_is_rounded_up_with_one_warning),
        TEST(thousands_that_are_set_off_get_one_warning_with_both_readings),
        TEST(a_task_passes_by_unread_states_and_they_are_written_back),
        TEST(unread_states_and_split_numbers_survive_failed_allocations),
        TEST(a_game_with_no_goal_line_is_read_but_not_solved),
        TEST(any_name_survives_writing_and_reading),
        TEST(a_large_game_reads_back_as_it_was_written),
        TEST(a_failed_write_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
