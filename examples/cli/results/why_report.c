/* Prints what `solve --why` has found, as text or as JSON. */
#include "cli/results/why.h"

#include "cli/output/escape.h"
#include "cli/output/explain.h"

#include <string.h>

/* Of a longer play, the text has so many moves from the start and from the end. */
enum {
    FIRST_MOVES = 150,
    LAST_MOVES = 50
};

/* By enum play_end. */
static const char *const end_names[] = {"goal", "lost", "loop", "unexplored"};

static void put_end(struct job *job, const struct play *play)
{
    struct sink *out = &job->out;
    adm_total estimate = ADM_INFINITY;
    if (adm_game_is_frontier(job->game, play->state))
        adm_values_get(job->values, play->state, ADM_VALUE_CVAL, &estimate);
    if (play->end == END_GOAL)
        say(out, ", and pays %" PRIu64 "%s\n", play->cost,
            play->cost > job->options.budget ? ", which is over the budget" : "");
    else if (play->end == END_LOST)
        say(out, ", and no way is left to %s\n", job->task ? "fulfil the task" : "a goal");
    else if (play->end == END_LOOP)
        say(out, ", and repeats the last %zu for ever\n", play->repeated);
    else if (estimate != ADM_INFINITY)
        say(out, ", and leaves the look, to pay at least %" PRIu64 "\n", play->cost + estimate);
    else
        put(out, ", and no way on is known\n");
}

static void put_row(struct job *job, const char *heading, const struct play *play)
{
    size_t left_out =
        play->length > FIRST_MOVES + LAST_MOVES + 1 ? play->length - FIRST_MOVES - LAST_MOVES : 0;
    size_t first = left_out ? FIRST_MOVES : play->length;
    say(&job->out, "  %-13s", heading);
    put_moves(&job->out, job->game, play->moves, first);
    if (left_out) {
        say(&job->out, " ... %zu more ...", left_out);
        put_moves(&job->out, job->game, play->moves + first + left_out, LAST_MOVES);
    }
    put_end(job, play);
}

static bool is_same(const struct play *a, const struct play *b)
{
    return a->length == b->length && !memcmp(a->moves, b->moves, a->length * sizeof *a->moves);
}

static void put_prospects(struct job *job, const struct prospects *prospects, bool names_harm)
{
    const struct play *worst = &prospects->worst;
    bool is_one = is_same(worst, &prospects->best);
    put_row(job, is_one ? "It plays:" : "At worst:", worst);
    if (names_harm && worst->harm) {
        say(&job->out, "  %-13s", "Most harm:");
        put_moves(&job->out, job->game, &worst->moves[worst->harm - 1], 1);
        say(&job->out, ", which is move %zu\n", worst->harm);
    }
    if (!is_one)
        put_row(job, "At best:", &prospects->best);
}

static void put_verdict(struct job *job, const struct why *why)
{
    struct sink *out = &job->out;
    put(out, why->exact ? "\n" : "\nAs far as Sys looks, ");
    put_name(out, move_name(why->start, why->asked.action, SPARE));
    if (why->verdict.reason != ADM_REASON_ALLOWED) {
        put(out, job->look.is_closed ? " is left out, though it may be no mistake: "
                                     : " is ruled out: ");
        put_reason(out, why->start, why->asked.action);
    } else if (adm_cursor_done(why->start)) {
        put(out, " is allowed, but only because no action leads to a goal within the budget");
    } else {
        put(out, why->verdict.worst > adm_cursor_worst(why->start) ? " is allowed, as a gamble"
                                                                   : " is allowed");
    }
    put(out, ". Env's moves are in brackets.\n");
}

void why_print(struct job *job, const struct why *why)
{
    struct sink *out = &job->out;
    put_verdict(job, why);
    put_prospects(job, &why->asked, true);
    if (why->reply.length) {
        if (!is_same(&why->regretted, &why->asked.worst) ||
            !is_same(&why->regretted, &why->asked.best))
            put_row(job, "Most regret:", &why->regretted);
        put_row(job, "In hindsight:", &why->reply);
    }
    if (why->better.action == ADM_NONE)
        return;
    put(out, "Better is ");
    put_name(out, move_name(why->start, why->better.action, SPARE));
    put(out, ":\n");
    put_prospects(job, &why->better, false);
}

static void json_play(struct json *json, const char *key, const adm_game *game,
                      const struct play *play)
{
    json_open(json, key, "{");
    json_history(json, game, play->moves, play->length);
    json_total(json, "spent", play->cost);
    json_string(json, "end", end_names[play->end]);
    json_total(json, "repeated", play->repeated);
    json_total(json, "harm", play->harm ? play->harm - 1 : ADM_INFINITY);
    json_close(json, "}");
}

static void json_prospects(struct json *json, const adm_game *game, const adm_cursor *start,
                           const struct prospects *prospects)
{
    json_string(json, "action", move_name(start, prospects->action, SPARE));
    json_play(json, "worst", game, &prospects->worst);
    json_play(json, "best", game, &prospects->best);
}

void why_print_json(struct json *json, const struct job *job, const struct why *why)
{
    json_open(json, "why", "{");
    json_string(json, "reason", reason_names[why->verdict.reason]);
    json_prospects(json, job->game, why->start, &why->asked);
    if (why->better.action == ADM_NONE) {
        json_null(json, "better");
    } else {
        json_open(json, "better", "{");
        json_prospects(json, job->game, why->start, &why->better);
        json_close(json, "}");
    }
    if (why->reply.length) {
        json_open(json, "hindsight", "{");
        json_play(json, "play", job->game, &why->regretted);
        json_play(json, "reply", job->game, &why->reply);
        json_close(json, "}");
    }
    json_close(json, "}");
}
