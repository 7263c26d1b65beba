/* The benchmark. Each part prints a Markdown table; docs/performance.md explains them. */
#include "bench.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_UNROLLED 20000000

static double time_synthesis(adm_context *context, const adm_game *game, adm_objective objective,
                             adm_total budget, int rounds)
{
    double best = 0;
    BEST_OF(rounds, best, synthesise(context, game, objective, ADM_RISK_TAKE, budget))
    return best;
}

/* The least budget that leaves a chance, and the share of states that win. */
static adm_total survey(adm_context *context, const adm_game *game, double *winning)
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

static void print_solving(adm_context *context, const struct family *family)
{
    adm_game *game = family->make(context, 1);
    double winning = 0;
    survey(context, game, &winning);
    double boost = time_yardstick(context, game, ROUNDS);
    double sweep = 0;
    struct graph graph = graph_reverse(game);
    BEST_OF(ROUNDS, sweep, graph_sweep(&graph))
    graph_free(graph);
    double plain = time_synthesis(context, game, ADM_OBJECTIVE_ADMISSIBLE, ADM_MAX_BUDGET, ROUNDS);
    double wins =
        time_synthesis(context, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_MAX_BUDGET, ROUNDS);
    printf("%.1f M | %.1f M | %.0f%% | %.0f ms | %.2f | %.2f | %.2f | %.2f |\n",
           millions(adm_game_state_count(game)), millions(adm_game_edge_count(game)), winning * 100,
           boost * 1e3, sweep / boost, plain / boost, wins / boost,
           time_image(context, game) / boost);
    adm_game_destroy(game);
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

static void print_memory(adm_context *context, const struct family *family)
{
    (void)context;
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
    synthesise(gauged, game, ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_TAKE, budget);
    adm_context_destroy(gauged);
    return (double)gauge.peak;
}

static void print_budgets(adm_context *context, const struct family *family)
{
    const adm_total huge = UINT64_C(1000000000000);
    adm_game *game = family->make(context, 1);
    double winning = 0;
    adm_total least = survey(context, game, &winning);
    double small = time_synthesis(context, game, ADM_OBJECTIVE_ADMISSIBLE, least, ROUNDS);
    double large = time_synthesis(context, game, ADM_OBJECTIVE_ADMISSIBLE, huge, ROUNDS);
    printf("%" PRIu64 " | %.2f | %.2f |", least, large / small,
           peak_of_synthesis(game, huge) / peak_of_synthesis(game, least));

    must(context, adm_context_set_limit(context, ADM_LIMIT_STATES, MOST_UNROLLED));
    for (adm_total budget = least; budget <= 2 * least; budget += least) {
        double began = seconds();
        adm_game *unrolled = NULL;
        adm_status status = adm_game_unroll(context, game, budget, &unrolled);
        must(context, status == ADM_ERROR_LIMIT ? ADM_OK : status);
        if (unrolled)
            synthesise(context, unrolled, ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_TAKE, budget);
        printf(" %s%.2f |", unrolled ? "" : "over ", (seconds() - began) / small);
        adm_game_destroy(unrolled);
    }
    must(context, adm_context_set_limit(context, ADM_LIMIT_STATES, ADM_INFINITY));
    printf("\n");
    adm_game_destroy(game);
}

static void print_loading(adm_context *context, const struct family *family)
{
    adm_game *game = family->make(context, 1);
    struct text_times text = time_text(context, game);
    printf("%.0f ms | %.1f |", text.count_words * 1e3, text.read / text.count_words);
    double boost = time_yardstick(context, game, ROUNDS);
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

static void print_steps(adm_context *context, const struct family *family)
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

static struct sample take_sample(adm_context *context, const struct family *family, double scale,
                                 int rounds)
{
    double allowance = 0;
    struct sample sample = {.peak = (double)weigh(family, scale, &allowance).peak};
    double began = seconds();
    adm_game *game = family->make(context, scale);
    sample.making = seconds() - began;
    sample.edges = (double)adm_game_edge_count(game);
    sample.boost = time_yardstick(context, game, rounds);
    sample.plain = time_synthesis(context, game, ADM_OBJECTIVE_ADMISSIBLE, ADM_MAX_BUDGET, rounds);
    sample.wins =
        time_synthesis(context, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_MAX_BUDGET, rounds);
    adm_game_destroy(game);
    return sample;
}

static void print_growth(adm_context *context, const struct family *family)
{
    struct sample small = take_sample(context, family, 2.5, 3);
    struct sample large = take_sample(context, family, 25, 2);
    printf(
        "%.1f | %.1f | %.1f | %.1f | %.1f | %.0f M | %.1f s | %.1f s | %.1f s | %.1f s | %.1f GB "
        "|\n",
        large.edges / small.edges, large.boost / small.boost, large.plain / small.plain,
        large.wins / small.wins, large.peak / small.peak, large.edges / 1e6, large.making,
        large.boost, large.plain, large.wins, large.peak / 1e9);
}

#define RATIOS "admissible | peak | admissible winning | peak | least regret | peak"

static const struct part {
    const char *name;
    size_t families; /* how many of them, from the first */
    void (*print_row)(adm_context *context, const struct family *family);
    const char *columns;
} parts[] = {
    {"solving", 9, print_solving,
     "states | edges | winning | Boost | floor | admissible | admissible winning | open image"},
    {"choosing", 9, print_choosing,
     "Boost | plain solve, of Boost | admissible winning, of Boost | least regret, of that | "
     "avoid, of take | trust, of take | longest front"},
    {"marks", 9, print_marks, RATIOS},
    {"budgets", 4, print_budgets,
     "least budget | time at 10^12 | memory at 10^12 | unrolled to it | unrolled to twice it"},
    {"loading", 4, print_loading, "`wc -w` | reading text | making | making with names"},
    {"steps", 4, print_steps,
     "bare scan | admissible | 99.9th percentile | admissible winning | 99.9th percentile"},
    {"memory", 9, print_memory, "held | of the allowance | peak, of the allowance"},
    {"growth", 3, print_growth,
     "edges | Boost | admissible | admissible winning | peak memory | edges | making | Boost | "
     "admissible | admissible winning | peak memory"},
};

static const struct part baseline = {"baseline", 9, print_baseline, RATIOS};

static void print_part(adm_context *context, const struct part *part, const char *only)
{
    printf("\n| %s | %s |\n|---|---|", part->name, part->columns);
    for (const char *bar = part->columns; (bar = strchr(bar, '|')); bar++)
        printf("---|");
    printf("\n");
    for (const struct family *family = families; family < families + part->families; family++)
        if (!only || !strcmp(only, family->name)) {
            printf("| %s | ", family->name);
            part->print_row(context, family);
            fflush(stdout);
        }
}

int main(int argc, char **argv)
{
    const char *name = argc > 1 ? argv[1] : NULL;
    bool compare = argc > 2 && !strcmp(name, baseline.name);
    bool known = compare;
    adm_context *context = NULL;
    must(NULL, adm_context_create(&context));
    if (compare) {
        load_baseline(argv[2]);
        print_part(context, &baseline, argc > 3 ? argv[3] : NULL);
    }
    for (const struct part *part = parts; part < parts + sizeof parts / sizeof *parts; part++)
        if (!name || !strcmp(name, part->name)) {
            print_part(context, part, argc > 2 ? argv[2] : NULL);
            known = true;
        }
    if (!name || (argc == 2 && !strcmp(name, "choosing")))
        print_extremes(context);
    if (!known)
        fputs("usage: bench [solving|choosing|marks|budgets|loading|steps|memory|growth [FAMILY]]\n"
              "       bench baseline OTHER/libadmissible.so [FAMILY]\n",
              stderr);
    adm_context_destroy(context);
    return known ? 0 : 2;
}
