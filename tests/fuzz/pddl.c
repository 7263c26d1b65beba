/*
 * The input is "DOMAIN%PROBLEM%ENV ACTIONS%TASK". Parts may be left off the end, and with no
 * problem the first part is given twice.
 */
#include "fuzz.h"

#include "pddl/pddl.h"

#include <stdlib.h>

enum {
    MOST_SOLVED = 40 /* states */
};

static void hear_warning(void *user, const char *message)
{
    (void)user;
    HOLDS(message[0]);
}

static void use(adm_context *context, const adm_game *game, const adm_task *task)
{
    adm_game *product = NULL;
    if (adm_game_state_count(game) > MOST_SOLVED)
        return;
    write_and_read_back(context, game);
    if (!task || FITS(context, adm_game_product(context, game, task, 0, &product)))
        solve_and_drive(context, task ? product : game);
    adm_game_destroy(product);
}

static bool decode(adm_context *context, struct input part, adm_text **text)
{
    return PASSES(context,
                  adm_text_read(context, part.bytes, part.size, "input", PDDL_COMMENT, text));
}

static bool read_model(adm_context *context, struct input domain, struct input problem,
                       const struct pddl_options *options)
{
    adm_text *texts[2] = {NULL, NULL};
    adm_game *game = NULL;
    bool accepted = decode(context, domain, &texts[0]) && decode(context, problem, &texts[1]) &&
                    PASSES(context, pddl_read(context, texts[0], texts[1], options, &game));
    adm_text_destroy(texts[0]);
    adm_text_destroy(texts[1]);
    HOLDS(accepted == (game != NULL));
    if (accepted)
        use(context, game, options->task);
    adm_game_destroy(game);
    return accepted;
}

bool fuzz_pddl(adm_context *context, struct input input)
{
    struct input domain = take_part(&input, '%');
    struct input problem = take_part(&input, '%');
    char *env_actions = string_of(take_part(&input, '%'));
    adm_task *task = NULL;
    if (input.size > 0)
        PASSES(context,
               adm_task_read(context, input.bytes, input.size, "task", ADM_DIALECT_PAPER, &task));
    struct pddl_options options = {.env_actions = env_actions, .task = task, .warn = hear_warning};
    bool accepted = read_model(context, domain, problem.size ? problem : domain, &options);
    adm_task_destroy(task);
    free(env_actions);
    return accepted;
}
