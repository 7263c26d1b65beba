/* How a grid is stored: the terrain, goals and atoms of its cells, and where everyone starts. */
#ifndef ADM_WORLDS_GRID_BOARD_H
#define ADM_WORLDS_GRID_BOARD_H

#include <admissible/grid.h>

#include "base/table.h"

/* A cell's byte is its terrain, and a goal has this bit on top. */
#define ADM_GOAL_BIT 0x80U

#define ADM_NO_CELL ((adm_cell){ADM_NONE, ADM_NONE})

/* What lies on the cells. An index is y * width + x. */
struct adm_board {
    uint32_t width;
    uint32_t height;
    unsigned char *cells;
    uint16_t *marks; /* an atom's number plus 1, or 0; NULL until a cell has one */
    struct adm_table atoms;
    uint32_t goal_count;
    bool has_frame;
    adm_frame frame;
};

struct adm_grid {
    struct adm_board board;
    adm_cell start;
    adm_cell *people;
    uint32_t people_count;
};

static inline uint32_t adm_board_area(const struct adm_board *board)
{
    return board->width * board->height;
}

static inline bool adm_board_has(const struct adm_board *board, adm_cell cell)
{
    return cell.x < board->width && cell.y < board->height;
}

static inline uint32_t adm_board_index(const struct adm_board *board, adm_cell cell)
{
    return cell.y * board->width + cell.x;
}

static inline adm_cell adm_board_cell(const struct adm_board *board, uint32_t index)
{
    return (adm_cell){index % board->width, index / board->width};
}

static inline char adm_board_terrain(const struct adm_board *board, uint32_t index)
{
    return (char)(board->cells[index] & ~ADM_GOAL_BIT);
}

static inline bool adm_board_is_goal(const struct adm_board *board, uint32_t index)
{
    return board->cells[index] & ADM_GOAL_BIT;
}

static inline bool adm_terrain_blocks(char terrain)
{
    return terrain == '#' || terrain == 'L';
}

static inline bool adm_board_is_blocked(const struct adm_board *board, uint32_t index)
{
    return adm_terrain_blocks(adm_board_terrain(board, index));
}

/* What the robot pays to enter, before the scale. */
static inline uint32_t adm_board_cost(const struct adm_board *board, uint32_t index)
{
    char terrain = adm_board_terrain(board, index);
    return terrain >= '1' && terrain <= '9' ? (uint32_t)(terrain - '0') : 1;
}

static inline uint32_t adm_board_mark(const struct adm_board *board, uint32_t index)
{
    return board->marks ? board->marks[index] : 0;
}

static inline const char *adm_board_atom(const struct adm_board *board, uint32_t index)
{
    uint32_t mark = adm_board_mark(board, index);
    return mark ? adm_table_key(&board->atoms, mark - 1) : NULL;
}

static inline bool adm_same_cell(adm_cell a, adm_cell b)
{
    return a.x == b.x && a.y == b.y;
}

bool adm_is_terrain(char symbol);

/* `to` is cleared at first, and must be freed even after a failure. */
adm_status adm_board_copy(adm_context *context, const struct adm_board *from, struct adm_board *to);
void adm_board_free(struct adm_board *board);

adm_status adm_board_set_atom(adm_context *context, struct adm_board *board, uint32_t index,
                              const char *atom);

/* A grid with no cells, for a reader to fill. */
adm_status adm_grid_new(adm_context *context, adm_grid **grid);

adm_status adm_grid_append_person(adm_context *context, adm_grid *grid, adm_cell cell);

/* Turns cells that hold the characters of adm_grid_create() into terrain, places and atoms. */
adm_status adm_grid_interpret(adm_context *context, adm_grid *grid);

#endif
