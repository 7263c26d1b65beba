/* admissible draw */
#include "dot.h"
#include "escape.h"
#include "files.h"
#include "grid/grid.h"
#include "names.h"
#include "run.h"

/* The boards of one picture, and the blocks that they point to. */
struct boards {
    struct grid_run runs[MOST_OBJECTIVES];
    adm_state *states[MOST_OBJECTIVES];
    struct sink captions[MOST_OBJECTIVES];
    size_t count;
};

static adm_status follow(struct run *run, adm_state **states)
{
    while (run->ending == ENDING_NONE) {
        TRY(adm_block_reserve(run->job->context, states, run->taken.count + 1, sizeof **states));
        (*states)[run->taken.count] = adm_cursor_state(&run->cursor);
        TRY(run_step(run));
    }
    return ADM_OK;
}

static adm_status add_board(struct job *job, adm_objective objective, struct boards *boards)
{
    size_t index = boards->count++;
    struct sink *caption = &boards->captions[index];
    struct run run = {0};
    TRY(job_solve(job, objective));
    adm_status status = run_start(job, &run);
    if (status == ADM_OK)
        status = follow(&run, &boards->states[index]);
    caption->context = job->context;
    if (status == ADM_OK)
        say(caption, "%s: spent %" PRIu64 " of %" PRIu64, run_ending_text(&run),
            adm_cursor_spent(&run.cursor), job->options.budget);
    boards->runs[index] = (struct grid_run){objective_names[objective], caption->bytes,
                                            boards->states[index], run.taken.count + 1};
    run_free(&run);
    return status != ADM_OK ? status : caption->status;
}

static adm_status write_boards(struct job *job, const void *subject, struct sink *sink)
{
    const struct boards *boards = subject;
    return grid_draw(job->context, job->old_grid, job->world, boards->runs, boards->count, sink_write,
                     sink);
}

static adm_status draw_grid(struct job *job)
{
    const struct options *options = &job->options;
    const adm_state initial = adm_game_initial(job->world);
    struct boards boards = {.runs = {{.title = "start", .states = &initial, .count = 1}}};
    adm_status status = ADM_OK;
    if (!options->given[FLAG_BUDGET])
        boards.count = 1;
    while (boards.count < options->objective_count && status == ADM_OK)
        status = add_board(job, options->objectives[boards.count], &boards);
    if (status == ADM_OK)
        status = deliver(job, "svg", write_boards, &boards);
    for (size_t i = 0; i < boards.count; i++) {
        adm_block_free(boards.states[i]);
        sink_free(&boards.captions[i]);
    }
    return status;
}

static adm_status check_graph_flags(const struct job *job)
{
    const struct options *options = &job->options;
    if (options->objective_count > 1)
        return USAGE_ERROR(job->context, "a graph shows one objective; draw one for each");
    bool one_choice = options->given[FLAG_TRANSDUCER] && options->prefer <= PREFER_BOLD;
    return job_refuse_flags(job, one_choice ? FLAG_AGAINST : FLAG_PREFER, FLAG_REPLAY,
                            "is for a run on a grid, and this picture is a graph");
}

static adm_status draw_graph(struct job *job)
{
    const struct options *options = &job->options;
    uint32_t states = adm_game_state_count(job->game);
    TRY(check_graph_flags(job));
    if (!options->given[FLAG_TRANSDUCER] && states > options->limit)
        return adm_context_fail(job->context, ADM_ERROR_LIMIT,
                                "the game has %" PRIu32
                                " states, too many for a picture; draw what "
                                "a small budget reaches with --transducer --budget B, or raise "
                                "--limit from %" PRIu64,
                                states, options->limit);
    if (options->given[FLAG_BUDGET])
        TRY(job_solve(job, options->objectives[0]));
    else
        TRY(adm_values_solve(job->context, job->game, 0, &job->values));
    return deliver(job, "dot", options->given[FLAG_TRANSDUCER] ? dot_transducer : dot_game, NULL);
}

adm_status command_draw(struct job *job)
{
    const char *const *given = job->options.given;
    const char *path = given[FLAG_OUTPUT] ? given[FLAG_OUTPUT] : "-";
    TRY(job_load(job, job->options.operand_count));
    bool graph = !job->old_grid || given[FLAG_TRANSDUCER] || has_extension(path, ".dot") ||
                 has_extension(path, ".gv");
    if (has_extension(path, ".png") || has_extension(path, ".pdf") ||
        (graph && has_extension(path, ".svg")))
        return USAGE_ERROR(job->context, "this picture is %s, so %s is the wrong name; %s",
                           graph ? "DOT" : "SVG", path,
                           graph ? "leave out -o, and pipe it to Graphviz, as in '| dot -Tsvg'"
                                 : "end it in .svg");
    return graph ? draw_graph(job) : draw_grid(job);
}
