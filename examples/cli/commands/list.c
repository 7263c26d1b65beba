/* admissible list */
#include "cli/input/places.h"
#include "cli/job/job.h"
#include "cli/output/escape.h"
#include "cli/output/explain.h"
#include "cli/output/json.h"
#include "cli/output/names.h"

struct listing {
    struct job *job;
    uint64_t count; /* one past the limit if there are more */
};

/* Whether the rows have a ready choice: that of --prefer, and with --nominal that one. */
static bool shows(const struct options *options, enum prefer choice)
{
    return choice == PREFER_NOMINAL ? options_show_nominal(options)
                                    : options->given[FLAG_PREFER] && options->prefer == choice;
}

/* As JSON, or as text if `json` is NULL. */
static void put_choices(struct job *job, const adm_cursor *cursor, struct json *json)
{
    for (enum prefer choice = PREFER_CAUTIOUS; choice <= PREFER_NOMINAL; choice++) {
        adm_action action = ADM_NONE;
        if (!shows(&job->options, choice))
            continue;
        if (json) {
            json_choice(json, prefer_names[choice], cursor, (adm_choice)choice);
        } else if (adm_cursor_choose(cursor, (adm_choice)choice, &action) == ADM_OK) {
            say(&job->out, "; %s: ", prefer_names[choice]);
            put_name(&job->out, move_name(cursor, action, SPARE));
        }
    }
}

static bool visit(void *user, const adm_cursor *cursor, const adm_move *history, size_t length)
{
    struct listing *listing = user;
    struct job *job = listing->job;
    struct sink *out = &job->out;
    if (++listing->count > job->options.limit)
        return false;
    const char *state = state_name(job->game, adm_cursor_product_state(cursor), SPARE);
    struct point point;
    bool in_metres = place_in_metres(job, adm_cursor_product_state(cursor), &point);
    if (job->options.given[FLAG_JSON]) {
        struct json json = json_begin(out);
        json_history(&json, job->game, history, length);
        json_string(&json, "state", state);
        json_total(&json, "spent", adm_cursor_spent(cursor));
        json_allowed(&json, cursor);
        put_choices(job, cursor, &json);
        if (in_metres)
            json_point(&json, "metres", point);
        json_end(&json);
    } else {
        put_history(out, job->game, history, length);
        put(out, ": at ");
        put_name(out, state);
        if (in_metres)
            say(out, " (%s m)", point_text(point, POINT_SPARE));
        say(out, ", spent %" PRIu64 ", allowed:", adm_cursor_spent(cursor));
        put_allowed(out, cursor);
        put_choices(job, cursor, NULL);
        put(out, "\n");
    }
    return out->status == ADM_OK;
}

adm_status command_list(struct job *job)
{
    struct listing listing = {.job = job};
    adm_cursor start;
    TRY(job_load(job, job->options.operand_count));
    TRY(job_solve(job, job->options.objectives[0]));
    TRY(job_start(job, &start));
    TRY(adm_walk(job->context, &start, visit, &listing));
    TRY(sink_flush(&job->out));
    job->answer_is_no = adm_cursor_outcome(&start) == ADM_OUTCOME_OUT_OF_REACH;
    if (listing.count > job->options.limit)
        say(&job->err,
            "warning: stopped at the limit of %" PRIu64 " histories; raise --limit for more\n",
            job->options.limit);
    else if (job->answer_is_no)
        put(&job->err, "nothing to list: the goal is out of reach within this budget\n");
    else if (listing.count == 0)
        put(&job->err, "nothing to list: Sys has no move to make on the way to a goal\n");
    return ADM_OK;
}
