/*
 * choices FILE.game BUDGET: what each objective, risk and ready choice comes to against an Env that
 * picks each of its actions, struck or not, with the same chance. `admissible export` makes the
 * file from any input.
 */
#include "support/random.h"

#include <admissible/admissible.h>
#include <stdio.h>
#include <stdlib.h>

#define RUNS 100000

static const char *const objectives[] = {"admissible", "admissible-winning", "best-effort",
                                         "least-regret"};
static const char *const risks[] = {"take", "avoid", "trust"};
static const char *const choices[] = {"cautious", "bold"};

struct tally {
    uint32_t ruined;
    uint32_t arrived;
    double cost; /* of the runs that arrived */
};

/* A run ends at a goal, or when none is in reach. It is ruined if no budget would then help. */
static adm_status run(adm_cursor cursor, adm_choice choice, const adm_values *whole, uint64_t *seed,
                      struct tally *tally)
{
    adm_status status = ADM_OK;
    while (!status && !adm_cursor_done(&cursor)) {
        adm_action action = 0;
        if (adm_cursor_turn(&cursor) == ADM_PLAYER_ENV)
            action = random_below(seed, adm_cursor_action_count(&cursor));
        else
            status = adm_cursor_choose(&cursor, choice, &action);
        if (!status)
            status = adm_cursor_take(&cursor, action);
    }
    tally->ruined += adm_values_region(whole, adm_cursor_state(&cursor)) == ADM_REGION_LOSING;
    if (adm_cursor_outcome(&cursor) == ADM_OUTCOME_REACHED) {
        tally->arrived++;
        tally->cost += (double)adm_cursor_spent(&cursor);
    }
    return status;
}

static adm_status print_cell(const adm_cursor *start, adm_choice choice, const adm_values *whole)
{
    struct tally tally = {0};
    adm_status status = ADM_OK;
    uint64_t seed = 1;
    for (uint32_t i = 0; !status && i < RUNS; i++)
        status = run(*start, choice, whole, &seed, &tally);
    printf("  %6.1f %7.1f", 100.0 * tally.ruined / RUNS, 100.0 * tally.arrived / RUNS);
    if (tally.arrived)
        printf(" %6.1f", tally.cost / tally.arrived);
    else
        printf(" %6s", "-");
    return status;
}

static adm_status print_row(adm_context *context, const adm_game *game, const adm_values *whole,
                            adm_total budget, adm_objective objective, adm_risk risk)
{
    adm_transducer *transducer = NULL;
    adm_cursor start;
    adm_status status = adm_transducer_solve_with_risk(context, game, objective, risk, &transducer);
    if (!status)
        status = adm_cursor_start(&start, transducer, budget, ADM_RULE_COMMITTED);
    if (!status)
        printf("%-6s %-18s", risks[risk], objectives[objective]);
    for (adm_choice choice = 0; !status && choice <= ADM_CHOICE_BOLD; choice++)
        status = print_cell(&start, choice, whole);
    putchar('\n');
    adm_transducer_destroy(transducer);
    return status;
}

static adm_status print_table(adm_context *context, const adm_game *game, adm_total budget)
{
    adm_values *whole = NULL;
    adm_status status = adm_values_solve(context, game, 0, &whole);
    printf("%25s  %-21s  %s\n", "", choices[0], choices[1]);
    printf("%-6s %-18s  ruined%% arrive%%  cost  ruined%% arrive%%  cost\n", "risk", "objective");
    for (adm_risk risk = 0; risk <= ADM_RISK_TRUST; risk++)
        for (adm_objective which = 0; !status && which <= ADM_OBJECTIVE_LEAST_REGRET; which++)
            status = print_row(context, game, whole, budget, which, risk);
    adm_values_destroy(whole);
    return status;
}

int main(int argc, char **argv)
{
    char *end = NULL;
    adm_total budget = argc == 3 ? strtoull(argv[2], &end, 10) : 0;
    if (!end || end == argv[2] || *end || budget > ADM_MAX_BUDGET) {
        fputs("usage: choices FILE.game BUDGET\n", stderr);
        return 2;
    }
    adm_context *context = NULL;
    adm_game *game = NULL;
    adm_status status = adm_context_create(&context);
    if (!status)
        status = adm_game_read_file(context, argv[1], &game);
    if (!status)
        status = print_table(context, game, budget);
    if (status)
        fprintf(stderr, "choices: %s: %s\n", adm_status_text(status), adm_context_error(context));
    adm_game_destroy(game);
    adm_context_destroy(context);
    return status ? 2 : 0;
}
