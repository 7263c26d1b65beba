/* From facts to states, and back. The caller's bytes need not be aligned, so they are copied. */
#include "worlds/pddl/model/handle.h"

#include "worlds/pddl/model/forget.h"

#include <admissible/game.h>

size_t adm_pddl_state_size(const adm_pddl *pddl)
{
    return pddl ? pddl_size_of_state(&pddl->ground) : 0;
}

const void *adm_pddl_start(const adm_pddl *pddl)
{
    return pddl ? pddl->explorer.start : NULL;
}

static bool are_given(const char *const *facts, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!facts || !facts[i])
            return false;
    return true;
}

/* Leaves the state in the explorer's `next`. */
static adm_status encode(adm_pddl *pddl, const char *const *facts, size_t count)
{

    memset(pddl->explorer.next, 0, adm_pddl_state_size(pddl));
    return adm_pddl_set_facts(&pddl->ground, facts, count, pddl->explorer.next);
}

adm_status adm_pddl_facts_to_bytes(adm_pddl *pddl, const char *const *facts, size_t count,
                                   void *bytes)
{
    if (!pddl)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(pddl->context, are_given(facts, count) && bytes != NULL);
    ADM_TRY(encode(pddl, facts, count));
    memcpy(bytes, pddl->explorer.next, adm_pddl_state_size(pddl));
    return ADM_OK;
}

/* Goes from a product, or an unrolled game, down to the explored one. `state` may be NULL. */
static adm_status find_explored(const adm_pddl *pddl, const adm_game **game, adm_state *state)
{
    for (; adm_game_base(*game); *game = adm_game_base(*game))
        if (state && *state != ADM_NONE)
            *state = adm_game_origin(*game, *state);
    if (adm_game_state_size(*game) != adm_pddl_state_size(pddl))
        return ADM_FAIL(pddl->context, ADM_ERROR_ARGUMENT,
                        "the game was not made from this PDDL problem");
    return ADM_OK;
}

adm_status adm_pddl_facts_to_state(adm_pddl *pddl, const adm_game *game, const char *const *facts,
                                   size_t count, adm_state *state)
{
    if (state)
        *state = ADM_NONE;
    if (!pddl)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(pddl->context, game != NULL && are_given(facts, count) && state != NULL);
    ADM_TRY(find_explored(pddl, &game, NULL));
    ADM_TRY(encode(pddl, facts, count));
    uint32_t *bits = pddl->explorer.next;
    *state = adm_game_find_bytes(game, bits, adm_pddl_state_size(pddl));
    if (*state != ADM_NONE)
        return ADM_OK;
    ADM_TRY(adm_pddl_need_relaxed(pddl));
    ADM_TRY(adm_pddl_forget(&pddl->relaxed, bits));
    *state = adm_game_find_bytes(game, bits, adm_pddl_state_size(pddl));
    return ADM_OK;
}

static void clear_list(const char *const **facts, size_t *count)
{
    if (facts)
        *facts = NULL;
    if (count)
        *count = 0;
}

adm_status adm_pddl_bytes_to_facts(adm_pddl *pddl, const void *bytes, const char *const **facts,
                                   size_t *count)
{
    clear_list(facts, count);
    if (!pddl)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(pddl->context, bytes != NULL && facts != NULL && count != NULL);
    const uint32_t *state = memcpy(pddl->explorer.next, bytes, adm_pddl_state_size(pddl));
    ADM_TRY(adm_pddl_check_state(&pddl->ground, state));
    pddl->facts.count = 0;
    PDDL_EACH_BIT(bit, state, pddl->ground.words)
    PDDL_PUSH(pddl->context, pddl->facts, pddl_bit_name(&pddl->ground, bit));
    *facts = pddl->facts.items;
    *count = pddl->facts.count;
    return ADM_OK;
}

adm_status adm_pddl_state_to_facts(adm_pddl *pddl, const adm_game *game, adm_state state,
                                   const char *const **facts, size_t *count)
{
    clear_list(facts, count);
    if (!pddl)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(pddl->context, game != NULL && state < adm_game_state_count(game));
    ADM_REQUIRE(pddl->context, facts != NULL && count != NULL);
    ADM_TRY(find_explored(pddl, &game, &state));
    const void *bytes = adm_game_state_bytes(game, state);
    if (!bytes)
        return ADM_FAIL(pddl->context, ADM_ERROR_ARGUMENT,
                        "this state stands for none of the PDDL problem's, so it has no facts");
    return adm_pddl_bytes_to_facts(pddl, bytes, facts, count);
}
