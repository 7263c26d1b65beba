/* Rounds with known answers. Each is played on the whole game, and under a look. */
#include "robot.h"

#include "support/fault.h"

#include <string.h>

static uint64_t enough = 100000;

/* Facts and their answer; or "took" and an action, or NULL. */
struct step {
    const char *facts;
    const char *answer;
};

static void play_on(adm_executive *executive, const struct step *steps, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(steps[i].facts, "took") == 0)
            OK(adm_executive_took(executive, steps[i].answer));
        else
            assert_string_equal(tell(executive, steps[i].facts), steps[i].answer);
    adm_executive_destroy(executive);
}

static void play(struct input input, adm_total budget, const struct step *steps, size_t count)
{
    play_on(executive_of(input, settings_of(budget, NULL)), steps, count);
    play_on(executive_of(input, settings_of(budget, &enough)), steps, count);
}

#define PLAY(input, budget, ...)                                                                   \
    do {                                                                                           \
        const struct step steps[] = {__VA_ARGS__};                                                 \
        play(input, budget, steps, COUNT(steps));                                                  \
    } while (0)

static struct input with_task(struct input input, const char *task)
{
    input.task = task;
    return input;
}

static void a_failed_grasp_and_the_persons_move_are_charged_and_no_surprise(void **state)
{
    (void)state;
    PLAY(gripper, ADM_INFINITY, {"", "grasp 0"}, {"", "grasp 5"}, {"waved", "grasp 10"},
         {"waved held", "place 11"}, {"done HELD (waved) held", "reached 12"},
         {"done held waved", "reached 12"});
    PLAY(gripper, 11, {"", "grasp 0"}, {"", "grasp 5"}, {"", "out-of-reach 10"});
}

static void of_several_explanations_the_dearest_is_charged(void **state)
{
    (void)state;
    const struct input input = {
        .domain = DOMAIN_OF("(:predicates (open) (in))"
                            "(:action push :precondition (not (open)) :effect (oneof"
                            " (and (open) (increase (total-cost) 1)) (increase (total-cost) 4)))"
                            "(:action enter :precondition (open)"
                            " :effect (and (in) (increase (total-cost) 1)))"
                            "(:action help :precondition (not (open))"
                            " :effect (and (open) (increase (total-cost) 2)))"),
        .problem = PROBLEM_OF("(:init) (:goal (in))"),
        .env_actions = "help"};
    PLAY(input, 99, {"", "push 0"}, {"open", "enter 6"});
}

static void a_surprise_costs_the_dearest_outcome_and_the_run_goes_on(void **state)
{
    (void)state;
    PLAY(gripper, 99, {"", "grasp 0"}, {"held waved", "place 1"}, {"", "grasp 2 !"},
         {"done", "reached 7 !"}, {"held", "place 7 !"}, {"held done", "reached 8"});
    PLAY(gripper, 6, {"", "grasp 0"}, {"held", "place 1"}, {"", "grasp 2 !"},
         {"done", "out-of-reach 7 !"});
}

static void facts_that_grounding_ruled_out_are_taken_in(void **state)
{
    (void)state;
    PLAY(gripper, 99, {"", "grasp 0"}, {"jammed", "out-of-reach 5 !"}, {"jammed", "out-of-reach 5"},
         {"jammed spare", "clear 5 !"}, {"spare waved", "grasp 8"}, {"held spare waved", "place 9"},
         {"held done spare waved", "reached 10"});
}

static void the_run_begins_at_the_first_facts(void **state)
{
    (void)state;
    PLAY(gripper, 99, {"held", "place 0 !"}, {"held done", "reached 1"});
    PLAY(gripper, 99, {"done", "reached 0 !"});
    PLAY(with_task(gripper, "held & F done"), 99, {"held", "place 0 !"});
    PLAY(with_task(gripper, "held & F done"), 99, {"", "out-of-reach 0"});
}

static void another_action_or_none_may_have_been_taken(void **state)
{
    (void)state;
    PLAY(gripper, 99, {"", "grasp 0"}, {"took", NULL}, {"", "grasp 0"}, {"took", "place"},
         {"", "grasp 1 !"}, {"took", NULL}, {"waved", "grasp 1 !"}, {"took", NULL},
         {"took", "(GRASP)"}, {"waved", "grasp 6"});
}

static void a_task_keeps_its_progress_through_surprises(void **state)
{
    (void)state;
    PLAY(with_task(gripper, "F(waved & F done)"), 99, {"", "grasp 0"}, {"waved", "grasp 5"},
         {"jammed", "out-of-reach 10 !"}, {"held", "place 10 !"}, {"held done", "reached 11"},
         {"", "reached 11 !"});
    PLAY(with_task(gripper, "F(jammed & F done)"), 99, {"", "out-of-reach 0"},
         {"jammed spare", "clear 0 !"}, {"spare", "grasp 3"});
    PLAY(with_task(gripper, "!waved U done"), 99, {"", "grasp 0"}, {"waved", "out-of-reach 5"},
         {"held", "out-of-reach 5 !"});
}

static void facts_that_never_change_may_be_left_out(void **state)
{
    (void)state;
    PLAY(rover, 99, {"at(base) path(base,crag) path(crag,dune)", "drive(base,crag) 0"},
         {"at(crag)", "look 2"}, {"at(crag) seen(crag) path(base,crag)", "drive(crag,dune) 5"});
}

