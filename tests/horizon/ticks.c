/* What a control loop counts on: no allocation, a deadline, limits, and a run that is kept. */
#include "fixture.h"
#include "support/fault.h"

static const struct spot origin = {0, 0};

static adm_pilot *line_pilot(adm_context *own, adm_objective objective, uint32_t moves)
{
    adm_model *model = line_model(own);
    adm_pilot *pilot = NULL;
    OK(adm_pilot_create(model, objective, 1000, moves, &pilot));
    adm_model_destroy(model);
    return pilot;
}

static void cross(adm_pilot *pilot, int32_t from)
{
    for (int32_t at = from; at < 10; at += 7) {
        OK(adm_pilot_tick(pilot, &(struct spot){at, 0}));
        assert_true(adm_pilot_state_count(pilot) > 1000);
        OK(adm_pilot_take(pilot, 1));
    }
}

static void after_warm_up_a_tick_allocates_nothing(void **state)
{
    (void)state;
    for (unsigned objective = 0; objective <= ADM_OBJECTIVE_LEAST_REGRET; objective++) {
        struct fault fault = {0};
        adm_context *own = context_with(&fault);
        adm_pilot *pilot = line_pilot(own, (adm_objective)objective, 30);
        OK(adm_pilot_set_risk(pilot, objective % 2 ? ADM_RISK_TAKE : ADM_RISK_AVOID));
        cross(pilot, -200);
        uint64_t calls = fault.calls;
        cross(pilot, -204);
        assert_int_equal(fault.calls, calls);
        adm_pilot_destroy(pilot);
        adm_context_destroy(own);
        assert_int_equal(fault.held, 0);
    }
}

/* Only an Env who is expected not to push makes jumping pay. */
static void a_warm_tick_makes_the_nominal_choice_with_no_allocation(void **state)
{
    (void)state;
    struct fault fault = {0};
    adm_context *own = context_with(&fault);
    adm_model *model = line_model(own);
    adm_pilot *pilot = NULL;
    adm_action action = 0;
    OK(adm_model_set_nominal(model, is_let, NULL));
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 1000, 30, &pilot));
    cross(pilot, -200);
    uint64_t calls = fault.calls;
    cross(pilot, -204);
    OK(adm_pilot_tick(pilot, &(struct spot){1, 0}));
    OK(adm_cursor_choose(adm_pilot_cursor(pilot), ADM_CHOICE_NOMINAL, &action));
    assert_string_equal(adm_cursor_action_name(adm_pilot_cursor(pilot), action), "jump");
    OK(adm_cursor_choose(adm_pilot_cursor(pilot), ADM_CHOICE_CAUTIOUS, &action));
    assert_string_equal(adm_cursor_action_name(adm_pilot_cursor(pilot), action), "right");
    assert_int_equal(fault.calls, calls);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_context_destroy(own);
}

static void with_a_cap_on_bytes_no_tick_allocates(void **state)
{
    (void)state;
    for (unsigned objective = 0; objective <= ADM_OBJECTIVE_LEAST_REGRET; objective++) {
        struct fault fault = {0};
        adm_context *own = context_with(&fault);
        adm_pilot *pilot = line_pilot(own, (adm_objective)objective, 40);
        uint32_t most_sure = 0;
        unsigned refused = 0;
        for (uint64_t bytes = 0; bytes < 300000; bytes += 1 + bytes / 8) {
            OK(adm_pilot_set_limit(pilot, ADM_LIMIT_MEMORY, bytes));
            uint64_t calls = fault.calls;
            adm_status status = adm_pilot_tick(pilot, &(struct spot){-200, 0});
            assert_int_equal(fault.calls, calls);
            uint32_t sure = adm_pilot_sure_moves(pilot);
            assert_int_equal(status, sure ? ADM_OK : ADM_ERROR_LIMIT);
            if (status)
                EXPECT_CONTAINS(adm_context_error(own), "the pilot's limit of");
            refused += status != ADM_OK;
            most_sure = sure > most_sure ? sure : most_sure;
        }
        assert_true(refused > 0 && most_sure > 5 && most_sure < 40);
        OK(adm_pilot_set_limit(pilot, ADM_LIMIT_MEMORY, ADM_INFINITY));
        OK(adm_pilot_tick(pilot, &(struct spot){-200, 0}));
        assert_int_equal(adm_pilot_sure_moves(pilot), 40);
        adm_pilot_destroy(pilot);
        adm_context_destroy(own);
    }
}

static void expect_depth(const adm_pilot *pilot)
{
    adm_pilot *plain = line_pilot(context, ADM_OBJECTIVE_ADMISSIBLE, adm_pilot_sure_moves(pilot));
    OK(adm_pilot_tick(plain, &origin));
    assert_int_equal(adm_pilot_state_count(pilot), adm_pilot_state_count(plain));
    assert_int_equal(adm_pilot_edge_count(pilot), adm_pilot_edge_count(plain));
    expect_same_answers(adm_pilot_cursor(pilot), adm_pilot_cursor(plain));
    adm_pilot_destroy(plain);
}

