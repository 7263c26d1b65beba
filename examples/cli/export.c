/* admissible export */
#include "files.h"

static adm_status write_game(struct job *job, const void *game, struct sink *sink)
{
    return adm_game_write(job->context, game, sink_write, sink);
}

adm_status command_export(struct job *job)
{
    const char *path = job->options.given[FLAG_OUTPUT];
    adm_game *unrolled = NULL;
    static const char *const others[] = {".adm", ".grid", ".map", ".pddl", ".dot", ".svg"};
    for (size_t i = 0; path && i < LENGTH(others); i++)
        if (has_extension(path, others[i]))
            return USAGE_ERROR(job->context,
                               "'export' writes .game text, so '%s' will not do; name FILE.game",
                               path);
    TRY(job_load(job, job->options.operand_count));
    if (job->options.given[FLAG_UNROLL])
        TRY(adm_game_unroll(job->context, job->game, job->options.unroll, &unrolled));
    const adm_game *game = unrolled ? unrolled : job->game;
    /* The library streams to a file, where `deliver` would hold all the text in memory. */
    adm_status status = path && !is_dash(path) ? adm_game_write_file(job->context, game, path)
                                               : deliver(job, "game", write_game, game);
    adm_game_destroy(unrolled);
    return status;
}
