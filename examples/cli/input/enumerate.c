#include "cli/input/enumerate.h"

#include "cli/host/host.h"
#include "cli/input/nominal.h"
#include "cli/output/escape.h"

#include <time.h>

#define PATIENT_SECONDS 3

struct watch {
    struct job *job;
    bool warned;
};

void advise_horizon(struct job *job)
{
    put(&job->err, "Try --look-seconds 5, for true bounds in that time; or --look-states N, to "
                   "explore only what a budget needs");
    if (job->grid && flag_specs[FLAG_LOOK_MOVES].commands >> job->options.command & 1)
        put(&job->err, "; or --look-moves 3, to look three moves ahead");
    put(&job->err, ".\n");
}

static bool watch_progress(void *user, const char *stage, uint64_t done, uint64_t total)
{
    struct watch *watch = user;
    if (!watch->warned && total == 0 && clock() / CLOCKS_PER_SEC >= PATIENT_SECONDS) {
        watch->warned = true;
        say(&watch->job->err,
            "warning: still exploring after %" PRIu64
            " states; the model may be too large to enumerate\n",
            done);
        advise_horizon(watch->job);
    }
    return host_progress(NULL, stage, done, total);
}

static adm_status apply_task(struct job *job)
{
    adm_game *product = NULL;
    TRY(adm_game_product(job->context, job->game, job->task, job->options.product_flags, &product));
    adm_game_destroy(job->game);
    job->game = product;
    return ADM_OK;
}

static adm_status make_game(struct job *job, void *unused)
{
    (void)unused;
    if (job->grid || job->pddl) {
        adm_game_destroy(job->game);
        job->game = NULL;
    }
    if (job->grid)
        TRY(adm_grid_game(job->context, job->grid,
                          (job->task ? ADM_GRID_FOR_TASK : 0U) |
                              (job->nameless ? ADM_GRID_NO_STATE_NAMES : 0U),
                          &job->game));
    if (job->pddl)
        TRY(adm_pddl_game(job->pddl, job->nameless ? ADM_PDDL_NO_STATE_NAMES : 0U, &job->game));
    TRY(nominal_mark_game(job));
    if (job->task)
        TRY(apply_task(job));
    job->world = job->task ? adm_game_base(job->game) : job->game;
    return ADM_OK;
}

adm_status enumerate_by(struct job *job, adm_status (*make)(struct job *, void *), void *user)
{
    struct watch watch = {.job = job};
    adm_context_set_progress(job->context, watch_progress, &watch);
    adm_status status = make(job, user);
    adm_context_set_progress(job->context, host_progress, NULL);
    job->too_large = status == ADM_ERROR_LIMIT || status == ADM_ERROR_MEMORY;
    return status;
}

adm_status enumerate(struct job *job)
{
    return enumerate_by(job, make_game, NULL);
}
