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
