/*
 * bench DOMAIN PROBLEM ENV_ACTIONS: the time from facts to an action, on a solved game.
 *
 * Env moves at random. The run fails if an answer allocates.
 */
#include "bench/bench.h"

#include <admissible/executive.h>

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define ANSWERS 200000
#define LONGEST_RUN 100

static void *allocate_counted(void *calls, void *block, size_t old_size, size_t new_size)
{
    struct gauge unread = {0, 0};
    ++*(uint64_t *)calls;
    return allocate_gauged(&unread, block, old_size, new_size);
}

static double microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static int compare(const void *one, const void *other)
{
    double difference = *(const double *)one - *(const double *)other;
    return (difference > 0) - (difference < 0);
}

static adm_state after_round(const adm_game *game, adm_state state, const char *action,
                             uint64_t *seed)
{
    must(NULL, adm_game_edge(game, state, adm_game_find_action(game, state, action), &state, NULL));
    while (adm_game_owner(game, state) == ADM_PLAYER_ENV && adm_game_action_count(game, state))
        must(NULL, adm_game_edge(game, state,
                                 (adm_action)random_below(seed, adm_game_action_count(game, state)),
                                 &state, NULL));
    return state;
}

int main(int count, char **arguments)
{
    if (count != 4) {
        fprintf(stderr, "usage: %s DOMAIN PROBLEM ENV_ACTIONS\n", arguments[0]);
        return 2;
    }
    uint64_t calls = 0;
    uint64_t allocations = 0;
    uint64_t seed = 1;
    adm_context *context = NULL;
    adm_pddl *pddl = NULL;
    adm_game *game = NULL;
    adm_executive *executive = NULL;
    must(NULL, adm_context_create_with_allocator(allocate_counted, &calls, &context));
    must(context, adm_pddl_read_files(context, arguments[1], arguments[2], &pddl));
    must(context, adm_pddl_set_env_actions(pddl, arguments[3]));
    must(context, adm_pddl_game(pddl, ADM_PDDL_NO_STATE_NAMES, &game));
    must(context, adm_executive_create(pddl, NULL, &executive));

    static double times[ANSWERS];
    adm_state state = adm_game_initial(game);
    for (size_t i = 0; i < ANSWERS; i++) {
        const char *const *facts = NULL;
        size_t fact_count = 0;
        const adm_answer *answer = NULL;
        must(context, adm_pddl_state_to_facts(pddl, game, state, &facts, &fact_count));
        uint64_t before = calls;
        double began = microseconds();
        must(context, adm_executive_sense(executive, facts, fact_count, &answer));
        times[i] = microseconds() - began;
        allocations += calls - before;
        state = answer->action && (i + 1) % LONGEST_RUN
                    ? after_round(game, state, answer->action, &seed)
                    : adm_game_initial(game);
    }
    qsort(times, ANSWERS, sizeof *times, compare);
    printf("%u states: median %.1f us, 99th percentile %.1f us, %u allocations\n",
           (unsigned)adm_game_state_count(game), times[ANSWERS / 2], times[ANSWERS - ANSWERS / 100],
           (unsigned)allocations);
    adm_executive_destroy(executive);
    adm_game_destroy(game);
    adm_pddl_destroy(pddl);
    adm_context_destroy(context);
    return allocations != 0;
}
