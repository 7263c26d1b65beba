#include "cli/input/input.h"

#include "cli/input/cell_size.h"
#include "cli/input/nominal.h"
#include "cli/input/places.h"
#include "cli/job/files.h"
#include "cli/output/names.h"

#include <string.h>
#include <sys/stat.h>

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

static adm_grid_format grid_format(const struct job *job)
{
    return job->options.format == FORMAT_MAP ? ADM_GRID_FORMAT_MAP : ADM_GRID_FORMAT_GRID;
}

static adm_status read_ros_bytes(struct job *job, const void *source, double cell, adm_grid **grid)
{
    const struct sink *in = source;
    return adm_ros_read(job->context, in->bytes, in->size, source_name("-"), NULL, cell, grid);
}

static adm_status read_bytes(struct job *job, const struct sink *in, const char *source)
{
    adm_context *context = job->context;
    if (job->options.format == FORMAT_GAME)
        return adm_game_read(context, in->bytes, in->size, source, &job->game);
    if (job->options.format == FORMAT_ROS) {
        TRY(read_ros_bytes(job, in, job->options.cell, &job->grid));
        return warn_of_cell_size(job, read_ros_bytes, in);
    }
    return adm_grid_read(context, in->bytes, in->size, source, grid_format(job), &job->grid);
}

/* Nothing lies beside a pipe, so its image is looked for in the working directory. */
static const char *folder_of_image(const char *path)
{
    bool descriptor = strcmp(path, "/dev/stdin") == 0 || strncmp(path, "/dev/fd/", 8) == 0 ||
                      strncmp(path, "/proc/self/fd/", 14) == 0;
    return descriptor ? "." : NULL;
}

static adm_status read_ros_file(struct job *job, const void *path, double cell, adm_grid **grid)
{
    return adm_ros_read_file(job->context, path, folder_of_image(path), cell, grid);
}

/* A named pipe cannot be read twice, so it gets no word on the size of its cells. */
static adm_status read_ros(struct job *job, const char *path)
{
    struct stat node;
    TRY(read_ros_file(job, path, job->options.cell, &job->grid));
    bool is_file = stat(path, &node) == 0 && S_ISREG(node.st_mode);
    return is_file ? warn_of_cell_size(job, read_ros_file, path) : ADM_OK;
}

static adm_status read_one(struct job *job, const char *path)
{
    const struct options *options = &job->options;
    if (is_dash(path)) {
        struct sink in = {.context = job->context};
        adm_status status = read_stdin(job, &in);
        if (status == ADM_OK)
            status = read_bytes(job, &in, source_name(path));
        sink_free(&in);
        return status;
    }
    if (options->format == FORMAT_GAME)
        return adm_game_read_file(job->context, path, &job->game);
    if (options->format == FORMAT_ROS)
        return read_ros(job, path);
    return adm_grid_read_file(job->context, path, grid_format(job), &job->grid);
}

static adm_status read_game(struct job *job, const char *path)
{
    adm_status status = read_one(job, path);
    if (status == ADM_OK)
        nominal_note_marks(job);
    if (status != ADM_ERROR_INPUT || has_extension(path, ".game") ||
        job->options.given[FLAG_FORMAT] || adm_context_error_line(job->context) != 1)
        return status;
    return adm_context_fail(job->context, status,
                            "%s (read as .game text; for another kind of input, add --format "
                            "grid, map, ros, pddl or adm)",
                            adm_context_error(job->context));
}

/* The two paths may be one, which is then read once, as a pipe must be. */
static adm_status read_pddl_texts(struct job *job, const char *domain_path,
                                  const char *problem_path)
{
    adm_text *texts[2] = {0};
    adm_status status = read_text(job, domain_path, ADM_PDDL_COMMENT, &texts[0]);
    if (status == ADM_OK && strcmp(domain_path, problem_path) != 0)
        status = read_text(job, problem_path, ADM_PDDL_COMMENT, &texts[1]);
    if (status == ADM_OK) {
        const char *domain = adm_text_string(texts[0]);
        const char *problem = texts[1] ? adm_text_string(texts[1]) : domain;
        status = adm_pddl_read(job->context, domain, strlen(domain), source_name(domain_path),
                               problem, strlen(problem), source_name(problem_path), &job->pddl);
    }
    adm_text_destroy(texts[0]);
    adm_text_destroy(texts[1]);
    return status;
}

static adm_status read_pddl(struct job *job, size_t count)
{
    const struct options *options = &job->options;
    TRY(read_pddl_texts(job, options->operands[0], options->operands[count - 1]));
    TRY(adm_pddl_set_env_actions(job->pddl, options->given[FLAG_ENV_ACTIONS]));
    TRY(adm_pddl_set_default_cost(job->pddl, (adm_cost)options->default_cost));
    TRY(nominal_mark_pddl(job));
    return adm_pddl_set_task(job->pddl, job->task);
}

