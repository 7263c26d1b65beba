/*
 * A state counts as safe until it is shown not to be. Env's state relies on all its targets, and
 * Sys's on one. When a state turns out exposed, those that relied on it are judged again.
 */
#include "cli/results/safe_level.h"

#include <string.h>

enum standing {
    UNSEEN,
    ASSUMED_SAFE,
    EXPOSED
};

/* A state to be judged: now, or again if a state that it relies on turns out exposed. */
struct claim {
    adm_state state;
    adm_action resume; /* Sys's earlier actions lead to exposed states; ADM_NONE the first time */
    uint32_t next;     /* in its list, or ADM_NONE */
};

struct search {
    adm_context *context;
    const adm_game *game;
    const adm_values *values;
    unsigned char *standing; /* a block, by state */
    uint32_t *reliant;       /* a block: the list of claims on each state that is assumed safe */
    struct claim *claims;    /* a block */
    uint32_t count;
    uint32_t due; /* the list of claims to be judged */
};

static adm_state target_of(const struct search *search, adm_state state, adm_action action)
{
    adm_state target = 0;
    adm_game_edge(search->game, state, action, &target, NULL);
    return target;
}

static adm_status add_claim(struct search *search, uint32_t *list, adm_state state,
                            adm_action resume)
{
    if (search->count == ADM_NONE)
        return adm_context_fail(search->context, ADM_ERROR_LIMIT, "the game has too many edges");
    TRY(adm_block_reserve(search->context, &search->claims, (size_t)search->count + 1,
                          sizeof *search->claims));
    search->claims[search->count] = (struct claim){state, resume, *list};
    *list = search->count++;
    return ADM_OK;
}

/* Whether a state is assumed safe, from now on if not before. The regions decide at once. */
static adm_status assume(struct search *search, adm_state state, bool *safe)
{
    if (search->standing[state] == UNSEEN) {
        adm_region region = adm_values_region(search->values, state);
        search->standing[state] = region == ADM_REGION_LOSING ? EXPOSED : ASSUMED_SAFE;
        search->reliant[state] = ADM_NONE;
        if (region == ADM_REGION_PENDING)
            TRY(add_claim(search, &search->due, state, ADM_NONE));
    }
    *safe = search->standing[state] == ASSUMED_SAFE;
    return ADM_OK;
}

static adm_status judge_env(struct search *search, adm_state state, bool *safe)
{
    *safe = true;
    for (adm_action a = 0; a < adm_game_action_count(search->game, state) && *safe; a++) {
        adm_state target = target_of(search, state, a);
        TRY(assume(search, target, safe));
        if (*safe)
            TRY(add_claim(search, &search->reliant[target], state, 0));
    }
    return ADM_OK;
}

/* At first Sys keeps to states already seen, if it can, so that the search stays small. */
static adm_status judge_sys(struct search *search, struct claim claim, bool *safe)
{
    uint32_t count = adm_game_action_count(search->game, claim.state);
    bool first = claim.resume == ADM_NONE;
    for (adm_action a = 0; first && a < count; a++) {
        adm_state target = target_of(search, claim.state, a);
        *safe = search->standing[target] == ASSUMED_SAFE;
        if (*safe)
            return add_claim(search, &search->reliant[target], claim.state, 0);
    }
    for (adm_action a = first ? 0 : claim.resume; a < count; a++) {
        adm_state target = target_of(search, claim.state, a);
        TRY(assume(search, target, safe));
        if (*safe)
            return add_claim(search, &search->reliant[target], claim.state, a + 1);
    }
    return ADM_OK;
}

static void expose(struct search *search, adm_state state)
{
    search->standing[state] = EXPOSED;
    for (uint32_t at = search->reliant[state]; at != ADM_NONE;) {
        uint32_t next = search->claims[at].next;
        search->claims[at].next = search->due;
        search->due = at;
        at = next;
    }
}

static adm_status search_from(struct search *search, adm_state start, bool *found)
{
    uint32_t states = adm_game_state_count(search->game);
    TRY(adm_block_reserve(search->context, &search->standing, states, 1));
    TRY(adm_block_reserve(search->context, &search->reliant, states, sizeof *search->reliant));
    memset(search->standing, UNSEEN, states);
    TRY(assume(search, start, found));
    while (search->due != ADM_NONE && *found) {
        const struct claim claim = search->claims[search->due];
        bool safe = false;
        search->due = claim.next;
        if (search->standing[claim.state] == EXPOSED)
            continue;
        if (adm_game_owner(search->game, claim.state) == ADM_PLAYER_SYS)
            TRY(judge_sys(search, claim, &safe));
        else if (claim.resume == ADM_NONE)
            TRY(judge_env(search, claim.state, &safe));
        if (!safe)
            expose(search, claim.state);
        *found = search->standing[start] == ASSUMED_SAFE;
    }
    return ADM_OK;
}

adm_status safe_level_holds(adm_context *context, const adm_game *game, const adm_values *values,
                            adm_state start, bool *found)
{
    struct search search = {.context = context, .game = game, .values = values, .due = ADM_NONE};
    adm_status status = search_from(&search, start, found);
    *found &= status == ADM_OK;
    adm_block_free(search.standing);
    adm_block_free(search.reliant);
    adm_block_free(search.claims);
    return status;
}
