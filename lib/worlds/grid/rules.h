/*
 * The rules of the game on a grid: whose turn it is, what each move does and costs, and which atoms
 * hold. Every person counts here; forget.h has the smaller game that a pilot solves.
 */
#ifndef ADM_WORLDS_GRID_RULES_H
#define ADM_WORLDS_GRID_RULES_H

#include "worlds/grid/moves.h"
#include "worlds/grid/state.h"

#define ADM_ATOM_GOAL "goal"
#define ADM_ATOM_COLLISION "collision"

struct adm_rules {
    struct adm_board board; /* a copy */
    struct adm_moves moves;
    uint32_t scale;
    uint32_t room; /* for people in a state */
    bool has_task;
    uint32_t *next; /* scratch for a state */
    char *name;     /* and for its name */
};

/* `rules` is cleared at first, and must be freed even after a failure. */
adm_status adm_rules_create(adm_context *context, const adm_grid *grid, uint32_t room,
                            bool has_task, struct adm_rules *rules);
void adm_rules_free(struct adm_rules *rules);

/* The atoms that a task may mention, even if they hold nowhere; NULL after the last. */
const char *adm_rules_atom(const struct adm_rules *rules, uint32_t number);

/* The direction from a spot to one beside it. */
static inline unsigned adm_way_to(const struct adm_moves *moves, uint32_t from, uint32_t to)
{
    unsigned way = 0;
    while (adm_spot_shifted(from, moves->shift[way]) != to)
        way++;
    return way;
}

/* What the robot pays for an action from the cell of that index. */
static inline adm_cost adm_rules_cost(const struct adm_rules *rules, uint32_t index, unsigned way)
{
    if (way == ADM_WAIT)
        return rules->scale;
    return rules->scale * adm_board_cost(&rules->board, index + rules->moves.step[way]);
}

/* Gives the owner, the labels and whether it is a goal. False if the play ends here. */
bool adm_rules_describe(const struct adm_rules *rules, uint32_t robot_index, uint32_t turn,
                        adm_expansion *expansion);

void adm_rules_name(const struct adm_rules *rules, const uint32_t *words, adm_expansion *expansion);

/* All but the state's name. */
void adm_rules_expand(const struct adm_rules *rules, const uint32_t *words,
                      adm_expansion *expansion);

/* Lists the steps of the person whose turn it is, in O(1). False if the bytes are no state. */
bool adm_rules_list_steps(const struct adm_rules *rules, const void *state, adm_grid_turn *turn);

/* Takes one of those steps, in place. */
void adm_rules_step(const struct adm_rules *rules, void *state, adm_cell to);

#endif
