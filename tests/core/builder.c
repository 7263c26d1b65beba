#include "core/shorthand.h"

static adm_builder *two_states(void)
{
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    OK(adm_builder_add_state(builder, ADM_PLAYER_SYS, NULL, NULL));
    OK(adm_builder_add_state(builder, ADM_PLAYER_ENV, "there", NULL));
    return builder;
}

static void edges_in_any_order_keep_their_order_within_a_state(void **state)
{
    (void)state;
    adm_builder *builder = two_states();
    OK(adm_builder_add_edge(builder, 1, 0, 7, NULL));
    OK(adm_builder_add_edge(builder, 0, 1, UINT32_MAX, "go"));
    OK(adm_builder_add_edge(builder, 1, 1, 0, "stay"));
    OK(adm_builder_set_initial(builder, 1));
    OK(adm_builder_set_goal(builder, 0));
    adm_game *game = NULL;
    OK(adm_builder_finish(builder, &game));
    adm_builder_destroy(builder);

    assert_string_equal(text_of(game), "format 1\nsys s0\nenv there\ninitial there\ngoal s0\n"
                                       "edge s0 there 4294967295 go\n"
                                       "edge there s0 7 a0\nedge there there 0 stay\n");
    assert_int_equal(adm_game_edge_count(game), 3);
    assert_null(adm_game_state_name(game, 0));
    assert_null(adm_game_action_name(game, 1, 0));
    assert_int_equal(adm_game_find_state(game, "there"), 1);
    assert_int_equal(adm_game_find_state(game, ""), ADM_NONE);
    assert_int_equal(adm_game_find_action(game, 1, "stay"), 1);
    assert_int_equal(adm_game_find_action(game, 1, "go"), ADM_NONE);
    adm_game_destroy(game);
}

static void a_repeated_label_counts_once(void **state)
{
    (void)state;
    adm_builder *builder = two_states();
    OK(adm_builder_add_atom(builder, "never"));
    OK(adm_builder_add_label(builder, 1, "wet"));
    OK(adm_builder_add_label(builder, 1, "wet"));
    OK(adm_builder_set_initial(builder, 0));
    adm_game *game = NULL;
    OK(adm_builder_finish(builder, &game));
    assert_int_equal(adm_game_atom_count(game), 2);
    assert_int_equal(adm_game_label_count(game, 0), 0);
    assert_int_equal(adm_game_label_count(game, 1), 1);
    assert_string_equal(adm_game_atom_name(game, adm_game_label(game, 1, 0)), "wet");
    adm_builder_destroy(builder);
    adm_game_destroy(game);
}

static void a_builder_can_be_mended_after_an_error_and_used_again(void **state)
{
    (void)state;
    adm_builder *builder = two_states();
    adm_game *games[2] = {NULL, NULL};
    EXPECT(ADM_ERROR_INPUT, adm_builder_add_state(builder, ADM_PLAYER_SYS, "there", NULL));
    EXPECT_CONTAINS(adm_context_error(context), "both named \"there\"");
    assert_int_equal(adm_builder_find_state(builder, "there"), 1);
    assert_int_equal(adm_builder_find_state(builder, "here"), ADM_NONE);
    EXPECT(ADM_ERROR_ARGUMENT, adm_builder_add_edge(builder, 0, 2, 1, NULL));
    EXPECT_CONTAINS(adm_context_error(context), "no state 2 in a builder of 2 states");
    EXPECT(ADM_ERROR_INPUT, adm_builder_finish(builder, &games[0]));
    EXPECT_CONTAINS(adm_context_error(context), "no initial state");
    OK(adm_builder_set_initial(builder, 0));
    OK(adm_builder_finish(builder, &games[0]));
    OK(adm_builder_add_state(builder, ADM_PLAYER_SYS, "there", NULL));
    OK(adm_builder_set_initial(builder, 0));
    OK(adm_builder_finish(builder, &games[1]));
    assert_int_equal(adm_game_state_count(games[0]), 2);
    assert_int_equal(adm_game_state_count(games[1]), 1);
    adm_builder_destroy(builder);
    adm_game_destroy(games[0]);
    adm_game_destroy(games[1]);
}

static void two_actions_of_one_name_are_refused(void **state)
{
    (void)state;
    adm_builder *builder = two_states();
    OK(adm_builder_add_edge(builder, 1, 0, 1, "go"));
    OK(adm_builder_add_edge(builder, 1, 1, 1, "go"));
    OK(adm_builder_set_initial(builder, 0));
    adm_game *game = NULL;
    EXPECT(ADM_ERROR_INPUT, adm_builder_finish(builder, &game));
    EXPECT_CONTAINS(adm_context_error(context), "\"there\" has two actions named \"go\"");
    adm_builder_destroy(builder);
}

static void the_limit_on_states_is_named(void **state)
{
    (void)state;
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 2));
    adm_builder *builder = two_states();
    EXPECT(ADM_ERROR_LIMIT, adm_builder_add_state(builder, ADM_PLAYER_SYS, NULL, NULL));
    EXPECT_CONTAINS(adm_context_error(context), "limit");
    adm_builder_destroy(builder);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(edges_in_any_order_keep_their_order_within_a_state),
        TEST(a_repeated_label_counts_once),
        TEST(a_builder_can_be_mended_after_an_error_and_used_again),
        TEST(two_actions_of_one_name_are_refused),
        TEST(the_limit_on_states_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
