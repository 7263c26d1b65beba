/* The guided look against the whole game, under heuristics that mislead as much as they may. */
#include "fixture.h"

/* A trial whose heuristics know the true values, and salt them. */
struct liar {
    struct trial trial; /* first, as the model's user pointer is its address */
    adm_values *values; /* of the world; NULL with a task */
    adm_total aval;
    adm_total cval;
    uint64_t seed;
    uint64_t steps_left;
    adm_bounds heard;
};

/* Anything from 0 to the truth, and often one of the two. */
static adm_total at_most(struct liar *liar, adm_total truth)
{
    uint32_t how = random_below(&liar->seed, 3);
    if (how < 2)
        return how ? truth : 0;
    return random_below(&liar->seed, truth == ADM_INFINITY ? 40 : (uint32_t)truth + 1);
}

static adm_total truth_of(struct liar *liar, adm_value value, adm_state state, adm_stage stage)
{
    adm_total truth = 0;
    if (!liar->values)
        return trial_estimate(&liar->trial, state, stage);
    OK(adm_values_get(liar->values, state, value, &truth));
    return truth;
}

static adm_status bound(struct liar *liar, adm_value value, adm_state state, adm_stage stage,
                        adm_total *cost, adm_total *after, uint32_t count)
{
    *cost = at_most(liar, truth_of(liar, value, state, stage));
    for (adm_action a = 0; a < count; a++) {
        adm_state to = 0;
        OK(adm_game_edge(liar->trial.world, state, a, &to, NULL));
        after[a] = at_most(liar, truth_of(liar, value, to, trial_read(&liar->trial, stage, to)));
    }
    return ADM_OK;
}

static adm_status bound_cval(void *user, const void *state, adm_stage stage, adm_total *cost,
                             adm_total *after, uint32_t count)
{
    return bound(user, ADM_VALUE_CVAL, *(const adm_state *)state, stage, cost, after, count);
}

static adm_status bound_aval(void *user, const void *state, adm_stage stage, adm_total *cost,
                             adm_total *after, uint32_t count)
{
    return bound(user, ADM_VALUE_AVAL, *(const adm_state *)state, stage, cost, after, count);
}

/* It leads away from the goal, and calls good states lost. */
static adm_status guide(void *user, const void *state, adm_stage stage, adm_total *cost,
                        adm_total *after, uint32_t count)
{
    struct liar *liar = user;
    *cost = ADM_INFINITY - truth_of(liar, ADM_VALUE_CVAL, *(const adm_state *)state, stage);
    if (random_below(&liar->seed, 8) == 0)
        *cost = ADM_INFINITY;
    for (adm_action a = 0; a < count; a++)
        after[a] = at_most(liar, ADM_INFINITY);
    return ADM_OK;
}

static void expect_true(const struct liar *liar, const adm_bounds *bounds)
{
    assert_true(bounds->aval_low <= liar->aval && liar->aval <= bounds->aval_high);
    assert_true(bounds->cval_low <= liar->cval && liar->cval <= bounds->cval_high);
}

static void expect_within(const adm_bounds *inner, const adm_bounds *outer)
{
    assert_true(outer->aval_low <= inner->aval_low && inner->aval_high <= outer->aval_high);
    assert_true(outer->cval_low <= inner->cval_low && inner->cval_high <= outer->cval_high);
}

static bool watch(void *user, const adm_look_progress *progress)
{
    struct liar *liar = user;
    expect_true(liar, &progress->bounds);
    expect_within(&progress->bounds, &liar->heard);
    liar->heard = progress->bounds;
    liar->steps_left -= liar->steps_left > 0;
    return liar->steps_left > 0;
}

