/* admissible play */
#include "escape.h"
#include "explain.h"
#include "files.h"
#include "json.h"
#include "names.h"
#include "run.h"

#include <string.h>

/* A board of up to so many bytes is shown after every round, and a larger one at both ends. */
enum {
    SMALL_BOARD = 400,
    LONG_NAME = 48 /* of a state, which would bury the move that led there */
};

/* By enum ending. */
static const char *const ending_names[] = {"mistake",   "reached", "out-of-reach", "stalled",
                                           "no-action", "limit",   "stopped"};

static const char *place(const struct run *run, const adm_cursor *cursor, char *spare)
{
    return world_name(run->job->transducer, adm_cursor_state(cursor), spare);
}

static adm_action last_action(const struct run *run)
{
    return run->taken.items[run->taken.count - 1];
}

static bool last_is_mistake(const struct run *run)
{
    return run->taken.count && !adm_cursor_allows(&run->before, last_action(run));
}

static void json_move(const struct run *run)
{
    const adm_cursor *after = &run->cursor;
    struct json json = json_begin(&run->job->out);
    json_total(&json, "move", run->taken.count);
    json_string(&json, "player", player_names[adm_cursor_turn(&run->before)]);
    json_string(&json, "from", place(run, &run->before, SPARE));
    json_allowed(&json, &run->before);
    json_string(&json, "action", move_name(&run->before, last_action(run), SPARE));
    json_string(&json, "to", place(run, after, SPARE));
    json_total(&json, "spent", adm_cursor_spent(after));
    json_string(&json, "region", region_names[adm_cursor_region(after)]);
    json_total(&json, "worst", adm_cursor_worst(after));
    json_total(&json, "hope", adm_cursor_hope(after));
    json_total(&json, "promise", adm_cursor_promise(after));
    json_end(&json);
}

static void json_ending(const struct run *run)
{
    struct json json = json_begin(&run->job->out);
    json_string(&json, "outcome", ending_names[run->ending]);
    json_total(&json, "moves", run->taken.count);
    json_string(&json, "state", place(run, &run->cursor, SPARE));
    json_total(&json, "spent", adm_cursor_spent(&run->cursor));
    adm_explanation why = {0};
    if (last_is_mistake(run) && adm_cursor_explain(&run->before, last_action(run), &why) == ADM_OK)
        json_string(&json, "reason", reason_names[why.reason]);
    json_end(&json);
}

static void put_prospects(struct sink *out, const adm_cursor *cursor)
{
    if (!adm_cursor_done(cursor))
        say(out, ", worst case %s, best case %" PRIu64,
            total_text(adm_cursor_worst(cursor), "no goal", SPARE), adm_cursor_hope(cursor));
    put(out, "\n");
}

static void put_start(const struct run *run)
{
    struct sink *out = &run->job->out;
    put(out, "Start at ");
    put_name(out, place(run, &run->cursor, SPARE));
    say(out, ": budget %" PRIu64, adm_cursor_budget(&run->cursor));
    put_prospects(out, &run->cursor);
    if (!run_asks(run))
        run_show_board(run, out);
}

static void put_move(const struct run *run)
{
    struct sink *out = &run->job->out;
    const char *action = move_name(&run->before, last_action(run), SPARE);
    const char *to = place(run, &run->cursor, SPARE);
    bool gamble =
        adm_cursor_worst(&run->cursor) > adm_cursor_worst(&run->before) && !last_is_mistake(run);
    say(out, "%3zu. %s %s ", run->taken.count, player_titles[adm_cursor_turn(&run->before)],
        gamble ? "gambles on" : "takes");
    put_name(out, action);
    if (strcmp(action, to) != 0 && strlen(to) <= LONG_NAME) {
        put(out, " to ");
        put_name(out, to);
    }
    say(out, ": spent %" PRIu64, adm_cursor_spent(&run->cursor));
    put_prospects(out, &run->cursor);
}

static void put_mistake(const struct run *run)
{
    struct sink *out = &run->job->out;
    const char *objective = objective_names[adm_transducer_objective(run->job->transducer)];
    adm_rule rule = run->job->options.rule;
    if (rule == ADM_RULE_COMPLETE)
        say(out, "No %s strategy makes move %zu, ", objective, run->taken.count);
    else
        say(out, "The %s rule does not allow move %zu, ", rule_names[rule], run->taken.count);
    put_name(out, move_name(&run->before, last_action(run), SPARE));
    put(out, " at ");
    put_name(out, place(run, &run->before, SPARE));
    put(out, ": ");
    put_reason(out, &run->before, last_action(run));
    put(out, ".\nAllowed there:");
    put_allowed(out, &run->before);
    put(out, "\n");
}

