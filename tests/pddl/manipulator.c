/* The manipulator experiments of Muvvala, Ho and Lahijanian, on the files in examples/models. */
#include "fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static adm_text *model_file(const char *world, const char *name)
{
    char path[128];
    adm_text *text = NULL;
    snprintf(path, sizeof path, "examples/models/%s/%s", world, name);
    OK(adm_text_read_file(context, path, 0, &text));
    return text;
}

static adm_game *model(const char *world, const char *human, const char *task, uint32_t flags)
{
    adm_text *domain = model_file(world, "domain.pddl");
    adm_text *problem = model_file(world, "problem.pddl");
    adm_text *formula = model_file(world, task);
    struct input input = {adm_text_string(domain), adm_text_string(problem), human,
                          .task = adm_text_string(formula)};
    adm_game *product = product_of(input, flags);
    adm_text_destroy(domain);
    adm_text_destroy(problem);
    adm_text_destroy(formula);
    return product;
}

static adm_game *arch(uint32_t flags)
{
    return model("arch", "put-back", "task.ltlf", flags);
}

static adm_game *two_boxes(const char *task, uint32_t flags)
{
    return model("two-boxes", "human-move", task, flags);
}

/* Collects the actions of one form that are taken against any human, while the goal is in reach. */
struct survey {
    const char *prefix;
    const char *suffix;
    bool cautious; /* only the cautious choice is taken, not every allowed action */
    const char *found[16];
    size_t found_count;
    adm_cursor *queue;
    size_t queued;
};

static void enqueue(struct survey *survey, const adm_cursor *cursor)
{
    if (adm_cursor_done(cursor))
        return;
    for (size_t i = 0; i < survey->queued; i++) {
        const adm_cursor *seen = &survey->queue[i];
        if (adm_cursor_product_state(seen) == adm_cursor_product_state(cursor) &&
            adm_cursor_spent(seen) == adm_cursor_spent(cursor) &&
            adm_cursor_promise(seen) == adm_cursor_promise(cursor))
            return;
    }
    OK(adm_block_reserve(context, &survey->queue, survey->queued + 1, sizeof *cursor));
    survey->queue[survey->queued++] = *cursor;
}

static void note(struct survey *survey, const char *action)
{
    if (strncmp(action, survey->prefix, strlen(survey->prefix)) != 0 ||
        !strstr(action, survey->suffix))
        return;
    for (size_t i = 0; i < survey->found_count; i++)
        if (strcmp(survey->found[i], action) == 0)
            return;
    assert_true(survey->found_count < COUNT(survey->found));
    survey->found[survey->found_count++] = action;
}

