/*
 * Finds each state's level: recoverable, safe or exposed. It shrinks a set of *candidates* for the
 * level recoverable, at first all states. A round drops those that have no way to a goal within the
 * set, and then those from which Sys cannot stay in it. The first round drops the losing and the
 * exposed, later ones the safe, and the recoverable remain.
 *
 * The ways to a goal form a forest, so a round looks only at the *orphans*: the states whose way
 * led through one that was dropped.
 */
#include "solve/passes.h"
#include "solve/prefetch.h"

struct node {
    adm_state next;      /* on its way to a goal, itself at one, and ADM_NONE for an orphan */
    uint32_t edges_left; /* how many more edges must lead to dropped states for it to be dropped */
};

struct search {
    adm_context *context;
    const adm_game *game;
    uint8_t *rank; /* recoverable for as long as the state is a candidate */
    struct node *nodes;
    adm_state *orphans;
    adm_state *list; /* the states that have just found a way, or have just been dropped */
    uint32_t orphan_count;
    uint32_t count;
    uint64_t work;
};

static adm_status report_progress(struct search *search)
{
    return adm_progress_step(search->context, "finding the levels", search->work++, 0);
}

static bool is_candidate(const struct search *search, adm_state state)
{
    return search->rank[state] == ADM_LEVEL_RECOVERABLE;
}

static void begin(struct search *search)
{
    const adm_game *game = search->game;
    for (adm_state v = 0; v < game->state_count; v++) {
        bool goal = adm_is_goal(game, v);
        search->rank[v] = ADM_LEVEL_RECOVERABLE;
        search->nodes[v] =
            (struct node){goal ? v : ADM_NONE, adm_is_env(game, v) ? 1 : adm_degree(game, v)};
        if (goal)
            search->list[search->count++] = v;
        else
            search->orphans[search->orphan_count++] = v;
    }
}

/* Gives a way to each orphan that can reach a listed state. Empties the list. */
static adm_status spread_ways(struct search *search)
{
    const adm_game *game = search->game;
    for (uint32_t i = 0; i < search->count; i++) {
        ADM_TRY(report_progress(search));
        adm_prefetch_listed(game, search->list + i, search->count - i);
        adm_state u = search->list[i];
        for (uint32_t e = game->back_first[u]; e < game->back_first[u + 1]; e++) {
            adm_state v = game->back[e].state;
            if (search->nodes[v].next == ADM_NONE && is_candidate(search, v)) {
                search->nodes[v].next = u;
                search->list[search->count++] = v;
            }
        }
    }
    search->count = 0;
    return ADM_OK;
}

static void drop(struct search *search, adm_state state, uint8_t rank)
{
    search->rank[state] = rank;
    search->nodes[state].next = ADM_NONE;
    search->list[search->count++] = state;
}

/* Drops and lists the orphans that found no way, and the states that are forced to a dropped one.
 */
static adm_status drop_orphans(struct search *search, uint8_t wayless, uint8_t forced)
{
    const adm_game *game = search->game;
    for (uint32_t i = 0; i < search->orphan_count; i++)
        if (search->nodes[search->orphans[i]].next == ADM_NONE)
            drop(search, search->orphans[i], wayless);
    search->orphan_count = 0;
    for (uint32_t i = 0; i < search->count; i++) {
        ADM_TRY(report_progress(search));
        adm_prefetch_listed(game, search->list + i, search->count - i);
        adm_state u = search->list[i];
        for (uint32_t e = game->back_first[u]; e < game->back_first[u + 1]; e++) {
            adm_state v = game->back[e].state;
            if (is_candidate(search, v) && !--search->nodes[v].edges_left)
                drop(search, v, forced);
        }
    }
    return ADM_OK;
}

/* Makes orphans of the states whose way leads through a listed one. Empties the list. */
static adm_status cut_ways(struct search *search)
{
    const adm_game *game = search->game;
    for (uint32_t i = 0; i < search->count; i++) {
        ADM_TRY(report_progress(search));
        adm_prefetch_listed(game, search->list + i, search->count - i);
        adm_state u = search->list[i];
        for (uint32_t e = game->back_first[u]; e < game->back_first[u + 1]; e++) {
            adm_state v = game->back[e].state;
            if (search->nodes[v].next == u) {
                search->nodes[v].next = ADM_NONE;
                search->list[search->count++] = search->orphans[search->orphan_count++] = v;
            }
        }
    }
    search->count = 0;
    return ADM_OK;
}

/* Gives a way to each orphan that has an edge to a state with one, and lists it. */
static void adopt_orphans(struct search *search)
{
    const adm_game *game = search->game;
    for (uint32_t i = 0; i < search->orphan_count; i++) {
        adm_state v = search->orphans[i];
        for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++)
            if (search->nodes[game->edges[e].state].next != ADM_NONE) {
                search->nodes[v].next = game->edges[e].state;
                search->list[search->count++] = v;
                break;
            }
    }
}

static adm_status shrink(struct search *search)
{
    begin(search);
    ADM_TRY(spread_ways(search));
    ADM_TRY(drop_orphans(search, ADM_RANK_LOSING, ADM_LEVEL_EXPOSED));
    while (search->count) {
        ADM_TRY(cut_ways(search));
        adopt_orphans(search);
        ADM_TRY(spread_ways(search));
        ADM_TRY(drop_orphans(search, ADM_LEVEL_SAFE, ADM_LEVEL_SAFE));
    }
    return ADM_OK;
}

adm_status adm_find_levels(adm_context *context, const adm_game *game,
                           struct adm_value_table *table)
{
    size_t count = game->state_count;
    ADM_TRY(ADM_RESERVE(context, table->ranks, count));
    struct search search = {.context = context, .game = game, .rank = table->ranks};
    ADM_TRY(ADM_RESERVE(context, search.nodes, 2 * count));
    search.orphans = (adm_state *)(search.nodes + count);
    search.list = search.orphans + count;
    adm_status status = shrink(&search);
    adm_block_free(search.nodes);
    return status;
}
