#include "cli/running/transcript.h"

#include "cli/output/escape.h"
#include "cli/output/explain.h"
#include "cli/output/names.h"
#include "cli/running/outcome.h"
#include "cli/running/view.h"

#include <string.h>

enum {
    LONG_NAME = 48,   /* of a state, past which the line of a move leaves it out */
    LONG_WAIT = 3,    /* rounds */
    LONG_SUMMARY = 20 /* rounds */
};

static const char *const way_names[WAYS] = {"north", "south", "east", "west", "wait"};

static bool has_human(const struct options *options)
{
    return options->prefer == PREFER_ME || options->against == AGAINST_ME;
}

/* A long way across a large board, or a live one, is told by the robot's moves alone. */
static bool counts_rounds(const struct run *run)
{
    const struct job *job = run->job;
    if (job->grid && job->options.given[FLAG_LIVE])
        return true;
    return job->grid && !view_is_small(job->grid) && !has_human(&job->options) &&
           (job->pilot || run->current.scene.people_count > 1);
}

static void put_place(struct sink *out, const struct run *run, const char *state)
{
    const adm_grid *grid = run->job->grid;
    if (grid && (adm_grid_frame(grid) || run->current.scene.people_count > 1))
        view_cell(out, grid, run->current.scene.robot);
    else
        put_name(out, state);
}

static void put_payoffs(struct sink *out, const adm_cursor *cursor)
{
    if (adm_cursor_done(cursor))
        return;
    say(out, ", worst case %s, best case %" PRIu64,
        total_text(adm_cursor_worst(cursor), "no goal", SPARE), adm_cursor_hope(cursor));
    if (adm_cursor_regret(cursor) != ADM_INFINITY)
        say(out, ", regret %" PRIu64, adm_cursor_regret(cursor));
    if (adm_cursor_level(cursor) != ADM_LEVEL_NONE)
        say(out, ", %s", level_names[adm_cursor_level(cursor)]);
}

static void put_sure(struct sink *out, const struct run *run, uint32_t moves)
{
    if (run->job->pilot)
        say(out, "; sure of %" PRIu32 " move%s", moves, plural(moves));
}

static void put_start(const struct run *run)
{
    const struct options *options = &run->job->options;
    struct sink *out = &run->job->out;
    put(out, "Start at ");
    put_place(out, run, run->here.bytes);
    if (run->current.scene.people_count > 1)
        say(out, " among %" PRIu32 " people", run->current.scene.people_count);
    if (options->given[FLAG_BUDGET])
        say(out, ": budget %" PRIu64, options->budget);
    else
        put(out, ": no budget");
    put_payoffs(out, &run->current.cursor);
    put(out, "\n");
    if (run_state_is_exact(&run->current))
        return;
    if (options->given[FLAG_LOOK_SECONDS]) {
        say(out, "Sys looks again when it knows no way on, so both cases are only %s bounds.\n",
            run->job->look.is_closed ? "upper" : "lower");
        return;
    }
    uint64_t far = run->job->pilot ? options->look_moves : options->look_states;
    say(out, "Sys looks %" PRIu64 " %s%s ahead at each turn, so both cases are lower bounds.\n",
        far, run->job->pilot ? "move" : "state", plural(far));
}

static void tell_start(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    put_start(run);
    if (run->job->grid && !run_asks(run))
        view_board(&run->job->out, &run->current);
}

/* The user sees the board with each question instead. */
static adm_status tell_position(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    struct job *job = run->job;
    if (job->grid && view_is_small(job->grid) && !has_human(&job->options) && run->moves &&
        run_state_menu(&run->current).player == ADM_PLAYER_SYS)
        view_board(&job->out, &run->current);
    return job->options.given[FLAG_LIVE] ? view_pause(&job->out, &run->current) : ADM_OK;
}

static void put_target(struct sink *out, const struct run *run)
{
    const adm_grid *grid = run->job->grid;
    const char *to = run->here.bytes;
    bool by_cell = grid && (adm_grid_frame(grid) || run->current.scene.people_count > 1);
    if (by_cell ? run->last.player == ADM_PLAYER_SYS
                : strcmp(run->last.name.bytes, to) != 0 && strlen(to) <= LONG_NAME) {
        put(out, " to ");
        put_place(out, run, to);
    }
}

