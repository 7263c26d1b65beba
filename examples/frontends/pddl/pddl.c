#include "pddl/pddl.h"

#include "pddl/explore.h"

struct reading {
    struct pddl_model model;
    struct pddl_ground ground;
    pddl_labels labels;
};

static adm_status run(struct reading *reading, adm_text *domain, adm_text *problem, adm_game **game)
{
    const adm_task *task = reading->model.options.task;
    PDDL_TRY(pddl_model_read(&reading->model, domain, problem));
    PDDL_TRY(pddl_ground(&reading->ground));
    if (task)
        PDDL_TRY(pddl_find_labels(&reading->ground, task, &reading->labels));
    return pddl_explore(&reading->ground, task ? &reading->labels : NULL, game);
}

adm_status pddl_read(adm_context *context, adm_text *domain, adm_text *problem,
                     const struct pddl_options *options, adm_game **game)
{
    if (game)
        *game = NULL;
    if (!context || !domain || !problem || !game)
        return adm_context_fail(context, ADM_ERROR_ARGUMENT,
                                "pddl_read needs a context, two texts and a place for the game");
    struct reading reading = {.model.context = context, .ground.model = &reading.model};
    if (options)
        reading.model.options = *options;
    adm_status status = run(&reading, domain, problem, game);
    adm_block_free(reading.labels.items);
    pddl_ground_free(&reading.ground);
    pddl_model_free(&reading.model);
    return status;
}
