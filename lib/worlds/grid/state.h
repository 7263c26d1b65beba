/*
 * How the position of the robot and the people is stored as a state's bytes.
 *
 * A state is a list of 32-bit words: the robot's cell, the turn, each person's cell, and then
 * zeros. A cell that is packed into a word is called a spot. In the whole game of a robot and at
 * most one person, a state may instead be a single number.
 */
#ifndef ADM_WORLDS_GRID_STATE_H
#define ADM_WORLDS_GRID_STATE_H

#include "worlds/grid/board.h"

enum adm_state_word {
    ADM_WORD_ROBOT,
    ADM_WORD_TURN,
    ADM_WORD_PEOPLE
};

/* The turn is 0 for the robot, n for the n-th person, or ADM_TURN_COLLISION. */
#define ADM_TURN_COLLISION 0x80000000U
#define ADM_TURN_MOVER 0x003FFFFFU

/* A spot is a cell as one word that is never 0, and gives x and y without a division. */
static inline uint32_t adm_spot(adm_cell cell)
{
    return (cell.y + 1) << 16 | cell.x;
}

static inline adm_cell adm_spot_cell(uint32_t spot)
{
    return (adm_cell){spot & 0xFFFFU, (spot >> 16) - 1};
}

static inline uint32_t adm_spot_index(const struct adm_board *board, uint32_t spot)
{
    return adm_board_index(board, adm_spot_cell(spot));
}

static inline uint32_t adm_spot_shifted(uint32_t spot, adm_cell shift)
{
    return spot + (shift.y << 16) + shift.x;
}

static inline uint32_t adm_manhattan(uint32_t a, uint32_t b)
{
    int32_t dx = (int32_t)(a & 0xFFFFU) - (int32_t)(b & 0xFFFFU);
    int32_t dy = (int32_t)(a >> 16) - (int32_t)(b >> 16);
    return (uint32_t)((dx < 0 ? -dx : dx) + (dy < 0 ? -dy : dy));
}

static inline size_t adm_state_size(uint32_t people)
{
    return ((size_t)ADM_WORD_PEOPLE + people) * sizeof(uint32_t);
}

/* A word of a state that need not be aligned. */
static inline uint32_t adm_state_get(const void *state, uint32_t at)
{
    uint32_t word = 0;
    memcpy(&word, (const char *)state + at * sizeof word, sizeof word);
    return word;
}

static inline void adm_state_put(void *state, uint32_t at, uint32_t word)
{
    memcpy((char *)state + at * sizeof word, &word, sizeof word);
}

static inline uint32_t adm_state_people(const uint32_t *words, uint32_t room)
{
    uint32_t count = 0;
    while (count < room && words[ADM_WORD_PEOPLE + count])
        count++;
    return count;
}

/* A numbered state, as indexes. A person on the robot's cell is a collision, at the robot's turn.
 */
struct adm_pair {
    uint32_t robot;
    uint32_t person; /* ADM_NONE for none */
    uint32_t turn;   /* 0 or 1 */
};

static inline uint64_t adm_pair_count(uint32_t area, uint32_t people)
{
    return area * (1 + UINT64_C(2) * area * people);
}

static inline uint32_t adm_pair_number(uint32_t area, struct adm_pair pair)
{
    return pair.robot + (pair.person == ADM_NONE ? 0 : area * (1 + 2 * pair.person + pair.turn));
}

static inline struct adm_pair adm_pair_of(uint32_t area, uint32_t number)
{
    uint32_t rest = number / area;
    if (!rest)
        return (struct adm_pair){number, ADM_NONE, 0};
    return (struct adm_pair){number % area, (rest - 1) / 2, (rest - 1) % 2};
}

/* Writes the words of a state with room for one person. */
void adm_pair_words(const struct adm_board *board, struct adm_pair pair, uint32_t *words);

/* Writes the robot's turn, from cells that are on the board. `state` need not be aligned. */
void adm_state_write(adm_cell robot, const adm_cell *people, uint32_t count, uint32_t room,
                     void *state);

/* Reads bytes of any alignment and origin. False if they are no state of this board. */
bool adm_state_read(const struct adm_board *board, const void *state, uint32_t most,
                    adm_grid_scene *scene, adm_cell *people, uint32_t room);

/* The bytes that are enough for a name. */
static inline size_t adm_name_size(uint32_t people)
{
    return 24 + (size_t)12 * people;
}

/* As snprintf. */
size_t adm_state_name(const uint32_t *words, uint32_t room, char *name, size_t size);

#endif