static void put_ending(const struct run *run)
{
    struct sink *out = &run->job->out;
    if (run->taken.count)
        run_show_board(run, out);
    if (last_is_mistake(run)) {
        put_mistake(run);
        return;
    }
    say(out, "%s after %zu move%s, with %" PRIu64 " of %" PRIu64 " spent.\n", run_ending_text(run),
        run->taken.count, run->taken.count == 1 ? "" : "s", adm_cursor_spent(&run->cursor),
        adm_cursor_budget(&run->cursor));
    if (run->taken.count == 0 && run->ending == ENDING_OUT_OF_REACH)
        put(out, "'admissible solve' tells the least budget for a chance.\n");
    else if (run->job->options.given[FLAG_REPLAY])
        say(out, "Every move of Sys is allowed: %s, %s rule.\n",
            objective_names[adm_transducer_objective(run->job->transducer)],
            rule_names[run->job->options.rule]);
}

static bool count_bytes(void *total, const void *bytes, size_t size)
{
    (void)bytes;
    *(size_t *)total += size;
    return true;
}

/* A person sees the board with each question instead. */
static bool shows_every_round(const struct run *run)
{
    const struct job *job = run->job;
    size_t size = 0;
    if (!job->grid || job->options.prefer == PREFER_ME || job->options.against == AGAINST_ME)
        return false;
    count_bytes(&size, NULL, 0);
    return size <= SMALL_BOARD;
}

static bool between_rounds(const struct run *run)
{
    return adm_cursor_turn(&run->cursor) == ADM_PLAYER_SYS && !adm_cursor_done(&run->cursor) &&
           run->taken.count != run->recorded.count && !last_is_mistake(run);
}

static adm_status play(struct run *run)
{
    const char *const *given = run->job->options.given;
    bool silent = is_dash(given[FLAG_RECORD]);
    bool json = !silent && given[FLAG_JSON];
    bool plain = !silent && !json;
    bool boards = plain && shows_every_round(run);
    if (plain)
        put_start(run);
    while (!last_is_mistake(run) && !run->job->out.status) {
        TRY(run_step(run));
        if (run->ending != ENDING_NONE)
            break;
        if (!silent)
            (json ? json_move : put_move)(run);
        if (boards && between_rounds(run))
            run_show_board(run, &run->job->out);
    }
    TRY(run->job->out.status);
    if (!silent)
        (json ? json_ending : put_ending)(run);
    return ADM_OK;
}

static adm_status write_record(struct job *job, const void *subject, struct sink *sink)
{
    const struct run *run = subject;
    adm_cursor cursor = run->start;
    say(sink, "# A run: %s, budget %" PRIu64 "\n",
        objective_names[adm_transducer_objective(job->transducer)], job->options.budget);
    put(sink, "# STATE ACTION\n");
    for (size_t i = 0; i < run->taken.count; i++) {
        put_word(sink, place(run, &cursor, SPARE));
        put(sink, " ");
        put_word(sink, move_name(&cursor, run->taken.items[i], SPARE));
        put(sink, "\n");
        adm_cursor_force(&cursor, run->taken.items[i]);
    }
    return ADM_OK;
}

static adm_status prepare(struct job *job, struct run *run)
{
    TRY(job_load_image(job));
    if (!job->transducer) {
        TRY(job_load(job, job->options.operand_count));
        TRY(job_solve(job, job->options.objectives[0]));
    }
    return run_start(job, run);
}

adm_status command_play(struct job *job)
{
    const char *const *given = job->options.given;
    struct run run = {0};
    adm_status status = prepare(job, &run);
    if (status == ADM_OK)
        status = play(&run);
    if (status == ADM_OK && given[FLAG_RECORD])
        status = save(job, given[FLAG_RECORD], write_record, &run);
    job->answer_is_no = given[FLAG_REPLAY] ? last_is_mistake(&run) : run.ending != ENDING_REACHED;
    run_free(&run);
    return status;
}
