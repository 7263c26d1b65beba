/* Habits of the files that planners use. Each folder of `habits` has one. */
#include "fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static adm_text *file_of(const char *folder, const char *name)
{
    char path[128];
    adm_text *text = NULL;
    snprintf(path, sizeof path, "tests/pddl/habits/%s/%s.pddl", folder, name);
    OK(adm_text_read_file(context, path, ADM_PDDL_COMMENT, &text));
    return text;
}

static void expect_one_warning(const char *warnings, const char *part)
{
    EXPECT_CONTAINS(warnings, part);
    assert_string_equal(strchr(warnings, '\n'), "\n");
    assert_true(strlen(warnings) < 130);
}

static void each_habit_gives_its_values_and_at_most_one_short_warning(void **state)
{
    (void)state;
    static const struct {
        const char *folder;
        uint32_t cost_scale;
        adm_total worst;
        adm_total best;
        const char *warning;
    } habits[] = {
        {"durative", 1, 2, 2, "d.pddl:7:13: durative actions run one at a time"},
        {"derived", 1, 2, 2, NULL},
        {"probabilistic", 1, ADM_INFINITY, 2, "d.pddl:8:11: chances are ignored"},
        {"cost-fraction", 10, 30, 30, NULL},
        {"cost-undefined", 1, 7, 7, "len(hall,loft) has no value"},
        {"metric-total-time", 1, 2, 2, "total-time counts the actions"},
        {"undeclared-constant", 1, 2, 2, "\"calm\" is not declared"},
        {"slash-name", 1, 2, 2, "\"10.0.0.0/8\" has punctuation"},
        {"free-loop", 1, 2, 2, NULL},
        {"rounded-chances", 1, 1, 1, "chances are ignored"},
        {"object-twice", 1, 1, 1, "p.pddl:1:51: \"k\" is declared twice"},
        {"timed-duration", 1, 2, 2, "durative actions run one at a time"},
    };
    for (size_t i = 0; i < COUNT(habits); i++) {
        adm_text *domain = file_of(habits[i].folder, "domain");
        adm_text *problem = file_of(habits[i].folder, "problem");
        struct input input = {adm_text_string(domain), adm_text_string(problem),
                              .cost_scale = habits[i].cost_scale};
        EXPECT_VALUES(habits[i].worst, habits[i].best, input);
        if (habits[i].warning)
            expect_one_warning(warnings_of(input), habits[i].warning);
        else
            assert_string_equal(warnings_of(input), "");
        adm_text_destroy(domain);
        adm_text_destroy(problem);
    }
}

static void distances_may_be_compared_and_divided_by_a_speed(void **state)
{
    (void)state;
    static const struct {
        const char *folder;
        uint32_t cost_scale;
        adm_total value;
        const char *warning;
    } habits[] = {
        {"static-comparison", 1, 10, "d.pddl:6:45: way(dock,"},
        {"measured-durations", 1000, 22469, "d.pddl:5:28: at a cost scale of 1000"},
    };
    for (size_t i = 0; i < COUNT(habits); i++) {
        adm_text *domain = file_of(habits[i].folder, "domain");
        adm_text *problem = file_of(habits[i].folder, "problem");
        struct input input = {adm_text_string(domain), adm_text_string(problem),
                              .cost_scale = habits[i].cost_scale};
        EXPECT_VALUES(habits[i].value, habits[i].value, input);
        EXPECT_CONTAINS(warnings_of(input), habits[i].warning);
        adm_text_destroy(domain);
        adm_text_destroy(problem);
    }
}

#define WALK(effect)                                                                               \
    DOMAIN_OF(                                                                                     \
        "(:predicates (at ?x) (mood ?m)) (:action go :parameters (?x) :effect (and (at ?x)" effect \
        "))")

static void an_undeclared_constant_is_bound_to_no_variable(void **state)
{
    (void)state;
    struct input input = {
        .domain = WALK("(mood calm) (mood tired)"),
        .problem = PROBLEM_OF(
            "(:objects home) (:init (mood grumpy)) (:goal (and (mood calm) (mood grumpy)))")};
    adm_game *game = game_of(input);
    assert_string_equal(edges_after(game, ""), "go(home)=1");
    adm_game_destroy(game);
    EXPECT_VALUES(1, 1, input);
    expect_one_warning(warnings_of(input), "\"calm\" is not declared");
}

static void a_name_close_to_another_is_a_slip_only_if_it_is_written_once(void **state)
{
    (void)state;
    struct input input = {.domain = WALK("(mood pile2)"),
                          .problem = PROBLEM_OF("(:objects pile1) (:goal (mood pile2))")};
    EXPECT_VALUES(1, 1, input);
    input.domain = input.problem =
        WALK("(mood pile2)") PROBLEM_OF("(:objects pile1) (:goal (and))");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "did you mean \"pile1\"?");
}

static void names_may_have_other_punctuation(void **state)
{
    (void)state;
    struct input input = {.domain = DOMAIN_OF("(:types a/b) (:predicates (at+ ?x*)) (:action go! "
                                              ":parameters (?x* - a/b) :effect (at+ ?x*))"),
                          .problem =
                              PROBLEM_OF("(:objects host:80 c#[1] - a/b) (:goal (at+ host:80))"),
                          .task = "F \"at+(c#[1])\""};
    adm_game *game = game_of(input);
    assert_string_equal(edges_after(game, ""), "go!(host:80)=1 go!(c#[1])=1");
    adm_game_destroy(game);
    EXPECT_VALUES(1, 1, input);
    expect_one_warning(warnings_of(input), "\"a/b\" has punctuation");
}

static void the_oldest_files_are_read(void **state)
{
    (void)state;
    struct input input = {
        .domain = "(in-package \"PDDL\")" WALK(""),
        .problem = PROBLEM_OF("(:objects a) (:goal (at a)) (:length (:serial 1) (:parallel 1))")};
    EXPECT_VALUES(1, 1, input);
    expect_one_warning(warnings_of(input), ":length is ignored");
}

static void the_words_of_extensions_may_be_predicates(void **state)
{
    (void)state;
    struct input input = {
        .domain =
            DOMAIN_OF("(:constants start end) (:predicates (probabilistic) (decrease) (at ?x ?y))"
                      "(:action go :effect (and (probabilistic) (decrease) (at start end)))"),
        .problem = PROBLEM_OF("(:goal (and (probabilistic) (decrease) (at start end)))")};
    EXPECT_VALUES(1, 1, input);
    assert_string_equal(warnings_of(input), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_habit_gives_its_values_and_at_most_one_short_warning),
        TEST(distances_may_be_compared_and_divided_by_a_speed),
        TEST(an_undeclared_constant_is_bound_to_no_variable),
        TEST(a_name_close_to_another_is_a_slip_only_if_it_is_written_once),
        TEST(names_may_have_other_punctuation),
        TEST(the_oldest_files_are_read),
        TEST(the_words_of_extensions_may_be_predicates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
