/* Which first moves are not a mistake?  cc quickstart.c $(pkg-config --cflags --libs admissible) */
#include <admissible/admissible.h>

#include <inttypes.h>
#include <stdio.h>

static const char text[] = "sys start dock\n env person\n initial start\n goal dock\n"
                           "edge start dock 10 corridor\n"
                           "edge start dock 12 stairs\n"
                           "edge start person 3 door\n"
                           "edge person dock 0 make-way\n"
                           "edge person start 0 block\n";

int main(void)
{
    adm_context *context = NULL;
    adm_game *game = NULL;
    adm_transducer *strategies = NULL;
    bool failed = adm_context_create(&context) ||
                  adm_game_read(context, text, sizeof text - 1, "quickstart", &game) ||
                  adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &strategies);
    if (failed) {
        fprintf(stderr, "%s\n", adm_context_error(context));
    } else {
        adm_cursor run;
        adm_cursor_start(&run, strategies, 15 /* the budget */, ADM_RULE_COMMITTED);
        for (adm_action action = 0; action < adm_cursor_action_count(&run); action++) {
            adm_explanation why;
            adm_cursor_explain(&run, action, &why);
            printf("%-8s  best case %2" PRIu64 ", worst case %2" PRIu64 ": %s\n",
                   adm_cursor_action_name(&run, action), why.hope, why.worst,
                   why.reason == ADM_REASON_ALLOWED ? "admissible" : "a mistake");
        }
    }
    adm_transducer_destroy(strategies);
    adm_game_destroy(game);
    adm_context_destroy(context);
    return failed;
}
