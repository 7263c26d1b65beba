#include "run.h"

#include "files.h"

#include <string.h>

adm_status run_start(struct job *job, struct run *run)
{
    *run = (struct run){.job = job, .random = job->options.seed};
    TRY(job_start(job, &run->start));
    run->cursor = run->start;
    const char *path = job->options.given[FLAG_REPLAY];
    adm_text *text = NULL;
    if (!path)
        return ADM_OK;
    TRY(read_text(job, path, COMMENT, &text));
    adm_status status =
        run_file_read(job->context, text, job->transducer, &run->start, &run->recorded);
    adm_text_destroy(text);
    return status;
}

void run_free(struct run *run)
{
    adm_block_free(run->taken.items);
    adm_block_free(run->recorded.items);
    adm_block_free(run->plan.items);
}

bool run_asks(const struct run *run)
{
    const struct options *options = &run->job->options;
    if (adm_cursor_done(&run->cursor))
        return false;
    return adm_cursor_turn(&run->cursor) == ADM_PLAYER_SYS ? options->prefer == PREFER_ME
                                                           : options->against == AGAINST_ME;
}

/* Brent's test for a cycle. The adversary's move depends on the position alone, so once it has come
 * back to one it will do so for ever. */
static bool is_stalled(struct run *run)
{
    if (run->job->options.against != AGAINST_ADVERSARY)
        return false;
    if (memcmp(run->landmark.opaque, run->cursor.opaque, sizeof run->cursor.opaque) == 0)
        return true;
    if (adm_cursor_spent(&run->cursor) != adm_cursor_spent(&run->landmark))
        run->stretch = 0;
    if ((run->stretch & (run->stretch + 1)) == 0)
        run->landmark = run->cursor;
    run->stretch++;
    return false;
}

static enum ending ending_of(struct run *run)
{
    const adm_cursor *cursor = &run->cursor;
    const struct options *options = &run->job->options;
    adm_action any = 0;
    if (run->taken.count < run->recorded.count)
        return ENDING_NONE;
    if (adm_cursor_done(cursor))
        return adm_cursor_outcome(cursor) == ADM_OUTCOME_REACHED ? ENDING_REACHED
                                                                 : ENDING_OUT_OF_REACH;
    if (options->given[FLAG_REPLAY])
        return ENDING_STOPPED;
    if (adm_cursor_choose(cursor, ADM_CHOICE_CAUTIOUS, &any) == ADM_ERROR_NO_ACTION)
        return ENDING_NO_ACTION;
    if (run->taken.count >= options->limit)
        return ENDING_LIMIT;
    return is_stalled(run) ? ENDING_STALLED : ENDING_NONE;
}

static adm_status next_move(struct run *run, adm_action *action)
{
    if (run->taken.count >= run->recorded.count)
        return (run_asks(run) ? ask_move : players_move)(run, action);
    *action = run->recorded.items[run->taken.count];
    return ADM_OK;
}

adm_status run_step(struct run *run)
{
    struct job *job = run->job;
    adm_action action = ADM_NONE;
    TRY(adm_context_report(job->context, "playing", run->taken.count, 0));
    run->ending = ending_of(run);
    if (run->ending != ENDING_NONE)
        return ADM_OK;
    TRY(next_move(run, &action));
    if (action == ADM_NONE) {
        run->ending = ENDING_STOPPED;
        return ADM_OK;
    }
    run->before = run->cursor;
    adm_cursor_force(&run->cursor, action);
    return actions_add(job->context, &run->taken, action);
}

void run_show_board(const struct run *run, struct sink *sink)
{
    if (!run->job->grid)
        return;
    put(sink, "\n");
    put(sink, "\n");
}

const char *run_ending_text(const struct run *run)
{
    static const char *const phrases[] = {
        [ENDING_REACHED] = "Goal reached",
        [ENDING_OUT_OF_REACH] = "Goal out of reach",
        [ENDING_STALLED] = "Env stalls for ever in a free loop",
        [ENDING_NO_ACTION] = "The published rule allows no action",
        [ENDING_LIMIT] = "Stopped by --limit",
        [ENDING_STOPPED] = "Stopped",
    };
    return phrases[run->ending];
}