static adm_status check_operands(const struct job *job, size_t count)
{
    const struct options *options = &job->options;
    const char *command = command_names[options->command];
    if (count == 0)
        return USAGE_ERROR(job->context, "'%s' needs an input; see 'admissible %s --help'", command,
                           command);
    bool pddl = options->format == FORMAT_PDDL;
    if (pddl && count != 2 && !(count == 1 && options->given[FLAG_FORMAT]))
        return USAGE_ERROR(job->context, "PDDL comes as two files: DOMAIN.pddl PROBLEM.pddl; for "
                                         "one text that holds both, add --format pddl");
    if (!pddl && count != 1)
        return USAGE_ERROR(job->context,
                           "'%s' is one argument too many; see 'admissible %s --help'",
                           options->operands[1], command);
    if (options->format == FORMAT_ADM)
        return USAGE_ERROR(job->context,
                           "%s is a saved transducer, which only 'play' reads; give '%s' the game "
                           "that it was made from",
                           source_name(options->operands[0]), command);
    return ADM_OK;
}

static adm_status refuse_walkers(const struct job *job)
{
    if (job->options.against == AGAINST_WALKERS)
        return USAGE_ERROR(job->context, "--against walkers is only for a grid or a map");
    return ADM_OK;
}

static adm_status check_flags(const struct job *job)
{
    enum format format = job->options.format;
    bool map = format == FORMAT_MAP || format == FORMAT_ROS;
    if (!map)
        TRY(job_refuse_flags(job, FLAG_SYS, FLAG_GOAL, "is only for a .map file or a ROS map"));
    if (!map && format != FORMAT_GRID) {
        TRY(job_refuse_flags(job, FLAG_MARK, FLAG_PEOPLE, "is only for a grid or a map"));
        TRY(refuse_walkers(job));
    }
    if (format != FORMAT_ROS)
        TRY(job_refuse_flags(job, FLAG_CELL, FLAG_CELL, "is only for a ROS map"));
    if (format != FORMAT_PDDL)
        TRY(job_refuse_flags(job, FLAG_ENV_ACTIONS, FLAG_DEFAULT_COST, "is only for PDDL"));
    return ADM_OK;
}

adm_status input_read(struct job *job, size_t operand_count)
{
    TRY(check_operands(job, operand_count));
    TRY(check_flags(job));
    TRY(job_read_task(job, job->options.given[FLAG_TASK]));
    if (job->options.format == FORMAT_PDDL)
        return read_pddl(job, operand_count);
    if (job->options.format == FORMAT_GAME)
        return read_game(job, job->options.operands[0]);
    TRY(read_one(job, job->options.operands[0]));
    return place_all(job);
}

static adm_status check_saved(const struct job *job, enum flag flag, const char *const *names,
                              unsigned saved, unsigned wanted)
{
    if (!job->options.given[flag] || saved == wanted)
        return ADM_OK;
    return USAGE_ERROR(job->context, "%s was solved for %s; leave out %s, or save one for %s",
                       source_name(job->options.operands[0]), names[saved], flag_specs[flag].name,
                       names[wanted]);
}

adm_status job_load_image(struct job *job)
{
    static const char fixed[] = "cannot change a saved transducer; give it to 'solve' with -o";
    struct options *options = &job->options;
    const char *path = options->operands[0];
    if (options->operand_count != 1 || options->format != FORMAT_ADM)
        return ADM_OK;
    TRY(job_refuse_flags(job, FLAG_NOMINAL, FLAG_NOMINAL, fixed));
    TRY(job_refuse_flags(job, FLAG_COST_SCALE, FLAG_RESTARTS, fixed));
    TRY(job_refuse_flags(job, FLAG_LOOK_SECONDS, FLAG_LOOK_MOVES,
                         "needs the model, and a saved transducer has none"));
    TRY(refuse_walkers(job));
    if (is_dash(path))
        TRY(claim_stdin(job));
    TRY(adm_image_read_file(job->context, is_dash(path) ? "/dev/stdin" : path, &job->transducer));
    adm_objective objective = adm_transducer_objective(job->transducer);
    adm_risk risk = adm_transducer_risk(job->transducer);
    TRY(check_saved(job, FLAG_OBJECTIVE, objective_names, objective, options->objectives[0]));
    TRY(check_saved(job, FLAG_RISK, risk_names, risk, options->risk));
    options->objectives[0] = objective;
    options->risk = risk;
    nominal_note_marks(job);
    return options_fit_rule(job->context, options);
}
