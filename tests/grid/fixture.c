#include "fixture.h"

#include <string.h>

static adm_status put_places(adm_context *in, adm_grid *grid, const struct places *places)
{
    adm_status status = places->start ? adm_grid_set_start(in, grid, *places->start) : ADM_OK;
    if (!status && places->goal)
        status = adm_grid_set_goal(in, grid, *places->goal, true);
    return !status && places->person ? adm_grid_add_person(in, grid, *places->person) : status;
}

adm_status world_try(adm_context *in, struct source source, struct world *world)
{
    *world = (struct world){0};
    adm_status status =
        adm_grid_read(in, source.text, source.size ? source.size : strlen(source.text),
                      source.places ? "t.map" : "t.grid",
                      source.places ? ADM_GRID_FORMAT_MAP : ADM_GRID_FORMAT_GRID, &world->grid);
    if (status) {
        assert_null(world->grid);
        return status;
    }
    if (source.places)
        status = put_places(in, world->grid, source.places);
    if (!status)
        status = adm_grid_game(in, world->grid, source.flags, &world->game);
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
    adm_grid_destroy(world->grid);
    adm_game_destroy(world->game);
    *world = (struct world){0};
}

adm_grid *grid_from(const char *text)
{
    adm_grid *grid = NULL;
    OK(adm_grid_read(context, text, strlen(text), "t.grid", ADM_GRID_FORMAT_GRID, &grid));
    return grid;
}

adm_task *task_from(const char *formula)
{
    adm_task *task = NULL;
    if (formula)
        OK(adm_task_read(context, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &task));
    return task;
}

static void place(struct random_board *board, uint64_t *seed, char symbol)
{
    uint32_t length = (uint32_t)strlen(board->text);
    char *cell = NULL;
    do
        cell = &board->text[random_below(seed, length)];
    while (strchr("\nSE", *cell) || cell == strchr(board->text, 'G') ||
           cell == strchr(board->text, 'a'));
    *cell = symbol;
}

struct random_board random_board(uint64_t *seed, uint32_t side, int people)
{
    static const char terrain[] = "..................####LG29az";
    struct random_board board = {.height = 1 + (int)random_below(seed, side)};
    board.width = board.height == 1 ? RANDOM_SIDE : 4 + (int)random_below(seed, side - 3);
    char *cell = board.text;
    for (int y = 0; y < board.height; y++) {
        for (int x = 0; x < board.width; x++)
            *cell++ = terrain[random_below(seed, sizeof terrain - 1)];
        *cell++ = '\n';
    }
    for (const char *symbol = &"EEESGaz"[RANDOM_PEOPLE - people]; *symbol; symbol++)
        place(&board, seed, *symbol);
    return board;
}

const char *random_formula(uint64_t *seed)
{
    static const char *const formulas[] = {
        "F(a & F goal)",
        "F a & F z",
        "!z U a",
        "F(a & X X X X goal)",
        "F(a & X a & X X a & X X X !a)",
        "F(a & X !a)",
        "F(z & F collision)",
        "G !z & F goal",
        "X X X X X a",
        "F(goal & F(a & F goal))",
    };
    uint32_t drawn = random_below(seed, COUNT(formulas) * 3 / 2);
    return drawn < COUNT(formulas) ? formulas[drawn] : NULL;
}

void sense_people(adm_grid *grid, uint32_t count, uint64_t *seed)
{
    while (count) {
        uint32_t x = random_below(seed, adm_grid_width(grid));
        adm_cell cell = {x, random_below(seed, adm_grid_height(grid))};
        bool is_start = cell.x == adm_grid_start(grid).x && cell.y == adm_grid_start(grid).y;
        EXPECT(is_start ? ADM_ERROR_INPUT : ADM_OK,
               adm_grid_add_sensed_person(context, grid, cell));
        count -= !is_start;
    }
}
