/* The benchmark. Each part prints a Markdown table; docs/performance.md explains them. */
#include "bench.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ROUNDS 5
#define MOST_UNROLLED 20000000

static adm_context *context;

/* The time of Boost's Dijkstra, whose distances must be the library's cVal; NAN without Boost. */
static double time_yardstick(const adm_game *game, int rounds)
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
    (void)game, (void)rounds;
#endif
    return best;
}

/* From a finished game to its first action. */
static void synthesise(adm_context *maker, const adm_game *game, adm_objective objective,
                       adm_total budget)
{
    adm_transducer *transducer = NULL;
    adm_cursor cursor;
    adm_action action = 0;
    must(maker, adm_transducer_solve(maker, game, objective, &transducer));
    must(maker, adm_cursor_start(&cursor, transducer, budget, ADM_RULE_COMMITTED));
    must(maker, adm_cursor_choose(&cursor, ADM_CHOICE_CAUTIOUS, &action));
    adm_transducer_destroy(transducer);
}

static double time_synthesis(const adm_game *game, adm_objective objective, adm_total budget,
                             int rounds)
{
    double best = 0;
    BEST_OF(rounds, best, synthesise(context, game, objective, budget))
    return best;
}

/* The least budget that leaves a chance, and the share of states that win. */
static adm_total survey(const adm_game *game, double *winning)
{
    adm_values *values = NULL;
    adm_total cval = 0;
    must(context, adm_values_solve(context, game, 0, &values));
    must(context, adm_values_get(values, adm_game_initial(game), ADM_VALUE_CVAL, &cval));
    *winning = 0;
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        *winning += adm_values_region(values, v) == ADM_REGION_WINNING;
    *winning /= adm_game_state_count(game);
    adm_values_destroy(values);
    return cval;
}

static double millions(uint64_t count)
{
    return (double)count / 1e6;
}

static void print_solving(const struct family *family)
{
    adm_game *game = family->make(context, 1);
    double winning = 0;
    survey(game, &winning);
    double boost = time_yardstick(game, ROUNDS);
    double sweep = 0;
    struct graph graph = graph_reverse(game);
    BEST_OF(ROUNDS, sweep, graph_sweep(&graph))
    graph_free(graph);
    double plain = time_synthesis(game, ADM_OBJECTIVE_ADMISSIBLE, ADM_MAX_BUDGET, ROUNDS);
    double wins = time_synthesis(game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_MAX_BUDGET, ROUNDS);
    printf("%.1f M | %.1f M | %.0f%% | %.0f ms | %.2f | %.2f | %.2f | %.2f |\n",
           millions(adm_game_state_count(game)), millions(adm_game_edge_count(game)), winning * 100,
           boost * 1e3, sweep / boost, plain / boost, wins / boost,
           time_image(context, game) / boost);
    adm_game_destroy(game);
}

struct gauge {
    uint64_t held;
    uint64_t peak;
};

static void *allocate_gauged(void *user, void *block, size_t old_size, size_t new_size)
{
    struct gauge *gauge = user;
    gauge->held += new_size - old_size;
    gauge->peak = gauge->held > gauge->peak ? gauge->held : gauge->peak;
    if (new_size)
        return realloc(block, new_size);
    free(block);
    return NULL;
}

/* Bytes held with an admissible winning transducer, and the most on the way there from nothing. */
static struct gauge weigh(const struct family *family, double scale, double *allowance)
{
    struct gauge gauge = {0, 0};
    adm_context *gauged = NULL;
    adm_transducer *transducer = NULL;
    must(NULL, adm_context_create_with_allocator(allocate_gauged, &gauge, &gauged));
    adm_game *game = family->make(gauged, scale);
    must(gauged, adm_transducer_solve(gauged, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &transducer));
    struct gauge reading = gauge;
    *allowance = 24.0 * (double)adm_game_edge_count(game) + 64.0 * adm_game_state_count(game);
    adm_transducer_destroy(transducer);
    adm_game_destroy(game);
    adm_context_destroy(gauged);
    return reading;
}

static void print_memory(const struct family *family)
{
    double allowance = 0;
    struct gauge gauge = weigh(family, 1, &allowance);
    printf("%.0f MB | %.2f | %.2f |\n", millions(gauge.held), (double)gauge.held / allowance,
           (double)gauge.peak / allowance);
}

static double peak_of_synthesis(const adm_game *game, adm_total budget)
{
    struct gauge gauge = {0, 0};
    adm_context *gauged = NULL;
    must(NULL, adm_context_create_with_allocator(allocate_gauged, &gauge, &gauged));
    synthesise(gauged, game, ADM_OBJECTIVE_ADMISSIBLE, budget);
    adm_context_destroy(gauged);
    return (double)gauge.peak;
}

