#include "story.h"

#include "ending.h"
#include "escape.h"
#include "explain.h"
#include "names.h"
#include "view.h"

#include <string.h>

enum {
    LONG_NAME = 48,   /* of a state, which would bury the move that led there */
    LONG_STRETCH = 20 /* rounds */
};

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
           (job->pilot || run->course.scene.people_count > 1);
}

static void put_place(struct sink *out, const struct run *run, const char *state)
{
    const adm_grid *grid = run->job->grid;
    if (grid && (adm_grid_frame(grid) || run->course.scene.people_count > 1))
        view_cell(out, grid, run->course.scene.robot);
    else
        put_name(out, state);
}

static void put_prospects(struct sink *out, const adm_cursor *cursor)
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
    if (run->course.scene.people_count > 1)
        say(out, " among %" PRIu32 " people", run->course.scene.people_count);
    if (options->given[FLAG_BUDGET])
        say(out, ": budget %" PRIu64, options->budget);
    else
        put(out, ": no budget");
    put_prospects(out, &run->course.cursor);
    put(out, "\n");
    if (course_is_exact(&run->course))
        return;
    uint64_t far = run->job->pilot ? options->look_moves : options->look_states;
    say(out, "Sys looks %" PRIu64 " %s%s ahead at each turn, so both cases are lower bounds.\n",
        far, run->job->pilot ? "move" : "state", plural(far));
}

static void tell_start(struct story *story)
{
    const struct run *run = story->run;
    put_start(run);
    if (run->job->grid && !run_asks(run))
        view_board(&run->job->out, &run->course);
}

/* A person sees the board with each question instead. */
static adm_status tell_position(struct story *story)
{
    const struct run *run = story->run;
    struct job *job = run->job;
    if (job->grid && view_is_small(job->grid) && !has_human(&job->options) && run->moves &&
        course_menu(&run->course).player == ADM_PLAYER_SYS)
        view_board(&job->out, &run->course);
    return job->options.given[FLAG_LIVE] ? view_pause(&job->out, &run->course) : ADM_OK;
}

static void put_target(struct sink *out, const struct run *run)
{
    const adm_grid *grid = run->job->grid;
    const char *to = run->here.bytes;
    bool by_cell = grid && (adm_grid_frame(grid) || run->course.scene.people_count > 1);
    if (by_cell ? run->last.player == ADM_PLAYER_SYS
                : strcmp(run->last.name.bytes, to) != 0 && strlen(to) <= LONG_NAME) {
        put(out, " to ");
        put_place(out, run, to);
    }
}

static void tell_move(struct story *story)
{
    const struct run *run = story->run;
    const struct move *move = &run->last;
    const adm_cursor *after = &run->course.cursor;
    struct sink *out = &run->job->out;
    bool sys = move->player == ADM_PLAYER_SYS;
    bool gamble =
        sys && !move->is_mistake && adm_cursor_worst(after) > adm_cursor_worst(&move->before);
    say(out, "%3zu. %s %s ", run->moves, player_titles[move->player],
        gamble ? "gambles on" : "takes");
    if (!sys && run->course.scene.people_count > 1 && move->name.size > LONG_NAME)
        put(out, "its turn");
    else
        put_name(out, move->name.bytes);
    put_target(out, run);
    say(out, "%s: spent %" PRIu64, move->is_struck && !sys ? ", as it was trusted not to" : "",
        run->course.spent);
    put_prospects(out, after);
    if (sys)
        put_sure(out, run, move->sure_moves);
    put(out, "\n");
}

