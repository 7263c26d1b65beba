/* Games too large for brute force: the checker and the cursor against each other. */
#include "games.h"
#include "reports.h"
#include "sweep.h"

/* A random strategy that follows a cursor, and remembers a little of the history besides. */
struct memory {
    adm_cursor cursor;
    uint64_t mood;
};

struct player {
    uint64_t salt;
    uint32_t strays; /* at how many turns in 100 it ignores the cursor */
    bool has_strayed;
};

static adm_action decide(void *user, const void *bytes, adm_state state, adm_total spent)
{
    struct player *player = user;
    const struct memory *memory = bytes;
    uint64_t seed = player->salt ^ state ^ spent << 16 ^ memory->mood << 32 ^
                    adm_cursor_promise(&memory->cursor) << 40;
    uint32_t count = adm_cursor_action_count(&memory->cursor);
    adm_action action = random_below(&seed, count);
    if (random_below(&seed, 100) >= player->strays) {
        for (uint32_t left = count; !adm_cursor_allows(&memory->cursor, action);) {
            assert_true(--left);
            action = (action + 1) % count;
        }
    }
    player->has_strayed |= !adm_cursor_allows(&memory->cursor, action);
    return action;
}

static void update(void *user, void *bytes, adm_state state, adm_total spent, adm_action action)
{
    (void)user;
    struct memory *memory = bytes;
    assert_int_equal(adm_cursor_spent(&memory->cursor), spent);
    OK(adm_cursor_force(&memory->cursor, action));
    memory->mood = (memory->mood + state + action) % 3;
}

static adm_report *report_on_player(const adm_game *game, const adm_values *values,
                                    const adm_cursor *start, struct player *player)
{
    struct memory memory = {*start, 0};
    adm_strategy *strategy = NULL;
    OK(adm_strategy_create_with_callbacks(context, game, decide, update, player, &memory,
                                          sizeof memory, &strategy));
    return report_on(values, strategy, adm_cursor_budget(start));
}

struct tally {
    uint64_t positions;
    uint32_t strayed;
};

/* On games of hundreds of states, a strategy meets the objective unless it strays from the rule. */
static struct tally play_games(adm_rule rule, uint32_t strays)
{
    struct tally tally = {0};
    uint64_t seed = 3;
    for (uint32_t i = 0; i < rounds(90); i++) {
        adm_game *game = random_game(&seed, 200 + random_below(&seed, 100), i % 3 != 0);
        if (i % 3 == 1)
            game = with_free_env_edges(game, &seed);
        adm_values *values = values_of(game);
        adm_objective objective = i / 3 % OBJECTIVES;
        adm_total budget = 0;
        OK(adm_values_get(values, 0, i % 2 ? ADM_VALUE_AVAL : ADM_VALUE_CVAL, &budget));
        budget = least(budget, 150) + random_below(&seed, 20);

        adm_transducer *transducer = NULL;
        adm_cursor start;
        OK(adm_transducer_from_values(context, values, objective, &transducer));
        OK(adm_cursor_start(&start, transducer, budget, rule));
        struct player player = {.salt = seed, .strays = strays};
        adm_report *report = report_on_player(game, values, &start, &player);
        if (rule == ADM_RULE_COMMITTED || player.has_strayed)
            assert_int_equal(adm_report_meets(report, objective), !player.has_strayed);
        tally.positions += adm_report_position_count(report);
        tally.strayed += player.has_strayed;

        adm_report_destroy(report);
        adm_transducer_destroy(transducer);
        adm_values_destroy(values);
        adm_game_destroy(game);
    }
    return tally;
}

static void random_strategies_inside_committed_are_accepted(void **state)
{
    (void)state;
    struct tally tally = play_games(ADM_RULE_COMMITTED, 0);
    assert_int_equal(tally.strayed, 0);
    assert_true(tally.positions > rounds(100000));
}

static void random_strategies_that_leave_complete_are_rejected(void **state)
{
    (void)state;
    assert_true(play_games(ADM_RULE_COMPLETE, 1).strayed > rounds(30));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(random_strategies_inside_committed_are_accepted),
        TEST(random_strategies_that_leave_complete_are_rejected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
