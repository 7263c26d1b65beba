/* The handle: its settings, its lifetime, and going between facts and states. */
#include "fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FORD "examples/models/ford/"
#define FACTS(...) (const char *const[]){__VA_ARGS__}, COUNT(((const char *const[]){__VA_ARGS__}))

static adm_game *game_with(adm_pddl *pddl, uint32_t flags)
{
    adm_game *game = NULL;
    OK(adm_pddl_game(pddl, flags, &game));
    return game;
}

static adm_task *task_of(const char *formula)
{
    adm_task *task = NULL;
    OK(adm_task_read(context, formula, strlen(formula), "task", ADM_DIALECT_DEFAULT, &task));
    return task;
}

static void expect_facts(adm_pddl *pddl, const adm_game *game, adm_state state, const char *want)
{
    const char *const *facts = NULL;
    size_t count = 0;
    struct buffer text = {0};
    OK(adm_pddl_state_to_facts(pddl, game, state, &facts, &count));
    for (size_t i = 0; i < count; i++)
        print(&text, "%s%s", i ? " " : "", facts[i]);
    assert_string_equal(text.bytes, want);
    free(text.bytes);
}

static void files_are_read_by_their_paths(void **state)
{
    (void)state;
    adm_pddl *pddl = NULL;
    EXPECT(ADM_ERROR_IO, adm_pddl_read_files(context, FORD "domain.pddl", FORD "none.pddl", &pddl));
    EXPECT_CONTAINS(adm_context_error(context), "none.pddl");
    OK(adm_pddl_read_files(context, FORD "domain.pddl", FORD "problem.pddl", &pddl));
    adm_game *game = game_with(pddl, 0);
    adm_pddl_destroy(pddl);
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 3);
    assert_int_equal(initial_value(game, ADM_VALUE_CVAL), 1);
    adm_game_destroy(game);
}

static void names_may_be_left_out_and_nothing_else_changes(void **state)
{
    (void)state;
    adm_pddl *pddl = problem_of(rover);
    adm_game *named = game_with(pddl, 0);
    for (uint32_t flags = 1; flags <= 3; flags++) {
        adm_game *game = game_with(pddl, flags);
        assert_int_equal(adm_game_state_count(game), adm_game_state_count(named));
        for (adm_state at = 0; at < adm_game_state_count(game); at++) {
            assert_memory_equal(adm_game_state_bytes(game, at), adm_game_state_bytes(named, at),
                                adm_pddl_state_size(pddl));
            assert_int_equal(!adm_game_state_name(game, at),
                             (flags & ADM_PDDL_NO_STATE_NAMES) != 0);
        }
        assert_int_equal(!adm_game_action_name(game, 0, 0),
                         (flags & ADM_PDDL_NO_ACTION_NAMES) != 0);
        assert_int_equal(initial_value(game, ADM_VALUE_CVAL), 13);
        adm_game_destroy(game);
    }
    adm_game_destroy(named);
    adm_pddl_destroy(pddl);
}

/* A game keeps a byte an edge for up to 255 names, and a product keeps none. */
static void a_products_image_has_each_actions_name_and_target(void **state)
{
    (void)state;
    for (unsigned count = 255; count <= 256; count++) {
        struct buffer problem = {0};
        struct buffer image = {0};
        print(&problem, "(define (problem p) (:init (idle)) (:objects");
        for (unsigned i = 0; i < count; i++)
            print(&problem, " o%u", i);
        print(&problem, "))");
        adm_game *product = product_of(
            (struct input){.domain = DOMAIN_OF("(:predicates (idle) (has ?x))"
                                               "(:action take :parameters (?x) :precondition "
                                               "(idle) :effect (and (not (idle)) (has ?x)))"),
                           .problem = problem.bytes,
                           .task = "X has(o7)"},
            0);
        adm_transducer *solved = NULL;
        adm_image opened;
        OK(adm_transducer_solve(context, product, ADM_OBJECTIVE_ADMISSIBLE, &solved));
        const adm_transducer *transducers[2] = {solved, NULL};
        OK(adm_image_write(context, transducers[0], buffer_write, &image));
        OK(adm_image_open(&opened, image.bytes, image.size, &transducers[1], NULL));
        for (adm_action action = 0; action < 2 * count; action++) {
            char name[32];
            adm_cursor cursor;
            snprintf(name, sizeof name, "take(o%u)", (unsigned)action / 2);
            assert_string_equal(adm_game_action_name(product, 0, action / 2), name);
            OK(adm_cursor_start(&cursor, transducers[action % 2], 1, ADM_RULE_COMMITTED));
            assert_string_equal(adm_cursor_action_name(&cursor, action / 2), name);
            OK(adm_cursor_force(&cursor, action / 2));
            assert_int_equal(adm_cursor_state(&cursor), action / 2 + 1);
        }
        adm_transducer_destroy(solved);
        adm_game_destroy(product);
        free(problem.bytes);
        free(image.bytes);
    }
}

