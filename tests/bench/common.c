#include "bench.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

void must(adm_context *context, adm_status status)
{
    if (!status)
        return;
    fprintf(stderr, "%s; %s\n", adm_status_text(status), adm_context_error(context));
    exit(1);
}

void *allocate_or_exit(size_t count, size_t size)
{
    void *block = calloc(count + 1, size);
    if (!block) {
        fputs("out of memory\n", stderr);
        exit(1);
    }
    return block;
}

double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

double time_yardstick(adm_context *context, const adm_game *game, int rounds)
{
    double best = NAN;
#ifdef HAVE_BOOST
    struct graph graph = graph_reverse(game);
    struct yardstick *yardstick = yardstick_create(&graph);
    graph_free(graph);
    BEST_OF(rounds, best, yardstick_run(yardstick))
    adm_values *values = NULL;
    must(context, adm_values_solve(context, game, 0, &values));
    adm_total cval = 0;
    for (adm_state v = 0; !adm_values_get(values, v, ADM_VALUE_CVAL, &cval); v++)
        if (cval != yardstick_distance(yardstick, v)) {
            fprintf(stderr, "Boost and the library disagree on state %" PRIu32 "\n", v);
            exit(1);
        }
    adm_values_destroy(values);
    yardstick_destroy(yardstick);
#else
    (void)context, (void)game, (void)rounds;
#endif
    return best;
}

void synthesise(adm_context *context, const adm_game *game, adm_objective objective, adm_risk risk,
                adm_total budget)
{
    adm_transducer *transducer = NULL;
    adm_cursor cursor;
    adm_action action = 0;
    must(context, adm_transducer_solve_with_risk(context, game, objective, risk, &transducer));
    must(context, adm_cursor_start(&cursor, transducer, budget, ADM_RULE_COMMITTED));
    must(context, adm_cursor_choose(&cursor, ADM_CHOICE_CAUTIOUS, &action));
    adm_transducer_destroy(transducer);
}

void *allocate_gauged(void *user, void *block, size_t old_size, size_t new_size)
{
    struct gauge *gauge = user;
    gauge->held += new_size - old_size;
    gauge->peak = gauge->held > gauge->peak ? gauge->held : gauge->peak;
    if (new_size)
        return realloc(block, new_size);
    free(block);
    return NULL;
}
