/* A pilot goes on in another model, and hears of a move that was not reported. */
#include "fixture.h"
#include "support/fault.h"

static adm_model *twin_of(const struct trial *trial)
{
    adm_model *model = NULL;
    OK(adm_model_from_game(context, trial->world, &model));
    if (trial->task)
        OK(adm_model_set_task(model, trial->task, trial->flags));
    return model;
}

static void swap(adm_pilot *pilot, const struct trial *trial, const adm_state *state)
{
    adm_model *model = twin_of(trial);
    OK(adm_pilot_set_model(pilot, model, state));
    adm_model_destroy(model);
    assert_null(adm_pilot_cursor(pilot));
}

static void a_run_that_changes_to_equal_models_is_the_run_that_does_not(void **state)
{
    (void)state;
    uint64_t seed = 12;
    unsigned in_mid_task = 0;
    for (unsigned round = 0; round < 2000; round++) {
        struct trial trial;
        trial_make(&trial, &seed, round);
        adm_model *model = twin_of(&trial);
        adm_pilot *plain = NULL;
        adm_pilot *changing = NULL;
        OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 30, 3, &plain));
        OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 30, 3, &changing));
        adm_state at = adm_game_initial(trial.world);
        for (unsigned tick = 0; tick < 6; tick++) {
            OK(adm_pilot_tick(plain, &at));
            OK(adm_pilot_tick(changing, &at));
            swap(changing, &trial, &at);
            OK(adm_pilot_tick(changing, &at));
            assert_int_equal(adm_pilot_spent(changing), adm_pilot_spent(plain));
            expect_same_answers(adm_pilot_cursor(changing), adm_pilot_cursor(plain));
            uint32_t count = adm_cursor_action_count(adm_pilot_cursor(plain));
            if (!count)
                break;
            in_mid_task += adm_pilot_stage(plain) != ADM_STAGE_START;
            adm_action action = random_below(&seed, count);
            OK(adm_pilot_take(plain, action));
            OK(adm_pilot_take(changing, action));
            OK(adm_model_follow(model, &at, action, &at, NULL));
            swap(changing, &trial, &at);
        }
        adm_pilot_destroy(plain);
        adm_pilot_destroy(changing);
        adm_model_destroy(model);
        trial_free(&trial);
    }
    assert_true(in_mid_task > 300);
}

/* The states are single bytes. Sys stays where it is, and `goal` holds at 1. */
static adm_status expand_switch(void *user, const void *state, adm_expansion *expansion)
{
    (void)user;
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    if (*(const uint8_t *)state) {
        adm_expansion_set_goal(expansion);
        adm_expansion_add_label(expansion, "goal");
    }
    return adm_expansion_add_edge(expansion, state, 1, NULL);
}

static adm_model *with_task(adm_context *own, adm_model *model, const char *formula)
{
    adm_task *task = NULL;
    OK(adm_task_read(own, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &task));
    OK(adm_model_set_task(model, task, 0));
    adm_task_destroy(task);
    return model;
}

static adm_model *switch_model(adm_context *own)
{
    adm_model *model = NULL;
    OK(adm_model_create(own, 1, expand_switch, NULL, NULL, &model));
    return model;
}

static void an_errand_keeps_its_progress_whichever_allocation_fails(void **state)
{
    (void)state;
    const char *errand = "F(low & F goal)";
    adm_status status = ADM_ERROR_MEMORY;
    for (uint64_t nth = 1; status; nth++) {
        struct fault fault = {0};
        adm_context *own = context_with(&fault);
        adm_model *line = with_task(own, line_model(own), errand);
        adm_model *small = with_task(own, switch_model(own), errand);
        adm_pilot *pilot = NULL;
        OK(adm_pilot_create(line, ADM_OBJECTIVE_ADMISSIBLE, 100, 2, &pilot));
        OK(adm_pilot_observe(pilot, &(struct spot){-2, 0}, 7));
        fault.first = fault.last = fault.calls + nth;
        status = adm_pilot_set_model(pilot, small, NULL);
        fault.first = fault.last = 0;
        assert_true(status == ADM_ERROR_MEMORY || (!status && nth > 1));
        adm_model_destroy(line);
        adm_model_destroy(small);
        OK(status ? adm_pilot_tick(pilot, &(struct spot){10, 0})
                  : adm_pilot_tick(pilot, &(uint8_t){1}));
        assert_int_equal(adm_pilot_stage(pilot), ADM_STAGE_DONE);
        assert_int_equal(adm_pilot_spent(pilot), 7);
        adm_pilot_destroy(pilot);
        adm_context_destroy(own);
        assert_int_equal(fault.held, 0);
    }
}

