#include "cli/running/outcome.h"

#include "cli/output/escape.h"
#include "cli/output/names.h"
#include "cli/running/view.h"

#include <string.h>

enum {
    LONG_TASK = 80 /* bytes; a longer one is left out of a caption */
};

/* By the state's name, which an image has too. */
static bool is_collision(const struct run *run)
{
    const char *last_part = strrchr(run->here.bytes, '/');
    return last_part && strcmp(last_part, "/collision") == 0;
}

/* The least that the whole run could cost, if there were no budget. */
static adm_total least_total(const struct run *run)
{
    adm_cursor cursor = run->current.cursor;
    if (adm_cursor_set_remaining(&cursor, ADM_MAX_BUDGET - run->current.spent) ==
        ADM_ERROR_FINISHED)
        return run->current.spent;
    return adm_cursor_hope(&cursor);
}

enum cause outcome_cause(const struct run *run)
{
    if (is_collision(run))
        return CAUSE_COLLISION;
    if (least_total(run) != ADM_INFINITY)
        return CAUSE_BUDGET;
    return adm_cursor_level(&run->current.cursor) >= ADM_LEVEL_SAFE ? CAUSE_RISK : CAUSE_LOST;
}

const char *outcome_text(const struct run *run)
{
    static const char *const phrases[] = {
        [OUTCOME_REACHED] = "Goal reached",
        [OUTCOME_OUT_OF_REACH] = "Goal out of reach",
        [OUTCOME_STALLED] = "Env stalls for ever in a free loop",
        [OUTCOME_NO_ACTION] = "The published rule allows no action",
        [OUTCOME_LIMIT] = "Stopped by --limit",
        [OUTCOME_STOPPED] = "Stopped",
    };
    if (run->outcome == OUTCOME_STALLED && run->checkpoint.spent != run->current.spent)
        return "Env holds Sys up for ever";
    return phrases[run->outcome];
}

static void put_collision(struct sink *sink, const struct run *run)
{
    const struct scene *scene = &run->current.scene;
    put(sink, "Collision");
    if (run->job->grid) {
        put(sink, " at ");
        view_cell(sink, run->job->grid, scene->robot);
    }
    for (uint32_t i = 0; scene->people_count > 1 && i < scene->people_count; i++)
        if (same_cell(scene->people[i], scene->robot)) {
            say(sink, " with person %" PRIu32, i + 1);
            break;
        }
    put(sink, ".\n");
}

void outcome_put_cause(struct sink *sink, const struct run *run)
{
    enum cause cause = outcome_cause(run);
    if (cause == CAUSE_COLLISION)
        put_collision(sink, run);
    else if (cause == CAUSE_BUDGET)
        say(sink, "Out of budget: no way to a goal is left within %" PRIu64 ".\n",
            run->job->options.budget);
    else if (cause == CAUSE_RISK)
        put(sink, "Every way to a goal that is left risks ruin; --risk trust would take one.\n");
    else
        say(sink, "No way is left to %s.\n", run->job->task ? "fulfil the task" : "a goal");
}

static void put_frame(struct sink *sink, const struct run *run)
{
    const adm_grid *grid = run->job->grid;
    put(sink, "\n");
    say(sink, "A cell is %g m. From ", adm_grid_frame(grid)->cell_size);
    view_cell(sink, grid, adm_grid_start(grid));
    put(sink, " to ");
    view_cell(sink, grid, run->current.scene.robot);
}

void outcome_put_caption(struct sink *sink, const struct run *run)
{
    const struct options *options = &run->job->options;
    bool collided = run->outcome == OUTCOME_OUT_OF_REACH && is_collision(run);
    if (run->outcome == OUTCOME_NONE)
        put(sink, "The last move is ruled out");
    else
        put(sink, collided ? "Collision" : outcome_text(run));
    say(sink, ": spent %" PRIu64, run->current.spent);
    if (options->given[FLAG_BUDGET])
        say(sink, " of %" PRIu64, options->budget);
    if (run->outcome == OUTCOME_REACHED && !run->job->model &&
        adm_cursor_regret(&run->current.cursor) != ADM_INFINITY)
        say(sink, ", regret %" PRIu64, adm_cursor_regret(&run->current.cursor));
    if (options->risk != ADM_RISK_TAKE)
        say(sink, ", under --risk %s", risk_names[options->risk]);
    if (run->job->task && strlen(adm_task_text(run->job->task)) <= LONG_TASK)
        say(sink, ", on the task %s", adm_task_text(run->job->task));
    if (adm_grid_frame(run->job->grid))
        put_frame(sink, run);
}