static void liar_make(struct liar *liar, uint64_t *seed, unsigned round)
{
    const adm_heuristic_fn heuristics[] = {guide, bound_cval, bound_aval, guide, guide};
    *liar = (struct liar){.seed = *seed};
    trial_make(&liar->trial, seed, round);
    if (!liar->trial.task)
        OK(adm_values_solve(context, liar->trial.world, 0, &liar->values));
    liar->aval = initial_value(trial_game(&liar->trial), ADM_VALUE_AVAL);
    liar->cval = initial_value(trial_game(&liar->trial), ADM_VALUE_CVAL);
    for (adm_heuristic kind = ADM_HEURISTIC_GUIDE; kind <= ADM_HEURISTIC_SURE_GUIDE; kind++)
        if (random_below(seed, 4))
            OK(adm_model_set_heuristic(liar->trial.model, kind, heuristics[kind]));
}

static void liar_free(struct liar *liar)
{
    adm_values_destroy(liar->values);
    trial_free(&liar->trial);
}

#define PLENTY 20000 /* steps; no look at these games needs as many */

static adm_game *look_for(struct liar *liar, adm_total budget, uint64_t steps, adm_bounds *bounds)
{
    adm_state start = adm_game_initial(liar->trial.world);
    adm_game *near = NULL;
    liar->steps_left = steps;
    liar->heard = (adm_bounds){0, ADM_INFINITY, 0, ADM_INFINITY};
    OK(adm_game_look_until(context, liar->trial.model, &start, budget, watch, liar, NULL, &near));
    OK(adm_game_bounds(context, near, bounds));
    expect_true(liar, bounds);
    expect_within(bounds, &liar->heard);
    return near;
}

static bool have_met(adm_bounds bounds)
{
    return bounds.aval_low == bounds.aval_high && bounds.cval_low == bounds.cval_high;
}

static void the_bounds_are_true_wherever_it_is_stopped(void **state)
{
    (void)state;
    uint64_t seed = 1;
    unsigned open = 0;
    for (unsigned round = 0; round < rounds(4000); round++) {
        struct liar liar;
        adm_bounds bounds;
        adm_game *closed = NULL;
        liar_make(&liar, &seed, round);
        adm_total budget = round % 3 ? ADM_INFINITY : random_below(&seed, 14);
        adm_game *near = look_for(&liar, budget, 1 + random_below(&seed, 24), &bounds);
        assert_true(have_met(bounds) || budget != ADM_INFINITY || !adm_game_is_exact(near));
        OK(adm_game_close_frontier(context, near, &closed));
        adm_game_destroy(near);
        assert_int_equal(initial_value(closed, ADM_VALUE_AVAL), bounds.aval_high);
        assert_int_equal(initial_value(closed, ADM_VALUE_CVAL), bounds.cval_high);
        open += !have_met(bounds);
        adm_game_destroy(closed);
        liar_free(&liar);
    }
    assert_true(open > rounds(400));
}

