/* The input is a .strategy file or a recorded run, for small_game() or small_product(). */
#include "fuzz.h"

#include "cli/input/run_file.h"
#include "cli/input/strategy_file.h"

typedef bool reader_fn(adm_context *context, adm_text *text, const adm_game *game);

static void look_at_report(const adm_game *game, const adm_report *report, adm_objective objective)
{
    const adm_counterexample *flaw = adm_report_counterexample(report, objective);
    HOLDS(adm_report_best(report) <= adm_report_worst(report));
    HOLDS(adm_report_meets(report, objective) == !flaw);
    if (!flaw)
        return;
    adm_state state = adm_game_initial(game);
    adm_total spent = 0;
    for (size_t i = 0; i < flaw->length; i++) {
        adm_cost cost = 0;
        HOLDS(flaw->history[i].state == state);
        HOLDS(adm_game_edge(game, state, flaw->history[i].action, &state, &cost) == ADM_OK);
        spent += cost;
    }
    HOLDS(flaw->state == state && flaw->spent == spent);
    HOLDS(flaw->action < adm_game_action_count(game, state));
    HOLDS(flaw->better < adm_game_action_count(game, state));
}

static void check(adm_context *context, const adm_game *game, const adm_strategy *strategy)
{
    static const adm_total budgets[] = {3, 12, ADM_MAX_BUDGET};
    adm_values *values = NULL;
    if (!FITS(context, adm_values_solve(context, game, ADM_VALUES_ACVAL, &values)))
        return;
    for (size_t i = 0; i < COUNT(budgets); i++) {
        adm_report *report = NULL;
        if (!PASSES(context, adm_check(context, values, strategy, budgets[i], &report)))
            continue;
        for (int objective = 0; objective <= ADM_OBJECTIVE_BEST_EFFORT; objective++)
            look_at_report(game, report, (adm_objective)objective);
        adm_report_destroy(report);
    }
    adm_values_destroy(values);
}

static bool passes_with_place(adm_context *context, adm_status status)
{
    HOLDS(status != ADM_ERROR_INPUT || adm_context_error_column(context) > 0);
    return PASSES(context, status);
}

static bool read_strategy(adm_context *context, adm_text *text, const adm_game *game)
{
    adm_strategy *strategy = NULL;
    if (!passes_with_place(context, strategy_file_read(context, text, game, &strategy)))
        return false;
    check(context, game, strategy);
    adm_strategy_destroy(strategy);
    return true;
}

static bool read_run(adm_context *context, adm_text *text, const adm_game *game)
{
    adm_transducer *transducer = NULL;
    if (!FITS(context, adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &transducer)))
        return false;
    adm_cursor cursor;
    HOLDS(adm_cursor_start(&cursor, transducer, 12, ADM_RULE_COMPLETE) == ADM_OK);
    struct actions actions = {0};
    bool accepted =
        passes_with_place(context, run_file_read(context, text, transducer, &cursor, &actions));
    for (size_t i = 0; accepted && i < actions.count; i++)
        HOLDS(adm_cursor_force(&cursor, actions.items[i]) == ADM_OK);
    adm_block_free(actions.items);
    adm_transducer_destroy(transducer);
    return accepted;
}

static bool read_for(adm_context *context, struct input input, reader_fn *reader,
                     const adm_game *game)
{
    adm_text *text = NULL;
    adm_status status = adm_text_read(context, input.bytes, input.size, "input", COMMENT, &text);
    bool accepted = passes_with_place(context, status) && reader(context, text, game);
    adm_text_destroy(text);
    return accepted;
}

static bool read_for_both_games(adm_context *context, struct input input, reader_fn *reader)
{
    bool for_game = read_for(context, input, reader, small_game());
    return read_for(context, input, reader, small_product()) || for_game;
}

bool fuzz_strategy(adm_context *context, struct input input)
{
    return read_for_both_games(context, input, read_strategy);
}

bool fuzz_run(adm_context *context, struct input input)
{
    return read_for_both_games(context, input, read_run);
}
