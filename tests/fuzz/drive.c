/* Drives cursors over a transducer, and expects only what holds whatever its values are. */
#include "fuzz.h"

#include <string.h>

enum {
    STEPS = 10,
    MOST_LOOKED_AT = 6, /* states of a transducer, or actions of a state */
    MOST_HISTORIES = 8
};

struct driver {
    const adm_transducer *transducer;
    adm_cursor cursor;
    uint32_t states;
    uint64_t seed;
};

static uint32_t pick(struct driver *driver, uint32_t bound)
{
    driver->seed = driver->seed * UINT64_C(6364136223846793005) + 1;
    return (uint32_t)((driver->seed >> 32) * bound >> 32);
}

static bool are_equal(const adm_cursor *one, const adm_cursor *other)
{
    return memcmp(one->opaque, other->opaque, sizeof one->opaque) == 0;
}

static void look_at_state(const adm_transducer *transducer, adm_state state)
{
    bool exists = state < adm_transducer_state_count(transducer);
    const char *name = adm_transducer_state_name(transducer, state);
    HOLDS(!name || (exists && adm_transducer_find_state(transducer, name) <= state));
    size_t size = adm_transducer_state_size(transducer);
    const void *bytes = adm_transducer_state_bytes(transducer, state);
    HOLDS((bytes != NULL) == (exists && size > 0));
    HOLDS(!bytes || adm_transducer_find_bytes(transducer, bytes, size) <= state);
}

static void look_at_position(const struct driver *driver)
{
    const adm_cursor *cursor = &driver->cursor;
    HOLDS(adm_cursor_state(cursor) < driver->states);
    HOLDS(adm_cursor_product_state(cursor) != ADM_NONE);
    HOLDS(adm_cursor_done(cursor) == (adm_cursor_outcome(cursor) != ADM_OUTCOME_RUNNING));
    HOLDS(adm_cursor_done(cursor) || adm_cursor_spent(cursor) <= adm_cursor_budget(cursor));
    HOLDS((adm_cursor_turn(cursor) == ADM_PLAYER_NONE) == (adm_cursor_action_count(cursor) == 0));
    adm_total worst = adm_cursor_worst(cursor);
    adm_total hope = adm_cursor_hope(cursor);
    HOLDS((adm_cursor_region(cursor) == ADM_REGION_WINNING) == (worst != ADM_INFINITY));
    HOLDS(worst == ADM_INFINITY || worst <= adm_cursor_budget(cursor));
    HOLDS(hope == ADM_INFINITY || hope <= adm_cursor_budget(cursor));
    HOLDS(adm_cursor_nominal_case(cursor) == ADM_INFINITY ||
          adm_cursor_nominal_case(cursor) <= adm_cursor_budget(cursor));
    HOLDS(adm_cursor_promise(cursor) == ADM_INFINITY ||
          adm_cursor_promise(cursor) <= ADM_MAX_BUDGET);
    HOLDS(adm_cursor_regret(cursor) == ADM_INFINITY || worst != ADM_INFINITY);
    HOLDS((adm_cursor_level(cursor) == ADM_LEVEL_NONE) ==
          (adm_transducer_risk(driver->transducer) == ADM_RISK_TAKE));
    for (int choice = ADM_CHOICE_CAUTIOUS; choice <= ADM_CHOICE_NOMINAL; choice++) {
        adm_action action = ADM_NONE;
        bool chosen = adm_cursor_choose(cursor, (adm_choice)choice, &action) == ADM_OK;
        HOLDS(chosen == adm_cursor_allows(cursor, action));
    }
}

