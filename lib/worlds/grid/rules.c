#include "worlds/grid/rules.h"

#include <inttypes.h>

static adm_status check_scale(adm_context *context, const struct adm_board *board, uint32_t scale)
{
    if (scale <= UINT32_MAX / 9)
        return ADM_OK;
    for (uint32_t index = 0; index < adm_board_area(board); index++) {
        adm_cell cell = adm_board_cell(board, index);
        if (adm_board_cost(board, index) > UINT32_MAX / scale)
            return ADM_FAIL(context, ADM_ERROR_INPUT,
                            "the cell %" PRIu32 ",%" PRIu32 " costs %" PRIu32 ", which at a cost "
                            "scale of %" PRIu32 " is past 4294967295; lower the scale",
                            cell.x, cell.y, adm_board_cost(board, index), scale);
    }
    return ADM_OK;
}

adm_status adm_rules_create(adm_context *context, const adm_grid *grid, uint32_t room,
                            bool has_task, struct adm_rules *rules)
{
    *rules = (struct adm_rules){
        .scale = adm_context_cost_scale(context), .room = room, .has_task = has_task};
    if (!has_task && !grid->board.goal_count)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the grid has no goal and there is no task; mark a cell as a goal, with a "
                        "capital 'G' in a .grid file, or give a task");
    ADM_TRY(check_scale(context, &grid->board, rules->scale));
    ADM_TRY(adm_board_copy(context, &grid->board, &rules->board));
    ADM_TRY(adm_moves_find(context, &rules->board, &rules->moves));
    ADM_TRY(adm_block_reserve(context, &rules->next, adm_state_size(room), 1));
    return adm_block_reserve(context, &rules->name, adm_name_size(room), 1);
}

void adm_rules_free(struct adm_rules *rules)
{
    adm_board_free(&rules->board);
    adm_block_free(rules->moves.open);
    adm_block_free(rules->next);
    adm_block_free(rules->name);
}

const char *adm_rules_atom(const struct adm_rules *rules, uint32_t number)
{
    if (number < 2)
        return number ? ADM_ATOM_COLLISION : ADM_ATOM_GOAL;
    return adm_table_name(&rules->board.atoms, number - 2);
}

