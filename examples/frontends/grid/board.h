/* A grid's insides: the board, where each agent can go, and how a state is packed. */
#ifndef GRID_BOARD_H
#define GRID_BOARD_H

#include "grid/grid.h"

#define GRID_TRY(call)                                                                             \
    do {                                                                                           \
        adm_status tried = (call);                                                                 \
        if (tried)                                                                                 \
            return tried;                                                                          \
    } while (0)

#define GRID_MOST_SIDE 16384
#define GRID_DIRECTIONS 4 /* north, south, east, west */

/* A cell is its character in a .grid file, and a map's water has this bit on top. */
#define GRID_WATER 0x80

enum grid_agent {
    GRID_SYS,
    GRID_ENV,
    GRID_AGENTS
};

/* A cell that one agent can reach. */
struct grid_spot {
    uint32_t cell;
    uint32_t next[GRID_DIRECTIONS]; /* spots of the same agent; ADM_NONE where it cannot go */
    char name[11];                  /* "X,Y", with no NUL */
    uint8_t name_length;
};

/* All that an agent could reach if it were alone. Spot 0 is its start; an absent Env has none. */
struct grid_range {
    struct grid_spot *spots;
    uint32_t count;
};

struct grid {
    uint32_t width;
    uint32_t height;
    unsigned char *cells;        /* row by row */
    uint32_t start[GRID_AGENTS]; /* cells; ADM_NONE for an absent agent */
    struct grid_range range[GRID_AGENTS];
    bool has_task;
};

/* A state, unpacked. Sys has the turn at a collision, and always if it is alone. */
struct grid_position {
    uint32_t spot[GRID_AGENTS];
    enum grid_agent turn;
};

static inline char grid_terrain(const struct grid *grid, uint32_t cell)
{
    return (char)(grid->cells[cell] & ~GRID_WATER);
}

static inline bool grid_is_blocked(const struct grid *grid, uint32_t cell)
{
    return grid_terrain(grid, cell) == '#' || grid_terrain(grid, cell) == 'L';
}

static inline bool grid_has_env(const struct grid *grid)
{
    return grid->start[GRID_ENV] != ADM_NONE;
}

/* ADM_NONE for an absent Env. */
static inline uint32_t grid_cell_of(const struct grid *grid, struct grid_position at,
                                    enum grid_agent agent)
{
    const struct grid_range *range = &grid->range[agent];
    return range->count ? range->spots[at.spot[agent]].cell : ADM_NONE;
}

static inline bool grid_is_collision(const struct grid *grid, struct grid_position at)
{
    return grid_cell_of(grid, at, GRID_SYS) == grid_cell_of(grid, at, GRID_ENV);
}

/* How one format's rows are read. */
struct grid_format {
    const char *symbols; /* every character that is a cell */
    const char *legend;  /* the same, for a message */
    /* Turns a symbol into the cell at column x of the row after the last whole one. */
    adm_status (*read_cell)(void *user, uint32_t x, size_t offset, unsigned char *cell);
};

adm_status grid_create(adm_context *context, bool has_task, struct grid **grid);

/* Reads rows from `offset` to the end. A width of 0 is set by the first row. */
adm_status grid_read_rows(adm_context *context, adm_text *text, size_t offset,
                          const struct grid_format *format, void *user, struct grid *grid);

/* Ends a reader whose work came to `status`: finds the ranges, or destroys the grid. */
adm_status grid_finish(adm_context *context, adm_status status, struct grid **grid);

adm_status grid_find_range(adm_context *context, struct grid *grid, enum grid_agent agent);

/* Fails if the game is sure to pass a limit, or its states do not pack into 32 bits. */
adm_status grid_check_size(adm_context *context, const struct grid *grid);

/* False if the state is not one of this grid's game. */
bool grid_locate(const struct grid *grid, const adm_game *game, adm_state state,
                 struct grid_position *at);

#endif
