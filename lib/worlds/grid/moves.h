/*
 * Which steps the robot and a person can take from each cell, worked out once for the board; and a
 * search for all the cells that one of them can walk to.
 */
#ifndef ADM_WORLDS_GRID_MOVES_H
#define ADM_WORLDS_GRID_MOVES_H

#include "worlds/grid/board.h"

/* The actions, in their order. A direction's opposite differs in its last bit. */
enum adm_way {
    ADM_NORTH,
    ADM_SOUTH,
    ADM_EAST,
    ADM_WEST,
    ADM_WAIT,
    ADM_WAYS
};

/* The values are where each one's directions lie in a cell's byte. */
enum adm_agent {
    ADM_ROBOT = 0,
    ADM_PERSON = 4
};

struct adm_moves {
    uint8_t *open;           /* by cell: a bit for each agent and direction */
    uint32_t step[ADM_WAYS]; /* added to an index, modulo 2^32 */
    adm_cell shift[ADM_WAYS];
};

/* Each step of the robot can be taken back. Free `open` even after a failure. */
adm_status adm_moves_find(adm_context *context, const struct adm_board *board,
                          struct adm_moves *moves);

/* A bit for each action, waiting included. */
static inline unsigned adm_moves_at(const struct adm_moves *moves, uint32_t index,
                                    enum adm_agent agent)
{
    return ((unsigned)moves->open[index] >> agent & 15U) | 1U << ADM_WAIT;
}

/* Takes the first action out of a set that is not empty. */
static inline unsigned adm_take_way(unsigned *ways)
{
    unsigned way = (unsigned)__builtin_ctz(*ways);
    *ways &= *ways - 1;
    return way;
}

const char *adm_way_name(unsigned way);

/* The first step off a cell that no person could come back to, as it is blocked or a goal. It is
 * ADM_WAIT on any other cell, and where there is no step. */
static inline unsigned adm_way_out(const struct adm_board *board, const struct adm_moves *moves,
                                   uint32_t index)
{
    unsigned ways = adm_moves_at(moves, index, ADM_PERSON);
    bool is_closed = adm_board_is_blocked(board, index) || adm_board_is_goal(board, index);
    return is_closed ? adm_take_way(&ways) : ADM_WAIT;
}

/* The cells that were reached so far, breadth first. Cleared, it has none. */
struct adm_flood {
    uint32_t *cells;
    uint32_t count;
    uint32_t depth;               /* the most steps that the last spread took */
    bool *reached;                /* by cell; a spread never enters one that is set */
    const struct adm_board *ends; /* if not NULL, a spread does not go on from its goals */
};

adm_status adm_flood_create(adm_context *context, const struct adm_board *board,
                            struct adm_flood *flood);
void adm_flood_free(struct adm_flood *flood);

/* Adds a cell that was not reached, and all that the agent can reach from there. */
adm_status adm_flood_spread(adm_context *context, struct adm_flood *flood,
                            const struct adm_moves *moves, enum adm_agent agent, uint32_t start);

/* O(cells reached). */
void adm_flood_clear(struct adm_flood *flood);

#endif
