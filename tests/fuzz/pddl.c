/*
 * The input is "DOMAIN%PROBLEM%ENV ACTIONS%TASK". Parts may be left off the end, and with no
 * problem the first part is given twice.
 */
#include "fuzz.h"

#include <admissible/pddl.h>

#include <stdlib.h>
#include <string.h>

enum {
    MOST_SOLVED = 40, /* states */
    MOST_LOOKED = 5
};

static void hear_warning(void *user, const char *message)
{
    (void)user;
    HOLDS(message[0] && !strchr(message, '\n'));
}

/* However little a look sees, its bounds hold the whole game's values between them. */
static void hold_bounds(adm_context *context, adm_pddl *pddl, const adm_game *whole)
{
    adm_model *model = NULL;
    adm_game *near = NULL;
    adm_bounds exact;
    adm_bounds bounds;
    if (FITS(context, adm_game_bounds(context, whole, &exact)) &&
        FITS(context, adm_pddl_model(pddl, 0, &model)) &&
        FITS(context, adm_game_look(context, model, adm_pddl_start(pddl), ADM_INFINITY, MOST_LOOKED,
                                    NULL, &near)) &&
        FITS(context, adm_game_bounds(context, near, &bounds))) {
        HOLDS(bounds.aval_low <= exact.aval_low && exact.aval_low <= bounds.aval_high);
        HOLDS(bounds.cval_low <= exact.cval_low && exact.cval_low <= bounds.cval_high);
    }
    adm_game_destroy(near);
    adm_model_destroy(model);
}

static void use(adm_context *context, adm_pddl *pddl, const adm_game *game, const adm_task *task)
{
    adm_game *product = NULL;
    if (adm_game_state_count(game) > MOST_SOLVED)
        return;
    write_and_read_back(context, game);
    if (!task || FITS(context, adm_game_product(context, game, task, 0, &product))) {
        solve_and_drive(context, task ? product : game);
        hold_bounds(context, pddl, task ? product : game);
    }
    adm_game_destroy(product);
}

bool fuzz_pddl(adm_context *context, struct input input)
{
    struct input domain = take_part(&input, '%');
    struct input problem = take_part(&input, '%');
    char *env_actions = string_of(take_part(&input, '%'));
    adm_task *task = NULL;
    adm_pddl *pddl = NULL;
    adm_game *game = NULL;
    if (input.size > 0)
        PASSES(context,
               adm_task_read(context, input.bytes, input.size, "task", ADM_DIALECT_PAPER, &task));
    if (!problem.size)
        problem = domain;
    adm_context_set_warn(context, hear_warning, NULL);
    bool accepted = PASSES(context, adm_pddl_read(context, domain.bytes, domain.size, "domain",
                                                  problem.bytes, problem.size, "problem", &pddl)) &&
                    PASSES(context, adm_pddl_set_env_actions(pddl, env_actions)) &&
                    PASSES(context, adm_pddl_set_task(pddl, task)) &&
                    PASSES(context, adm_pddl_game(pddl, 0, &game));
    HOLDS(accepted == (game != NULL));
    if (accepted)
        use(context, pddl, game, task);
    adm_game_destroy(game);
    adm_pddl_destroy(pddl);
    adm_task_destroy(task);
    free(env_actions);
    return accepted;
}