static void a_battery_reading_moves_the_budget_both_ways(void **state)
{
    (void)state;
    for (int looks = 0; looks < 2; looks++) {
        adm_executive *executive = executive_of(gripper, settings_of(2, looks ? &enough : NULL));
        assert_string_equal(tell(executive, ""), "grasp 0");
        OK(adm_executive_set_remaining(executive, 1));
        assert_string_equal(tell(executive, ""), "out-of-reach 5");
        OK(adm_executive_set_remaining(executive, 7));
        assert_string_equal(tell(executive, ""), "grasp 5");
        assert_string_equal(tell(executive, ""), "grasp 10");
        assert_string_equal(tell(executive, ""), "out-of-reach 15");
        adm_executive_destroy(executive);
    }
}

static void an_unknown_name_is_refused_and_changes_nothing(void **state)
{
    (void)state;
    adm_executive *executive = executive_of(gripper, settings_of(99, NULL));
    const adm_answer *first = NULL;
    const adm_answer *answer = NULL;
    EXPECT(ADM_ERROR_INPUT, adm_executive_took(executive, "grasp"));
    OK(sense(executive, "", &first));
    EXPECT(ADM_ERROR_INPUT, sense(executive, "jammed hold", &answer));
    EXPECT_CONTAINS(adm_context_error(context), "did you mean \"held\"");
    assert_null(answer);
    EXPECT(ADM_ERROR_INPUT, adm_executive_took(executive, "plaice"));
    EXPECT_CONTAINS(adm_context_error(context), "did you mean \"place\"");
    EXPECT(ADM_ERROR_INPUT, adm_executive_took(executive, "wave"));
    assert_string_equal(text_of_answer(first), "grasp 0");
    assert_string_equal(tell(executive, ""), "grasp 5");
    adm_executive_destroy(executive);
}

static void the_arch_is_built_with_the_blocks_that_are_left(void **state)
{
    (void)state;
    static const struct step steps[] = {
        {"on(b0,l0) on(b1,l1) on(b2,l2) on(b3,l3)", "transit(b0,l0) 0"},
        {"on(b0,l0) on(b1,l1) on(b3,l3) ready(b0)", "grasp(b0,l0) 1 !"},
        {"holding(b0) over(l0) on(b1,l1) on(b3,l3)", "transfer(b0,l4) 2"},
        {"holding(b0) over(l4) on(b1,l1) on(b3,l3)", "release(b0,l4) 3"},
        {"on(b0,l4) on(b1,l1) on(b3,l3)", "transit(b1,l1) 4"},
        {"on(b0,l4) on(b1,l1) on(b3,l3) ready(b1)", "grasp(b1,l1) 5"},
        {"on(b0,l4) holding(b1) over(l1) on(b3,l3)", "transfer(b1,l5) 6"},
        {"on(b0,l4) holding(b1) over(l5) on(b3,l3)", "release(b1,l5) 7"},
        {"on(b0,l4) on(b1,l5) on(b3,l3)", "transit(b3,l3) 8"},
        {"on(b0,l4) on(b1,l5) on(b3,l3) ready(b3)", "grasp(b3,l3) 9"},
        {"on(b0,l4) on(b1,l5) holding(b3) over(l3)", "transfer(b3,l6) 10"},
        {"on(b0,l4) on(b1,l5) holding(b3) over(l6)", "release(b3,l6) 12"},
        {"on(b0,l4) on(b1,l5) on(b3,l6)", "reached 13"}};
    adm_pddl *pddl = NULL;
    adm_executive *executive = NULL;
    OK(adm_pddl_read_files(context, "examples/models/arch/domain.pddl",
                           "examples/models/arch/problem.pddl", &pddl));
    OK(adm_pddl_set_env_actions(pddl, "put-back"));
    OK(adm_executive_create(pddl, NULL, &executive));
    adm_pddl_destroy(pddl);
    play_on(executive, steps, COUNT(steps));
}

static void a_round_with_no_surprise_allocates_nothing(void **state)
{
    (void)state;
    for (int has_task = 0; has_task < 2; has_task++) {
        struct fault fault = {0};
        adm_context *counted = context_with(&fault);
        adm_pddl *pddl = NULL;
        adm_executive *executive = NULL;
        OK(read_problem(counted, with_task(gripper, has_task ? "F(waved & F done)" : NULL), &pddl));
        OK(adm_executive_create(pddl, NULL, &executive));
        uint64_t calls = fault.calls;
        assert_string_equal(tell(executive, ""), "grasp 0");
        OK(adm_executive_took(executive, "grasp"));
        OK(adm_executive_set_remaining(executive, 50));
        assert_string_equal(tell(executive, "waved"), "grasp 5");
        assert_string_equal(tell(executive, "waved held"), "place 6");
        assert_string_equal(tell(executive, "waved held done"), "reached 7");
        assert_int_equal(fault.calls, calls);
        adm_executive_destroy(executive);
        adm_pddl_destroy(pddl);
        adm_context_destroy(counted);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_failed_grasp_and_the_persons_move_are_charged_and_no_surprise),
        TEST(of_several_explanations_the_dearest_is_charged),
        TEST(a_surprise_costs_the_dearest_outcome_and_the_run_goes_on),
        TEST(facts_that_grounding_ruled_out_are_taken_in),
        TEST(the_run_begins_at_the_first_facts),
        TEST(another_action_or_none_may_have_been_taken),
        TEST(a_task_keeps_its_progress_through_surprises),
        TEST(facts_that_never_change_may_be_left_out),
        TEST(a_battery_reading_moves_the_budget_both_ways),
        TEST(an_unknown_name_is_refused_and_changes_nothing),
        TEST(the_arch_is_built_with_the_blocks_that_are_left),
        TEST(a_round_with_no_surprise_allocates_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
