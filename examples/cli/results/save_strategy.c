#include "cli/results/save.h"

#include "cli/input/strategy_file.h"
#include "cli/job/files.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"
#include "cli/results/positions.h"

/* The limit is this plus 8 for each state, so that a loop under a vast budget is refused in about a
 * second. */
enum {
    DEFAULT_POSITION_LIMIT = 1 << 21
};

/* Adds a line for each position at which Sys must choose. */
static adm_status tabulate(struct job *job, const struct positions *positions,
                           struct strategy_file *file)
{
    if (positions->cut)
        return adm_context_fail(job->context, ADM_ERROR_LIMIT,
                                "the strategy reaches more positions than the state limit of "
                                "%" PRIu64 "; lower the budget, or save the transducer with -o",
                                positions->most);
    for (adm_state position = 0; position < positions->count; position++) {
        adm_cursor cursor = positions_cursor(positions, position);
        if (adm_cursor_done(&cursor) || adm_cursor_turn(&cursor) != ADM_PLAYER_SYS)
            continue;
        struct strategy_line line = {.state = adm_cursor_product_state(&cursor),
                                     .spent = adm_cursor_spent(&cursor)};
        if (adm_cursor_choose(&cursor, *positions->choice, &line.action) != ADM_OK)
            return adm_context_fail(job->context, ADM_ERROR_NO_ACTION,
                                    "the published rule allows no action at '%s' with %" PRIu64
                                    " spent, so it gives no strategy; leave out --rule",
                                    state_name(job->game, line.state, SPARE), line.spent);
        TRY(strategy_file_add(job->context, file, line));
    }
    return ADM_OK;
}

static adm_status check_memory(struct job *job, struct strategy_file *file)
{
    const struct strategy_line *clash = strategy_file_sort(file);
    if (!clash)
        return ADM_OK;
    return adm_context_fail(
        job->context, ADM_ERROR_UNSUPPORTED,
        "the %s strategy needs more memory than a .strategy file has: at '%s' with %" PRIu64
        " spent it takes '%s' after one history and '%s' after another; save the transducer with "
        "-o FILE.adm",
        prefer_names[job->options.prefer], state_name(job->game, clash->state, SPARE), clash->spent,
        action_name(job->game, clash->state, clash[-1].action, SPARE),
        action_name(job->game, clash->state, clash->action, SPARE));
}

/* A state's first line has no SPENT, and so is its default. Others are written if they differ. */
static adm_status write_lines(struct job *job, const void *subject, struct sink *sink)
{
    const struct strategy_file *file = subject;
    const struct options *options = &job->options;
    say(sink, "# The %s strategy: %s, budget %" PRIu64, prefer_names[options->prefer],
        objective_names[options->objectives[0]], options->budget);
    if (options->risk != ADM_RISK_TAKE)
        say(sink, ", risk %s", risk_names[options->risk]);
    put(sink, "\n# STATE ACTION [SPENT]\n");
    const struct strategy_line *usual = NULL;
    for (size_t i = 0; i < file->count; i++) {
        const struct strategy_line *line = &file->lines[i];
        if (!usual || usual->state != line->state)
            usual = line;
        else if (line->action == usual->action || line->spent == line[-1].spent)
            continue;
        put_word(sink, state_name(job->game, line->state, SPARE));
        put(sink, " ");
        put_word(sink, action_name(job->game, line->state, line->action, SPARE));
        if (line != usual)
            say(sink, " %" PRIu64, line->spent);
        put(sink, "\n");
    }
    return ADM_OK;
}

adm_status save_strategy(struct job *job, const adm_cursor *start, const char *path)
{
    const adm_choice choice = (adm_choice)job->options.prefer;
    struct positions positions = {.choice = &choice, .most = job->options.state_limit};
    if (!job->options.given[FLAG_STATE_LIMIT])
        positions.most = DEFAULT_POSITION_LIMIT + UINT64_C(8) * adm_game_state_count(job->game);
    struct strategy_file file = {.game = job->game};
    adm_status status = positions_explore(job->context, start, &positions);
    if (status == ADM_OK)
        status = tabulate(job, &positions, &file);
    adm_game_destroy(positions.game);
    if (status == ADM_OK)
        status = check_memory(job, &file);
    if (status == ADM_OK)
        status = save(job, path, write_lines, &file);
    adm_block_free(file.lines);
    return status;
}
