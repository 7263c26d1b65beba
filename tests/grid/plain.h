/* The rules once more, on a board's text, with nobody forgotten. They share no code with the
 * library. */
#ifndef TESTS_GRID_PLAIN_H
#define TESTS_GRID_PLAIN_H

#include "fixture.h"

/* Agent 0 is the robot. */
struct position {
    adm_cell at[1 + RANDOM_PEOPLE];
    uint32_t people;
    uint32_t turn;
    bool collides;
};

struct plain_move {
    const char *name;
    adm_cost cost;
    struct position to;
};

struct position plain_start(const struct random_board *board);

/* '#' off the board. */
char plain_cell(const struct random_board *board, adm_cell cell);

/* The one atom that holds, or NULL. */
const char *plain_atom(const struct random_board *board, const struct position *position);

/* Writes up to five moves, and counts them. */
uint32_t plain_moves(const struct random_board *board, const struct position *from,
                     struct plain_move *moves);

#endif
