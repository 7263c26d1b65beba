#include "reports.h"

#include "sweep.h"

#include <stdio.h>

adm_values *values_of(const adm_game *game)
{
    return values_under(game, ADM_RISK_TAKE);
}

adm_values *values_under(const adm_game *game, adm_risk risk)
{
    adm_values *values = NULL;
    OK(adm_values_solve_with_risk(context, game, ADM_VALUES_ACVAL, risk, &values));
    return values;
}

adm_strategy *table_of(const adm_game *game, const char *moves)
{
    adm_strategy *table = NULL;
    OK(adm_strategy_create(context, game, &table));
    char name[32];
    char action[32];
    for (int used = 0; sscanf(moves, "%31s %31[^,]%n", name, action, &used) == 2;) {
        adm_state state = adm_game_find_state(game, name);
        OK(adm_strategy_set(table, state, adm_game_find_action(game, state, action)));
        moves += used + (moves[used] == ',');
    }
    return table;
}

adm_report *report_on(const adm_values *values, adm_strategy *strategy, adm_total budget)
{
    adm_report *report = NULL;
    OK(adm_check(context, values, strategy, budget, &report));
    adm_strategy_destroy(strategy);
    return report;
}

adm_report *regret_report_on(const adm_values *values, adm_strategy *strategy, adm_total budget)
{
    adm_report *report = NULL;
    OK(adm_check_regret(context, values, strategy, budget, &report));
    adm_strategy_destroy(strategy);
    return report;
}

/* What a play pays. If it repeats, or has failed, that is infinite. */
static adm_total replay(const adm_game *game, const adm_values *values, const adm_move *moves,
                        size_t length, size_t repeated, adm_total budget)
{
    adm_state state = adm_game_initial(game);
    adm_total spent = 0;
    for (size_t i = 0; i < length; i++) {
        assert_int_equal(moves[i].state, state);
        assert_false(adm_game_is_goal(game, state));
        assert_false(adm_values_strikes(values, state, moves[i].action));
        struct step step = step_of(game, state, moves[i].action);
        state = step.target;
        spent += step.cost;
    }
    if (repeated) {
        assert_true(repeated <= length && moves[length - repeated].state == state);
        return ADM_INFINITY;
    }
    adm_total cval = 0;
    OK(adm_values_get(values, state, ADM_VALUE_CVAL, &cval));
    if (plus(spent, cval) > budget)
        return ADM_INFINITY;
    assert_true(adm_game_is_goal(game, state));
    return spent;
}

void expect_sound_hindsight(const adm_game *game, const adm_values *values,
                            const adm_report *report, adm_total budget)
{
    const adm_hindsight *seen = adm_report_hindsight(report);
    assert_int_equal(seen != NULL, adm_report_meets(report, ADM_OBJECTIVE_ADMISSIBLE_WINNING) &&
                                       !adm_report_meets(report, ADM_OBJECTIVE_LEAST_REGRET));
    if (!seen)
        return;
    assert_int_equal(seen->paid,
                     replay(game, values, seen->play, seen->play_length, seen->repeated, budget));
    assert_int_equal(seen->reply_paid,
                     replay(game, values, seen->reply, seen->reply_length, 0, budget));
    assert_int_equal(least(seen->paid, 2 * budget + 1) - seen->reply_paid,
                     adm_report_regret(report));
    assert_true(seen->shared < seen->play_length && seen->shared < seen->reply_length);
    for (size_t i = 0; i <= seen->shared; i++)
        assert_int_equal(seen->play[i].action == seen->reply[i].action, i < seen->shared);

    const adm_counterexample *at = adm_report_counterexample(report, ADM_OBJECTIVE_LEAST_REGRET);
    assert_true(at->history == seen->play && at->length == seen->shared);
    assert_true(at->state == seen->play[at->length].state && is_sys(game, at->state));
    assert_true(at->action == seen->play[at->length].action && at->worst == seen->paid);
    assert_true(at->better == seen->reply[at->length].action &&
                at->better_best == seen->reply_paid);
}

unsigned objectives_of(const adm_report *report)
{
    unsigned bits = 0;
    for (adm_objective objective = 0; objective <= ADM_OBJECTIVE_LEAST_REGRET; objective++)
        bits |= adm_report_meets(report, objective) ? BIT(objective) : 0;
    return bits;
}

unsigned classes_of(const adm_report *report)
{
    unsigned bits = 0;
    for (adm_class which = 0; which < CLASSES; which++)
        bits |= adm_report_in_class(report, which) ? BIT(which) : 0;
    return bits;
}
