/* admissible export */
#include "cli/input/nominal.h"
#include "cli/job/files.h"
#include "cli/output/names.h"

static adm_status copy_state(const adm_game *game, adm_state state, adm_builder *builder)
{
    adm_state copy = 0;
    TRY(adm_builder_add_state(builder, adm_game_owner(game, state),
                              adm_game_state_name(game, state), &copy));
    if (adm_game_is_goal(game, state))
        TRY(adm_builder_set_goal(builder, copy));
    for (uint32_t i = 0; i < adm_game_label_count(game, state); i++)
        TRY(adm_builder_add_label(builder, copy,
                                  adm_game_atom_name(game, adm_game_label(game, state, i))));
    return ADM_OK;
}

/* An action with no name is called by the number that it has in the whole game. */
static adm_status copy_edges(const struct job *job, adm_state state, adm_builder *builder)
{
    bool is_marked = nominal_is_marked(job->game, state);
    for (adm_action action = 0; action < adm_game_action_count(job->game, state); action++) {
        adm_state target = 0;
        adm_cost cost = 0;
        TRY(adm_game_edge(job->game, state, action, &target, &cost));
        if (adm_values_strikes(job->values, state, action))
            continue;
        TRY(adm_builder_add_edge(builder, state, target, cost,
                                 action_name(job->game, state, action, SPARE)));
        if (is_marked && adm_game_is_nominal(job->game, state, action))
            TRY(adm_builder_mark_nominal(builder));
    }
    return ADM_OK;
}

static adm_status copy_unstruck(const struct job *job, adm_builder *builder, adm_game **left)
{
    const adm_game *game = job->game;
    for (uint32_t atom = 0; atom < adm_game_atom_count(game); atom++)
        TRY(adm_builder_add_atom(builder, adm_game_atom_name(game, atom)));
    for (adm_state state = 0; state < adm_game_state_count(game); state++)
        TRY(copy_state(game, state, builder));
    for (adm_state state = 0; state < adm_game_state_count(game); state++)
        TRY(copy_edges(job, state, builder));
    TRY(adm_builder_set_initial(builder, adm_game_initial(game)));
    return adm_builder_finish(builder, left);
}

static void replace_game(struct job *job, adm_game *game)
{
    adm_game_destroy(job->game);
    job->game = game;
    job->world = NULL;
}

static adm_status strike(struct job *job)
{
    adm_builder *builder = NULL;
    adm_game *left = NULL;
    TRY(job_value(job, 0));
    TRY(adm_builder_create(job->context, &builder));
    adm_status status = copy_unstruck(job, builder, &left);
    adm_builder_destroy(builder);
    if (status == ADM_OK)
        replace_game(job, left);
    return status;
}

static adm_status unroll(struct job *job)
{
    adm_game *unrolled = NULL;
    TRY(adm_game_unroll(job->context, job->game, job->options.unroll, &unrolled));
    replace_game(job, unrolled);
    return ADM_OK;
}

static adm_status write_game(struct job *job, const void *game, struct sink *sink)
{
    return adm_game_write(job->context, game, sink_write, sink);
}

adm_status command_export(struct job *job)
{
    const char *path = job->options.given[FLAG_OUTPUT];
    static const char *const others[] = {".adm", ".grid", ".map", ".yaml", ".pddl", ".dot", ".svg"};
    for (size_t i = 0; path && i < LENGTH(others); i++)
        if (has_extension(path, others[i]))
            return USAGE_ERROR(job->context,
                               "'export' writes .game text, so '%s' will not do; name FILE.game",
                               path);
    TRY(job_load(job, job->options.operand_count));
    if (job->options.risk != ADM_RISK_TAKE)
        TRY(strike(job));
    if (job->options.given[FLAG_UNROLL])
        TRY(unroll(job));
    /* The library streams to a file, where `deliver` would hold all the text in memory. */
    return path && !is_dash(path) ? adm_game_write_file(job->context, job->game, path)
                                  : deliver(job, "game", write_game, job->game);
}
