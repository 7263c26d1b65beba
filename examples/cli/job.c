/* From the operands to a game, and from that to a transducer. */
#include "job.h"

#include "escape.h"
#include "files.h"
#include "grid/grid.h"
#include "names.h"
#include "pddl/pddl.h"

#include <string.h>

adm_status job_read_task(struct job *job, const char *formula)
{
    const char *path = job->options.given[FLAG_TASK_FILE];
    adm_dialect dialect = job->options.dialect;
    if (formula && has_extension(formula, ".ltlf"))
        return USAGE_ERROR(job->context, "for a formula in a file, write --task-file %s", formula);
    if (formula)
        return adm_task_read(job->context, formula, strlen(formula), "<task>", dialect, &job->task);
    if (!is_dash(path))
        return path ? adm_task_read_file(job->context, path, dialect, &job->task) : ADM_OK;
    struct sink in = {.context = job->context};
    adm_status status = read_stdin(job, &in);
    if (status == ADM_OK)
        status =
            adm_task_read(job->context, in.bytes, in.size, source_name(path), dialect, &job->task);
    sink_free(&in);
    return status;
}

static adm_status read_game_text(struct job *job, const char *path)
{
    if (!is_dash(path))
        return adm_game_read_file(job->context, path, &job->game);
    struct sink in = {.context = job->context};
    adm_status status = read_stdin(job, &in);
    if (status == ADM_OK)
        status = adm_game_read(job->context, in.bytes, in.size, source_name(path), &job->game);
    sink_free(&in);
    return status;
}

static adm_status load_game_text(struct job *job, const char *path)
{
    adm_status status = read_game_text(job, path);
    if (status != ADM_ERROR_INPUT || has_extension(path, ".game") ||
        adm_context_error_line(job->context) != 1)
        return status;
    return adm_context_fail(job->context, status,
                            "%s (read as .game text; other kinds of input need a file "
                            "that ends in .grid, .map, .pddl or .adm)",
                            adm_context_error(job->context));
}

static adm_status load_grid(struct job *job, const char *path)
{
    const char *const *given = job->options.given;
    const struct grid_places places = {given[FLAG_SYS], given[FLAG_ENV], given[FLAG_GOAL]};
    adm_text *text = NULL;
    TRY(read_text(job, path, GRID_COMMENT, &text));
    adm_status status =
        has_extension(path, ".map")
            ? grid_read_map(job->context, text, &places, job->task != NULL, &job->old_grid)
            : grid_read(job->context, text, job->task != NULL, &job->old_grid);
    adm_text_destroy(text);
    TRY(status);
    return grid_explore(job->context, job->old_grid, &job->game);
}

static void warn_of_pddl(void *sink, const char *message)
{
    say(sink, "warning: %s\n", message);
}

static adm_status load_pddl(struct job *job, const char *const *paths)
{
    const struct pddl_options options = {.env_actions = job->options.given[FLAG_ENV_ACTIONS],
                                         .task = job->task,
                                         .warn = warn_of_pddl,
                                         .user = &job->err,
                                         .default_cost = (adm_cost)job->options.default_cost};
    adm_text *domain = NULL;
    adm_text *problem = NULL;
    adm_status status = read_text(job, paths[0], PDDL_COMMENT, &domain);
    if (status == ADM_OK)
        status = read_text(job, paths[1], PDDL_COMMENT, &problem);
    if (status == ADM_OK)
        status = pddl_read(job->context, domain, problem, &options, &job->game);
    adm_text_destroy(domain);
    adm_text_destroy(problem);
    return status;
}

static adm_status check_operands(const struct job *job, size_t count)
{
    const char *const *paths = job->options.operands;
    const char *command = command_names[job->options.command];
    if (count == 0)
        return USAGE_ERROR(job->context, "'%s' needs an input; see 'admissible %s --help'", command,
                           command);
    bool pddl = has_extension(paths[0], ".pddl") || (count > 1 && has_extension(paths[1], ".pddl"));
    if (pddl && count != 2)
        return USAGE_ERROR(job->context, "PDDL comes as two files: DOMAIN.pddl PROBLEM.pddl");
    if (!pddl && count != 1)
        return USAGE_ERROR(job->context,
                           "'%s' is one argument too many; see 'admissible %s --help'", paths[1],
                           command);
    if (has_extension(paths[0], ".adm"))
        return USAGE_ERROR(job->context,
                           "%s is a saved transducer, which only 'play' reads; give '%s' the game "
                           "that it was made from",
                           paths[0], command);
    return ADM_OK;
}

adm_status job_refuse_flags(const struct job *job, enum flag first, enum flag last, const char *why)
{
    for (enum flag flag = first; flag <= last; flag++)
        if (job->options.given[flag])
            return USAGE_ERROR(job->context, "%s %s", flag_specs[flag].name, why);
    return ADM_OK;
}

