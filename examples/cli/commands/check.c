/* admissible check */
#include "cli/input/strategy_file.h"
#include "cli/job/files.h"
#include "cli/output/escape.h"
#include "cli/output/explain.h"
#include "cli/output/json.h"
#include "cli/output/names.h"

/* By adm_class. */
static const char *const class_names[] = {
    "winning", "WCO", "Co-Op", "WCoop", "SC", "SCO", "mSC", "value-preserving", "optimistic", NULL};

/* By adm_mistake. */
static const char *const mistake_names[] = {"none", "dominated", "gives-up-win", "struck",
                                            "regret"};

/* The objectives that the strategy meets, and the classes that it is in. Each ends with NULL. */
struct memberships {
    const char *objectives[MOST_OBJECTIVES + 1];
    const char *classes[LENGTH(class_names)];
};

static struct memberships memberships_of(const adm_report *report)
{
    struct memberships found = {0};
    for (size_t i = 0, count = 0; objective_names[i]; i++)
        if (adm_report_meets(report, (adm_objective)i))
            found.objectives[count++] = objective_names[i];
    for (size_t i = 0, count = 0; class_names[i]; i++)
        if (adm_report_in_class(report, (adm_class)i))
            found.classes[count++] = class_names[i];
    return found;
}

static void json_names(struct json *json, const char *key, const char *const *names)
{
    json_open(json, key, "[");
    for (; *names; names++)
        json_string(json, NULL, *names);
    json_close(json, "]");
}

static void json_case(struct json *json, const char *key, const char *action, adm_total best,
                      adm_total worst)
{
    json_open(json, key, "{");
    json_string(json, "action", action);
    json_total(json, "best", best);
    json_total(json, "worst", worst);
    json_close(json, "}");
}

static void json_counterexample(struct json *json, const adm_game *game,
                                const adm_counterexample *at)
{
    json_open(json, "counterexample", "{");
    json_history(json, game, at->history, at->length);
    json_string(json, "state", state_name(game, at->state, SPARE));
    json_total(json, "spent", at->spent);
    json_case(json, "taken", action_name(game, at->state, at->action, SPARE), at->best, at->worst);
    json_case(json, "better", action_name(game, at->state, at->better, SPARE), at->better_best,
              at->better_worst);
    json_close(json, "}");
}

static void json_play(struct json *json, const char *key, const adm_game *game,
                      const adm_move *moves, size_t length, adm_total paid)
{
    json_open(json, key, "{");
    json_history(json, game, moves, length);
    json_total(json, "paid", paid);
    json_close(json, "}");
}

static void json_regret(struct json *json, const adm_game *game, const adm_report *report)
{
    const adm_hindsight *hindsight = adm_report_hindsight(report);
    json_total(json, "regret", adm_report_regret(report));
    json_total(json, "least_regret", adm_report_least_regret(report));
    if (!hindsight) {
        json_null(json, "hindsight");
        return;
    }
    json_open(json, "hindsight", "{");
    json_play(json, "play", game, hindsight->play, hindsight->play_length, hindsight->paid);
    json_total(json, "repeated", hindsight->repeated);
    json_play(json, "reply", game, hindsight->reply, hindsight->reply_length,
              hindsight->reply_paid);
    json_close(json, "}");
}

static void print_json(struct job *job, const adm_report *report, const adm_counterexample *at)
{
    struct memberships memberships = memberships_of(report);
    struct json json = json_begin(&job->out);
    json_string(&json, "objective", objective_names[job->options.objectives[0]]);
    json_total(&json, "budget", job->options.budget);
    json_bool(&json, "passed", !job->answer_is_no);
    json_total(&json, "best", adm_report_best(report));
    json_total(&json, "worst", adm_report_worst(report));
    json_names(&json, "objectives", memberships.objectives);
    json_names(&json, "classes", memberships.classes);
    if (at)
        json_counterexample(&json, job->game, at);
    else
        json_null(&json, "counterexample");
    if (at)
        json_string(&json, "mistake",
                    mistake_names[adm_report_mistake(report, job->options.objectives[0])]);
    if (job->options.objectives[0] == ADM_OBJECTIVE_LEAST_REGRET)
        json_regret(&json, job->game, report);
    json_end(&json);
}

static void put_names(struct sink *out, const char *heading, const char *const *names)
{
    say(out, "%-12s%s", heading, names[0] ? names[0] : "none");
    for (size_t i = 1; names[i - 1] && names[i]; i++)
        say(out, ", %s", names[i]);
    put(out, "\n");
}

static void put_payoffs(struct sink *out, adm_total best, adm_total worst)
{
    say(out, "best case %s, worst case %s\n", total_text(best, "no goal", SPARE),
        total_text(worst, "no goal", SPARE));
}

static void put_case(struct sink *out, const char *heading, const char *action, adm_total best,
                     adm_total worst)
{
    say(out, "  %-10s", heading);
    put_name(out, action);
    put(out, ": ");
    put_payoffs(out, best, worst);
}

