/* What least regret and risk cost. */
#include "bench.h"

#include "core/gambles.h"

#include <inttypes.h>
#include <stdio.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

struct job {
    adm_objective objective;
    adm_risk risk;
    double best;
};

/* The jobs take turns, so that a busy spell of the machine falls on all alike. */
static void time_jobs(adm_context *context, const adm_game *game, struct job *jobs, size_t count,
                      int rounds)
{
    for (int round = 0; round < rounds; round++)
        for (struct job *job = jobs; job < jobs + count; job++) {
            double began = seconds();
            synthesise(context, game, job->objective, job->risk, ADM_MAX_BUDGET);
            double took = seconds() - began;
            job->best = round && job->best < took ? job->best : took;
        }
}

static uint32_t longest_front(adm_context *context, const adm_game *game)
{
    adm_values *values = NULL;
    must(context, adm_values_solve(context, game, ADM_VALUES_REGRET, &values));
    uint32_t longest = 0;
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        if (adm_values_front_size(values, v) > longest)
            longest = adm_values_front_size(values, v);
    adm_values_destroy(values);
    return longest;
}

/* What `admissible solve` computes by default: the table, and the acVal of the start alone. */
static void solve_plainly(adm_context *context, const adm_game *game)
{
    adm_values *values = NULL;
    adm_total acval = 0;
    must(context, adm_values_solve(context, game, 0, &values));
    must(context, adm_values_find_acval(context, values, adm_game_initial(game), &acval));
    adm_values_destroy(values);
}

void print_choosing(adm_context *context, const struct family *family)
{
    adm_game *game = family->make(context, 1);
    struct job jobs[] = {
        {ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_RISK_TAKE, 0},
        {ADM_OBJECTIVE_LEAST_REGRET, ADM_RISK_TAKE, 0},
        {ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_TAKE, 0},
        {ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_AVOID, 0},
        {ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_TRUST, 0},
    };
    double boost = time_yardstick(context, game, ROUNDS);
    time_jobs(context, game, jobs, COUNT(jobs), ROUNDS);
    double plain = 0;
    BEST_OF(ROUNDS, plain, solve_plainly(context, game))
    printf("%.0f ms | %.2f | %.2f | %.2f | %.2f | %.2f | %" PRIu32 " |\n", boost * 1e3,
           plain / boost, jobs[0].best / boost, jobs[1].best / jobs[0].best,
           jobs[3].best / jobs[2].best, jobs[4].best / jobs[2].best, longest_front(context, game));
    adm_game_destroy(game);
}

void print_extremes(adm_context *context)
{
    printf("\n| extremes | states | ferries: least regret | longest front | states | "
           "ladder: avoid |\n|---|---|---|---|---|---|\n");
    for (uint32_t count = 1000; count <= 4000; count *= 2) {
        adm_game *ferries = NULL;
        adm_game *ladder = NULL;
        struct job regret = {ADM_OBJECTIVE_LEAST_REGRET, ADM_RISK_TAKE, 0};
        struct job avoid = {ADM_OBJECTIVE_ADMISSIBLE, ADM_RISK_AVOID, 0};
        must(context, make_ferries(context, count, &ferries));
        must(context, make_ladder(context, count, &ladder));
        time_jobs(context, ferries, &regret, 1, 2);
        time_jobs(context, ladder, &avoid, 1, 2);
        printf("| %" PRIu32 " | %" PRIu32 " | %.0f ms | %" PRIu32 " | %" PRIu32 " | %.0f ms |\n",
               count, adm_game_state_count(ferries), regret.best * 1e3,
               longest_front(context, ferries), adm_game_state_count(ladder), avoid.best * 1e3);
        adm_game_destroy(ladder);
        adm_game_destroy(ferries);
    }
}
