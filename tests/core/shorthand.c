#include "core/shorthand.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

adm_transducer *solved(adm_game *game, adm_objective objective)
{
    adm_transducer *transducer = NULL;
    OK(adm_transducer_solve(context, game, objective, &transducer));
    adm_game_destroy(game);
    return transducer;
}

adm_transducer *solved_with(adm_game *game, adm_objective objective, adm_risk risk)
{
    adm_transducer *transducer = NULL;
    OK(adm_transducer_solve_with_risk(context, game, objective, risk, &transducer));
    adm_game_destroy(game);
    return transducer;
}

adm_game *product_of(adm_game *game, const char *formula)
{
    adm_task *task = NULL;
    adm_game *product = NULL;
    OK(adm_task_read(context, formula, strlen(formula), NULL, ADM_DIALECT_PAPER, &task));
    OK(adm_game_product(context, game, task, 0, &product));
    adm_task_destroy(task);
    adm_game_destroy(game);
    return product;
}

adm_total value_of(const adm_values *values, adm_state state, adm_value value)
{
    adm_total total = 0;
    OK(adm_values_get(values, state, value, &total));
    return total;
}

adm_cursor cursor_after(const adm_transducer *transducer, adm_total budget, adm_rule rule,
                        const char *history)
{
    adm_cursor cursor;
    OK(adm_cursor_start(&cursor, transducer, budget, rule));
    char name[32];
    for (int length = 0; sscanf(history, "%31s%n", name, &length) == 1; history += length)
        OK(adm_cursor_take(&cursor, adm_cursor_find_action(&cursor, name)));
    return cursor;
}

const char *allowed_actions(const adm_cursor *cursor)
{
    static char names[256];
    names[0] = '\0';
    for (adm_action a = 0; a < adm_cursor_action_count(cursor); a++) {
        size_t used = strlen(names);
        if (adm_cursor_allows(cursor, a))
            snprintf(names + used, sizeof names - used, "%s%s", used ? " " : "",
                     adm_cursor_action_name(cursor, a));
    }
    return names;
}

adm_reason reason_for(const adm_cursor *cursor, const char *action)
{
    adm_explanation why;
    OK(adm_cursor_explain(cursor, adm_cursor_find_action(cursor, action), &why));
    return why.reason;
}

const char *text_of(const adm_game *game)
{
    static char text[4096];
    struct buffer buffer = {0};
    OK(adm_game_write(context, game, buffer_write, &buffer));
    assert_in_range(snprintf(text, sizeof text, "%s", buffer.bytes), 1, sizeof text - 1);
    free(buffer.bytes);
    return text;
}