static void without_a_task_a_run_that_has_arrived_goes_on_to_the_new_goal(void **state)
{
    (void)state;
    adm_model *small = switch_model(context);
    adm_model *line = line_model(context);
    adm_pilot *pilot = NULL;
    OK(adm_pilot_create(small, ADM_OBJECTIVE_ADMISSIBLE, 100, 2, &pilot));
    OK(adm_pilot_observe(pilot, &(uint8_t){1}, 5));
    assert_int_equal(adm_pilot_stage(pilot), ADM_STAGE_DONE);
    OK(adm_pilot_set_model(pilot, line, &(struct spot){9, 0}));
    OK(adm_pilot_tick(pilot, &(struct spot){9, 0}));
    assert_int_equal(adm_cursor_hope(adm_pilot_cursor(pilot)), 6);
    adm_pilot_destroy(pilot);
    adm_model_destroy(small);
    adm_model_destroy(line);
}

static void another_task_or_context_is_refused_and_the_answers_stay(void **state)
{
    (void)state;
    adm_context *other = NULL;
    OK(adm_context_create(&other));
    adm_model *own = with_task(context, line_model(context), "F low");
    adm_model *wrong[] = {with_task(context, line_model(context), "F goal"), line_model(context),
                          with_task(other, line_model(other), "F low"), NULL};
    const char *why[] = {"F(goal)", "is none", "another context", "model"};
    adm_pilot *pilot = NULL;
    OK(adm_pilot_create(own, ADM_OBJECTIVE_ADMISSIBLE, 100, 2, &pilot));
    OK(adm_pilot_tick(pilot, &(struct spot){0, 0}));
    for (size_t i = 0; i < 4; i++) {
        assert_int_equal(adm_pilot_set_model(pilot, wrong[i], NULL), ADM_ERROR_ARGUMENT);
        EXPECT_CONTAINS(adm_context_error(context), why[i]);
        assert_non_null(adm_pilot_cursor(pilot));
        adm_model_destroy(wrong[i]);
    }
    adm_pilot_destroy(pilot);
    adm_model_destroy(own);
    adm_context_destroy(other);
}

static void count_warning(void *count, const char *message)
{
    EXPECT_CONTAINS(message, "adm_pilot_take");
    ++*(unsigned *)count;
}

static void a_forgotten_take_gets_one_warning(void **state)
{
    (void)state;
    unsigned warnings = 0;
    adm_context *own = NULL;
    OK(adm_context_create(&own));
    OK(adm_context_set_warn(own, count_warning, &warnings));
    adm_model *model = line_model(own);
    adm_pilot *pilot = NULL;
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 100, 2, &pilot));
    OK(adm_pilot_tick(pilot, &(struct spot){0, 0}));
    OK(adm_pilot_tick(pilot, &(struct spot){0, 0}));
    OK(adm_pilot_take(pilot, 2));
    OK(adm_pilot_tick(pilot, &(struct spot){3, 1}));
    OK(adm_pilot_tick(pilot, &(struct spot){3, 0})); /* Env's moves need no report */
    assert_int_equal(warnings, 0);
    OK(adm_pilot_tick(pilot, &(struct spot){4, 0}));
    assert_int_equal(warnings, 1);
    OK(adm_pilot_tick(pilot, &(struct spot){5, 0}));
    assert_int_equal(warnings, 1);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_context_destroy(own);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_run_that_changes_to_equal_models_is_the_run_that_does_not),
        TEST(an_errand_keeps_its_progress_whichever_allocation_fails),
        TEST(without_a_task_a_run_that_has_arrived_goes_on_to_the_new_goal),
        TEST(another_task_or_context_is_refused_and_the_answers_stay),
        TEST(a_forgotten_take_gets_one_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