static void put_mistake(const struct run *run)
{
    const struct move *move = &run->last;
    struct sink *out = &run->job->out;
    const char *objective = objective_names[run->course.objective];
    adm_rule rule = run->job->options.rule;
    if (!course_is_exact(&run->course))
        say(out, "As far as Sys looks, no %s strategy makes ", objective);
    else if (rule == ADM_RULE_COMPLETE || run->course.objective == ADM_OBJECTIVE_LEAST_REGRET)
        say(out, "No %s strategy makes ", objective);
    else
        say(out, "The %s rule does not allow ", rule_names[rule]);
    if (counts_rounds(run))
        say(out, "the move of round %zu, ", run->rounds);
    else
        say(out, "move %zu, ", run->moves);
    put_name(out, move->name.bytes);
    if (run->course.scene.people_count > 1) {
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

static void put_ending(const struct run *run)
{
    const struct options *options = &run->job->options;
    struct sink *out = &run->job->out;
    size_t count = counts_rounds(run) ? run->rounds : run->moves;
    if (run->last.is_mistake) {
        put_mistake(run);
        return;
    }
    if (run->job->pilot && run->rounds)
        put_sureness(out, run);
    if (run->ending == ENDING_OUT_OF_REACH)
        ending_put_cause(out, run);
    say(out, "%s after %zu %s%s, with %" PRIu64, ending_text(run), count,
        counts_rounds(run) ? "round" : "move", plural(count), run->course.spent);
    if (options->given[FLAG_BUDGET])
        say(out, " of %" PRIu64, options->budget);
    put(out, " spent.\n");
    if (run->moves == 0 && run->ending == ENDING_OUT_OF_REACH && ending_cause(run) == CAUSE_BUDGET)
        put(out, "'admissible solve' tells the least budget for a chance.\n");
    else if (options->given[FLAG_REPLAY])
        say(out, "Every move of Sys is allowed: %s, %s rule.\n",
            objective_names[run->course.objective], rule_names[options->rule]);
}

static adm_status tell_end(struct story *story)
{
    const struct run *run = story->run;
    if (run->moves && run->job->grid)
        view_board(&run->job->out, &run->course);
    put_ending(run);
    return ADM_OK;
}

static void end_stretch(struct story *story)
{
    const struct stretch *stretch = &story->stretch;
    struct sink *out = &story->run->job->out;
    char rounds[48];
    if (!stretch->rounds)
        return;
    snprintf(rounds, sizeof rounds, stretch->rounds > 1 ? "%zu-%zu" : "%zu",
             stretch->last_round - stretch->rounds + 1, stretch->last_round);
    say(out, "%7s. ", rounds);
    for (int way = 0; way < WAYS; way++)
        if (stretch->counts[way])
            say(out, "%" PRIu32 " %s, ", stretch->counts[way], way_names[way]);
    put(out, "to ");
    view_cell(out, story->run->job->grid, stretch->cell);
    say(out, ": spent %" PRIu64, stretch->spent);
    put_sure(out, story->run, stretch->sure_moves);
    put(out, "\n");
    story->stretch = (struct stretch){0};
}

static void add_to_stretch(struct story *story)
{
    const struct run *run = story->run;
    struct stretch *stretch = &story->stretch;
    if (run->last.player != ADM_PLAYER_SYS)
        return;
    if (stretch->sure_moves != run->last.sure_moves)
        end_stretch(story);
    for (int way = 0; way < WAYS; way++)
        stretch->counts[way] += strcmp(run->last.name.bytes, way_names[way]) == 0;
    stretch->last_round = run->rounds;
    stretch->sure_moves = run->last.sure_moves;
    stretch->cell = run->course.scene.robot;
    stretch->spent = run->course.spent;
    if (++stretch->rounds == LONG_STRETCH)
        end_stretch(story);
}

static adm_status end_stretches(struct story *story)
{
    end_stretch(story);
    return tell_end(story);
}

static adm_status show_frame(const struct run *run)
{
    const struct course *course = &run->course;
    struct sink status = {.context = run->job->context};
    say(&status, "Round %zu, at ", run->rounds);
    view_cell(&status, run->job->grid, course->scene.robot);
    say(&status, ": spent %" PRIu64, course->spent);
    if (run->job->pilot)
        put_sure(&status, run, run->rounds ? run->last.sure_moves : course->sure_moves);
    else
        put_prospects(&status, &course->cursor);
    adm_status result = status.status;
    if (result == ADM_OK)
        view_frame(&run->job->out, course, status.bytes, run->moves == 0);
    sink_free(&status);
    return result;
}

static adm_status show_position(struct story *story)
{
    const struct run *run = story->run;
    if (course_menu(&run->course).player == ADM_PLAYER_ENV && !run_asks(run))
        return ADM_OK;
    TRY(show_frame(run));
    return view_pause(&run->job->out, &run->course);
}

static adm_status show_end(struct story *story)
{
    TRY(show_frame(story->run));
    put_ending(story->run);
    return ADM_OK;
}

const struct teller *story_teller(const struct run *run)
{
    static const struct teller by_moves = {tell_start, tell_position, tell_move, tell_end};
    static const struct teller by_stretches = {tell_start, NULL, add_to_stretch, end_stretches};
    static const struct teller live = {NULL, show_position, NULL, show_end};
    if (!counts_rounds(run))
        return &by_moves;
    return run->job->options.given[FLAG_LIVE] ? &live : &by_stretches;
}
