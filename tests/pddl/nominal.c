/* Which of Env's moves a problem marks as nominal. */
#include "fixture.h"

#include "support/fault.h"

#include <stdio.h>
#include <stdlib.h>

#define DO(effect)                                                                                 \
    ((struct input){.domain = DOMAIN_OF("(:predicates (a) (b) (c) (done) (at ?x ?y))"              \
                                        "(:action go :effect (and " effect "))"                    \
                                        "(:action push :parameters (?x ?y) :effect (at ?x ?y))"    \
                                        "(:action wave :effect (done))"),                          \
                    .problem = PROBLEM_OF("(:objects l r) (:goal (done))"),                        \
                    .env_actions = "push,wave"})

/* The names of the nominal moves after `go`. */
static const char *nominal(struct input input, bool mark, const char *names)
{
    static char text[256];
    adm_pddl *pddl = problem_of(input);
    adm_game *game = NULL;
    OK(adm_pddl_set_nominal(pddl, true, "wave"));
    OK(adm_pddl_set_nominal(pddl, mark, names));
    OK(adm_pddl_game(pddl, 0, &game));
    adm_state state = state_after(game, "go");
    int length = 0;
    for (adm_action action = 0; action < adm_game_action_count(game, state); action++)
        if (adm_game_is_nominal(game, state, action))
            length += snprintf(text + length, sizeof text - (size_t)length, " %s",
                               adm_game_action_name(game, state, action));
    adm_game_destroy(game);
    adm_pddl_destroy(pddl);
    return text + 1;
}

#define EXPECT_NOMINAL(effect, names, expected)                                                    \
    assert_string_equal(nominal(DO(effect), true, names), expected)

static void nothing_is_marked_unless_it_is_asked_for(void **state)
{
    (void)state;
    assert_string_equal(nominal(DO("(a)"), false, NULL),
                        "pass push(l,l) push(l,r) push(r,l) push(r,r) wave");
    assert_string_equal(nominal(DO("(probabilistic 0.9 (a))"), false, NULL), "a !a");
}

static void by_default_env_passes_and_picks_the_likeliest_outcomes(void **state)
{
    (void)state;
    EXPECT_NOMINAL("(a)", NULL, "pass");
    EXPECT_NOMINAL("(oneof (a) (b))", NULL, "a,!b !a,b");
    EXPECT_NOMINAL("(probabilistic 0.9 (a))", NULL, "a");
    EXPECT_NOMINAL("(probabilistic 0.1 (a))", NULL, "!a");
    EXPECT_NOMINAL("(probabilistic 1/2 (a))", NULL, "a !a");
    EXPECT_NOMINAL("(probabilistic 0.2 (a) 0 (c) 0.5 (b) 0.3 (c))", NULL, "!a,b,!c");
    EXPECT_NOMINAL("(probabilistic 0.333333 (a) 0.333334 (b) 0.333333 (a))", NULL, "a,!b !a,b");
    EXPECT_NOMINAL("(probabilistic 0.2 (a) 0.1 (b) 0.7 (a))", NULL, "a,!b");
    EXPECT_NOMINAL("(probabilistic 0.8 (a)) (probabilistic 0.3 (b))", NULL, "a,!b");
    EXPECT_NOMINAL("(probabilistic 0.2 (c) 0.8 (oneof (a) (b)))", NULL, "a,!b,!c !a,b,!c");
    EXPECT_NOMINAL("(oneof (c) (probabilistic 0.2 (a) 0.8 (b)))", NULL, "!a,!b,c !a,b,!c");
}

static void names_mark_actions_schemas_and_outcomes(void **state)
{
    (void)state;
    EXPECT_NOMINAL("(a)", "wave", "wave");
    EXPECT_NOMINAL("(a)", "PUSH", "push(l,l) push(l,r) push(r,l) push(r,r)");
    EXPECT_NOMINAL("(a)", "push(l, r),pass (push r l)", "pass push(l,r) push(r,l)");
    EXPECT_NOMINAL("(probabilistic 0.9 (a))", "pass", "a !a");
    EXPECT_NOMINAL("(probabilistic 0.9 (a))", "!a", "!a");
    EXPECT_NOMINAL("(oneof (a) (b) (and (a) (b)))", "pass,a,b", "a,b");
    EXPECT_NOMINAL("(oneof (a) (b) (and (a) (b)))", "a", "a,!b a,b");
    EXPECT_NOMINAL("(oneof (b) (at l r))", "at", "!b,at(l,r)");
    EXPECT_NOMINAL("(oneof (increase (total-cost) 2) (increase (total-cost) 3))", "cost=3",
                   "cost=3");
}

static void a_name_that_env_has_nowhere_is_an_error_and_changes_nothing(void **state)
{
    (void)state;
    adm_pddl *pddl = problem_of(DO("(c) (oneof (a) (b))"));
    const char *const unknown[] = {"go", "c", "push(l)", "push(l,x)", "pass,!", "cost=1", "()"};
    for (size_t i = 0; i < COUNT(unknown); i++) {
        EXPECT(ADM_ERROR_INPUT, adm_pddl_set_nominal(pddl, true, unknown[i]));
        EXPECT_CONTAINS(adm_context_error(context), "Env has no such move");
    }
    EXPECT(ADM_ERROR_INPUT, adm_pddl_set_nominal(pddl, true, "pass,wav"));
    EXPECT_CONTAINS(adm_context_error(context), "did you mean \"wave\"?");
    EXPECT(ADM_ERROR_INPUT, adm_pddl_set_nominal(pddl, true, " ,"));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_set_nominal(pddl, false, "pass"));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_set_nominal(NULL, true, NULL));
    adm_game *game = NULL;
    OK(adm_pddl_game(pddl, 0, &game));
    assert_true(adm_game_is_nominal(game, state_after(game, "go a,!b"), 1));
    adm_game_destroy(game);
    OK(adm_pddl_set_env_actions(pddl, NULL));
    EXPECT(ADM_ERROR_INPUT, adm_pddl_set_nominal(pddl, true, "pass"));
    adm_pddl_destroy(pddl);
}

static adm_status mark(adm_context *faulty, const void *input)
{
    adm_pddl *pddl = NULL;
    adm_status status = read_problem(faulty, *(const struct input *)input, &pddl);
    if (!status)
        status = adm_pddl_set_nominal(pddl, true, "wave,cost=2");
    adm_pddl_destroy(pddl);
    return status;
}

static void each_failed_allocation_gives_a_status_and_leaks_nothing(void **state)
{
    (void)state;
    assert_true(fail_each_allocation(mark, &DO("(oneof (a) (increase (total-cost) 2))"), ADM_OK));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(nothing_is_marked_unless_it_is_asked_for),
        TEST(by_default_env_passes_and_picks_the_likeliest_outcomes),
        TEST(names_mark_actions_schemas_and_outcomes),
        TEST(a_name_that_env_has_nowhere_is_an_error_and_changes_nothing),
        TEST(each_failed_allocation_gives_a_status_and_leaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
