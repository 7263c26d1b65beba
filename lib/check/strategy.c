#include "check/strategy.h"

#define MOST_MEMORY_BYTES (1 << 20)

static uint32_t find_entry(const adm_strategy *strategy, adm_state state, adm_total spent)
{
    const adm_total key[2] = {state, spent};
    return adm_table_find(&strategy->entries, key, sizeof key);
}

static adm_action look_up(void *user, const void *memory, adm_state state, adm_total spent)
{
    (void)memory;
    const adm_strategy *strategy = user;
    uint32_t entry = spent < strategy->steady_from ? find_entry(strategy, state, spent) : ADM_NONE;
    if (entry == ADM_NONE)
        entry = find_entry(strategy, state, ADM_INFINITY);
    return entry == ADM_NONE ? ADM_NONE : strategy->actions[entry];
}

static adm_status create(adm_context *context, const adm_game *game, size_t memory_size,
                         adm_strategy **strategy)
{
    ADM_TRY(adm_block_zeroed(context, strategy, 1, sizeof **strategy + memory_size));
    (*strategy)->context = context;
    (*strategy)->game = adm_game_retain(game);
    (*strategy)->memory_size = memory_size;
    return ADM_OK;
}

adm_status adm_strategy_create(adm_context *context, const adm_game *game, adm_strategy **strategy)
{
    ADM_REQUIRE_RESULT(context, strategy);
    ADM_REQUIRE(context, game != NULL);
    ADM_TRY(create(context, game, 0, strategy));
    adm_strategy *made = *strategy;
    made->decide = look_up;
    made->user = made;
    made->is_table = true;
    made->entries.width = 2 * sizeof(adm_total);
    return ADM_OK;
}

adm_status adm_strategy_create_with_callbacks(adm_context *context, const adm_game *game,
                                              adm_decide_fn decide, adm_update_fn update,
                                              void *user, const void *memory, size_t memory_size,
                                              adm_strategy **strategy)
{
    ADM_REQUIRE_RESULT(context, strategy);
    ADM_REQUIRE(context, game != NULL && decide != NULL);
    ADM_REQUIRE(context, memory_size == 0 || (memory != NULL && update != NULL));
    if (memory_size > MOST_MEMORY_BYTES)
        return ADM_FAIL(context, ADM_ERROR_LIMIT,
                        "a strategy's memory of %zu bytes is past the library's limit of %d; keep "
                        "what never changes behind the user pointer",
                        memory_size, MOST_MEMORY_BYTES);
    ADM_TRY(create(context, game, memory_size, strategy));
    adm_strategy *made = *strategy;
    made->decide = decide;
    made->user = user;
    if (memory_size) {
        made->update = update;
        memcpy(made->memory, memory, memory_size);
    }
    return ADM_OK;
}

void adm_strategy_destroy(adm_strategy *strategy)
{
    if (!strategy)
        return;
    adm_game_destroy(strategy->game);
    adm_table_free(&strategy->entries);
    adm_block_free(strategy->actions);
    adm_block_free(strategy);
}

static adm_status set_entry(adm_strategy *strategy, adm_state state, adm_total spent,
                            adm_action action)
{
    adm_context *context = strategy->context;
    const adm_game *game = strategy->game;
    if (!strategy->is_table)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "a strategy made from callbacks has no table; use adm_strategy_create");
    if (state >= game->state_count)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "there is no state %u in a game of %u states",
                        state, game->state_count);
    if (adm_is_env(game, state))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "Env moves at %s; a strategy has moves only for the states of Sys",
                        adm_state_title(game, state).text);
    if (action >= adm_degree(game, state))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "there is no action %u at %s, which has %u",
                        action, adm_state_title(game, state).text, adm_degree(game, state));

    const adm_total key[2] = {state, spent};
    uint32_t entry = 0;
    ADM_TRY(ADM_RESERVE(context, strategy->actions, (size_t)strategy->entries.count + 1));
    ADM_TRY(adm_table_add(context, &strategy->entries, key, sizeof key, &entry));
    strategy->actions[entry] = action;
    return ADM_OK;
}

adm_status adm_strategy_set(adm_strategy *strategy, adm_state state, adm_action action)
{
    return strategy ? set_entry(strategy, state, ADM_INFINITY, action) : ADM_ERROR_ARGUMENT;
}

adm_status adm_strategy_set_at(adm_strategy *strategy, adm_state state, adm_total spent,
                               adm_action action)
{
    if (!strategy)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(strategy->context, spent <= ADM_MAX_BUDGET);
    ADM_TRY(set_entry(strategy, state, spent, action));
    if (spent >= strategy->steady_from)
        strategy->steady_from = spent + 1;
    return ADM_OK;
}
