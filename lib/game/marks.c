/* Marking Env's nominal edges, and reading the marks. */
#include "game/draft.h"

adm_status adm_marks_add(adm_context *context, struct adm_marks *marks, uint32_t edge)
{
    if (edge / 8 >= marks->size) {
        uint32_t size = edge / 8 + 1;
        ADM_TRY(ADM_RESERVE(context, marks->bits, size));
        memset(marks->bits + marks->size, 0, size - marks->size);
        marks->size = size;
    }
    marks->bits[edge / 8] |= (uint8_t)(1U << edge % 8);
    return ADM_OK;
}

bool adm_game_is_nominal(const adm_game *game, adm_state state, adm_action action)
{
    return action < adm_game_action_count(game, state) && adm_is_env(game, state) &&
           adm_is_nominal(game->marks, game->first + state, game->first[state] + action);
}

enum answer {
    NOT_ASKED,
    NO,
    YES
};

static adm_status mark_by_name(adm_context *context, adm_game *game, adm_nominal_fn is_nominal,
                               void *user, uint8_t *answers)
{
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(adm_progress_step(context, "marking nominal edges", v, game->state_count));
        for (adm_action a = 0; adm_is_env(game, v) && a < adm_degree(game, v); a++) {
            uint32_t name = adm_action_name(game, v, a);
            if (name == ADM_NONE)
                continue;
            if (answers[name] == NOT_ASKED)
                answers[name] =
                    is_nominal(user, adm_table_name(&game->action_names, name)) ? YES : NO;
            if (answers[name] == YES)
                ADM_TRY(adm_marks_add(context, &game->marks, game->first[v] + a));
        }
    }
    ADM_TRIM(game->marks.bits, game->marks.size);
    return ADM_OK;
}

adm_status adm_game_mark_nominal(adm_context *context, const adm_game *game,
                                 adm_nominal_fn is_nominal, void *user, adm_game **marked)
{
    ADM_REQUIRE_RESULT(context, marked);
    ADM_REQUIRE(context, game != NULL);
    adm_game *made = NULL;
    ADM_TRY(adm_game_borrow(context, game, &made));
    made->marks = (struct adm_marks){0};
    uint8_t *answers = NULL; /* by name */
    adm_status status = ADM_NEW(context, answers, game->action_names.count);
    if (!status && is_nominal)
        status = mark_by_name(context, made, is_nominal, user, answers);
    adm_block_free(answers);
    if (status)
        adm_game_destroy(made);
    else
        *marked = made;
    return status;
}