static void put_hindsight(struct sink *out, const adm_game *game, const adm_hindsight *hindsight)
{
    put(out, "\nAgainst the Env that makes the moves in brackets\n  It plays:    ");
    put_moves(out, game, hindsight->play, hindsight->play_length);
    if (hindsight->repeated)
        say(out, ", repeats the last %zu", hindsight->repeated);
    if (hindsight->paid == ADM_INFINITY)
        put(out, ", and fails\n");
    else
        say(out, ", and pays %" PRIu64 "\n", hindsight->paid);
    put(out, "  Better reply:");
    put_moves(out, game, hindsight->reply, hindsight->reply_length);
    say(out, ", and pays %" PRIu64 "\n", hindsight->reply_paid);
}

static void put_counterexample(struct job *job, const adm_counterexample *at, adm_mistake mistake)
{
    struct sink *out = &job->out;
    const adm_game *game = job->game;
    const char *taken = action_name(game, at->state, at->action, SPARE);
    put(out, "\nCounterexample\n  History:  ");
    put_history(out, game, at->history, at->length);
    put(out, "\n  At:       ");
    put_name(out, state_name(game, at->state, SPARE));
    say(out, ", with %" PRIu64 " spent\n", at->spent);
    if (mistake == ADM_MISTAKE_STRUCK) {
        put(out, "  It takes: ");
        put_name(out, taken);
        say(out, ", which --risk %s strikes\n", risk_names[job->options.risk]);
    } else {
        put_case(out, "It takes:", taken, at->best, at->worst);
    }
    put_case(out, "Better:", action_name(game, at->state, at->better, SPARE), at->better_best,
             at->better_worst);
}

static void print_plain(struct job *job, const adm_report *report, const adm_counterexample *at)
{
    struct memberships memberships = memberships_of(report);
    struct sink *out = &job->out;
    const struct options *options = &job->options;
    adm_objective objective = options->objectives[0];
    say(out, "The strategy is %s%s at budget %" PRIu64, job->answer_is_no ? "not " : "",
        objective_names[objective], options->budget);
    if (options->risk != ADM_RISK_TAKE)
        say(out, ", under --risk %s", risk_names[options->risk]);
    put(out, ".\nPayoff:     ");
    put_payoffs(out, adm_report_best(report), adm_report_worst(report));
    if (adm_report_regret(report) != ADM_INFINITY)
        say(out, "Regret:     %" PRIu64 ", where the least is %" PRIu64 "\n",
            adm_report_regret(report), adm_report_least_regret(report));
    put_names(out, "Meets:", memberships.objectives);
    put_names(out, "Classes:", memberships.classes);
    if (adm_report_hindsight(report))
        put_hindsight(out, job->game, adm_report_hindsight(report));
    else if (at)
        put_counterexample(job, at, adm_report_mistake(report, objective));
}

static adm_status judge(struct job *job, const char *path, const adm_strategy *strategy,
                        adm_report **report)
{
    adm_context *context = job->context;
    bool regret = job->options.objectives[0] == ADM_OBJECTIVE_LEAST_REGRET;
    TRY(job_value(job, ADM_VALUES_ACVAL));
    adm_status status = (regret ? adm_check_regret : adm_check)(context, job->values, strategy,
                                                                job->options.budget, report);
    if (status == ADM_ERROR_INPUT && !adm_context_error_line(context))
        return adm_context_fail(context, status, "%s: %s", source_name(path),
                                adm_context_error(context));
    return status;
}

static adm_status check(struct job *job, const char *path, adm_text *text)
{
    adm_strategy *strategy = NULL;
    adm_report *report = NULL;
    if (!adm_game_is_exact(job->game) && job->options.given[FLAG_LOOK_SECONDS])
        return adm_context_fail(job->context, ADM_ERROR_LIMIT,
                                "the look was cut short, and a check needs all states that the "
                                "budget reaches; raise --look-seconds");
    if (!adm_game_is_exact(job->game))
        return adm_context_fail(job->context, ADM_ERROR_LIMIT,
                                "the budget reaches more than %" PRIu64
                                " states, and a check needs them all; raise --look-states",
                                job->options.look_states);
    TRY((job->model ? strategy_file_read_part : strategy_file_read)(job->context, text, job->game,
                                                                    &strategy));
    adm_status status = judge(job, path, strategy, &report);
    adm_strategy_destroy(strategy);
    TRY(status);
    adm_objective objective = job->options.objectives[0];
    job->answer_is_no = !adm_report_meets(report, objective);
    (job->options.given[FLAG_JSON] ? print_json : print_plain)(
        job, report, adm_report_counterexample(report, objective));
    adm_report_destroy(report);
    return ADM_OK;
}

adm_status command_check(struct job *job)
{
    size_t count = job->options.operand_count;
    const char *path = count < 2 ? NULL : job->options.operands[count - 1];
    if (!path || has_extension(path, ".pddl") ||
        has_extension(job->options.operands[0], ".strategy"))
        return USAGE_ERROR(job->context, "'check' needs an input and then a strategy: admissible "
                                         "check INPUT FILE.strategy --budget B");
    adm_text *text = NULL;
    TRY(read_text(job, path, COMMENT, &text));
    adm_status status = job_load(job, count - 1);
    if (status == ADM_OK)
        status = check(job, path, text);
    adm_text_destroy(text);
    return status;
}
