/* Games and budgets too large for brute force: the checker against the cursor, and against itself.
 */
#include "brute.h"
#include "reports.h"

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
    for (uint32_t i = 0; i < 90; i++) {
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
    assert_true(tally.positions > 100000);
}

static void random_strategies_that_leave_complete_are_rejected(void **state)
{
    (void)state;
    assert_true(play_games(ADM_RULE_COMPLETE, 1).strayed > 30);
}

/* A random table. With less than `until` spent, it also goes by what has been spent. */
struct moves {
    const adm_game *game;
    uint64_t salt;
    adm_total until;
};

static adm_action look_up(void *user, const void *memory, adm_state state, adm_total spent)
{
    (void)memory;
    const struct moves *moves = user;
    uint64_t seed = moves->salt ^ state ^ least(spent, moves->until) << 16;
    return random_below(&seed, adm_game_action_count(moves->game, state));
}

static adm_strategy *as_table(struct moves *moves)
{
    adm_strategy *table = table_of(moves->game, "");
    for (adm_state v = 0; v < adm_game_state_count(moves->game); v++) {
        if (!is_sys(moves->game, v) || !adm_game_action_count(moves->game, v))
            continue;
        OK(adm_strategy_set(table, v, look_up(moves, NULL, v, moves->until)));
        for (adm_total spent = 0; spent < moves->until; spent++)
            OK(adm_strategy_set_at(table, v, spent, look_up(moves, NULL, v, spent)));
    }
    return table;
}

/* Whether the history is one of the strategy, and leads where the counterexample says. */
static void expect_history_of(struct moves *moves, const adm_counterexample *example)
{
    adm_state state = adm_game_initial(moves->game);
    adm_total spent = 0;
    for (const adm_move *move = example->history; move < example->history + example->length;
         move++) {
        assert_int_equal(move->state, state);
        assert_true(!is_sys(moves->game, state) ||
                    move->action == look_up(moves, NULL, state, spent));
        struct step step = step_of(moves->game, state, move->action);
        state = step.target;
        spent += step.cost;
    }
    assert_int_equal(example->state, state);
    assert_int_equal(example->spent, spent);
}

static void expect_same(struct moves *moves, const adm_report *got, const adm_report *want)
{
    assert_int_equal(objectives_of(got), objectives_of(want));
    assert_int_equal(classes_of(got), classes_of(want));
    assert_int_equal(adm_report_best(got), adm_report_best(want));
    assert_int_equal(adm_report_worst(got), adm_report_worst(want));
    for (adm_objective objective = 0; objective < OBJECTIVES; objective++) {
        const adm_counterexample *ours = adm_report_counterexample(got, objective);
        const adm_counterexample *theirs = adm_report_counterexample(want, objective);
        assert_int_equal(ours == NULL, adm_report_meets(got, objective));
        if (!ours || !theirs)
            continue;
        expect_history_of(moves, ours);
        if (ours->state == theirs->state && ours->spent == theirs->spent)
            assert_true(ours->best == theirs->best && ours->worst == theirs->worst &&
                        ours->better == theirs->better);
    }
}

static void a_table_that_repeats_gets_the_verdicts_of_a_full_search(void **state)
{
    (void)state;
    uint64_t seed = 4;
    uint32_t shortened = 0;
    for (uint32_t i = 0; i < 4000; i++) {
        adm_game *game = random_game(&seed, 5 + random_below(&seed, 20), i % 2);
        adm_values *values = values_of(game);
        adm_total budget = 400 + random_below(&seed, 400);
        struct moves moves = {game, seed, i % 3 ? 0 : random_below(&seed, 40)};
        adm_strategy *callbacks = NULL;
        OK(adm_strategy_create_with_callbacks(context, game, look_up, NULL, &moves, NULL, 0,
                                              &callbacks));
        adm_report *full = report_on(values, callbacks, budget);
        adm_report *report = report_on(values, as_table(&moves), budget);
        expect_same(&moves, report, full);
        shortened += adm_report_position_count(report) < adm_report_position_count(full);
        adm_report_destroy(report);
        adm_report_destroy(full);
        adm_values_destroy(values);
        adm_game_destroy(game);
    }
    assert_true(shortened > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(random_strategies_inside_committed_are_accepted),
        TEST(random_strategies_that_leave_complete_are_rejected),
        TEST(a_table_that_repeats_gets_the_verdicts_of_a_full_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