static void tell_move(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    const struct move *move = &run->last;
    const adm_cursor *after = &run->current.cursor;
    struct sink *out = &run->job->out;
    bool sys = move->player == ADM_PLAYER_SYS;
    bool gamble =
        sys && !move->is_mistake && adm_cursor_worst(after) > adm_cursor_worst(&move->before);
    say(out, "%3zu. %s %s ", run->moves, player_titles[move->player],
        gamble ? "gambles on" : "takes");
    if (!sys && run->current.scene.people_count > 1 && move->name.size > LONG_NAME)
        put(out, "its turn");
    else
        put_name(out, move->name.bytes);
    put_target(out, run);
    say(out, "%s: spent %" PRIu64, move->is_struck && !sys ? ", as it was trusted not to" : "",
        run->current.spent);
    put_payoffs(out, after);
    if (sys)
        put_sure(out, run, move->sure_moves);
    put(out, "\n");
}

static void put_mistake(const struct run *run)
{
    const struct move *move = &run->last;
    struct sink *out = &run->job->out;
    const char *objective = objective_names[run->current.objective];
    adm_rule rule = run->job->options.rule;
    if (!run_state_is_exact(&run->current))
        say(out, "As far as Sys looks, no %s strategy makes ", objective);
    else if (rule == ADM_RULE_COMPLETE || run->current.objective == ADM_OBJECTIVE_LEAST_REGRET)
        say(out, "No %s strategy makes ", objective);
    else
        say(out, "The %s rule does not allow ", rule_names[rule]);
    if (counts_rounds(run))
        say(out, "the move of round %zu, ", run->rounds);
    else
        say(out, "move %zu, ", run->moves);
    put_name(out, move->name.bytes);
    if (run->current.scene.people_count > 1) {
        put_target(out, run);
    } else {
        put(out, " at ");
        put_name(out, move->from.bytes);
    }
    put(out, ": ");
    put_reason(out, &move->before, move->action);
    put(out, ".\nAllowed there:");
    put_allowed(out, &move->before);
    put(out, "\n");
}

static void put_sureness(struct sink *out, const struct run *run)
{
    uint64_t moves = run->job->options.look_moves;
    say(out, "Sys was sure of %" PRIu64 " move%s ", moves, plural(moves));
    if (run->unsure_rounds)
        say(out, "at %zu of its %zu turn%s, and of %" PRIu32 " at the least.\n",
            run->rounds - run->unsure_rounds, run->rounds, plural(run->rounds), run->least_sure);
    else
        put(out, "at every turn.\n");
}

static void put_waiting_hint(struct sink *out, const struct run *run)
{
    bool is_cut_short = run->outcome == OUTCOME_LIMIT || run->outcome == OUTCOME_STOPPED;
    bool is_endless = run->outcome == OUTCOME_STALLED ||
                      (run->outcome == OUTCOME_LIMIT && !run->job->options.given[FLAG_LIMIT]);
    if (run->current.scene.people_count &&
        (is_endless || (is_cut_short && run->waits >= LONG_WAIT)))
        put(out, "A pilot can wait for ever behind a person who stands, as they might step into\n"
                 "its way. To go round them, see \"People who stand\" in docs/grids.md.\n");
}

