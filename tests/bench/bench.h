/* What the benchmark's parts share. It is run from the top of the source tree. */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include "support/random.h"

#include <admissible/admissible.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Ends the program if a call failed. */
void must(adm_context *context, adm_status status);
void *allocate_or_exit(size_t count, size_t size);

/* An allocator that counts bytes. Its user pointer is a gauge. */
struct gauge {
    uint64_t held;
    uint64_t peak;
};
void *allocate_gauged(void *user, void *block, size_t old_size, size_t new_size);

/* Processor time of this process, the kernel's share included. */
double seconds(void);

/* The time of Boost's Dijkstra, whose distances must be the library's cVal; NAN without Boost. */
double time_yardstick(adm_context *context, const adm_game *game, int rounds);

/* From a finished game to its first action. */
void synthesise(adm_context *context, const adm_game *game, adm_objective objective, adm_risk risk,
                adm_total budget);

/* families.c. `scale` multiplies the size, which at 1 is a million states or more. */
struct family {
    const char *name;
    adm_game *(*make)(adm_context *context, double scale);
};
extern const struct family families[9];

/* grids.c */
adm_game *make_unit_grid(adm_context *context, double scale);
adm_game *make_costly_grid(adm_context *context, double scale);
/* The unit grid again, by the grid frontend, which names every state and action. */
adm_game *make_named_grid(adm_context *context);

/* graph.c: a game's edges in plain arrays. State v has the edges first[v] to first[v + 1]. */
struct graph_edge {
    uint32_t state;
    uint32_t cost;
};
struct graph {
    uint32_t states;
    uint32_t *first;
    struct graph_edge *edges;
};
struct graph graph_forward(const adm_game *game);
/* The edges reversed, without those out of goals. One more state, the last, leads to all goals. */
struct graph graph_reverse(const adm_game *game);
void graph_free(struct graph graph);
/* A breadth-first pass from the last state. Tells how many states it reached. */
uint32_t graph_sweep(const struct graph *graph);

/* yardstick.cpp: Boost's Dijkstra from the last state, into arrays that are made beforehand. */
struct yardstick;
struct yardstick *yardstick_create(const struct graph *graph);
void yardstick_run(struct yardstick *yardstick);
uint64_t yardstick_distance(const struct yardstick *yardstick, uint32_t state);
void yardstick_destroy(struct yardstick *yardstick);

/* steps.c: nanoseconds for one step of a run. */
struct step_times {
    double bare;
    double cursor;
    double rare; /* the cursor's 99.9th percentile, with one reading of the clock */
};
struct step_times time_steps(adm_context *context, const adm_game *game, adm_objective objective);

/* storage.c: seconds. */
struct text_times {
    double read;
    double count_words;
};
struct text_times time_text(adm_context *context, const adm_game *game);
double time_image(adm_context *context, const adm_game *game);

/* choosing.c: rows of tables. */
void print_choosing(adm_context *context, const struct family *family);
void print_extremes(adm_context *context);

/* baseline.c: rows of ratios. The baseline is another build of the shared library. */
void print_marks(adm_context *context, const struct family *family);
void load_baseline(const char *path);
void print_baseline(adm_context *context, const struct family *family);

#define ROUNDS 5

/* Runs a statement `rounds` times, and leaves the least time in `best`. */
#define BEST_OF(rounds, best, statement)                                                           \
    for (int round = 0; round < (rounds); round++) {                                               \
        double began = seconds();                                                                  \
        statement;                                                                                 \
        double took = seconds() - began;                                                           \
        (best) = round && (best) < took ? (best) : took;                                           \
    }

#ifdef __cplusplus
}
#endif

#endif
