/* Prints a run as JSON: an object for each move, and one for the end. */
#include "cli/output/json.h"
#include "cli/output/names.h"
#include "cli/running/outcome.h"
#include "cli/running/transcript.h"

/* By enum outcome. */
static const char *const outcome_names[] = {"mistake",   "reached", "out-of-reach", "stalled",
                                            "no-action", "limit",   "stopped"};
/* By enum cause. */
static const char *const cause_names[] = {"collision", "budget", "risk", "lost"};

static void json_place(struct json *json, const struct run *run)
{
    const adm_grid *grid = run->job->grid;
    struct point point = {0};
    if (grid && adm_grid_centre(grid, run->current.scene.robot, &point.x, &point.y) == ADM_OK)
        json_point(json, "metres", point);
}

static void json_payoffs(struct json *json, const struct run_state *current)
{
    const adm_cursor *cursor = &current->cursor;
    json_string(json, "region", region_names[adm_cursor_region(cursor)]);
    json_total(json, "worst", adm_cursor_worst(cursor));
    json_total(json, "hope", adm_cursor_hope(cursor));
    json_total(json, "promise", adm_cursor_promise(cursor));
    if (current->objective == ADM_OBJECTIVE_LEAST_REGRET)
        json_total(json, "regret", adm_cursor_regret(cursor));
    if (adm_cursor_level(cursor) != ADM_LEVEL_NONE)
        json_string(json, "level", level_names[adm_cursor_level(cursor)]);
    if (current->job->pilot)
        json_total(json, "sure_moves", current->sure_moves);
    else if (current->job->model)
        json_bool(json, "exact", run_state_is_exact(current));
}

static void json_move(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    const struct move *move = &run->last;
    struct json json = json_begin(&run->job->out);
    json_total(&json, "move", run->moves);
    json_string(&json, "player", player_names[move->player]);
    json_string(&json, "from", move->from.bytes);
    if (move->player == ADM_PLAYER_SYS) {
        json_allowed(&json, &move->before);
    } else {
        json_open(&json, "allowed", "[");
        json_close(&json, "]");
    }
    json_string(&json, "action", move->name.bytes);
    json_string(&json, "to", run->here.bytes);
    json_total(&json, "spent", run->current.spent);
    json_payoffs(&json, &run->current);
    json_place(&json, run);
    json_end(&json);
}

static adm_status json_outcome(struct transcript *transcript)
{
    const struct run *run = transcript->run;
    struct json json = json_begin(&run->job->out);
    json_string(&json, "outcome", outcome_names[run->outcome]);
    json_total(&json, "moves", run->moves);
    json_string(&json, "state", run->here.bytes);
    json_total(&json, "spent", run->current.spent);
    adm_explanation why = {0};
    if (run->last.is_mistake &&
        adm_cursor_explain(&run->last.before, run->last.action, &why) == ADM_OK)
        json_string(&json, "reason", reason_names[why.reason]);
    if (run->outcome == OUTCOME_OUT_OF_REACH)
        json_string(&json, "cause", cause_names[outcome_cause(run)]);
    json_place(&json, run);
    json_end(&json);
    return ADM_OK;
}

const struct transcript_format json_format = {.move = json_move, .end = json_outcome};
