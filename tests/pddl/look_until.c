/* Both looks against the whole game, and the work that the heuristics save. */
#include "fixture.h"
#include "generate.h"
#include "support/fault.h"

#include <stdlib.h>

#define PROBLEMS rounds(2000)

struct watcher {
    adm_total aval;
    adm_total cval;
    uint64_t most_expanded;
    adm_look_progress last;
};

static void expect_true(const struct watcher *watcher, adm_bounds bounds)
{
    assert_true(bounds.aval_low <= watcher->aval && watcher->aval <= bounds.aval_high);
    assert_true(bounds.cval_low <= watcher->cval && watcher->cval <= bounds.cval_high);
}

static bool watch(void *user, const adm_look_progress *progress)
{
    struct watcher *watcher = user;
    expect_true(watcher, progress->bounds);
    watcher->last = *progress;
    return progress->expanded < watcher->most_expanded;
}

static adm_game *look(adm_pddl *pddl, adm_model *model, adm_total budget, struct watcher *watcher)
{
    adm_game *game = NULL;
    OK(adm_game_look_until(context, model, adm_pddl_start(pddl), budget, watch, watcher, NULL,
                           &game));
    OK(adm_game_bounds(context, game, &watcher->last.bounds));
    expect_true(watcher, watcher->last.bounds);
    return game;
}

static bool have_met(adm_bounds bounds)
{
    return bounds.aval_low == bounds.aval_high && bounds.cval_low == bounds.cval_high;
}

/* The allowed first actions as a set, with a bit above them; or 0 if a free loop is refused. */
static uint64_t first_actions(const adm_game *game, adm_total budget)
{
    adm_transducer *solved = NULL;
    adm_cursor run;
    if (adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &solved) ==
        ADM_ERROR_ZERO_CYCLE)
        return 0;
    OK(adm_cursor_start(&run, solved, budget, ADM_RULE_COMMITTED));
    uint64_t set = 1;
    for (adm_action a = 0; a < adm_cursor_action_count(&run); a++)
        set = set << 1 | adm_cursor_allows(&run, a);
    adm_transducer_destroy(solved);
    return set;
}

struct tally {
    unsigned early;      /* the bounds met before all was explored */
    unsigned impossible; /* the whole game has no first action for its task */
    unsigned refused;    /* for a free loop, by a look too */
};

static void compare(struct input input, adm_total budget, struct tally *tally)
{
    adm_game *whole = input.task ? product_of(input, 0) : game_of(input);
    adm_pddl *pddl = problem_of(input);
    adm_model *model = NULL;
    struct watcher watcher = {.aval = initial_value(whole, ADM_VALUE_AVAL),
                              .cval = initial_value(whole, ADM_VALUE_CVAL),
                              .most_expanded = ADM_INFINITY};
    OK(adm_pddl_model(pddl, 0, &model));
    adm_game *looks[4] = {look(pddl, model, ADM_INFINITY, &watcher)};
    assert_true(have_met(watcher.last.bounds));
    tally->early += !adm_game_is_exact(looks[0]);
    looks[1] = look(pddl, model, budget, &watcher);
    OK(adm_game_look(context, model, adm_pddl_start(pddl), budget, ADM_INFINITY, NULL, &looks[2]));
    OK(adm_game_look(context, model, adm_pddl_start(pddl), budget, 2, NULL, &looks[3]));
    uint64_t expected = first_actions(whole, budget);
    tally->impossible += input.task && expected == 1 && watcher.cval == ADM_INFINITY;
    for (size_t i = 0; i < 4; i++) {
        uint64_t found = first_actions(looks[i], budget);
        assert_true(i == 0 || i == 3 || adm_game_is_exact(looks[i]));
        assert_true(found || !expected);
        tally->refused += !found;
        if (expected && adm_game_is_exact(looks[i]))
            assert_int_equal(found, expected);
        adm_game_destroy(looks[i]);
    }
    adm_model_destroy(model);
    adm_pddl_destroy(pddl);
    adm_game_destroy(whole);
}

