#include "core/shorthand.h"

#include <stdlib.h>
#include <string.h>

struct listing {
    adm_game *game;
    struct buffer text;
    unsigned left;
};

static bool list(void *user, const adm_cursor *cursor, const adm_move *history, size_t length)
{
    struct listing *listing = user;
    for (size_t i = 0; i < length; i++) {
        const char *name = adm_game_action_name(listing->game, history[i].state, history[i].action);
        buffer_write(&listing->text, name, strlen(name));
        buffer_write(&listing->text, " ", 1);
    }
    const char *allowed = allowed_actions(cursor);
    buffer_write(&listing->text, "? ", 2);
    buffer_write(&listing->text, allowed, strlen(allowed));
    buffer_write(&listing->text, "\n", 1);
    return --listing->left > 0;
}

static void expect_walk(adm_game *game, adm_total budget, unsigned most, adm_status status,
                        const char *want)
{
    adm_transducer *transducer = NULL;
    OK(adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &transducer));
    adm_cursor start = cursor_after(transducer, budget, ADM_RULE_COMMITTED, "");
    struct listing listing = {game, {0}, most};
    EXPECT(status, adm_walk(context, &start, list, &listing));
    assert_string_equal(listing.text.size ? listing.text.bytes : "", want);
    free(listing.text.bytes);
    adm_transducer_destroy(transducer);
    adm_game_destroy(game);
}

static void histories_come_depth_first_while_a_goal_is_in_reach(void **state)
{
    (void)state;
    expect_walk(example_game("bin.game"), 3, 100, ADM_OK,
                "? v1 v3\nv1 v0 ? v1 v3\nv1 v0 v1 v0 ? v1 v3\n");
    expect_walk(example_game("broken-promise.game"), 20, 100, ADM_OK,
                "? walk detour\ndetour fork ? gamble\n");
    expect_walk(example_game("bin.game"), 0, 100, ADM_OK, "");
}

static void the_visitor_can_end_an_endless_walk(void **state)
{
    (void)state;
    expect_walk(example_game("bin.game"), ADM_MAX_BUDGET, 2, ADM_OK, "? v1 v3\nv1 v0 ? v1 v3\n");
}

static void a_free_loop_of_env_is_not_followed(void **state)
{
    (void)state;
    expect_walk(game_from("env a b\nsys s g\ninitial a\ngoal g\n"
                          "edge a b 0\nedge b a 0\nedge b s 0\nedge s g 1\n"),
                5, 100, ADM_OK, "b s ? g\n");
}

static void a_walk_that_never_reaches_sys_is_refused(void **state)
{
    (void)state;
    expect_walk(game_from("env a g\ninitial a\ngoal g\nedge a a 1 x\nedge a a 1 y\nedge a g 0\n"),
                60, 100, ADM_ERROR_LIMIT, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(histories_come_depth_first_while_a_goal_is_in_reach),
        TEST(the_visitor_can_end_an_endless_walk),
        TEST(a_free_loop_of_env_is_not_followed),
        TEST(a_walk_that_never_reaches_sys_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
