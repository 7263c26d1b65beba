/* A task's atoms on a PDDL problem. */
#include "fixture.h"

static struct input rover_with(const char *task)
{
    struct input input = rover;
    input.task = task;
    return input;
}

static void expect_best_case(const char *task, uint32_t flags, adm_total cval)
{
    adm_game *product = product_of(rover_with(task), flags);
    assert_int_equal(initial_value(product, ADM_VALUE_CVAL), cval);
    adm_game_destroy(product);
}

static void only_the_tasks_atoms_are_labels(void **state)
{
    (void)state;
    adm_game *game = game_of(rover_with("at(base) U dusty"));
    assert_int_equal(adm_game_atom_count(game), 2);
    assert_int_equal(adm_game_label_count(game, 0), 1);
    assert_string_equal(adm_game_atom_name(game, adm_game_label(game, 0, 0)), "at(base)");
    adm_game_destroy(game);
    game = game_of(rover);
    assert_int_equal(adm_game_atom_count(game), 0);
    adm_game_destroy(game);
}

static void an_atom_may_be_spelled_in_any_case_or_as_in_pddl(void **state)
{
    (void)state;
    expect_best_case("F at(dune)", 0, 7);
    expect_best_case("F(At(DUNE) & at(dune))", 0, 7);
    expect_best_case("F \"(at dune)\"", 0, 7);
}

static void static_and_unreachable_atoms_are_known(void **state)
{
    (void)state;
    expect_best_case("path(base,crag) U at(crag)", 0, 2);
    expect_best_case("F path(base,dune)", 0, ADM_INFINITY);
    expect_best_case("F seen(base)", 0, ADM_INFINITY);
}

static void a_task_leads_on_from_the_problems_goal(void **state)
{
    (void)state;
    expect_best_case("F goal", 0, 13);
    expect_best_case("F(goal & F at(base))", 0, 13 + 4 + 2);
}

static void with_sys_letters_next_means_after_one_action(void **state)
{
    (void)state;
    expect_best_case("X at(crag)", ADM_PRODUCT_SYS_LETTERS, 2);
    expect_best_case("X at(crag)", 0, ADM_INFINITY);
    expect_best_case("X X at(crag)", 0, 2);
}

static void expect_suggestion(const char *task, const char *suggestion)
{
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, rover_with(task)), suggestion);
}

static void an_unknown_atom_gets_the_nearest_known_one(void **state)
{
    (void)state;
    expect_suggestion("F sen(crag)", "task:1:3: the problem has no atom \"sen(crag)\"");
    expect_suggestion("F sen(crag)", "did you mean \"seen(crag)\"?");
    expect_suggestion("F path(crag,dnue)", "did you mean \"path(crag,dune)\"?");
    expect_suggestion("F at(crag,dune)", "did you mean \"at(crag)\"?");
    expect_suggestion("F dust", "did you mean \"dusty\"?");
}

static void swapped_arguments_are_refused(void **state)
{
    (void)state;
    struct input input = {
        .domain = DOMAIN_OF("(:types box place) (:predicates (on ?b - box ?p - place))"),
        .problem = PROBLEM_OF("(:objects b0 b4 - box l0 l4 - place)"),
        .task = "F on(l4,b0)"};
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "did you mean \"on(b0,l4)\"?");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(only_the_tasks_atoms_are_labels),
        TEST(an_atom_may_be_spelled_in_any_case_or_as_in_pddl),
        TEST(static_and_unreachable_atoms_are_known),
        TEST(a_task_leads_on_from_the_problems_goal),
        TEST(with_sys_letters_next_means_after_one_action),
        TEST(an_unknown_atom_gets_the_nearest_known_one),
        TEST(swapped_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
