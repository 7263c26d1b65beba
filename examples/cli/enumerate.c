#include "enumerate.h"

#include "escape.h"
#include "host.h"

#include <string.h>
#include <time.h>

enum {
    PATIENT_SECONDS = 3,
    FIRST_TRIAL = 1 << 15,
    LAST_TRIAL = 1 << 24,
    DEEP = 1 << 18, /* states explored; fewer may be only a few wide moves */
    TRIAL_GROWTH = 8,
    EXPLODING = 3 /* states found for each that is explored */
};

struct watch {
    struct job *job;
    uint64_t explored;
    bool warned;
};

void advise_horizon(struct job *job)
{
    const char *by_states = "--look-states N, to explore only what a budget needs";
    if (!(flag_specs[FLAG_LOOK_MOVES].commands >> job->options.command & 1))
        say(&job->err, "Try %s.\n", by_states);
    else if (job->grid)
        say(&job->err, "Try --look-moves 3, to look three moves ahead; or %s.\n", by_states);
    else
        say(&job->err, "Try %s; or --look-moves K, to look K moves ahead.\n", by_states);
}

static bool watch_progress(void *user, const char *stage, uint64_t done, uint64_t total)
{
    struct watch *watch = user;
    watch->explored = done;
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

static adm_status explore_pddl(struct job *job)
{
    return adm_pddl_game(job->pddl, job->nameless ? ADM_PDDL_NO_STATE_NAMES : 0U, &job->game);
}

/* Explores up to `most` states. A game that has more is no error, and stays NULL. */
static adm_status try_pddl(struct job *job, uint64_t most)
{
    TRY(adm_context_set_limit(job->context, ADM_LIMIT_STATES, most));
    adm_status status = explore_pddl(job);
    TRY(adm_context_set_limit(job->context, ADM_LIMIT_STATES, job->options.state_limit));
    bool cut = status == ADM_ERROR_LIMIT && strstr(adm_context_error(job->context), "state limit");
    return cut ? ADM_OK : status;
}

/*
 * A problem's size is not known beforehand. But a search slows down long before it ends, so one
 * that still triples when it is deep, or very large, has hundreds of millions of states to go. Most
 * problems show at the first, small trial that they do not grow so.
 */
static adm_status enumerate_pddl(struct job *job, struct watch *watch)
{
    for (uint64_t most = FIRST_TRIAL; !job->options.given[FLAG_STATE_LIMIT]; most *= TRIAL_GROWTH) {
        watch->explored = 0;
        TRY(try_pddl(job, most));
        if (job->game)
            return ADM_OK;
        if (most < EXPLODING * watch->explored)
            break;
        if (most >= LAST_TRIAL || watch->explored >= DEEP)
            return adm_context_fail(job->context, ADM_ERROR_LIMIT,
                                    "the problem is too large to enumerate: at %" PRIu64
                                    " states it still triples with each move (--state-limit N "
                                    "goes on all the same)",
                                    most);
    }
    return explore_pddl(job);
}

static adm_status apply_task(struct job *job)
{
    adm_game *product = NULL;
    TRY(adm_game_product(job->context, job->game, job->task, job->options.product_flags, &product));
    adm_game_destroy(job->game);
    job->game = product;
    return ADM_OK;
}

static adm_status make_game(struct job *job, struct watch *watch)
{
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
        TRY(enumerate_pddl(job, watch));
    if (job->task)
        TRY(apply_task(job));
    job->world = job->task ? adm_game_base(job->game) : job->game;
    return ADM_OK;
}

adm_status enumerate(struct job *job)
{
    struct watch watch = {.job = job};
    adm_context_set_progress(job->context, watch_progress, &watch);
    adm_status status = make_game(job, &watch);
    adm_context_set_progress(job->context, host_progress, NULL);
    job->too_large = status == ADM_ERROR_LIMIT || status == ADM_ERROR_MEMORY;
    return status;
}
