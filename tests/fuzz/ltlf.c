/* The input is a formula over the atoms of small_game(). It is read in each dialect. */
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

enum {
    STEPS = 4,
    MOST_SOLVED = 40 /* states */
};

static void compare_on_a_trace(adm_context *context, const adm_task *task, const adm_task *copy)
{
    size_t size = STEPS * (size_t)adm_task_atom_count(task);
    bool *trace = malloc(size + 1);
    HOLDS(trace);
    for (size_t i = 0; i < size; i++)
        trace[i] = i * i % 7 < 2;
    bool accepted[2];
    if (FITS(context, adm_task_accepts(context, task, trace, STEPS, &accepted[0])) &&
        FITS(context, adm_task_accepts(context, copy, trace, STEPS, &accepted[1])))
        HOLDS(accepted[0] == accepted[1]);
    free(trace);
}

static void read_back(adm_context *context, const adm_task *task, adm_dialect dialect)
{
    const char *text = adm_task_text(task);
    adm_task *copy = NULL;
    if (!FITS(context, adm_task_read(context, text, strlen(text), "written", dialect, &copy)))
        return;
    HOLDS(strcmp(text, adm_task_text(copy)) == 0);
    HOLDS(adm_task_atom_count(task) == adm_task_atom_count(copy));
    for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++)
        HOLDS(strcmp(adm_task_atom_name(task, atom), adm_task_atom_name(copy, atom)) == 0);
    compare_on_a_trace(context, task, copy);
    adm_task_destroy(copy);
}

static void multiply(adm_context *context, const adm_task *task, uint32_t flags)
{
    adm_game *product = NULL;
    if (PASSES(context, adm_game_product(context, small_game(), task, flags, &product)) &&
        adm_game_state_count(product) <= MOST_SOLVED) {
        write_and_read_back(context, product);
        solve_and_drive(context, product);
    }
    adm_game_destroy(product);
}

static bool read_formula(adm_context *context, struct input input, adm_dialect dialect)
{
    adm_task *task = NULL;
    adm_status status = adm_task_read(context, input.bytes, input.size, "input", dialect, &task);
    if (!PASSES(context, status)) {
        HOLDS(!task && (status != ADM_ERROR_INPUT || adm_context_error_column(context) > 0));
        return false;
    }
    read_back(context, task, dialect);
    if (dialect == ADM_DIALECT_PAPER)
        multiply(context, task, input.size % 4);
    adm_task_destroy(task);
    return true;
}

bool fuzz_ltlf(adm_context *context, struct input input)
{
    read_formula(context, input, ADM_DIALECT_SPOT);
    bool accepted = read_formula(context, input, ADM_DIALECT_DEFAULT);
    read_formula(context, input, ADM_DIALECT_PAPER);
    return accepted;
}
