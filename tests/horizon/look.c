/* A look against the whole game. */
#include "fixture.h"

static adm_game *look_at(const struct trial *trial, adm_total budget, uint64_t most)
{
    adm_state start = adm_game_initial(trial->world);
    adm_game *near = NULL;
    OK(adm_game_look(context, trial->model, &start, budget, most, NULL, &near));
    return near;
}

static void within_its_budget_a_look_allows_what_the_whole_game_does(void **state)
{
    (void)state;
    uint64_t seed = 1;
    unsigned moves = 0;
    unsigned partial = 0;
    for (unsigned round = 0; round < 3000; round++) {
        struct trial trial;
        trial_make(&trial, &seed, round);
        adm_total most = random_below(&seed, 14);
        adm_game *near = look_at(&trial, most, ADM_INFINITY);
        assert_true(adm_game_is_exact(near));
        partial += adm_game_is_frontier(near, adm_game_state_count(near) - 2);
        moves +=
            expect_same_runs(&seed, trial_game(&trial), near, (adm_objective)(round / 4 % 4), most);
        adm_game_destroy(near);
        trial_free(&trial);
    }
    assert_true(moves > 5000 && partial > 300);
}

static void a_look_that_is_cut_short_gives_true_bounds(void **state)
{
    (void)state;
    uint64_t seed = 2;
    unsigned open = 0;
    for (unsigned round = 0; round < 3000; round++) {
        struct trial trial;
        trial_make(&trial, &seed, round);
        adm_game *near = look_at(&trial, ADM_INFINITY, 1 + random_below(&seed, 12));
        adm_bounds bounds;
        OK(adm_game_bounds(context, near, &bounds));
        adm_total aval = initial_value(trial_game(&trial), ADM_VALUE_AVAL);
        adm_total cval = initial_value(trial_game(&trial), ADM_VALUE_CVAL);
        assert_true(bounds.aval_low <= aval && aval <= bounds.aval_high);
        assert_true(bounds.cval_low <= cval && cval <= bounds.cval_high);
        bool met = bounds.aval_low == bounds.aval_high && bounds.cval_low == bounds.cval_high;
        assert_true(met || !adm_game_is_exact(near));
        open += !met;
        adm_game_destroy(near);
        trial_free(&trial);
    }
    assert_true(open > 300);
}

static void an_endless_world_is_solved_exactly(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_game *near = NULL;
    OK(adm_game_look(context, model, &(struct spot){0, 0}, 10, 1000, NULL, &near));
    adm_model_destroy(model);
    adm_bounds bounds;
    OK(adm_game_bounds(context, near, &bounds));
    assert_true(adm_game_is_exact(near));
    assert_int_equal(bounds.aval_low, 10);
    assert_int_equal(bounds.aval_high, 10);
    assert_int_equal(bounds.cval_low, 7);
    assert_int_equal(bounds.cval_high, 7);
    adm_game_destroy(near);
}

static void the_frontier_leads_beyond_at_its_estimate(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_game *near = NULL;
    OK(adm_game_look(context, model, &(struct spot){0, 0}, 100, 1, NULL, &near));
    assert_false(adm_game_is_exact(near));
    assert_int_equal(adm_game_state_count(near), 5);
    adm_state right = adm_game_find_bytes(near, &(struct spot){1, 0}, sizeof(struct spot));
    assert_true(adm_game_is_frontier(near, right));
    assert_false(adm_game_is_frontier(near, 0));
    assert_string_equal(adm_game_action_name(near, right, 0), "beyond");
    adm_state beyond = 0;
    adm_cost cost = 0;
    OK(adm_game_edge(near, right, 0, &beyond, &cost));
    assert_int_equal(cost, 6);
    assert_true(adm_game_is_goal(near, beyond));
    assert_null(adm_game_state_bytes(near, beyond));
    adm_game_destroy(near);
    adm_model_destroy(model);
}

static void a_look_with_a_task_survives_as_an_image(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_task *task = task_from("F(low & F goal)");
    OK(adm_model_set_task(model, task, 0));
    adm_game *near = NULL;
    adm_transducer *solved[2] = {NULL, NULL};
    OK(adm_game_look(context, model, &(struct spot){0, 0}, 14, ADM_INFINITY, NULL, &near));
    assert_int_equal(initial_value(near, ADM_VALUE_AVAL), 14);
    OK(adm_transducer_solve(context, near, ADM_OBJECTIVE_ADMISSIBLE, &solved[0]));
    struct buffer image = {0};
    OK(adm_image_write(context, solved[0], buffer_write, &image));
    adm_image room;
    OK(adm_image_open(&room, image.bytes, image.size, (const adm_transducer **)&solved[1], NULL));
    uint64_t seed = 3;
    assert_true(play_in_both(&seed, solved, 14) > 0);
    assert_int_equal(adm_transducer_find_bytes(solved[1], &(struct spot){0, 0}, 8), 0);
    free(image.bytes);
    adm_transducer_destroy(solved[0]);
    adm_game_destroy(near);
    adm_task_destroy(task);
    adm_model_destroy(model);
}

static void a_state_may_itself_be_called_beyond(void **state)
{
    (void)state;
    adm_game *game = game_from("sys a beyond b\ninitial a\ngoal b\n"
                               "edge a beyond 1 go\nedge beyond b 1 on\n");
    adm_model *model = NULL;
    adm_game *near = NULL;
    OK(adm_model_from_game(context, game, &model));
    OK(adm_game_look(context, model, &(adm_state){0}, 9, 1, NULL, &near));
    assert_true(adm_game_is_frontier(near, adm_game_find_state(near, "beyond")));
    assert_true(adm_game_is_goal(near, adm_game_find_state(near, "beyond-2")));
    adm_game_destroy(near);
    adm_model_destroy(model);
    adm_game_destroy(game);
}

struct wide_state {
    uint32_t step;
    char padding[8188];
};

static adm_status expand_wide(void *calls, const void *bytes, adm_expansion *expansion)
{
    struct wide_state next = *(const struct wide_state *)bytes;
    ++*(unsigned *)calls;
    next.step++;
    OK(adm_expansion_set_owner(expansion, ADM_PLAYER_SYS));
    return adm_expansion_add_edge(expansion, &next, 1, NULL);
}

static void an_exact_look_with_no_goal_surveys_little_of_a_large_world(void **state)
{
    (void)state;
    static const struct wide_state start;
    unsigned calls = 0;
    adm_model *model = NULL;
    adm_game *near = NULL;
    adm_task *task = task_from("F far");
    OK(adm_model_create(context, sizeof start, expand_wide, &calls, NULL, &model));
    OK(adm_model_set_task(model, task, 0));
    OK(adm_game_look(context, model, &start, 3, ADM_INFINITY, NULL, &near));
    assert_true(adm_game_is_exact(near));
    assert_int_equal(adm_game_action_count(near, 0), 1);
    assert_in_range(calls, 1, 4000);
    adm_game_destroy(near);
    adm_task_destroy(task);
    adm_model_destroy(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(within_its_budget_a_look_allows_what_the_whole_game_does),
        TEST(a_look_that_is_cut_short_gives_true_bounds),
        TEST(an_endless_world_is_solved_exactly),
        TEST(the_frontier_leads_beyond_at_its_estimate),
        TEST(a_look_with_a_task_survives_as_an_image),
        TEST(a_state_may_itself_be_called_beyond),
        TEST(an_exact_look_with_no_goal_surveys_little_of_a_large_world),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