static void each_state_of_sys_is_found_by_its_facts(void **state)
{
    (void)state;
    adm_pddl *pddl = problem_of(rover);
    adm_game *game = game_with(pddl, ADM_PDDL_NO_STATE_NAMES);
    for (adm_state at = 0; at < adm_game_state_count(game); at++) {
        const char *const *facts = NULL;
        size_t count = 0;
        adm_state found = ADM_NONE;
        OK(adm_pddl_state_to_facts(pddl, game, at, &facts, &count));
        OK(adm_pddl_facts_to_state(pddl, game, facts, count, &found));
        assert_int_equal(found == at, adm_game_owner(game, at) == ADM_PLAYER_SYS);
    }
    adm_game_destroy(game);
    adm_pddl_destroy(pddl);
}

static void facts_are_spelled_as_in_a_task_and_checked(void **state)
{
    (void)state;
    adm_pddl *pddl = problem_of(rover);
    adm_game *game = game_with(pddl, 0);
    adm_state found = ADM_NONE;
    char bytes[1 + 8]; /* used from an odd address */
    assert_int_equal(adm_pddl_state_size(pddl), sizeof bytes - 1);
    OK(adm_pddl_facts_to_bytes(pddl, FACTS("(AT base)", "path(base, crag)"), bytes + 1));
    assert_memory_equal(bytes + 1, adm_pddl_start(pddl), sizeof bytes - 1);
    EXPECT(ADM_ERROR_INPUT, adm_pddl_facts_to_bytes(pddl, FACTS("at(crg)"), bytes));
    EXPECT_CONTAINS(adm_context_error(context), "did you mean \"at(crag)\"?");
    EXPECT(ADM_ERROR_INPUT, adm_pddl_facts_to_bytes(pddl, FACTS("goal"), bytes));
    EXPECT(ADM_ERROR_INPUT, adm_pddl_facts_to_bytes(pddl, FACTS("path(base,dune)"), bytes));
    EXPECT_CONTAINS(adm_context_error(context), "no play from the initial state makes");
    OK(adm_pddl_facts_to_state(pddl, game, FACTS("at(base)", "at(dune)"), &found));
    assert_int_equal(found, ADM_NONE);
    adm_game_destroy(game);
    adm_pddl_destroy(pddl);
}

static void a_products_states_have_the_facts_of_their_origins(void **state)
{
    (void)state;
    struct input input = rover;
    input.task = "!dusty U seen(crag)";
    adm_pddl *pddl = problem_of(input);
    adm_game *product = product_of(input, 0);
    adm_state at = state_after(product, "drive(base,crag) !at(base),at(crag),!dusty pass");
    adm_state found = ADM_NONE;
    expect_facts(pddl, product, at, "at(crag)");
    OK(adm_pddl_facts_to_state(pddl, product, FACTS("at(crag)"), &found));
    assert_int_equal(found, adm_game_origin(product, at));
    const char *const *facts = NULL;
    size_t count = 0;
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_pddl_state_to_facts(pddl, product, adm_game_find_state(product, "task-failed"),
                                   &facts, &count));
    adm_game_destroy(product);
    adm_pddl_destroy(pddl);
}

static void a_look_forgets_what_a_simulator_keeps(void **state)
{
    (void)state;
    adm_pddl *pddl = problem_of(
        (struct input){.domain = DOMAIN_OF("(:predicates (half) (tracks) (done))"
                                           "(:action one :effect (and (half) (tracks))) (:action "
                                           "two :precondition (half) :effect (done))"),
                       .problem = PROBLEM_OF("(:goal (done))")});
    adm_model *model = NULL;
    adm_game *game = NULL;
    adm_state found = ADM_NONE;
    uint32_t bytes[2][2];
    OK(adm_pddl_model(pddl, 0, &model));
    OK(adm_model_follow(model, adm_pddl_start(pddl), 0, bytes[0], NULL));
    OK(adm_pddl_facts_to_bytes(pddl, FACTS("half", "tracks"), bytes[1]));
    assert_memory_equal(bytes[0], bytes[1], sizeof *bytes);
    OK(adm_game_look(context, model, adm_pddl_start(pddl), 2, ADM_INFINITY, NULL, &game));
    OK(adm_pddl_facts_to_state(pddl, game, FACTS("half", "tracks"), &found));
    assert_int_equal(found, state_after(game, "one"));
    expect_facts(pddl, game, found, "half");
    adm_game_destroy(game);
    adm_model_destroy(model);
    adm_pddl_destroy(pddl);
}