static void visit(struct survey *survey, adm_cursor cursor)
{
    bool robot = adm_cursor_turn(&cursor) == ADM_PLAYER_SYS;
    adm_action choice = ADM_NONE;
    if (robot && survey->cautious)
        OK(adm_cursor_choose(&cursor, ADM_CHOICE_CAUTIOUS, &choice));
    for (adm_action action = 0; action < adm_cursor_action_count(&cursor); action++) {
        if (robot && (survey->cautious ? action != choice : !adm_cursor_allows(&cursor, action)))
            continue;
        adm_cursor next = cursor;
        note(survey, adm_cursor_action_name(&cursor, action));
        OK(adm_cursor_take(&next, action));
        enqueue(survey, &next);
    }
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void expect_taken(const adm_game *game, adm_objective objective, adm_total budget,
                         struct survey survey, const char *actions)
{
    adm_transducer *transducer = NULL;
    adm_cursor start;
    struct buffer names = {0};
    OK(adm_transducer_solve(context, game, objective, &transducer));
    OK(adm_cursor_start(&start, transducer, budget, ADM_RULE_COMPLETE));
    enqueue(&survey, &start);
    for (size_t i = 0; i < survey.queued; i++)
        visit(&survey, survey.queue[i]);
    qsort(survey.found, survey.found_count, sizeof *survey.found, by_name);
    for (size_t i = 0; i < survey.found_count; i++)
        print(&names, "%s%s", i ? " " : "", survey.found[i]);
    assert_string_equal(names.bytes ? names.bytes : "", actions);
    free(names.bytes);
    adm_block_free(survey.queue);
    adm_transducer_destroy(transducer);
}

static const struct survey tops = {.prefix = "release(", .suffix = ",l6)"};
static const struct survey cautious_tops = {"release(", ",l6)", .cautious = true};
static const struct survey places_of_b0 = {.prefix = "release(b0,", .suffix = ""};

static void the_arch_cannot_be_forced_and_costs_12_with_help(void **state)
{
    (void)state;
    for (uint32_t flags = 0; flags <= ADM_PRODUCT_SYS_LETTERS; flags++) {
        adm_game *game = arch(flags);
        assert_int_equal(initial_value(game, ADM_VALUE_AVAL), ADM_INFINITY);
        assert_int_equal(initial_value(game, ADM_VALUE_CVAL), 12);
        adm_game_destroy(game);
    }
}

static void at_13_either_block_may_top_the_arch_but_the_cautious_robot_uses_the_box(void **state)
{
    (void)state;
    adm_game *game = arch(0);
    expect_taken(game, ADM_OBJECTIVE_ADMISSIBLE, 13, tops, "release(b2,l6) release(b3,l6)");
    expect_taken(game, ADM_OBJECTIVE_BEST_EFFORT, 13, tops, "release(b2,l6) release(b3,l6)");
    expect_taken(game, ADM_OBJECTIVE_ADMISSIBLE, 13, cautious_tops, "release(b2,l6)");
    expect_taken(game, ADM_OBJECTIVE_ADMISSIBLE, 12, tops, "release(b2,l6)");
    adm_game_destroy(game);
}

static void the_human_leaves_a_block_that_is_held_or_about_to_be(void **state)
{
    (void)state;
    adm_game *game = two_boxes("task.ltlf", 0);
    assert_string_equal(edges_after(game, "transit(b0,l0)"),
                        "pass=0 human-move(b1,l6,l7)=0 human-move(b1,l6,l8)=0 "
                        "human-move(b1,l6,l9)=0");
    assert_string_equal(edges_after(game, "transit(b1,l6)"), "pass=0");
    assert_string_equal(edges_after(game, "transit(b1,l6) pass grasp(b1,l6)"), "pass=0");
    adm_game_destroy(game);
    game = arch(0);
    const char *placed =
        "transit(b3,l3) pass grasp(b3,l3) pass transfer(b3,l4) pass release(b3,l4)";
    const char *claimed = "transit(b3,l3) pass grasp(b3,l3) pass transfer(b3,l4) pass "
                          "release(b3,l4) pass transit(b3,l4)";
    assert_string_equal(edges_after(game, placed), "pass=0 put-back(b3,l4,l3)=0");
    assert_string_equal(edges_after(game, claimed), "pass=0");
    adm_game_destroy(game);
}

static void two_boxes_starts_winning(void **state)
{
    (void)state;
    adm_game *game = two_boxes("task.ltlf", 0);
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 12);
    assert_int_equal(initial_value(game, ADM_VALUE_CVAL), 8);
    adm_game_destroy(game);
}

static void
admissible_winning_carries_b0_to_l1_and_admissible_may_gamble_but_not_on_l9(void **state)
{
    (void)state;
    adm_game *game = two_boxes("task.ltlf", 0);
    expect_taken(game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 12, places_of_b0, "release(b0,l1)");
    expect_taken(game, ADM_OBJECTIVE_ADMISSIBLE, 12, places_of_b0,
                 "release(b0,l1) release(b0,l6) release(b0,l7) release(b0,l8)");
    adm_game_destroy(game);
}

/* The human can take b0 off l9 before the task looks, so the experiments read every state. */
static void one_letter_a_round_would_let_b0_touch_l9(void **state)
{
    (void)state;
    adm_game *game = two_boxes("task.ltlf", ADM_PRODUCT_SYS_LETTERS);
    expect_taken(game, ADM_OBJECTIVE_ADMISSIBLE, 12,
                 (struct survey){.prefix = "release(b0,", .suffix = "l9)"}, "release(b0,l9)");
    adm_game_destroy(game);
}

static void one_solve_of_each_visiting_task_serves_budgets_20_to_44(void **state)
{
    (void)state;
    static const char *const tasks[] = {"visit-1.ltlf", "visit-2.ltlf", "visit-3.ltlf",
                                        "visit-4.ltlf"};
    static const adm_total guaranteed[] = {16, 20, 24, 28};
    for (size_t i = 0; i < COUNT(tasks); i++) {
        adm_game *game = two_boxes(tasks[i], 0);
        adm_transducer *transducer = NULL;
        OK(adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &transducer));
        for (adm_total budget = 20; budget <= 44; budget++) {
            adm_cursor cursor;
            OK(adm_cursor_start(&cursor, transducer, budget, ADM_RULE_COMMITTED));
            assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_RUNNING);
            assert_int_equal(adm_cursor_worst(&cursor),
                             budget < guaranteed[i] ? ADM_INFINITY : guaranteed[i]);
        }
        adm_transducer_destroy(transducer);
        adm_game_destroy(game);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_arch_cannot_be_forced_and_costs_12_with_help),
        TEST(at_13_either_block_may_top_the_arch_but_the_cautious_robot_uses_the_box),
        TEST(the_human_leaves_a_block_that_is_held_or_about_to_be),
        TEST(two_boxes_starts_winning),
        TEST(admissible_winning_carries_b0_to_l1_and_admissible_may_gamble_but_not_on_l9),
        TEST(one_letter_a_round_would_let_b0_touch_l9),
        TEST(one_solve_of_each_visiting_task_serves_budgets_20_to_44),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