bool adm_rules_describe(const struct adm_rules *rules, uint32_t robot_index, uint32_t turn,
                        adm_expansion *expansion)
{
    adm_expansion_set_owner(expansion, turn & ADM_TURN_MOVER ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
    /* Nothing else holds in a collision, or the robot could finish a task by running into someone.
     */
    if (turn == ADM_TURN_COLLISION) {
        adm_expansion_add_label(expansion, ADM_ATOM_COLLISION);
        return false;
    }
    const char *atom = adm_board_atom(&rules->board, robot_index);
    if (atom)
        adm_expansion_add_label(expansion, atom);
    if (!adm_board_is_goal(&rules->board, robot_index))
        return true;
    adm_expansion_set_goal(expansion);
    adm_expansion_add_label(expansion, ADM_ATOM_GOAL);
    return rules->has_task;
}

void adm_rules_name(const struct adm_rules *rules, const uint32_t *words, adm_expansion *expansion)
{
    adm_state_name(words, rules->room, rules->name, adm_name_size(rules->room));
    adm_expansion_set_name(expansion, rules->name);
}

static void move_robot(const struct adm_rules *rules, const uint32_t *words, uint32_t count,
                       adm_expansion *expansion)
{
    uint32_t *next = rules->next;
    uint32_t index = adm_spot_index(&rules->board, words[ADM_WORD_ROBOT]);
    unsigned taken = 0;
    for (uint32_t i = 0; i < count; i++)
        if (adm_manhattan(words[ADM_WORD_PEOPLE + i], words[ADM_WORD_ROBOT]) == 1)
            taken |=
                1U << adm_way_to(&rules->moves, words[ADM_WORD_ROBOT], words[ADM_WORD_PEOPLE + i]);
    for (unsigned ways = adm_moves_at(&rules->moves, index, ADM_ROBOT); ways;) {
        unsigned way = adm_take_way(&ways);
        next[ADM_WORD_ROBOT] = adm_spot_shifted(words[ADM_WORD_ROBOT], rules->moves.shift[way]);
        next[ADM_WORD_TURN] = taken >> way & 1 ? ADM_TURN_COLLISION : rules->room > 0;
        adm_expansion_add_short_edge(expansion, next, adm_state_size(count),
                                     adm_rules_cost(rules, index, way), adm_way_name(way));
    }
}

/* The turn after the person of `turn` has stepped to `spot`. */
static uint32_t turn_after(uint32_t turn, uint32_t spot, uint32_t robot, bool is_last)
{
    return spot == robot ? ADM_TURN_COLLISION : is_last ? 0 : turn + 1;
}

static void move_person(const struct adm_rules *rules, const uint32_t *words, uint32_t count,
                        adm_expansion *expansion)
{
    uint32_t *next = rules->next;
    uint32_t turn = words[ADM_WORD_TURN];
    uint32_t at = ADM_WORD_PEOPLE + turn - 1;
    uint32_t index = adm_spot_index(&rules->board, words[at]);
    for (unsigned ways = adm_moves_at(&rules->moves, index, ADM_PERSON); ways;) {
        unsigned way = adm_take_way(&ways);
        next[at] = adm_spot_shifted(words[at], rules->moves.shift[way]);
        next[ADM_WORD_TURN] = turn_after(turn, next[at], words[ADM_WORD_ROBOT], turn == count);
        adm_expansion_add_short_edge(expansion, next, adm_state_size(count), 0, adm_way_name(way));
    }
}

void adm_rules_expand(const struct adm_rules *rules, const uint32_t *words,
                      adm_expansion *expansion)
{
    uint32_t turn = words[ADM_WORD_TURN];
    uint32_t index = adm_spot_index(&rules->board, words[ADM_WORD_ROBOT]);
    if ((turn & ADM_TURN_MOVER) > 1)
        adm_expansion_set_unread(expansion);
    if (!adm_rules_describe(rules, index, turn, expansion) || adm_expansion_skip_edges(expansion))
        return;
    uint32_t count = adm_state_people(words, rules->room);
    memcpy(rules->next, words, adm_state_size(count));
    if (!turn)
        move_robot(rules, words, count, expansion);
    else if (count)
        move_person(rules, words, count, expansion);
    else
        adm_expansion_add_short_edge(expansion, words, sizeof *words, 0, adm_way_name(ADM_WAIT));
}

/* The spot of the n-th person, or 0 if there is none. */
static uint32_t spot_of(const struct adm_rules *rules, const void *state, uint32_t person)
{
    return person && person <= rules->room ? adm_state_get(state, ADM_WORD_PEOPLE + person - 1) : 0;
}

bool adm_rules_list_steps(const struct adm_rules *rules, const void *state, adm_grid_turn *turn)
{
    const struct adm_board *board = &rules->board;
    adm_cell robot = adm_spot_cell(adm_state_get(state, ADM_WORD_ROBOT));
    uint32_t person = adm_state_get(state, ADM_WORD_TURN);
    uint32_t spot = spot_of(rules, state, person);
    *turn = (adm_grid_turn){0};
    if (!spot)
        return person <= 1 || person == ADM_TURN_COLLISION;
    if (!adm_board_has(board, robot) || !adm_board_has(board, adm_spot_cell(spot)))
        return false;
    if (!rules->has_task && adm_board_is_goal(board, adm_board_index(board, robot)))
        return true; /* the play has ended */
    turn->person = person;
    uint32_t index = adm_spot_index(board, spot);
    for (unsigned ways = adm_moves_at(&rules->moves, index, ADM_PERSON); ways;) {
        unsigned way = adm_take_way(&ways);
        turn->names[turn->action_count] = adm_way_name(way);
        turn->cells[turn->action_count++] =
            adm_spot_cell(adm_spot_shifted(spot, rules->moves.shift[way]));
    }
    return true;
}

void adm_rules_step(const struct adm_rules *rules, void *state, adm_cell to)
{
    uint32_t person = adm_state_get(state, ADM_WORD_TURN);
    uint32_t robot = adm_state_get(state, ADM_WORD_ROBOT);
    adm_state_put(state, ADM_WORD_PEOPLE + person - 1, adm_spot(to));
    adm_state_put(state, ADM_WORD_TURN,
                  turn_after(person, adm_spot(to), robot, !spot_of(rules, state, person + 1)));
}
