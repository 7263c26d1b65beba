/* Failed allocations, cancellation, limits, and settings from other releases. */
#include "robot.h"

#include "support/fault.h"

#include <string.h>

struct mode {
    const char *task;
    bool looks;
};

/* Each call is tried again after a fault, so each must have left the executive as it was. */
static adm_status run(adm_context *faulty, const void *given)
{
    static const char *const rounds[][2] = {
        {"", "grasp 0"},       {"waved", "grasp 5"},   {"jammed spare", "clear 10 !"},
        {"spare", "grasp 13"}, {"held", "place 18 !"}, {"held done", "reached 19"}};
    const struct mode *mode = given;
    uint64_t most = 1000;
    adm_executive_settings settings = settings_of(99, mode->looks ? &most : NULL);
    struct input input = gripper;
    adm_pddl *pddl = NULL;
    adm_executive *executive = NULL;
    input.task = mode->task;
    adm_status status = read_problem(faulty, input, &pddl);
    if (!status)
        OK(RETRY(adm_executive_create(pddl, &settings, &executive)));
    for (size_t i = 0; !status && i < COUNT(rounds); i++) {
        const adm_answer *answer = NULL;
        OK(RETRY(sense(executive, rounds[i][0], &answer)));
        assert_string_equal(text_of_answer(answer), rounds[i][1]);
    }
    adm_pddl_destroy(pddl);
    adm_executive_destroy(executive);
    return status;
}

static void a_failed_call_leaves_the_run_as_it_was(void **state)
{
    (void)state;
    static const struct mode modes[] = {
        {NULL, false}, {NULL, true}, {"F(waved & F done)", false}, {"F(waved & F done)", true}};
    for (size_t i = 0; i < COUNT(modes); i++) {
        assert_true(fail_each_allocation(run, &modes[i], ADM_OK) > 200);
        assert_true(cancel_each_report(run, &modes[i], ADM_OK) >= 5);
    }
}

static void a_limit_that_stops_a_new_game_leaves_the_old_one(void **state)
{
    (void)state;
    adm_executive *executive = executive_of(gripper, settings_of(99, NULL));
    const adm_answer *answer = NULL;
    assert_string_equal(tell(executive, ""), "grasp 0");
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 2));
    EXPECT(ADM_ERROR_LIMIT, sense(executive, "jammed spare", &answer));
    assert_string_equal(tell(executive, "held"), "place 1");
    adm_executive_destroy(executive);
}

static void a_free_loop_is_refused_by_the_names_of_its_states(void **state)
{
    (void)state;
    adm_executive *executive = NULL;
    adm_pddl *pddl = problem_of((struct input){
        .domain = DOMAIN_OF("(:predicates (here) (done)) (:action idle :effect (here))"
                            "(:action end :effect (and (done) (increase (total-cost) 1)))"),
        .problem = PROBLEM_OF("(:init) (:goal (done))")});
    EXPECT(ADM_ERROR_ZERO_CYCLE, adm_executive_create(pddl, NULL, &executive));
    EXPECT_CONTAINS(adm_context_error(context), "{here}");
    OK(adm_pddl_set_default_cost(pddl, 1));
    OK(adm_executive_create(pddl, NULL, &executive));
    assert_string_equal(tell(executive, ""), "end 0");
    adm_executive_destroy(executive);
    adm_pddl_destroy(pddl);
}

/* The layout of release 1.3, which must go on being accepted. */
struct settings_1_3 {
    size_t size;
    adm_look_fn watch;
    void *user;
    uint64_t budget;
    uint32_t objective, choice, risk, task_flags;
};

static adm_status create_with_budget_1(const void *settings)
{
    adm_pddl *pddl = problem_of(gripper);
    adm_executive *executive = NULL;
    adm_status status = adm_executive_create(pddl, settings, &executive);
    if (!status)
        assert_string_equal(tell(executive, ""), "out-of-reach 0");
    adm_executive_destroy(executive);
    adm_pddl_destroy(pddl);
    return status;
}

static void settings_of_a_released_or_a_later_size_are_accepted(void **state)
{
    (void)state;
    struct settings_1_3 first = {.size = sizeof first, .budget = 1};
    OK(create_with_budget_1(&first));
    first.size -= sizeof(uint32_t);
    EXPECT(ADM_ERROR_ARGUMENT, create_with_budget_1(&first));

    struct {
        adm_executive_settings known;
        uint64_t unknown;
    } later;
    memset(&later, 0, sizeof later);
    later.known.size = sizeof later;
    later.known.budget = 1;
    OK(create_with_budget_1(&later));
    later.unknown = 1;
    EXPECT(ADM_ERROR_ARGUMENT, create_with_budget_1(&later));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_failed_call_leaves_the_run_as_it_was),
        TEST(a_limit_that_stops_a_new_game_leaves_the_old_one),
        TEST(a_free_loop_is_refused_by_the_names_of_its_states),
        TEST(settings_of_a_released_or_a_later_size_are_accepted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