static bool count_down(void *left)
{
    return (*(int *)left)-- <= 0;
}

static void a_stop_leaves_the_last_finished_depth(void **state)
{
    (void)state;
    adm_pilot *pilot = line_pilot(context, ADM_OBJECTIVE_ADMISSIBLE, 12);
    uint32_t sure = 1;
    for (int calls = 0; sure < 12; calls++) {
        int left = calls;
        OK(adm_pilot_set_stop(pilot, count_down, &left));
        OK(adm_pilot_tick(pilot, &origin));
        assert_true(left >= -1);
        assert_in_range(adm_pilot_sure_moves(pilot), sure, sure + (calls > 0));
        sure = adm_pilot_sure_moves(pilot);
        expect_depth(pilot);
    }
    adm_pilot_destroy(pilot);
}

static void a_depth_past_a_limit_is_left_out(void **state)
{
    (void)state;
    adm_pilot *pilot = line_pilot(context, ADM_OBJECTIVE_ADMISSIBLE, 1000);
    OK(adm_pilot_set_limit(pilot, ADM_LIMIT_STATES, 200));
    OK(adm_pilot_tick(pilot, &origin));
    assert_in_range(adm_pilot_state_count(pilot), 100, 200);
    expect_depth(pilot);

    OK(adm_pilot_set_limit(pilot, ADM_LIMIT_STATES, 3));
    EXPECT(ADM_ERROR_LIMIT, adm_pilot_tick(pilot, &origin));
    EXPECT_CONTAINS(adm_context_error(context), "even one move ahead makes more states");
    assert_null(adm_pilot_cursor(pilot));

    OK(adm_pilot_set_limit(pilot, ADM_LIMIT_STATES, ADM_INFINITY));
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 300000));
    OK(adm_pilot_tick(pilot, &origin));
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, ADM_INFINITY));
    assert_in_range(adm_pilot_sure_moves(pilot), 5, 100);
    expect_depth(pilot);
    adm_pilot_destroy(pilot);
}

/* Sys waits or counts up, to the goal 3. From 4 on it can only count. It counts the calls, too. */
static adm_status expand_wait(void *calls, const void *state, adm_expansion *expansion)
{
    uint32_t number = *(const uint32_t *)state;
    ++*(uint64_t *)calls;
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    if (number == 3)
        return adm_expansion_set_goal(expansion);
    if (number < 2)
        adm_expansion_add_edge(expansion, &number, 1, "wait");
    return adm_expansion_add_edge(expansion, &(uint32_t){number + 1}, 1, "up");
}

static adm_pilot *wait_pilot(uint64_t *calls, adm_objective objective, adm_total budget)
{
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    OK(adm_model_create(context, sizeof(uint32_t), expand_wait, calls, NULL, &model));
    OK(adm_pilot_create(model, objective, budget, ADM_MAX_MOVES, &pilot));
    adm_model_destroy(model);
    return pilot;
}

static void the_most_moves_do_not_take_their_square(void **state)
{
    (void)state;
    uint64_t calls = 0;
    adm_pilot *pilot = wait_pilot(&calls, ADM_OBJECTIVE_ADMISSIBLE, 20);
    OK(adm_pilot_tick(pilot, &(uint32_t){1}));
    assert_int_equal(adm_pilot_sure_moves(pilot), ADM_MAX_MOVES);
    assert_int_equal(adm_cursor_worst(adm_pilot_cursor(pilot)), 2);
    assert_true(calls < 100 * (uint64_t)ADM_MAX_MOVES);
    adm_pilot_destroy(pilot);

    /* The answers need more room than the game, so that many a depth is left out only then. */
    pilot = wait_pilot(&calls, ADM_OBJECTIVE_LEAST_REGRET, 20);
    OK(adm_pilot_set_limit(pilot, ADM_LIMIT_MEMORY, 1000000));
    calls = 0;
    OK(adm_pilot_tick(pilot, &(uint32_t){1}));
    assert_in_range(adm_pilot_sure_moves(pilot), 500, 10000);
    assert_true(calls < 200 * (uint64_t)adm_pilot_sure_moves(pilot));
    adm_pilot_destroy(pilot);
}

static void leaps_end_at_the_last_depth_that_is_won(void **state)
{
    (void)state;
    uint64_t calls = 0;
    adm_pilot *pilot = wait_pilot(&calls, ADM_OBJECTIVE_ADMISSIBLE, 0);
    for (uint32_t round = 0; round < 200; round++) {
        uint32_t budget = round * 37 % 200;
        OK(adm_pilot_set_remaining(pilot, budget));
        OK(adm_pilot_tick(pilot, &(uint32_t){4}));
        assert_int_equal(adm_pilot_sure_moves(pilot), budget);
    }
    adm_pilot_destroy(pilot);
}

