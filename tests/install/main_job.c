/* main_job FILE.game BUDGET: solves a game and plays it, with the loop of docs/embedding.md. */
#include <admissible/admissible.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

adm_status drive(adm_cursor *run);

static adm_cursor cursor;
static unsigned actions;

void act(const char *action)
{
    actions += action != NULL;
}

/* Env stays where it is. */
adm_state sense(void)
{
    adm_state state = ADM_NONE;
    adm_cursor_edge(&cursor, adm_cursor_find_action(&cursor, "wait"), &state, NULL);
    return state;
}

int main(int argc, char **argv)
{
    adm_context *context = NULL;
    adm_game *game = NULL;
    adm_transducer *transducer = NULL;
    bool failed =
        argc != 3 || adm_context_create(&context) || adm_game_read_file(context, argv[1], &game) ||
        adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, &transducer) ||
        adm_cursor_start(&cursor, transducer, strtoull(argv[2], NULL, 10), ADM_RULE_COMMITTED) ||
        drive(&cursor) || adm_cursor_outcome(&cursor) != ADM_OUTCOME_REACHED;
    if (failed)
        fprintf(stderr, "no goal was reached. %s\n", adm_context_error(context));
    else
        printf("%u actions, %" PRIu64 " spent\n", actions, adm_cursor_spent(&cursor));
    adm_transducer_destroy(transducer);
    adm_game_destroy(game);
    adm_context_destroy(context);
    return failed;
}
