/* Two-agent gridworlds with scattered walls, explored through the callback. */
#include "bench.h"

#include <admissible/grid.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Rows of .grid text, with a wall all round. */
struct board {
    uint16_t stride;
    char cells[128 * 128];
};

struct position {
    uint16_t cell[2]; /* Sys's and Env's */
    uint32_t mover;
};

static adm_status expand(void *user, const void *bytes, adm_expansion *expansion)
{
    const struct board *board = user;
    const struct position at = *(const struct position *)bytes;
    adm_expansion_set_owner(expansion, at.mover ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    if (at.cell[0] == at.cell[1])
        return ADM_OK;
    if (board->cells[at.cell[0]] == 'G')
        return adm_expansion_set_goal(expansion);
    const int steps[] = {-board->stride, board->stride, 1, -1, 0};
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
        struct position next = {{at.cell[0], at.cell[1]}, !at.mover};
        next.cell[at.mover] = (uint16_t)(at.cell[at.mover] + steps[i]);
        char terrain = board->cells[next.cell[at.mover]];
        if (terrain == '#' || (terrain == 'G' && at.mover))
            continue;
        adm_cost cost = steps[i] && terrain >= '1' && terrain <= '9' ? (adm_cost)terrain - '0' : 1;
        adm_expansion_add_edge(expansion, &next, at.mover ? 0 : cost, NULL);
    }
    return ADM_OK;
}

/* Sys starts at the top left and Env at the bottom right. Every seventh row and column is free. */
static struct position lay_out(struct board *board, double scale, bool costly)
{
    uint32_t side = 2 + (uint32_t)lround(30 * pow(scale, 0.25));
    uint32_t stride = side + 1;
    uint64_t seed = 1;
    *board = (struct board){.stride = (uint16_t)stride};
    for (uint32_t y = 0; y < side; y++) {
        for (uint32_t x = 0; x < side; x++) {
            uint32_t cost = random_below(&seed, 9);
            bool rim = x % (side - 1) == 0 || y % (side - 1) == 0;
            bool wall = rim || (random_below(&seed, 8) == 0 && x % 7 != 1 && y % 7 != 1);
            board->cells[y * stride + x] = (char)(wall ? '#' : costly ? '1' + cost : '.');
        }
        board->cells[y * stride + side] = '\n';
    }
    uint32_t last_aisle = (side - 3) / 7 * 7 + 1;
    struct position start = {{(uint16_t)(stride + 1), (uint16_t)(last_aisle * (stride + 1))}, 0};
    board->cells[start.cell[0]] = 'S';
    board->cells[start.cell[1]] = 'E';
    board->cells[side * 2 / 5 * stride + 15] = 'G';
    return start;
}

static adm_game *make_grid(adm_context *context, double scale, bool costly)
{
    struct board board;
    struct position start = lay_out(&board, scale, costly);
    adm_game *game = NULL;
    must(context, adm_game_explore(context, &start, 1, sizeof start, expand, &board, &game));
    return game;
}

adm_game *make_unit_grid(adm_context *context, double scale)
{
    return make_grid(context, scale, false);
}

adm_game *make_costly_grid(adm_context *context, double scale)
{
    return make_grid(context, scale, true);
}

adm_game *make_named_grid(adm_context *context)
{
    struct board board;
    lay_out(&board, 1, false);
    adm_grid *grid = NULL;
    adm_game *game = NULL;
    must(context, adm_grid_read(context, board.cells, strlen(board.cells), NULL,
                                ADM_GRID_FORMAT_GRID, &grid));
    must(context, adm_grid_game(context, grid, 0, &game));
    adm_grid_destroy(grid);
    return game;
}