static void looks_agree_with_the_whole_game_despite_free_actions_and_tasks(void **state)
{
    (void)state;
    struct tally tally = {0};
    uint64_t seed = 21;
    for (unsigned i = 0; i < PROBLEMS; i++) {
        struct generated generated = generate(&seed, i % 3 == 0);
        compare(generated.input, random_below(&seed, 12), &tally);
        generated_free(&generated);
    }
    assert_true(tally.early > rounds(50) && tally.impossible > rounds(20) &&
                tally.refused > rounds(20));
}

/* The cheapest play by nominal moves in the whole game, or in what a look has explored. */
static adm_status find_ncval(adm_context *with, struct input input, bool whole, adm_total *ncval)
{
    adm_pddl *pddl = NULL;
    adm_model *model = NULL;
    adm_game *games[2] = {NULL, NULL};
    adm_status status = read_problem(with, input, &pddl);
    if (!status)
        status = adm_pddl_set_nominal(pddl, true, NULL);
    if (!status)
        status = adm_pddl_model(pddl, 0, &model);
    if (!status)
        status = whole ? adm_game_look(with, model, adm_pddl_start(pddl), ADM_INFINITY,
                                       ADM_INFINITY, NULL, &games[0])
                       : RETRY(adm_game_look_until(with, model, adm_pddl_start(pddl), ADM_INFINITY,
                                                   NULL, NULL, NULL, &games[0]));
    if (!status)
        status = adm_game_close_frontier(with, games[0], &games[1]);
    if (!status)
        *ncval = initial_value(games[1], ADM_VALUE_NCVAL);
    adm_game_destroy(games[0]);
    adm_game_destroy(games[1]);
    adm_model_destroy(model);
    adm_pddl_destroy(pddl);
    return status;
}

static void a_nominal_play_is_found_wherever_there_is_one(void **state)
{
    (void)state;
    uint64_t seed = 22;
    unsigned plays = 0;
    for (unsigned i = 0; i < PROBLEMS / 4; i++) {
        struct generated generated = generate(&seed, i % 3 == 0);
        adm_total truth = 0;
        adm_total found = 0;
        generated.input.env_actions = "a2,a5,a8";
        OK(find_ncval(context, generated.input, true, &truth));
        OK(find_ncval(context, generated.input, false, &found));
        assert_true(found >= truth && (found != ADM_INFINITY || truth == ADM_INFINITY));
        plays += truth != ADM_INFINITY;
        generated_free(&generated);
    }
    assert_true(plays > rounds(50));
}

static adm_status look_beside_a_person(adm_context *faulty, const void *task)
{
    struct input input = {.domain = DOMAIN_OF("(:predicates (a) (b) (tired))"
                                              "(:action try :effect (probabilistic 0.8 (a)))"
                                              "(:action force :precondition (b) :effect (a))"
                                              "(:action fetch :effect (b))"
                                              "(:action undo :precondition (not (tired))"
                                              " :effect (and (tired) (not (b))))"),
                          .problem = PROBLEM_OF("(:init) (:goal (and (a) (b)))"),
                          .env_actions = "undo",
                          .task = task};
    adm_total ncval = 2;
    adm_status status = find_ncval(faulty, input, false, &ncval);
    assert_int_equal(ncval, 2);
    return status;
}

static void a_look_survives_each_failed_allocation(void **state)
{
    (void)state;
    assert_true(fail_each_allocation(look_beside_a_person, "F(a & b)", ADM_OK) > 100);
}