static adm_status load_world(struct job *job, size_t count)
{
    const char *const *paths = job->options.operands;
    bool map = has_extension(paths[0], ".map");
    if (!map)
        TRY(job_refuse_flags(job, FLAG_SYS, FLAG_GOAL, "is only for a .map file"));
    if (count == 2)
        return load_pddl(job, paths);
    TRY(job_refuse_flags(job, FLAG_ENV_ACTIONS, FLAG_DEFAULT_COST, "is only for PDDL"));
    if (map || has_extension(paths[0], ".grid"))
        return load_grid(job, paths[0]);
    return load_game_text(job, paths[0]);
}

static adm_status apply_task(struct job *job)
{
    const char *const *given = job->options.given;
    uint32_t flags = (given[FLAG_SYS_LETTERS] ? ADM_PRODUCT_SYS_LETTERS : 0U) |
                     (given[FLAG_RESTARTS] ? ADM_PRODUCT_RESTARTS : 0U);
    adm_game *product = NULL;
    TRY(adm_game_product(job->context, job->game, job->task, flags, &product));
    adm_game_destroy(job->game);
    job->game = product;
    return ADM_OK;
}

/* A product's state for a failed task is one by design, and has no origin. */
static bool is_dead_end(const adm_game *game, adm_state state)
{
    return !adm_game_action_count(game, state) && !adm_game_is_goal(game, state) &&
           adm_game_origin(game, state) != ADM_NONE;
}

static void warn_of_dead_ends(struct job *job)
{
    uint32_t count = 0;
    adm_state first = 0;
    for (adm_state state = adm_game_state_count(job->game); state-- > 0;)
        if (is_dead_end(job->game, state)) {
            first = state;
            count++;
        }
    if (count == 0)
        return;
    put(&job->err, "warning: ");
    put_name(&job->err, state_name(job->game, first, SPARE));
    if (count == 1)
        put(&job->err, " is a dead end: it is no goal and has no action, so Sys loses there\n");
    else
        say(&job->err,
            " and %" PRIu32 " more are dead ends: no goal and no action, so Sys loses there\n",
            count - 1);
}

static void warn(struct job *job)
{
    /* On a grid, a collision is a dead end by design. */
    if (!job->old_grid)
        warn_of_dead_ends(job);
    if (adm_game_is_goal(job->game, adm_game_initial(job->game)))
        put(&job->err, job->task ? "warning: the task holds at once, before any move\n"
                                 : "warning: the start is already a goal, so no move is made\n");
    else if (job->task && adm_game_goal_count(job->game) == 0)
        put(&job->err, "warning: the task can never hold in this game\n");
}

adm_status job_load(struct job *job, size_t operand_count)
{
    TRY(check_operands(job, operand_count));
    TRY(job_read_task(job, job->options.given[FLAG_TASK]));
    TRY(load_world(job, operand_count));
    if (job->task)
        TRY(apply_task(job));
    job->world = job->task ? adm_game_base(job->game) : job->game;
    warn(job);
    return ADM_OK;
}

adm_status job_load_image(struct job *job)
{
    const struct options *options = &job->options;
    const char *path = options->operands[0];
    if (options->operand_count != 1 || !has_extension(path, ".adm"))
        return ADM_OK;
    TRY(job_refuse_flags(job, FLAG_SYS, FLAG_RESTARTS,
                         "cannot change a saved transducer; give it to 'solve' with -o"));
    TRY(adm_image_read_file(job->context, path, &job->transducer));
    adm_objective saved = adm_transducer_objective(job->transducer);
    if (options->given[FLAG_OBJECTIVE] && options->objectives[0] != saved)
        return USAGE_ERROR(job->context,
                           "%s was solved for %s; leave out --objective, or save one for %s", path,
                           objective_names[saved], objective_names[options->objectives[0]]);
    return ADM_OK;
}

adm_status job_value(struct job *job, uint32_t flags)
{
    adm_values_destroy(job->values);
    job->values = NULL;
    return adm_values_solve(job->context, job->game, flags, &job->values);
}

adm_status job_solve(struct job *job, adm_objective objective)
{
    adm_transducer_destroy(job->transducer);
    job->transducer = NULL;
    uint32_t flags = objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING ? ADM_VALUES_ACVAL : 0U;
    TRY(job_value(job, flags));
    return adm_transducer_from_values(job->context, job->values, objective, &job->transducer);
}

adm_status job_start(const struct job *job, adm_cursor *cursor)
{
    adm_status status =
        adm_cursor_start(cursor, job->transducer, job->options.budget, job->options.rule);
    if (status != ADM_OK)
        return adm_context_fail(job->context, status, "cannot start a run: %s",
                                adm_status_text(status));
    return ADM_OK;
}
