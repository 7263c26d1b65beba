/* The game on a grid: turns, costs, labels and names. */
#include "grid/board.h"

#include <string.h>

/* A state's bytes are one uint32_t, and the start is 0. grid_check_size sees that all fit. */
static uint32_t env_choices(const struct grid *grid)
{
    return grid_has_env(grid) ? grid->range[GRID_ENV].count : 1;
}

static uint32_t pack(const struct grid *grid, struct grid_position at)
{
    return (at.spot[GRID_SYS] * env_choices(grid) + at.spot[GRID_ENV]) * 2 + at.turn;
}

static struct grid_position unpack(const struct grid *grid, const void *bytes)
{
    uint32_t packed = 0;
    memcpy(&packed, bytes, sizeof packed);
    uint32_t choices = env_choices(grid);
    return (struct grid_position){{packed / 2 / choices, packed / 2 % choices},
                                  packed % 2 ? GRID_ENV : GRID_SYS};
}

bool grid_locate(const struct grid *grid, const adm_game *game, adm_state state,
                 struct grid_position *at)
{
    const void *bytes = adm_game_state_bytes(game, state);
    if (!bytes)
        return false;
    *at = unpack(grid, bytes);
    return at->spot[GRID_SYS] < grid->range[GRID_SYS].count;
}

static char *append_spot(char *end, const struct grid_spot *spot)
{
    memcpy(end, spot->name, sizeof spot->name);
    return end + spot->name_length;
}

static void name_state(const struct grid *grid, struct grid_position at, adm_expansion *expansion)
{
    char name[32];
    char *end = append_spot(name, &grid->range[GRID_SYS].spots[at.spot[GRID_SYS]]);
    if (!grid_has_env(grid)) {
        *end = '\0';
    } else if (grid_is_collision(grid, at)) {
        memcpy(end, "/collision", sizeof "/collision");
    } else {
        *end++ = '/';
        end = append_spot(end, &grid->range[GRID_ENV].spots[at.spot[GRID_ENV]]);
        memcpy(end, at.turn == GRID_SYS ? "/sys" : "/env", sizeof "/sys");
    }
    adm_expansion_set_name(expansion, name);
}

static bool is_letter(char terrain)
{
    return terrain >= 'a' && terrain <= 'z';
}

/* A task may mention a letter that Sys cannot reach, and `goal` on a board that has none. */
static void declare_atoms(const struct grid *grid, adm_expansion *expansion)
{
    adm_expansion_add_atom(expansion, "goal");
    adm_expansion_add_atom(expansion, "collision");
    for (uint32_t cell = 0; cell < grid->width * grid->height; cell++) {
        const char letter[] = {grid_terrain(grid, cell), '\0'};
        if (is_letter(*letter))
            adm_expansion_add_atom(expansion, letter);
    }
}

static void add_move(const struct grid *grid, struct grid_position at, uint32_t spot, adm_cost cost,
                     const char *action, adm_expansion *expansion)
{
    at.spot[at.turn] = spot;
    bool env_is_next = at.turn == GRID_SYS && grid_has_env(grid) && !grid_is_collision(grid, at);
    at.turn = env_is_next ? GRID_ENV : GRID_SYS;
    uint32_t packed = pack(grid, at);
    adm_expansion_add_edge(expansion, &packed, cost, action);
}

static adm_cost cost_to_enter(const struct grid *grid, uint32_t cell)
{
    char terrain = grid_terrain(grid, cell);
    return terrain >= '1' && terrain <= '9' ? (adm_cost)(terrain - '0') : 1;
}

static void add_moves(const struct grid *grid, struct grid_position at, adm_expansion *expansion)
{
    static const char *const names[GRID_DIRECTIONS] = {"north", "south", "east", "west"};
    const struct grid_spot *spots = grid->range[at.turn].spots;
    uint32_t here = at.spot[at.turn];
    bool pays = at.turn == GRID_SYS;
    for (int way = 0; way < GRID_DIRECTIONS; way++) {
        uint32_t next = spots[here].next[way];
        if (next != ADM_NONE)
            add_move(grid, at, next, pays ? cost_to_enter(grid, spots[next].cell) : 0, names[way],
                     expansion);
    }
    add_move(grid, at, here, pays ? 1 : 0, "wait", expansion);
}

static adm_status expand(void *user, const void *state, adm_expansion *expansion)
{
    const struct grid *grid = user;
    struct grid_position at = unpack(grid, state);
    if (pack(grid, at) == 0)
        declare_atoms(grid, expansion);
    adm_expansion_set_owner(expansion, at.turn == GRID_SYS ? ADM_PLAYER_SYS : ADM_PLAYER_ENV);
    name_state(grid, at, expansion);
    /* No letter holds in a collision, or Sys could finish a task by running into Env. */
    if (grid_is_collision(grid, at))
        return adm_expansion_add_label(expansion, "collision");

    const char terrain[] = {grid_terrain(grid, grid_cell_of(grid, at, GRID_SYS)), '\0'};
    if (is_letter(*terrain))
        adm_expansion_add_label(expansion, terrain);
    if (*terrain == 'G') {
        adm_expansion_set_goal(expansion);
        adm_expansion_add_label(expansion, "goal");
    }
    if (*terrain != 'G' || grid->has_task)
        add_moves(grid, at, expansion);
    return ADM_OK;
}

adm_status grid_explore(adm_context *context, const struct grid *grid, adm_game **game)
{
    *game = NULL;
    GRID_TRY(grid_check_size(context, grid));
    const uint32_t start = 0;
    return adm_game_explore(context, &start, 1, sizeof start, expand, (void *)grid, game);
}
