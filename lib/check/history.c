#include "check/history.h"

#include <inttypes.h>
#include <stdio.h>

/* A message shows this many moves at each end of a long history. */
#define SHOWN ((size_t)6)

adm_status adm_search_order(struct adm_search *search)
{
    uint32_t count = search->keys.count;
    ADM_TRY(ADM_NEW(search->context, search->order, count));
    ADM_TRY(ADM_NEW(search->context, search->parent, count));
    if (!count)
        return ADM_OK;
    memset(search->parent + 1, 0xFF, (count - 1) * sizeof *search->parent);
    for (uint32_t done = 0, queued = 1; done < queued; done++) {
        ADM_TRY(adm_progress_step(search->context, ADM_CHECK_STAGE, done, count));
        uint32_t from = search->order[done];
        const uint32_t *to = &search->successors[search->positions[from].first];
        for (uint32_t left = adm_search_degree(search, from); left; left--, to++) {
            if (*to == ADM_NONE || search->parent[*to] != ADM_NONE)
                continue;
            search->parent[*to] = from;
            search->order[queued++] = *to;
        }
    }
    return ADM_OK;
}

static adm_move move_into(const struct adm_search *search, uint32_t position)
{
    uint32_t from = search->parent[position];
    adm_action action = search->positions[from].action;
    if (action == ADM_NONE) {
        const uint32_t *successors = &search->successors[search->positions[from].first];
        for (action = 0; successors[action] != position;)
            action++;
    }
    return (adm_move){(adm_state)adm_search_key(search, from).state, action};
}

adm_status adm_search_history(const struct adm_search *search, uint32_t position,
                              adm_move **history, size_t *length)
{
    *length = 0;
    for (uint32_t at = position; at; at = search->parent[at])
        ++*length;
    ADM_TRY(ADM_NEW(search->context, *history, *length));
    for (size_t i = *length; i; position = search->parent[position])
        (*history)[--i] = move_into(search, position);
    return ADM_OK;
}

struct history_text {
    char text[(2 * SHOWN + 1) * (sizeof(struct adm_title) + 8)];
};

static void describe(const adm_game *game, const adm_move *history, size_t length,
                     struct history_text *out)
{
    char *end = out->text + sizeof out->text;
    char *at = out->text;
    at += snprintf(at, (size_t)(end - at), "%s", length ? "after the history" : "at the start");
    for (size_t i = 0; i < length; i++) {
        if (i == SHOWN && length > 2 * SHOWN + 1) {
            at += snprintf(at, (size_t)(end - at), ", ... %zu more ...", length - 2 * SHOWN);
            i = length - SHOWN;
        }
        at += snprintf(at, (size_t)(end - at), "%s %s", i ? "," : "",
                       adm_action_title(game, history[i].state, history[i].action).text);
    }
}

adm_status adm_search_fail_move(struct adm_search *search, uint32_t position)
{
    const adm_game *game = search->values->game;
    adm_move *history = NULL;
    size_t length = 0;
    ADM_TRY(adm_search_order(search));
    ADM_TRY(adm_search_history(search, position, &history, &length));
    struct history_text when;
    describe(game, history, length, &when);
    adm_block_free(history);

    struct adm_position_key key = adm_search_key(search, position);
    struct adm_title state = adm_state_title(game, (adm_state)key.state);
    adm_action action = search->positions[position].action;
    if (action == ADM_NONE)
        return ADM_FAIL(search->context, ADM_ERROR_INPUT,
                        "the strategy has no move at %s with %" PRIu64
                        " spent, %s; give it one, as a goal is still within the budget",
                        state.text, key.spent, when.text);
    return ADM_FAIL(search->context, ADM_ERROR_INPUT,
                    "the strategy takes action %u at %s with %" PRIu64
                    " spent, %s; the actions there are 0 to %u",
                    action, state.text, key.spent, when.text,
                    adm_degree(game, (adm_state)key.state) - 1);
}
