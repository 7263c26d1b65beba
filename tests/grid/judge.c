#include "judge.h"

#include <string.h>

static const char *const atoms[LETTERS] = {NULL, "a", "z", "goal", "collision"};
enum {
    GOAL = 3,
    COLLISION = 4
};

/* The automaton is the core's, from a model of its own. Stages keep the numbers that it gives. */
static void learn_task(struct judge *judge, adm_model *model, const adm_task *task)
{
    judge->stage_count = 1;
    for (adm_stage stage = 0; stage < judge->stage_count; stage++) {
        for (size_t letter = 0; letter < LETTERS; letter++) {
            bool holds[LETTERS] = {false};
            for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++)
                holds[atom] = letter && !strcmp(adm_task_atom_name(task, atom), atoms[letter]);
            adm_stage *next = &judge->after[stage][letter];
            *next = letter == GOAL ? ADM_STAGE_DONE : stage;
            if (task && adm_model_next_stage(model, stage, holds, next))
                *next = ADM_STAGE_FAILED; /* a number that no stage has */
            if (*next < ADM_STAGE_DONE && *next >= judge->stage_count)
                judge->stage_count = *next + 1;
            assert_in_range(judge->stage_count, 1, MOST_STAGES);
        }
    }
}

static adm_stage read_letter(const struct judge *judge, adm_stage stage, size_t letter)
{
    return stage < ADM_STAGE_DONE ? judge->after[stage][letter] : stage;
}

static size_t letter_at(const struct judge *judge, const struct position *position)
{
    const char *atom = plain_atom(judge->board, position);
    size_t letter = atom != NULL;
    while (atom && *atoms[letter] != *atom)
        letter++;
    return letter;
}

adm_stage judge_enter(const struct judge *judge, adm_stage stage, const struct position *position)
{
    bool is_read = !position->turn || (position->turn == 1 && judge->reads_env);
    return is_read ? read_letter(judge, stage, letter_at(judge, position)) : stage;
}

adm_total judge_alone(const struct judge *judge, adm_stage stage, adm_cell cell)
{
    if (stage >= ADM_STAGE_DONE)
        return stage == ADM_STAGE_DONE ? 0 : ADM_INFINITY;
    return judge->alone[stage][cell.y][cell.x];
}

/* People are out of the way, but one is at hand whenever a collision would fulfil the task. */
static adm_total best_alone(const struct judge *judge, adm_stage stage, adm_cell cell)
{
    struct plain_move moves[5];
    adm_total best = ADM_INFINITY;
    for (uint32_t i = plain_moves(judge->board, &(struct position){.at = {cell}}, moves); i--;) {
        adm_stage next = stage;
        for (int reads = judge->has_people && judge->reads_env ? 2 : 1; reads; reads--) {
            bool helps = judge->has_people && read_letter(judge, next, COLLISION) == ADM_STAGE_DONE;
            next = read_letter(judge, next, helps ? COLLISION : letter_at(judge, &moves[i].to));
        }
        best = least(best, plus(moves[i].cost, judge_alone(judge, next, moves[i].to.at[0])));
    }
    return best;
}

static void find_estimates(struct judge *judge)
{
    memset(judge->alone, 0xFF, sizeof judge->alone);
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t i = 0; i < judge->stage_count * RANDOM_SIDE * RANDOM_SIDE; i++) {
            adm_stage stage = i / (RANDOM_SIDE * RANDOM_SIDE);
            adm_cell cell = {i % RANDOM_SIDE, i / RANDOM_SIDE % RANDOM_SIDE};
            adm_total best = best_alone(judge, stage, cell);
            changed |= best != judge->alone[stage][cell.y][cell.x];
            judge->alone[stage][cell.y][cell.x] = best;
        }
    }
}

void judge_prepare(struct judge *judge, const struct random_board *board, const adm_task *task,
                   uint32_t flags)
{
    *judge =
        (struct judge){.board = board, .has_people = strchr(board->text, 'E'), .reads_env = !flags};
    adm_grid *grid = grid_from(board->text);
    adm_model *model = NULL;
    OK(adm_grid_model(context, grid, 0, task, flags, &model));
    learn_task(judge, model, task);
    adm_model_destroy(model);
    adm_grid_destroy(grid);
    find_estimates(judge);
}
