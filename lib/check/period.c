/*
 * Large budgets. A table that can loop reaches positions in proportion to the budget, but they
 * repeat. Call the positions whose spent lies in [c, c + greatest cost) the window at c. No move
 * jumps over a window, so it determines the positions after it, and its best and worst cases
 * determine those before it. Suppose that the windows at c and c + period are alike, that the table
 * ignores spent from c on, and that the budget cuts none of the game's values up to there. Then a
 * budget larger by some periods only inserts copies of the stretch between the two windows.
 */
#include "check/period.h"

#include "check/checker.h"

struct window {
    adm_total start;
    adm_total width;
    uint32_t *members;
    uint32_t count;
};

static adm_total larger(adm_total known, adm_total value)
{
    return value != ADM_INFINITY && value > known ? value : known;
}

static adm_total greatest_cost(const adm_game *game)
{
    adm_total most = 1;
    for (uint32_t e = 0; e < game->edge_count; e++)
        most = larger(most, game->edges[e].cost);
    return most;
}

static adm_total greatest_value(const adm_values *values)
{
    adm_total most = 0;
    for (adm_state v = 0; v < values->game->state_count; v++)
        most = larger(larger(most, adm_aval(&values->table, v)), adm_cval(&values->table, v));
    return most;
}

static bool is_within(const struct adm_search *search, uint32_t position, adm_total start,
                      adm_total width)
{
    adm_total spent = adm_search_key(search, position).spent;
    return spent >= start && spent - start < width;
}

static uint32_t count_within(const struct adm_search *search, adm_total start, adm_total width)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < search->keys.count; i++)
        count += is_within(search, i, start, width);
    return count;
}

static bool is_shifted(adm_total early, adm_total late, adm_total shift)
{
    return late == (early == ADM_INFINITY ? ADM_INFINITY : early + shift);
}

/* Whether each member comes again, alike, with `shift` more spent. Adds its look-ups to `work`. */
static bool comes_again(const struct adm_search *search, const struct window *window,
                        adm_total shift, uint64_t *work)
{
    for (uint32_t i = 0; i < window->count; i++) {
        ++*work;
        struct adm_position_key key = adm_search_key(search, window->members[i]);
        key.spent += shift;
        uint32_t twin = adm_table_find(&search->keys, &key, sizeof key);
        if (twin == ADM_NONE)
            return false;
        const struct adm_position *early = &search->positions[window->members[i]];
        const struct adm_position *late = &search->positions[twin];
        if (!is_shifted(early->best, late->best, shift) ||
            !is_shifted(early->worst, late->worst, shift))
            return false;
    }
    return true;
}

/* A shift, up to the window's start, after which the window is the same; or 0. It is the least one
 * found in linear time. */
static adm_status find_period(const struct adm_search *search, const struct window *window,
                              adm_total *period)
{
    uint32_t count = search->keys.count;
    struct adm_position_key sample = adm_search_key(search, window->members[0]);
    adm_total least = window->start + 1;
    uint64_t work = 0;
    for (uint32_t i = 0; i < count && work < UINT64_C(4) * count; i++) {
        ADM_TRY(adm_progress_step(search->context, ADM_CHECK_STAGE, i, count));
        struct adm_position_key key = adm_search_key(search, i);
        if (key.state == sample.state && key.spent > sample.spent &&
            key.spent - sample.spent < least &&
            comes_again(search, window, key.spent - sample.spent, &work))
            least = key.spent - sample.spent;
    }
    uint32_t later = count_within(search, window->start + least, window->width);
    *period = least <= window->start && later == window->count ? least : 0;
    return ADM_OK;
}

static adm_status fill(const struct adm_search *search, struct window *window)
{
    window->count = 0;
    for (uint32_t i = 0; i < search->keys.count; i++) {
        if (!is_within(search, i, window->start, window->width))
            continue;
        ADM_TRY(ADM_RESERVE(search->context, window->members, (size_t)window->count + 1));
        window->members[window->count++] = i;
    }
    return ADM_OK;
}

/* Tries budgets that double. Of each, a third lies before the first window, at most a third between
 * the two, and the rest is room for a window, one more move and any value. */
static adm_status try_budgets(struct adm_search *search, adm_total budget, struct window *window,
                              struct adm_fold *fold)
{
    window->width = greatest_cost(search->values->game);
    adm_total room = greatest_value(search->values) + 2 * window->width;
    adm_total third = larger(room, search->strategy->steady_from);
    for (adm_total trial = third > budget / 3 ? budget : 3 * third; trial < budget / 4;) {
        ADM_TRY(adm_search_run(search, trial));
        window->start = trial / 3;
        ADM_TRY(fill(search, window));
        if (!window->count)
            return ADM_OK; /* every play is over before the budget matters */
        adm_total period = 0;
        ADM_TRY(find_period(search, window, &period));
        if (period && (budget - trial) % period == 0) {
            uint64_t repeats = (budget - trial) / period;
            fold->left_out = (repeats < UINT32_MAX ? repeats : UINT32_MAX) *
                             count_within(search, window->start, period);
            fold->same_below = window->start + period;
            fold->period = period;
            return ADM_OK;
        }
        trial *= 2;
        trial += period ? (budget - trial) % period : 0;
    }
    return adm_search_run(search, budget);
}

adm_status adm_search_run_folded(struct adm_search *search, adm_total budget, struct adm_fold *fold)
{
    *fold = (struct adm_fold){.budget = budget, .same_below = ADM_INFINITY};
    if (!search->strategy->is_table)
        return adm_search_run(search, budget);
    struct window window = {0};
    adm_status status = try_budgets(search, budget, &window, fold);
    adm_block_free(window.members);
    return status;
}
