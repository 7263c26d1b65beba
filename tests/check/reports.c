#include "reports.h"

#include <stdio.h>

adm_values *values_of(const adm_game *game)
{
    adm_values *values = NULL;
    OK(adm_values_solve(context, game, ADM_VALUES_ACVAL, &values));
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

unsigned objectives_of(const adm_report *report)
{
    unsigned bits = 0;
    for (adm_objective objective = 0; objective <= ADM_OBJECTIVE_BEST_EFFORT; objective++)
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
