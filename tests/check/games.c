#include "games.h"

#include "sweep.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

adm_game *with_free_env_edges(adm_game *game, uint64_t *seed)
{
    struct buffer text = {0};
    uint32_t count = adm_game_state_count(game);
    OK(adm_game_write(context, game, buffer_write, &text));
    for (adm_state v = 0; v < count; v++) {
        adm_state u = (v + count - 4 + 2 * random_below(seed, 4)) % count;
        if (is_sys(game, v) || is_sys(game, u) || random_below(seed, 3) == 0)
            continue;
        char line[64];
        snprintf(line, sizeof line, "edge s%u s%u 0 free\n", v, u);
        assert_true(buffer_write(&text, line, strlen(line)));
    }
    adm_game_destroy(game);
    game = game_from(text.bytes);
    free(text.bytes);
    return game;
}

static adm_state add_state(adm_builder *builder, adm_player owner)
{
    adm_state state = 0;
    OK(adm_builder_add_state(builder, owner, NULL, &state));
    return state;
}

adm_game *random_tree(uint64_t *seed)
{
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    adm_state goal = add_state(builder, ADM_PLAYER_SYS);
    adm_state trap = add_state(builder, ADM_PLAYER_SYS);
    adm_state last = add_state(builder, ADM_PLAYER_SYS);
    OK(adm_builder_set_goal(builder, goal));
    OK(adm_builder_set_initial(builder, last));
    bool is_env[MOST_STATES] = {false};
    uint32_t size = 7 + random_below(seed, 9);
    for (adm_state v = last; v <= last; v++) {
        for (int i = 0; i < 2; i++) {
            if (last < size && random_below(seed, 5) < 3) {
                is_env[last + 1] = !is_env[v];
                last = add_state(builder, is_env[v] ? ADM_PLAYER_SYS : ADM_PLAYER_ENV);
                OK(adm_builder_add_edge(builder, v, last, 0, NULL));
            } else {
                adm_state end = random_below(seed, 10) ? goal : trap;
                OK(adm_builder_add_edge(builder, v, end, random_below(seed, 5), NULL));
            }
        }
    }
    adm_game *game = NULL;
    OK(adm_builder_finish(builder, &game));
    adm_builder_destroy(builder);
    return game;
}

/* The last state is the goal, and the one before it the ruin. */
static void add_gambles(adm_builder *builder, uint64_t *seed, adm_state v, uint32_t states,
                        uint32_t odds)
{
    adm_state ruin = states - 2;
    bool is_env = v % 2;
    for (uint32_t left = 2 + random_below(seed, 2); left; left--) {
        uint32_t kind = random_below(seed, 8);
        adm_state onward = v + 1 + (kind < 4 ? 2 * random_below(seed, 2) : 1);
        if (kind < 5 && onward < ruin)
            OK(adm_builder_add_edge(builder, v, onward, random_below(seed, 3), NULL));
        else if (kind == 5)
            OK(adm_builder_add_edge(builder, v, v - random_below(seed, v < 2 ? v + 1 : 3),
                                    2 + random_below(seed, 3), NULL));
        else
            OK(adm_builder_add_edge(builder, v, ruin + 1, (is_env ? 0 : 3) + random_below(seed, 9),
                                    NULL));
    }
    if (is_env && random_below(seed, odds) == 0)
        OK(adm_builder_add_edge(builder, v, ruin, 0, NULL));
}

adm_game *gambling_game(uint64_t *seed, uint32_t states, uint32_t odds)
{
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < states; v++)
        add_state(builder, v % 2 ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    for (adm_state v = 0; v + 2 < states; v++)
        add_gambles(builder, seed, v, states, odds);
    OK(adm_builder_set_goal(builder, states - 1));
    OK(adm_builder_set_initial(builder, 0));
    adm_game *game = NULL;
    OK(adm_builder_finish(builder, &game));
    adm_builder_destroy(builder);
    return game;
}
