/* A cursor's step against a bare scan, over the same runs from random starts. */
#include "bench.h"

#include <stdlib.h>
#include <time.h>

#define STEPS 1000000
#define BUDGET UINT64_C(1000000000000)

struct step {
    adm_state start; /* of a new run, or ADM_NONE if this step goes on with the last */
    adm_action action;
    adm_state sensed;
    adm_state solved_start; /* the start in the game that was solved */
};

static volatile adm_total sink;

/* As a controller would: choose and take on Sys's turn, observe on Env's. */
static inline adm_action step(adm_cursor *cursor, const struct step *planned)
{
    adm_action action = planned->action;
    if (adm_cursor_turn(cursor) == ADM_PLAYER_SYS) {
        must(NULL, adm_cursor_choose(cursor, ADM_CHOICE_CAUTIOUS, &action));
        must(NULL, adm_cursor_take(cursor, action));
    } else if (adm_cursor_observe(cursor, planned->sensed)) {
        must(NULL, adm_cursor_take(cursor, action));
    }
    return action;
}

static void plan(const adm_transducer *transducer, struct step *steps)
{
    uint64_t seed = 1;
    adm_cursor cursor = {{0}};
    for (struct step *next = steps; next < steps + STEPS; next++) {
        next->start = ADM_NONE;
        while (adm_cursor_done(&cursor) || adm_cursor_spent(&cursor) > BUDGET / 2) {
            next->start = random_below(&seed, adm_transducer_state_count(transducer));
            adm_cursor_start_at(&cursor, transducer, next->start, BUDGET, ADM_RULE_COMMITTED);
        }
        next->solved_start = adm_cursor_product_state(&cursor);
        next->action = random_below(&seed, adm_cursor_action_count(&cursor));
        adm_cursor_edge(&cursor, next->action, &next->sensed, NULL);
        next->action = step(&cursor, next);
    }
}

static uint64_t nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
}

/* Times each step if there are `times` to fill. */
static void run_cursor(const adm_transducer *transducer, const struct step *steps, uint64_t *times)
{
    adm_cursor cursor = {{0}};
    for (size_t i = 0; i < STEPS; i++) {
        if (steps[i].start != ADM_NONE)
            adm_cursor_start_at(&cursor, transducer, steps[i].start, BUDGET, ADM_RULE_COMMITTED);
        uint64_t began = times ? nanoseconds() : 0;
        step(&cursor, &steps[i]);
        if (times)
            times[i] = nanoseconds() - began;
    }
}

/* Finds the least aVal and cVal among each state's successors, and moves as was recorded. */
static void run_bare(const struct graph *graph, const adm_total *aval, const adm_total *cval,
                     const struct step *steps)
{
    adm_state state = 0;
    for (size_t i = 0; i < STEPS; i++) {
        if (steps[i].start != ADM_NONE)
            state = steps[i].solved_start;
        adm_total least[2] = {ADM_INFINITY, ADM_INFINITY};
        for (uint32_t e = graph->first[state]; e < graph->first[state + 1]; e++) {
            adm_state to = graph->edges[e].state;
            least[0] = aval[to] < least[0] ? aval[to] : least[0];
            least[1] = cval[to] < least[1] ? cval[to] : least[1];
        }
        sink = least[0] + least[1];
        state = graph->edges[graph->first[state] + steps[i].action].state;
    }
}

static int compare(const void *a, const void *b)
{
    const uint64_t *x = a;
    const uint64_t *y = b;
    return (*x > *y) - (*x < *y);
}

struct step_times time_steps(adm_context *context, const adm_game *game, adm_objective objective)
{
    adm_values *values = NULL;
    adm_transducer *transducer = NULL;
    must(context, adm_values_solve(context, game, ADM_VALUES_ACVAL, &values));
    must(context, adm_transducer_from_values(context, values, objective, &transducer));
    struct graph graph = graph_forward(game);
    adm_total *aval = allocate_or_exit(graph.states, sizeof *aval);
    adm_total *cval = allocate_or_exit(graph.states, sizeof *cval);
    for (adm_state v = 0; v < graph.states; v++) {
        adm_values_get(values, v, ADM_VALUE_AVAL, &aval[v]);
        adm_values_get(values, v, ADM_VALUE_CVAL, &cval[v]);
    }
    struct step *steps = allocate_or_exit(STEPS, sizeof *steps);
    uint64_t *times = allocate_or_exit(STEPS, sizeof *times);
    plan(transducer, steps);

    double bare = 0;
    double cursor = 0;
    BEST_OF(3, bare, run_bare(&graph, aval, cval, steps))
    BEST_OF(3, cursor, run_cursor(transducer, steps, NULL))
    run_cursor(transducer, steps, times);
    qsort(times, STEPS, sizeof *times, compare);
    uint64_t rare = times[STEPS - STEPS / 1000];

    free(times);
    free(steps);
    free(cval);
    free(aval);
    graph_free(graph);
    adm_transducer_destroy(transducer);
    adm_values_destroy(values);
    return (struct step_times){bare * 1e9 / STEPS, cursor * 1e9 / STEPS, (double)rare};
}
