#include "fixture.h"

#include <stdio.h>
#include <string.h>

adm_status world_try(adm_context *in, struct source source, struct world *world)
{
    *world = (struct world){0};
    adm_text *text = NULL;
    adm_status status =
        adm_text_read(in, source.text, source.size ? source.size : strlen(source.text),
                      source.places ? "t.map" : "t.grid", GRID_COMMENT, &text);
    if (!status && source.places)
        status = grid_read_map(in, text, source.places, source.has_task, &world->grid);
    else if (!status)
        status = grid_read(in, text, source.has_task, &world->grid);
    adm_text_destroy(text);
    if (status) {
        assert_null(world->grid);
        return status;
    }
    status = grid_explore(in, world->grid, &world->game);
    if (status) {
        assert_null(world->game);
        world_free(world);
    }
    return status;
}

struct world world_load(struct source source)
{
    struct world world;
    OK(world_try(context, source, &world));
    return world;
}

struct world world_from(const char *text)
{
    return world_load((struct source){.text = text});
}

void world_free(struct world *world)
{
    grid_destroy(world->grid);
    adm_game_destroy(world->game);
    *world = (struct world){0};
}

size_t world_follow(const struct world *world, const char *actions, adm_state *states)
{
    size_t count = 1;
    states[0] = adm_game_initial(world->game);
    char name[8];
    for (int length = 0; sscanf(actions, "%7s%n", name, &length) == 1; actions += length) {
        adm_state from = states[count - 1];
        adm_action action = adm_game_find_action(world->game, from, name);
        OK(adm_game_edge(world->game, from, action, &states[count++], NULL));
    }
    return count;
}

static void place(struct random_board *board, uint64_t *seed, char symbol)
{
    uint32_t length = (uint32_t)strlen(board->text);
    char *cell = NULL;
    do
        cell = &board->text[random_below(seed, length)];
    while (strchr("\nSE", *cell));
    *cell = symbol;
}

struct random_board random_board(uint64_t *seed)
{
    static const char terrain[] = "............####LLG29az";
    struct random_board board = {.width = 3 + (int)random_below(seed, RANDOM_SIDE - 2),
                                 .height = 1 + (int)random_below(seed, RANDOM_SIDE)};
    char *cell = board.text;
    for (int y = 0; y < board.height; y++) {
        for (int x = 0; x < board.width; x++)
            *cell++ = terrain[random_below(seed, sizeof terrain - 1)];
        *cell++ = '\n';
    }
    place(&board, seed, 'S');
    if (random_below(seed, 5))
        place(&board, seed, 'E');
    place(&board, seed, 'G');
    return board;
}