static void a_setting_can_be_taken_back_and_a_refused_one_changes_nothing(void **state)
{
    (void)state;
    adm_pddl *pddl = problem_of(rover);
    adm_task *good = task_of("F dusty");
    adm_task *bad = task_of("F dust");
    char *before = text_of(game_with(pddl, 0));
    OK(adm_pddl_set_task(pddl, good));
    OK(adm_pddl_set_default_cost(pddl, 9));
    OK(adm_pddl_set_env_actions(pddl, "look"));
    adm_game *game = game_with(pddl, 0);
    assert_string_equal(edges_after(game, "drive(base,crag) at(base),!at(crag),dusty pass"),
                        "drive(base,crag)=2 blow=9");
    OK(adm_pddl_set_task(pddl, NULL));
    OK(adm_pddl_set_default_cost(pddl, 0));
    OK(adm_pddl_set_env_actions(pddl, "BLOW"));
    EXPECT(ADM_ERROR_INPUT, adm_pddl_set_task(pddl, bad));
    EXPECT(ADM_ERROR_INPUT, adm_pddl_set_env_actions(pddl, "look,drve"));
    char *after = text_of(game_with(pddl, 0));
    assert_string_equal(after, before);
    free(before);
    free(after);
    adm_game_destroy(game);
    adm_task_destroy(good);
    adm_task_destroy(bad);
    adm_pddl_destroy(pddl);
}

static void settings_are_fixed_while_there_is_a_model(void **state)
{
    (void)state;
    adm_pddl *pddl = problem_of(rover);
    adm_task *task = task_of("F dusty");
    adm_model *model = NULL;
    adm_game *game = NULL;
    OK(adm_pddl_model(pddl, 0, &model));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_set_task(pddl, task));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_set_env_actions(pddl, NULL));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_set_default_cost(pddl, 1));
    OK(adm_model_set_task(model, task, 0));
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_game_look(context, model, adm_pddl_start(pddl), 9, 9, NULL, &game));
    EXPECT_CONTAINS(adm_context_error(context), "adm_pddl_set_task");
    adm_model_destroy(model);
    OK(adm_pddl_set_task(pddl, task));
    adm_task_destroy(task);
    adm_pddl_destroy(pddl);
}

static void bad_arguments_give_a_status(void **state)
{
    (void)state;
    static const uint32_t junk[][2] = {{UINT32_MAX, 0}, {0, UINT32_MAX}};
    adm_pddl *pddl = problem_of(rover);
    adm_pddl *other = pddl;
    adm_game *foreign = example_game("door.game");
    adm_game *game = NULL;
    adm_model *model = NULL;
    adm_state found = 0;
    const char *const *facts = NULL;
    size_t count = 0;
    uint32_t bytes[2];
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_read(NULL, "", 0, NULL, "", 0, NULL, &other));
    assert_null(other);
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_read(context, NULL, 1, NULL, "", 0, NULL, &other));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_read_files(context, FORD "domain.pddl", NULL, &other));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_set_task(NULL, NULL));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_game(NULL, 0, &game));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_game(pddl, 4, &game));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_model(pddl, ADM_PRODUCT_RESTARTS, &model));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_facts_to_bytes(pddl, FACTS(NULL), bytes));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_facts_to_state(pddl, foreign, NULL, 0, &found));
    EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_state_to_facts(pddl, foreign, 0, &facts, &count));
    OK(adm_pddl_model(pddl, 0, &model));
    for (size_t i = 0; i < COUNT(junk); i++) {
        EXPECT(ADM_ERROR_ARGUMENT, adm_pddl_bytes_to_facts(pddl, junk[i], &facts, &count));
        EXPECT(ADM_ERROR_ARGUMENT, adm_game_look(context, model, junk[i], 9, 9, NULL, &game));
    }
    assert_null(adm_pddl_start(NULL));
    assert_int_equal(adm_pddl_state_size(NULL), 0);
    adm_model_destroy(model);
    adm_game_destroy(foreign);
    adm_pddl_destroy(pddl);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(files_are_read_by_their_paths),
        TEST(names_may_be_left_out_and_nothing_else_changes),
        TEST(a_products_image_has_each_actions_name_and_target),
        TEST(each_state_of_sys_is_found_by_its_facts),
        TEST(facts_are_spelled_as_in_a_task_and_checked),
        TEST(a_products_states_have_the_facts_of_their_origins),
        TEST(a_look_forgets_what_a_simulator_keeps),
        TEST(a_setting_can_be_taken_back_and_a_refused_one_changes_nothing),
        TEST(settings_are_fixed_while_there_is_a_model),
        TEST(bad_arguments_give_a_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
