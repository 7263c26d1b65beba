#include "core/shorthand.h"

#include <stdio.h>

/* A counter that Sys raises by one or two, up to the number at `user`. */
static adm_status count_up(void *user, const void *bytes, adm_expansion *expansion)
{
    uint32_t at = *(const uint32_t *)bytes;
    char name[16];
    snprintf(name, sizeof name, "n%u", at);
    adm_expansion_set_name(expansion, name);
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    if (at % 2)
        adm_expansion_add_label(expansion, "odd");
    if (at >= *(const uint32_t *)user)
        return adm_expansion_set_goal(expansion);
    adm_expansion_add_edge(expansion, &(uint32_t){at + 2}, 3, "two");
    return adm_expansion_add_edge(expansion, &(uint32_t){at + 1}, 2, "one");
}

static void states_are_numbered_breadth_first(void **state)
{
    (void)state;
    adm_game *game = NULL;
    OK(adm_game_explore(context, &(uint32_t){0}, 1, 4, count_up, &(uint32_t){2}, &game));
    assert_string_equal(text_of(game), "format 1\nsys n0 n2 n1 n3\ninitial n0\ngoal n2 n3\n"
                                       "label n1 odd\nlabel n3 odd\n"
                                       "edge n0 n2 3 two\nedge n0 n1 2 one\n"
                                       "edge n1 n3 3 two\nedge n1 n2 2 one\n");
    adm_game_destroy(game);
}

static void bytes_and_states_map_both_ways(void **state)
{
    (void)state;
    const uint32_t starts[] = {1000, 0};
    adm_game *game = NULL;
    OK(adm_game_explore(context, starts, 2, 4, count_up, &(uint32_t){50000}, &game));
    assert_int_equal(adm_game_state_count(game), 50002);
    assert_int_equal(adm_game_find_bytes(game, starts, 4), adm_game_initial(game));
    for (uint32_t n = 0; n < 50002; n++)
        assert_memory_equal(adm_game_state_bytes(game, adm_game_find_bytes(game, &n, 4)), &n, 4);
    assert_int_equal(adm_game_find_bytes(game, &(uint32_t){50002}, 4), ADM_NONE);
    assert_int_equal(adm_game_find_bytes(game, starts, 8), ADM_NONE);
    adm_game_destroy(game);
}

static void an_endless_model_stops_at_either_limit(void **state)
{
    (void)state;
    adm_game *game = NULL;
    uint32_t end = UINT32_MAX;
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 1 << 20));
    EXPECT(ADM_ERROR_LIMIT, adm_game_explore(context, &(uint32_t){0}, 1, 4, count_up, &end, &game));
    EXPECT_CONTAINS(adm_context_error(context), "memory limit of 1048576 bytes");
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 100));
    EXPECT(ADM_ERROR_LIMIT, adm_game_explore(context, &(uint32_t){0}, 1, 4, count_up, &end, &game));
    EXPECT_CONTAINS(adm_context_error(context), "state limit of 100");
}

enum slip {
    NO_OWNER,
    SAME_NAME,
    SAME_ACTION,
    OWN_STATUS,
    OWN_MESSAGE
};

static adm_status slip_up(void *user, const void *bytes, adm_expansion *expansion)
{
    (void)bytes;
    enum slip slip = *(enum slip *)user;
    if (slip != NO_OWNER)
        adm_expansion_set_owner(expansion, ADM_PLAYER_ENV);
    adm_expansion_set_name(expansion, slip == SAME_NAME ? "twin" : NULL);
    adm_expansion_add_edge(expansion, "a", 0, "go");
    adm_expansion_add_edge(expansion, "b", 0, slip == SAME_ACTION ? "go" : "run");
    if (slip == OWN_MESSAGE)
        return adm_context_fail(context, ADM_ERROR_INPUT, "the map has a hole");
    return slip == OWN_STATUS ? ADM_ERROR_INPUT : ADM_OK;
}

static void a_mistake_in_the_model_is_named(void **state)
{
    (void)state;
    static const char *const messages[] = {"has no owner", "both named \"twin\"",
                                           "two actions named \"go\"", "callback stopped",
                                           "the map has a hole"};
    for (enum slip slip = NO_OWNER; slip <= OWN_MESSAGE; slip++) {
        adm_game *game = NULL;
        EXPECT(ADM_ERROR_INPUT, adm_game_explore(context, "a", 1, 1, slip_up, &slip, &game));
        EXPECT_CONTAINS(adm_context_error(context), messages[slip]);
        assert_null(game);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(states_are_numbered_breadth_first),
        TEST(bytes_and_states_map_both_ways),
        TEST(an_endless_model_stops_at_either_limit),
        TEST(a_mistake_in_the_model_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