static void print_budgets(const struct family *family)
{
    const adm_total huge = UINT64_C(1000000000000);
    adm_game *game = family->make(context, 1);
    double winning = 0;
    adm_total least = survey(game, &winning);
    double small = time_synthesis(game, ADM_OBJECTIVE_ADMISSIBLE, least, ROUNDS);
    double large = time_synthesis(game, ADM_OBJECTIVE_ADMISSIBLE, huge, ROUNDS);
    printf("%" PRIu64 " | %.2f | %.2f |", least, large / small,
           peak_of_synthesis(game, huge) / peak_of_synthesis(game, least));

    must(context, adm_context_set_limit(context, ADM_LIMIT_STATES, MOST_UNROLLED));
    for (adm_total budget = least; budget <= 2 * least; budget += least) {
        double began = seconds();
        adm_game *unrolled = NULL;
        adm_status status = adm_game_unroll(context, game, budget, &unrolled);
        must(context, status == ADM_ERROR_LIMIT ? ADM_OK : status);
        if (unrolled)
            synthesise(context, unrolled, ADM_OBJECTIVE_ADMISSIBLE, budget);
        printf(" %s%.2f |", unrolled ? "" : "over ", (seconds() - began) / small);
        adm_game_destroy(unrolled);
    }
    must(context, adm_context_set_limit(context, ADM_LIMIT_STATES, ADM_INFINITY));
    printf("\n");
    adm_game_destroy(game);
}

static void print_loading(const struct family *family)
{
    adm_game *game = family->make(context, 1);
    struct text_times text = time_text(context, game);
    printf("%.0f ms | %.1f |", text.count_words * 1e3, text.read / text.count_words);
    double boost = time_yardstick(game, ROUNDS);
    adm_game_destroy(game);
    double making = 0;
    BEST_OF(3, making, adm_game_destroy(family->make(context, 1)))
    printf(" %.1f |", making / boost);
    if (family->make == make_unit_grid) {
        BEST_OF(3, making, adm_game_destroy(make_named_grid(context)))
        printf(" %.1f", making / boost);
    }
    printf(" |\n");
}

static void print_steps(const struct family *family)
{
    adm_game *game = family->make(context, 1);
    struct step_times plain = time_steps(context, game, ADM_OBJECTIVE_ADMISSIBLE);
    struct step_times wins = time_steps(context, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING);
    printf("%.0f ns | %.1f | %.0f ns | %.1f | %.0f ns |\n", plain.bare, plain.cursor / plain.bare,
           plain.rare, wins.cursor / wins.bare, wins.rare);
    adm_game_destroy(game);
}

struct sample {
    double edges, making, boost, plain, wins, peak;
};

static struct sample take_sample(const struct family *family, double scale, int rounds)
{
    double allowance = 0;
    struct sample sample = {.peak = (double)weigh(family, scale, &allowance).peak};
    double began = seconds();
    adm_game *game = family->make(context, scale);
    sample.making = seconds() - began;
    sample.edges = (double)adm_game_edge_count(game);
    sample.boost = time_yardstick(game, rounds);
    sample.plain = time_synthesis(game, ADM_OBJECTIVE_ADMISSIBLE, ADM_MAX_BUDGET, rounds);
    sample.wins = time_synthesis(game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_MAX_BUDGET, rounds);
    adm_game_destroy(game);
    return sample;
}

static void print_growth(const struct family *family)
{
    struct sample small = take_sample(family, 2.5, 3);
    struct sample large = take_sample(family, 25, 2);
    printf(
        "%.1f | %.1f | %.1f | %.1f | %.1f | %.0f M | %.1f s | %.1f s | %.1f s | %.1f s | %.1f GB "
        "|\n",
        large.edges / small.edges, large.boost / small.boost, large.plain / small.plain,
        large.wins / small.wins, large.peak / small.peak, large.edges / 1e6, large.making,
        large.boost, large.plain, large.wins, large.peak / 1e9);
}

static const struct part {
    const char *name;
    size_t families; /* how many of them, from the first */
    void (*print_row)(const struct family *family);
    const char *columns;
} parts[] = {
    {"solving", 8, print_solving,
     "states | edges | winning | Boost | floor | admissible | admissible winning | open image"},
    {"budgets", 4, print_budgets,
     "least budget | time at 10^12 | memory at 10^12 | unrolled to it | unrolled to twice it"},
    {"loading", 4, print_loading, "`wc -w` | reading text | making | making with names"},
    {"steps", 4, print_steps,
     "bare scan | admissible | 99.9th percentile | admissible winning | 99.9th percentile"},
    {"memory", 8, print_memory, "held | of the allowance | peak, of the allowance"},
    {"growth", 3, print_growth,
     "edges | Boost | admissible | admissible winning | peak memory | edges | making | Boost | "
     "admissible | admissible winning | peak memory"},
};

static void print_part(const struct part *part, const char *only)
{
    printf("\n| %s | %s |\n|---|---|", part->name, part->columns);
    for (const char *bar = part->columns; (bar = strchr(bar, '|')); bar++)
        printf("---|");
    printf("\n");
    for (const struct family *family = families; family < families + part->families; family++)
        if (!only || !strcmp(only, family->name)) {
            printf("| %s | ", family->name);
            part->print_row(family);
            fflush(stdout);
        }
}

int main(int argc, char **argv)
{
    must(NULL, adm_context_create(&context));
    bool known = false;
    for (const struct part *part = parts; part < parts + sizeof parts / sizeof *parts; part++)
        if (argc < 2 || !strcmp(argv[1], part->name)) {
            print_part(part, argc > 2 ? argv[2] : NULL);
            known = true;
        }
    if (!known)
        fputs("usage: bench [solving|budgets|loading|steps|memory|growth [FAMILY]]\n", stderr);
    adm_context_destroy(context);
    return known ? 0 : 2;
}