static void look_at_action(const struct driver *driver, adm_action action)
{
    const adm_cursor *cursor = &driver->cursor;
    bool exists = action < adm_cursor_action_count(cursor);
    bool allowed = adm_cursor_allows(cursor, action);
    const char *name = adm_cursor_action_name(cursor, action);
    HOLDS(!name || (exists && adm_cursor_find_action(cursor, name) <= action));
    adm_explanation why;
    if (adm_cursor_explain(cursor, action, &why) == ADM_OK) {
        HOLDS(allowed == (why.reason == ADM_REASON_ALLOWED));
        HOLDS(adm_cursor_strikes(cursor, action) == (why.reason == ADM_REASON_STRUCK));
    }
    HOLDS(adm_cursor_regret_after(cursor, action) == ADM_INFINITY ||
          (exists && !adm_cursor_strikes(cursor, action)));
    HOLDS(!adm_cursor_is_nominal(cursor, action) || adm_cursor_turn(cursor) == ADM_PLAYER_ENV);
    adm_state target = ADM_NONE;
    adm_cost cost = 0;
    HOLDS((adm_cursor_edge(cursor, action, &target, &cost) == ADM_OK) == exists);
    adm_cursor ahead = *cursor;
    HOLDS((adm_cursor_take(&ahead, action) == ADM_OK) == allowed);
    if (allowed)
        HOLDS(adm_cursor_state(&ahead) == target &&
              adm_cursor_spent(&ahead) == adm_cursor_spent(cursor) + cost);
    else
        HOLDS(are_equal(&ahead, cursor));
    ahead = *cursor;
    HOLDS(adm_cursor_observe(&ahead, target) != ADM_ERROR_NOT_SUCCESSOR);
    ahead = *cursor;
    if (exists && adm_cursor_turn(cursor) == ADM_PLAYER_ENV)
        HOLDS(adm_cursor_observe_env(&ahead, target, 2) == ADM_OK &&
              adm_cursor_spent(&ahead) >= adm_cursor_spent(cursor) + cost);
}

/* Each bound is one too many, so that arguments out of range come up too. */
static adm_status move(struct driver *driver)
{
    adm_cursor *cursor = &driver->cursor;
    adm_action action = pick(driver, adm_cursor_action_count(cursor) + 1);
    adm_state state = pick(driver, driver->states + 1);
    switch (pick(driver, 9)) {
    case 0:
        return adm_cursor_restart(cursor, state);
    case 1:
        return adm_cursor_observe(cursor, state);
    case 2:
        return adm_cursor_set_remaining(cursor,
                                        pick(driver, 4) ? pick(driver, 24) : ADM_MAX_BUDGET);
    case 3:
        return adm_cursor_observe_env(cursor, state, pick(driver, 3));
    case 4:
    case 5:
        return adm_cursor_force(cursor, action);
    default:
        return adm_cursor_take(cursor, action);
    }
}

static void play(struct driver *driver)
{
    for (int step = 0; step < STEPS; step++) {
        look_at_position(driver);
        uint32_t count = adm_cursor_action_count(&driver->cursor);
        for (adm_action action = 0; action <= count && action < MOST_LOOKED_AT; action++)
            look_at_action(driver, action);
        adm_cursor before = driver->cursor;
        if (move(driver) != ADM_OK)
            HOLDS(are_equal(&before, &driver->cursor));
    }
}

struct walker {
    adm_cursor start;
    unsigned histories;
};

static bool follow_history(void *user, const adm_cursor *end, const adm_move *history,
                           size_t length)
{
    struct walker *walker = user;
    adm_cursor cursor = walker->start;
    for (size_t i = 0; i < length; i++) {
        HOLDS(adm_cursor_product_state(&cursor) == history[i].state);
        HOLDS(adm_cursor_take(&cursor, history[i].action) == ADM_OK);
    }
    HOLDS(are_equal(&cursor, end));
    return ++walker->histories < MOST_HISTORIES;
}

static void drive_rule(adm_context *context, struct driver *driver, adm_rule rule)
{
    const adm_transducer *transducer = driver->transducer;
    struct walker walker = {0};
    HOLDS(adm_cursor_start(&walker.start, transducer, 12, rule) == ADM_OK);
    FITS(context, adm_walk(context, &walker.start, follow_history, &walker));
    driver->cursor = walker.start;
    play(driver);
    adm_status status = adm_cursor_start_at(&driver->cursor, transducer,
                                            pick(driver, driver->states), ADM_MAX_BUDGET, rule);
    HOLDS(status == ADM_OK || status == ADM_ERROR_NOT_COVERED);
    play(driver);
}

void drive(adm_context *context, const adm_transducer *transducer)
{
    struct driver driver = {.transducer = transducer,
                            .states = adm_transducer_state_count(transducer)};
    driver.seed = driver.states;
    HOLDS(adm_transducer_objective(transducer) <= ADM_OBJECTIVE_LEAST_REGRET);
    HOLDS(adm_transducer_risk(transducer) <= ADM_RISK_TRUST);
    for (int i = 0; i < MOST_LOOKED_AT; i++)
        look_at_state(transducer, pick(&driver, driver.states + 1));
    look_at_state(transducer, driver.states - 1);
    bool has_rival = adm_transducer_objective(transducer) == ADM_OBJECTIVE_LEAST_REGRET;
    for (int rule = ADM_RULE_COMMITTED;
         rule <= (has_rival ? ADM_RULE_COMMITTED : ADM_RULE_PUBLISHED); rule++)
        drive_rule(context, &driver, (adm_rule)rule);
}