static void put_outcome(const struct run *run)
{
    const struct options *options = &run->job->options;
    struct sink *out = &run->job->out;
    size_t count = counts_rounds(run) ? run->rounds : run->moves;
    if (run->last.is_mistake) {
        put_mistake(run);
        return;
    }
    if (run->job->pilot && run->rounds) {
        put_waiting_hint(out, run);
        put_sureness(out, run);
    }
    if (run->outcome == OUTCOME_OUT_OF_REACH)
        outcome_put_cause(out, run);
    say(out, "%s after %zu %s%s, with %" PRIu64, outcome_text(run), count,
        counts_rounds(run) ? "round" : "move", plural(count), run->current.spent);
    if (options->given[FLAG_BUDGET])
        say(out, " of %" PRIu64, options->budget);
    put(out, " spent.\n");
    if (run->moves == 0 && run->outcome == OUTCOME_OUT_OF_REACH &&
        outcome_cause(run) == CAUSE_BUDGET)
        put(out, "'admissible solve' tells the least budget for a chance.\n");
    else if (options->given[FLAG_REPLAY])
        say(out, "Every move of Sys is allowed: %s, %s rule.\n",
            objective_names[run->current.objective], rule_names[options->rule]);
}

static adm_status tell_end(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    if (run->moves && run->job->grid)
        view_board(&run->job->out, &run->current);
    put_outcome(run);
    return ADM_OK;
}

static void end_summary(struct transcript *transcript)
{
    const struct summary *summary = &transcript->summary;
    struct sink *out = &transcript->run->job->out;
    char rounds[48];
    if (!summary->rounds)
        return;
    snprintf(rounds, sizeof rounds, summary->rounds > 1 ? "%zu-%zu" : "%zu",
             summary->last_round - summary->rounds + 1, summary->last_round);
    say(out, "%7s. ", rounds);
    for (int way = 0; way < WAYS; way++)
        if (summary->counts[way])
            say(out, "%" PRIu32 " %s, ", summary->counts[way], way_names[way]);
    put(out, "to ");
    view_cell(out, transcript->run->job->grid, summary->cell);
    say(out, ": spent %" PRIu64, summary->spent);
    put_sure(out, transcript->run, summary->sure_moves);
    put(out, "\n");
    transcript->summary = (struct summary){0};
}

static void add_to_summary(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    struct summary *summary = &transcript->summary;
    if (run->last.player != ADM_PLAYER_SYS)
        return;
    if (summary->sure_moves != run->last.sure_moves)
        end_summary(transcript);
    for (int way = 0; way < WAYS; way++)
        summary->counts[way] += strcmp(run->last.name.bytes, way_names[way]) == 0;
    summary->last_round = run->rounds;
    summary->sure_moves = run->last.sure_moves;
    summary->cell = run->current.scene.robot;
    summary->spent = run->current.spent;
    if (++summary->rounds == LONG_SUMMARY)
        end_summary(transcript);
}

static adm_status end_summaries(struct transcript *transcript)
{
    end_summary(transcript);
    return tell_end(transcript);
}

static adm_status show_frame(const struct run *run)
{
    const struct run_state *current = &run->current;
    struct sink status = {.context = run->job->context};
    say(&status, "Round %zu, at ", run->rounds);
    view_cell(&status, run->job->grid, current->scene.robot);
    say(&status, ": spent %" PRIu64, current->spent);
    if (run->job->pilot)
        put_sure(&status, run, run->rounds ? run->last.sure_moves : current->sure_moves);
    else
        put_payoffs(&status, &current->cursor);
    adm_status result = status.status;
    if (result == ADM_OK)
        view_frame(&run->job->out, current, status.bytes, run->moves == 0);
    sink_free(&status);
    return result;
}

static adm_status show_position(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    if (run_state_menu(&run->current).player == ADM_PLAYER_ENV && !run_asks(run))
        return ADM_OK;
    TRY(show_frame(run));
    return view_pause(&run->job->out, &run->current);
}

static adm_status show_end(struct transcript *transcript)
{
    TRY(show_frame(transcript->run));
    put_outcome(transcript->run);
    return ADM_OK;
}

const struct transcript_format *transcript_format_for(const struct run *run)
{
    static const struct transcript_format by_moves = {tell_start, tell_position, tell_move,
                                                      tell_end};
    static const struct transcript_format by_summaries = {tell_start, NULL, add_to_summary,
                                                          end_summaries};
    static const struct transcript_format live = {NULL, show_position, NULL, show_end};
    if (!counts_rounds(run))
        return &by_moves;
    return run->job->options.given[FLAG_LIVE] ? &live : &by_summaries;
}
