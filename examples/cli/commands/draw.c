/* admissible draw */
#include "cli/input/input.h"
#include "cli/job/files.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"
#include "cli/picture/picture.h"
#include "cli/results/dot.h"
#include "cli/running/animate.h"
#include "cli/running/outcome.h"

#include <math.h>

/* The boards of one picture. It owns their tracks. */
struct boards {
    struct panel panels[MOST_OBJECTIVES];
    struct sink captions[MOST_OBJECTIVES];
    size_t count;
};

static adm_status follow(struct job *job, adm_objective objective, struct run *run)
{
    TRY(run_start(job, objective, run));
    TRY(run_to_end(run, HUGE_VAL));
    return animate_save(run);
}

static adm_status add_run(struct job *job, adm_objective objective, struct boards *boards)
{
    size_t index = boards->count++;
    struct sink *caption = &boards->captions[index];
    struct run run = {0};
    adm_status status = follow(job, objective, &run);
    caption->context = job->context;
    if (status == ADM_OK)
        outcome_put_caption(caption, &run);
    boards->panels[index] = (struct panel){objective_names[objective], caption->bytes, run.track,
                                           (uint32_t)job->options.look_moves};
    run.track.cells = NULL;
    run_free(&run);
    return status != ADM_OK ? status : caption->status;
}

static adm_status add_start(struct job *job, struct boards *boards)
{
    const struct scene scene = {adm_grid_start(job->grid), adm_grid_people(job->grid),
                                adm_grid_people_count(job->grid)};
    boards->panels[boards->count++] = (struct panel){.title = "start", .track.grid = job->grid};
    return track_note(job->context, &boards->panels->track, &scene, false);
}

static adm_status write_boards(struct job *job, const void *subject, struct sink *sink)
{
    const struct boards *boards = subject;
    return picture_draw(job->context, boards->panels, boards->count, sink_write, sink);
}

static bool has_run(const struct options *options)
{
    return options->given[FLAG_BUDGET] || options->look_moves;
}

static adm_status draw_grid(struct job *job)
{
    const struct options *options = &job->options;
    const char *const *given = options->given;
    struct boards boards = {0};
    adm_status status = ADM_OK;
    if (!has_run(options))
        status = add_start(job, &boards);
    while (boards.count < options->objective_count && status == ADM_OK)
        status = add_run(job, options->objectives[boards.count], &boards);
    if (status == ADM_OK && (given[FLAG_OUTPUT] || !given[FLAG_ANIMATE]))
        status = deliver(job, "svg", write_boards, &boards);
    for (size_t i = 0; i < boards.count; i++) {
        adm_block_free(boards.panels[i].track.cells);
        sink_free(&boards.captions[i]);
    }
    return status;
}

static adm_status check_graph_flags(const struct job *job)
{
    const struct options *options = &job->options;
    if (options->objective_count > 1)
        return USAGE_ERROR(job->context, "a graph shows one objective; draw one for each");
    if (options->look_moves)
        return USAGE_ERROR(job->context, "--look-moves makes no one game to draw as a graph; draw "
                                         "the part that --look-states N explores");
    if (options->given[FLAG_ANIMATE])
        return USAGE_ERROR(job->context,
                           "--animate is for a run on a grid, and this picture is a graph");
    bool one_choice = options->given[FLAG_TRANSDUCER] && options->prefer <= PREFER_NOMINAL;
    return job_refuse_flags(job, one_choice ? FLAG_AGAINST : FLAG_PREFER, FLAG_REPLAY,
                            "is for a run on a grid, and this picture is a graph");
}

static adm_status draw_graph(struct job *job)
{
    const struct options *options = &job->options;
    TRY(check_graph_flags(job));
    uint32_t states = adm_game_state_count(job->game);
    if (!options->given[FLAG_TRANSDUCER] && states > options->limit)
        return adm_context_fail(job->context, ADM_ERROR_LIMIT,
                                "the game has %" PRIu32
                                " states, too many for a picture; draw what "
                                "a small budget reaches with --transducer --budget B, look at less "
                                "with --look-states N, or raise "
                                "--limit from %" PRIu64,
                                states, options->limit);
    if (options->given[FLAG_BUDGET])
        TRY(job_solve(job, options->objectives[0]));
    /* Any other risk brings the levels with it. */
    bool adds_levels = options->given[FLAG_RISK] && options->risk == ADM_RISK_TAKE;
    bool has_fronts = job->transducer && options->objectives[0] == ADM_OBJECTIVE_LEAST_REGRET;
    if (!job->transducer || adds_levels)
        TRY(job_value(job, (adds_levels ? ADM_VALUES_LEVELS : 0U) |
                               (has_fronts ? ADM_VALUES_REGRET : 0U)));
    return deliver(job, "dot", options->given[FLAG_TRANSDUCER] ? dot_transducer : dot_game, NULL);
}

adm_status command_draw(struct job *job)
{
    const char *const *given = job->options.given;
    const char *path = given[FLAG_OUTPUT] ? given[FLAG_OUTPUT] : "-";
    enum format format = job->options.format;
    bool graph = (format != FORMAT_GRID && format != FORMAT_MAP && format != FORMAT_ROS) ||
                 given[FLAG_TRANSDUCER] || has_extension(path, ".dot") ||
                 has_extension(path, ".gv");
    /* The board alone needs no game, which may be far too large. */
    bool needs_game = graph || has_run(&job->options) || given[FLAG_TASK] || given[FLAG_TASK_FILE];
    TRY((needs_game ? job_load : input_read)(job, job->options.operand_count));
    if (has_extension(path, ".png") || has_extension(path, ".pdf") ||
        (graph && has_extension(path, ".svg")))
        return USAGE_ERROR(job->context, "this picture is %s, so %s is the wrong name; %s",
                           graph ? "DOT" : "SVG", path,
                           graph ? "leave out -o, and pipe it to Graphviz, as in '| dot -Tsvg'"
                                 : "end it in .svg");
    if (graph)
        return draw_graph(job);
    TRY(animate_check(job));
    return draw_grid(job);
}
