/* admissible draw */
#include "dot.h"
#include "escape.h"
#include "files.h"
#include "names.h"
#include "run.h"

static adm_status draw_grid(struct job *job)
{
    return USAGE_ERROR(job->context, "a grid can be drawn only as a graph; name FILE.dot");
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
    bool graph = !job->grid || given[FLAG_TRANSDUCER] || has_extension(path, ".dot") ||
                 has_extension(path, ".gv");
    if (has_extension(path, ".png") || has_extension(path, ".pdf") ||
        (graph && has_extension(path, ".svg")))
        return USAGE_ERROR(job->context, "this picture is %s, so %s is the wrong name; %s",
                           graph ? "DOT" : "SVG", path,
                           graph ? "leave out -o, and pipe it to Graphviz, as in '| dot -Tsvg'"
                                 : "end it in .svg");
    return graph ? draw_graph(job) : draw_grid(job);
}
