#include "cli/job/warnings.h"

#include "cli/job/look.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"

#include <string.h>

enum {
    LONGEST_NAME = 40
};

void warn_once(void *warnings, const char *message)
{
    struct warnings *seen = warnings;
    uint64_t hash = UINT64_C(14695981039346656037);
    for (const char *at = message; *at; at++)
        hash = (hash ^ (unsigned char)*at) * UINT64_C(1099511628211);
    for (size_t i = 0; i < seen->count && i < LENGTH(seen->hashes); i++)
        if (seen->hashes[i] == hash)
            return;
    seen->hashes[seen->count++ % LENGTH(seen->hashes)] = hash;
    say(seen->sink, "warning: %s\n", message);
}

/* Leaves out a product's state for a failed task, which is meant to be one and has no origin. */
static bool is_dead_end(const adm_game *game, adm_state state)
{
    return !adm_game_action_count(game, state) && !adm_game_is_goal(game, state) &&
           adm_game_origin(game, state) != ADM_NONE;
}

/* Dead ends are a normal way to model ruin. This warns only of a .game, where an edge can be
 * forgotten. */
void warn_of_dead_ends(struct job *job)
{
    const adm_game *game = job->game;
    adm_state initial = adm_game_initial(game);
    if (job->options.format != FORMAT_GAME || job->options.risk != ADM_RISK_TAKE || job->model ||
        adm_values_region(job->values, initial) != ADM_REGION_LOSING || is_dead_end(game, initial))
        return;
    adm_state state = 0;
    while (state < adm_game_state_count(game) && !is_dead_end(game, state))
        state++;
    if (state == adm_game_state_count(game))
        return;
    char spare[SPARE_SIZE];
    const char *name = state_name(game, state, spare);
    say(&job->err,
        "warning: '%.*s%s' is a dead end, and no goal can be reached; does it lack an edge?\n",
        LONGEST_NAME, name, strlen(name) > LONGEST_NAME ? "..." : "");
}

static void warn_of_adversary(struct job *job)
{
    if (job->options.against == AGAINST_ADVERSARY)
        put(&job->err, "warning: the adversary sees no further than Sys looks, so the true worst "
                       "case may be dearer than this run, or have no goal\n");
}

/* Then Env can take the run nowhere that the look has not explored. */
static bool keeps_a_sure_win(const struct job *job)
{
    const struct options *options = &job->options;
    bool may_gamble = false;
    for (size_t i = 0; i < options->objective_count; i++)
        may_gamble |= options->objectives[i] == ADM_OBJECTIVE_ADMISSIBLE &&
                      options->prefer != PREFER_CAUTIOUS;
    return job->look.is_closed && job->look.bounds.aval_high <= options->budget && !may_gamble;
}

void warn_of_pilot(struct job *job)
{
    if (job->pddl)
        put(&job->err, "warning: on PDDL, --look-moves may circle for ever, as its estimate gives "
                       "little direction; use --look-seconds\n");
    warn_of_adversary(job);
}

/* Not for `solve`, which says it among its results, or for `check`, which makes it an error. */
static void warn_of_look(struct job *job)
{
    const struct options *options = &job->options;
    if (options->command == COMMAND_SOLVE && !options->given[FLAG_OUTPUT] &&
        !options->given[FLAG_STRATEGY])
        return;
    bool is_cut = !adm_game_is_exact(job->game) && options->command != COMMAND_CHECK;
    if (is_cut && options->given[FLAG_LOOK_SECONDS]) {
        put(&job->err, "warning: not exact: ");
        look_put_end(&job->err, job);
        put(&job->err, job->look.is_closed
                           ? "; Sys keeps to the states that it explored\n"
                           : "; past it, a state leads to the goal 'beyond' at its estimate\n");
    } else if (is_cut) {
        say(&job->err,
            "warning: not exact: past --look-states %" PRIu64
            ", a state leads to the goal 'beyond' at its estimate\n",
            options->look_states);
    } else if (options->risk != ADM_RISK_TAKE && job_has_frontier(job)) {
        put(&job->err, "warning: not exact: --risk sees no ruin beyond the states looked at\n");
    }
    if (is_cut && !keeps_a_sure_win(job))
        warn_of_adversary(job);
}

void warn_of_game(struct job *job)
{
    adm_state initial = adm_game_initial(job->game);
    if (adm_game_is_goal(job->game, initial))
        put(&job->err, job->task ? "warning: the task holds at once, before any move\n"
                                 : "warning: the start is already a goal, so no move is made\n");
    else if (job->task && adm_game_goal_count(job->game) == 0)
        put(&job->err, "warning: the task can never hold in this game\n");
    else if (!job->model && is_dead_end(job->game, initial))
        put(&job->err, "warning: the start is a dead end: it is no goal and has no action\n");
    if (job->model)
        warn_of_look(job);
}