/* The most that allowed actions pay against any Env, with each move made in the whole game too. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static adm_total dearest_play(const adm_game *whole, adm_state state, const adm_cursor *run,
                              bool only_cautious, unsigned *plays)
{
    adm_total most = 0;
    adm_action cautious = ADM_NONE;
    assert_false(adm_cursor_needs_look(run, ADM_CHOICE_NOMINAL));
    if (adm_game_is_goal(whole, state))
        return ++*plays, 0;
    assert_int_not_equal(adm_cursor_action_count(run), 0);
    assert_int_equal(adm_cursor_action_count(run), adm_game_action_count(whole, state));
    if (only_cautious && adm_game_owner(whole, state) == ADM_PLAYER_SYS)
        OK(adm_cursor_choose(run, ADM_CHOICE_CAUTIOUS, &cautious));
    for (adm_action a = 0; a < adm_cursor_action_count(run); a++) {
        adm_cursor next = *run;
        adm_state to = 0;
        adm_cost cost = 0;
        if (cautious == ADM_NONE ? !adm_cursor_allows(run, a) : a != cautious)
            continue;
        OK(adm_cursor_take(&next, a));
        OK(adm_game_edge(whole, state, a, &to, &cost));
        adm_total total = cost + dearest_play(whole, to, &next, only_cautious, plays);
        most = total > most ? total : most;
    }
    return most;
}

static void a_run_keeps_to_the_win_behind_each_upper_bound(void **state)
{
    (void)state;
    uint64_t seed = 4;
    unsigned cut_short = 0;
    unsigned above_the_truth = 0;
    unsigned plays = 0;
    for (unsigned round = 0; round < rounds(12000); round++) {
        struct liar liar;
        adm_bounds bounds;
        liar_make(&liar, &seed, round);
        const adm_game *whole = trial_game(&liar.trial);
        adm_game *near = look_for(&liar, ADM_INFINITY, 1 + random_below(&seed, 40), &bounds);
        if (bounds.aval_high != ADM_INFINITY) {
            adm_game *followed = NULL;
            adm_transducer *solved = NULL;
            adm_cursor run;
            adm_total budget = bounds.aval_high + random_below(&seed, 4);
            adm_risk risk = (adm_risk)random_below(&seed, 3);
            adm_objective objective = (adm_objective)(1 + random_below(&seed, 3));
            OK(adm_game_close_for_run(context, near, budget, risk, &followed));
            OK(adm_transducer_solve_with_risk(context, followed, objective, risk, &solved));
            OK(adm_cursor_start(&run, solved, budget, ADM_RULE_COMMITTED));
            assert_true(dearest_play(whole, adm_game_initial(whole), &run, false, &plays) <=
                        budget);
            if (objective != ADM_OBJECTIVE_LEAST_REGRET)
                assert_int_equal(dearest_play(whole, adm_game_initial(whole), &run, true, &plays),
                                 bounds.aval_high);
            cut_short += followed != near;
            above_the_truth += bounds.aval_high > liar.aval;
            adm_transducer_destroy(solved);
            adm_game_destroy(followed);
        }
        adm_game_destroy(near);
        liar_free(&liar);
    }
    assert_true(cut_short > rounds(1500) && above_the_truth > rounds(50) && plays > rounds(10000));
}

static void it_does_not_end_before_it_has_a_nominal_play(void **state)
{
    (void)state;
    uint64_t seed = 5;
    unsigned dearer = 0;
    for (unsigned round = 0; round < rounds(14000); round += 7) {
        struct liar liar;
        adm_bounds bounds;
        adm_game *closed = NULL;
        liar_make(&liar, &seed, round);
        OK(adm_model_set_heuristic(liar.trial.model, ADM_HEURISTIC_GUIDE, NULL));
        OK(adm_model_set_heuristic(liar.trial.model, ADM_HEURISTIC_NOMINAL_GUIDE, NULL));
        adm_game *near = look_for(&liar, ADM_INFINITY, PLENTY, &bounds);
        OK(adm_game_close_frontier(context, near, &closed));
        adm_total truth = initial_value(trial_game(&liar.trial), ADM_VALUE_NCVAL);
        adm_total found = initial_value(closed, ADM_VALUE_NCVAL);
        assert_true(found >= truth && (found != ADM_INFINITY || truth == ADM_INFINITY));
        dearer += truth != ADM_INFINITY && truth > liar.cval;
        adm_game_destroy(closed);
        adm_game_destroy(near);
        liar_free(&liar);
    }
    assert_true(dearer > rounds(50));
}

static void with_no_budget_it_ends_when_the_bounds_meet(void **state)
{
    (void)state;
    uint64_t seed = 2;
    unsigned early = 0;
    for (unsigned round = 0; round < rounds(4000); round++) {
        struct liar liar;
        adm_bounds bounds;
        liar_make(&liar, &seed, round);
        adm_game *near = look_for(&liar, ADM_INFINITY, PLENTY, &bounds);
        assert_true(liar.steps_left > 0 && have_met(bounds));
        early += !adm_game_is_exact(near);
        adm_game_destroy(near);
        liar_free(&liar);
    }
    assert_true(early > rounds(400));
}

static void with_a_budget_it_ends_exact_and_allows_what_the_whole_game_does(void **state)
{
    (void)state;
    uint64_t seed = 3;
    unsigned moves = 0;
    for (unsigned round = 0; round < rounds(4000); round++) {
        struct liar liar;
        adm_bounds bounds;
        liar_make(&liar, &seed, round);
        adm_total budget = random_below(&seed, 14);
        bool stops = round % 5 == 0;
        adm_game *near = look_for(&liar, budget, stops ? 8 : PLENTY, &bounds);
        assert_true(stops || (liar.steps_left > 0 && adm_game_is_exact(near)));
        if (adm_game_is_exact(near))
            moves += expect_same_runs(&seed, trial_game(&liar.trial), near,
                                      (adm_objective)(round / 4 % 4), budget);
        adm_game_destroy(near);
        liar_free(&liar);
    }
    assert_true(moves > rounds(5000));
}

static bool count_expanded(void *user, const adm_look_progress *progress)
{
    *(uint64_t *)user = progress->expanded;
    return progress->expanded < 1000;
}

static void an_endless_world_needs_no_budget(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_game *near = NULL;
    adm_bounds bounds;
    uint64_t expanded = 0;
    OK(adm_game_look_until(context, model, &(struct spot){0, 0}, ADM_INFINITY, count_expanded,
                           &expanded, NULL, &near));
    OK(adm_game_bounds(context, near, &bounds));
    assert_true(have_met(bounds) && bounds.aval_low == 10 && bounds.cval_low == 7);
    assert_in_range(expanded, 10, 60);
    adm_game_destroy(near);
    adm_model_destroy(model);
}

static void it_leaves_room_under_the_memory_limit(void **state)
{
    (void)state;
    adm_context *small = NULL;
    adm_game *near = NULL;
    adm_bounds bounds;
    OK(adm_context_create(&small));
    OK(adm_context_set_limit(small, ADM_LIMIT_MEMORY, 1 << 20));
    adm_model *model = line_model(small);
    OK(adm_game_look_until(small, model, &(struct spot){0, 0}, 1000000, NULL, NULL, NULL, &near));
    OK(adm_game_bounds(small, near, &bounds));
    assert_true(!adm_game_is_exact(near) && have_met(bounds));
    adm_game_destroy(near);
    adm_model_destroy(model);
    adm_context_destroy(small);
}

static adm_status think_for_ever(void *user, const void *state, adm_stage stage, adm_total *cost,
                                 adm_total *after, uint32_t count)
{
    (void)user, (void)state, (void)stage;
    memset(after, 0, count * sizeof *after);
    for (*cost = 0; *cost < 1000; ++*cost) {
        adm_status status = adm_context_report(context, "thinking", *cost, 0);
        if (status)
            return status;
    }
    return ADM_ERROR_INPUT;
}

static bool count_down(void *user, const adm_look_progress *progress)
{
    (void)progress;
    return --*(int *)user > 0;
}

static void it_can_be_stopped_within_a_slow_heuristic(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_game *near = NULL;
    const struct spot start = {0, 0};
    OK(adm_model_set_heuristic(model, ADM_HEURISTIC_GUIDE, think_for_ever));
    OK(adm_game_look_until(context, model, &start, 99, count_down, &(int){9}, NULL, &near));
    assert_int_equal(adm_game_action_count(near, 0), 3);
    adm_game_destroy(near);
    assert_int_equal(adm_game_look_until(context, model, &start, 99, NULL, NULL, NULL, &near),
                     ADM_ERROR_INPUT);
    EXPECT_CONTAINS(adm_context_error(context), "the model's heuristic stopped");
    adm_model_destroy(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_bounds_are_true_wherever_it_is_stopped),
        TEST(a_run_keeps_to_the_win_behind_each_upper_bound),
        TEST(it_does_not_end_before_it_has_a_nominal_play),
        TEST(with_no_budget_it_ends_when_the_bounds_meet),
        TEST(with_a_budget_it_ends_exact_and_allows_what_the_whole_game_does),
        TEST(an_endless_world_needs_no_budget),
        TEST(it_leaves_room_under_the_memory_limit),
        TEST(it_can_be_stopped_within_a_slow_heuristic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
