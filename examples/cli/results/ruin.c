#include "cli/results/ruin.h"

#include "cli/results/safe_level.h"

#include <string.h>

/* Follows only the first run that reaches each state, so the time does not grow with the budget. */
struct search {
    struct job *job;
    unsigned char *seen; /* a block: a bit for each state */
    adm_cursor *queue;   /* a block */
    size_t count;
    bool ruined;
};

static adm_status visit(struct search *search, const adm_cursor *cursor)
{
    adm_state state = adm_cursor_product_state(cursor);
    unsigned char bit = (unsigned char)(1U << state % 8);
    if (search->seen[state / 8] & bit)
        return ADM_OK;
    search->seen[state / 8] |= bit;
    search->ruined |= adm_values_region(search->job->values, state) == ADM_REGION_LOSING;
    /* From the winning region on, the cautious choice is sure to arrive. */
    if (adm_cursor_done(cursor) || (search->job->options.prefer == PREFER_CAUTIOUS &&
                                    adm_cursor_region(cursor) == ADM_REGION_WINNING))
        return ADM_OK;
    TRY(adm_block_reserve(search->job->context, &search->queue, search->count + 1, sizeof *cursor));
    search->queue[search->count++] = *cursor;
    return ADM_OK;
}

static adm_status follow(struct search *search, adm_cursor cursor, adm_action action)
{
    return adm_cursor_take(&cursor, action) == ADM_OK ? visit(search, &cursor) : ADM_OK;
}

static adm_status search_from(struct search *search, const adm_cursor *start)
{
    struct job *job = search->job;
    size_t size = adm_game_state_count(job->game) / 8 + 1;
    TRY(adm_block_reserve(job->context, &search->seen, size, 1));
    memset(search->seen, 0, size);
    TRY(visit(search, start));
    for (size_t i = 0; i < search->count && !search->ruined; i++) {
        const adm_cursor cursor = search->queue[i];
        adm_action action = 0;
        if (adm_cursor_turn(&cursor) == ADM_PLAYER_ENV)
            for (; action < adm_cursor_action_count(&cursor); action++)
                TRY(follow(search, cursor, action));
        else if (adm_cursor_choose(&cursor, (adm_choice)job->options.prefer, &action) == ADM_OK)
            TRY(follow(search, cursor, action));
    }
    return ADM_OK;
}

adm_status ruin_find(struct job *job, const adm_cursor *start, bool *needless)
{
    struct search search = {.job = job};
    *needless = false;
    if (adm_cursor_done(start))
        return ADM_OK;
    adm_status status = search_from(&search, start);
    adm_block_free(search.seen);
    adm_block_free(search.queue);
    if (status == ADM_OK && search.ruined)
        status = safe_level_holds(job->context, job->game, job->values,
                                  adm_cursor_product_state(start), needless);
    /* A hint that does not fit in memory is no reason to withhold the answer. */
    return status == ADM_ERROR_LIMIT || status == ADM_ERROR_MEMORY ? ADM_OK : status;
}