static void a_free_loop_that_cannot_win_is_no_error(void **state)
{
    (void)state;
    struct input cellar = {
        .domain = DOMAIN_OF(
            "(:predicates (up) (down) (left) (right) (out)) (:functions (total-cost))"
            "(:action leave :precondition (up) :effect (and (out) (increase (total-cost) 3)))"
            "(:action descend :precondition (up)"
            " :effect (and (not (up)) (down) (increase (total-cost) 1)))"
            "(:action wait :precondition (down) :effect (and))"
            "(:action hold-left :precondition (down)"
            " :effect (and (left) (not (right)) (increase (total-cost) 5)))"
            "(:action hold-right :precondition (down)"
            " :effect (and (right) (not (left)) (increase (total-cost) 5)))"
            "(:action open :precondition (and (left) (right)) :effect (out))"),
        .problem = PROBLEM_OF("(:init (up)) (:goal (out)) (:metric minimize (total-cost))")};
    struct tally tally = {0};
    for (adm_total budget = 0; budget < 20; budget++)
        compare(cellar, budget, &tally);
    assert_int_equal(tally.refused, 0);
}

/* Each of 40 lamps is lit by one action, so there are 2^40 states. */
static struct watcher look_at_lamps(const char *actions, const char *task, adm_total aval,
                                    uint64_t most_expanded)
{
    struct buffer texts[2] = {0};
    print(&texts[0], DOMAIN_OF("(:predicates (lit ?l) (ready ?l)) %s"), actions);
    print(&texts[1], "(define (problem p) (:goal (forall (?l) (lit ?l))) (:init) (:objects");
    for (int i = 0; i < 40; i++)
        print(&texts[1], " l%d", i);
    print(&texts[1], "))");
    adm_pddl *pddl = problem_of(
        (struct input){.domain = texts[0].bytes, .problem = texts[1].bytes, .task = task});
    adm_model *model = NULL;
    struct watcher watcher = {.aval = aval, .cval = 40, .most_expanded = most_expanded};
    OK(adm_pddl_model(pddl, 0, &model));
    adm_game_destroy(look(pddl, model, ADM_INFINITY, &watcher));
    adm_model_destroy(model);
    adm_pddl_destroy(pddl);
    free(texts[0].bytes);
    free(texts[1].bytes);
    return watcher;
}

static void expect_little_work(const char *actions, adm_total aval, uint64_t most_expanded)
{
    assert_true(have_met(look_at_lamps(actions, NULL, aval, most_expanded).last.bounds));
}

#define ACTION(name, condition, effect)                                                            \
    "(:action " name " :parameters (?l) :precondition " condition " :effect " effect ")"
#define TRY_TO_LIGHT ACTION("try", "(not (lit ?l))", "(oneof (lit ?l) ())")

static void landmarks_prove_a_play_the_cheapest(void **state)
{
    (void)state;
    expect_little_work(ACTION("light", "(not (lit ?l))", "(lit ?l)"), 40, 200);
}

static void an_outcome_that_env_can_withhold_proves_that_no_win_is_forced(void **state)
{
    (void)state;
    expect_little_work(TRY_TO_LIGHT, ADM_INFINITY, 2000);
}

static void the_worst_case_follows_the_sure_way(void **state)
{
    (void)state;
    expect_little_work(TRY_TO_LIGHT ACTION("prepare", "(not (ready ?l))", "(ready ?l)")
                           ACTION("light", "(ready ?l)", "(lit ?l)"),
                       80, 2000);
}

static void the_guide_leads_through_a_task(void **state)
{
    (void)state;
    struct watcher watcher =
        look_at_lamps(TRY_TO_LIGHT, "F(lit(l7) & !lit(l0) & X F goal)", ADM_INFINITY, 500);
    assert_int_equal(watcher.last.bounds.cval_high, 40);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(looks_agree_with_the_whole_game_despite_free_actions_and_tasks),
        TEST(a_nominal_play_is_found_wherever_there_is_one),
        TEST(a_look_survives_each_failed_allocation),
        TEST(a_free_loop_that_cannot_win_is_no_error),
        TEST(landmarks_prove_a_play_the_cheapest),
        TEST(an_outcome_that_env_can_withhold_proves_that_no_win_is_forced),
        TEST(the_worst_case_follows_the_sure_way),
        TEST(the_guide_leads_through_a_task),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