static void a_goal_in_sight_does_not_make_the_next_tick_deep(void **state)
{
    (void)state;
    uint64_t calls = 0;
    adm_pilot *pilot = wait_pilot(&calls, ADM_OBJECTIVE_ADMISSIBLE, 5);
    OK(adm_pilot_tick(pilot, &(uint32_t){2}));
    assert_int_equal(adm_pilot_sure_moves(pilot), ADM_MAX_MOVES);
    OK(adm_pilot_tick(pilot, &(uint32_t){4}));
    assert_int_equal(adm_pilot_sure_moves(pilot), 5);
    assert_true(calls < 50);
    adm_pilot_destroy(pilot);
}

static void a_deep_tick_leaves_the_next_all_of_its_cap(void **state)
{
    (void)state;
    uint64_t calls = 0;
    adm_pilot *used = wait_pilot(&calls, ADM_OBJECTIVE_ADMISSIBLE, 30);
    for (uint64_t bytes = 4000; bytes < 90000; bytes += quick_run() ? 4500 : 500) {
        adm_pilot *fresh = wait_pilot(&calls, ADM_OBJECTIVE_ADMISSIBLE, 30);
        OK(adm_pilot_set_limit(used, ADM_LIMIT_MEMORY, ADM_INFINITY));
        OK(adm_pilot_tick(used, &(uint32_t){4}));
        OK(adm_pilot_set_limit(used, ADM_LIMIT_MEMORY, bytes));
        OK(adm_pilot_set_limit(fresh, ADM_LIMIT_MEMORY, bytes));
        assert_int_equal(adm_pilot_tick(used, &(uint32_t){4}),
                         adm_pilot_tick(fresh, &(uint32_t){4}));
        assert_true(adm_pilot_sure_moves(used) >= adm_pilot_sure_moves(fresh));
        adm_pilot_destroy(fresh);
    }
    assert_true(adm_pilot_sure_moves(used) > 1);
    adm_pilot_destroy(used);
}

static void an_errand_is_run_to_its_end(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_task *task = task_from("F(low & F goal)");
    adm_pilot *pilot = NULL;
    OK(adm_model_set_task(model, task, 0));
    adm_task_destroy(task);
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 14, 14, &pilot));
    struct spot here = origin;
    while (adm_pilot_stage(pilot) != ADM_STAGE_DONE) {
        adm_action action = 0;
        OK(adm_pilot_tick(pilot, &here));
        OK(adm_pilot_tick(pilot, &here));
        assert_int_equal(adm_pilot_sure_moves(pilot), 14);
        OK(adm_cursor_choose(adm_pilot_cursor(pilot), ADM_CHOICE_CAUTIOUS, &action));
        OK(adm_pilot_take(pilot, action));
        OK(adm_model_follow(model, &here, action, &here, NULL));
    }
    assert_int_equal(adm_pilot_spent(pilot), 14);
    EXPECT(ADM_ERROR_FINISHED, adm_pilot_observe(pilot, &here, 0));
    OK(adm_pilot_tick(pilot, &here));
    assert_int_equal(adm_cursor_outcome(adm_pilot_cursor(pilot)), ADM_OUTCOME_REACHED);
    EXPECT(ADM_ERROR_FINISHED, adm_pilot_take(pilot, 0));
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
}

static void a_move_needs_a_tick(void **state)
{
    (void)state;
    adm_pilot *pilot = line_pilot(context, ADM_OBJECTIVE_ADMISSIBLE, 2);
    EXPECT(ADM_ERROR_ARGUMENT, adm_pilot_take(pilot, 0));
    OK(adm_pilot_tick(pilot, &origin));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pilot_take(pilot, 3));
    EXPECT_CONTAINS(adm_context_error(context), "no action 3");
    OK(adm_pilot_take(pilot, 2));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pilot_take(pilot, 0));
    assert_int_equal(adm_pilot_spent(pilot), 2);
    adm_pilot_destroy(pilot);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(after_warm_up_a_tick_allocates_nothing),
        TEST(a_warm_tick_makes_the_nominal_choice_with_no_allocation),
        TEST(with_a_cap_on_bytes_no_tick_allocates),
        TEST(a_stop_leaves_the_last_finished_depth),
        TEST(a_depth_past_a_limit_is_left_out),
        TEST(the_most_moves_do_not_take_their_square),
        TEST(leaps_end_at_the_last_depth_that_is_won),
        TEST(a_goal_in_sight_does_not_make_the_next_tick_deep),
        TEST(a_deep_tick_leaves_the_next_all_of_its_cap),
        TEST(an_errand_is_run_to_its_end),
        TEST(a_move_needs_a_tick),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
