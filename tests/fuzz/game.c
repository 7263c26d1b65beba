/* The input is a .game file. */
#include "fuzz.h"

static void unroll(adm_context *context, const adm_game *game)
{
    adm_game *unrolled = NULL;
    if (PASSES(context, adm_game_unroll(context, game, 4, &unrolled)))
        write_and_read_back(context, unrolled);
    adm_game_destroy(unrolled);
}

bool fuzz_game(adm_context *context, struct input input)
{
    adm_game *game = NULL;
    adm_status status = adm_game_read(context, input.bytes, input.size, "input", &game);
    if (!PASSES(context, status)) {
        HOLDS(!game && (status != ADM_ERROR_INPUT || adm_context_error_column(context) > 0));
        return false;
    }
    write_and_read_back(context, game);
    solve_and_drive(context, game);
    unroll(context, game);
    adm_game_destroy(game);
    return true;
}
