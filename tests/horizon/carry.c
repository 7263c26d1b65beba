/* Solving again in mid-run. */
#include "fixture.h"

enum way {
    SOLVE_AGAIN,
    PRODUCT_FROM,
    LOOK,
    WAYS
};

/* Makes the game afresh, and carries the run to it from the transducer in `held`. */
static void carry(const struct trial *trial, enum way way, adm_state state, adm_cursor *run,
                  adm_transducer **held)
{
    adm_game *game = NULL;
    if (way == LOOK)
        OK(adm_game_look(context, trial->model, &state, adm_cursor_budget(run), ADM_INFINITY, run,
                         &game));
    else if (trial->task && way == PRODUCT_FROM)
        OK(adm_game_product_from(context, trial->world, state, run, &game));
    else if (trial->task)
        OK(adm_game_product(context, trial->world, trial->task, trial->flags, &game));
    adm_transducer *fresh = NULL;
    OK(adm_transducer_solve(context, game ? game : trial->world, adm_transducer_objective(*held),
                            &fresh));
    OK(adm_cursor_carry(run, fresh, way == LOOK ? 0 : state));
    adm_game_destroy(game);
    adm_transducer_destroy(*held);
    *held = fresh;
}

/* Tells in how many carries there was a promise to keep. */
static unsigned run_twice(const struct trial *trial, uint64_t *seed, adm_objective objective,
                          enum way way)
{
    adm_transducer *whole = NULL;
    adm_transducer *held = NULL;
    if (adm_transducer_solve(context, trial_game(trial), objective, &whole))
        return 0;
    OK(adm_transducer_solve(context, trial_game(trial), objective, &held));
    adm_total budget = 4 + random_below(seed, 20);
    adm_rule rule = objective == ADM_OBJECTIVE_LEAST_REGRET ? ADM_RULE_COMMITTED
                                                            : (adm_rule)random_below(seed, 3);
    adm_cursor plain;
    adm_cursor run;
    OK(adm_cursor_start(&plain, whole, budget, rule));
    OK(adm_cursor_start(&run, held, budget, rule));
    unsigned promises = 0;
    for (unsigned tries = 0; !adm_cursor_done(&plain) && tries < 40; tries++) {
        adm_action action = random_below(seed, adm_cursor_action_count(&plain));
        if (!adm_cursor_allows(&plain, action))
            continue;
        carry(trial, way, adm_cursor_state(&plain), &run, &held);
        expect_same_answers(&run, &plain);
        if (adm_cursor_promise(&plain) <= budget) {
            assert_int_equal(adm_cursor_promise(&run), adm_cursor_promise(&plain));
            promises++;
        }
        OK(adm_cursor_take(&plain, action));
        OK(adm_cursor_take(&run, action));
    }
    assert_int_equal(adm_cursor_outcome(&run), adm_cursor_outcome(&plain));
    adm_transducer_destroy(whole);
    adm_transducer_destroy(held);
    return promises;
}

static void in_an_unchanged_game_the_run_is_the_same(void **state)
{
    (void)state;
    uint64_t seed = 5;
    unsigned promises[WAYS] = {0};
    for (unsigned round = 0; round < 4800; round++) {
        struct trial trial;
        trial_make(&trial, &seed, round);
        enum way way = (enum way)(round / 16 % WAYS);
        promises[way] += run_twice(&trial, &seed, (adm_objective)(round / 4 % 4), way);
        trial_free(&trial);
    }
    for (unsigned way = 0; way < WAYS; way++)
        assert_true(promises[way] > 20);
}

static adm_transducer *solve(adm_game *game)
{
    adm_transducer *solved = NULL;
    OK(adm_transducer_solve(context, game, ADM_OBJECTIVE_ADMISSIBLE, &solved));
    adm_game_destroy(game);
    return solved;
}

static adm_transducer *solve_text(const char *text, const char *formula, uint32_t flags)
{
    adm_game *game = game_from(text);
    if (!formula)
        return solve(game);
    adm_game *product = product_of(game, formula, flags);
    adm_game_destroy(game);
    return solve(product);
}

static void take(adm_cursor *run, const char *action)
{
    OK(adm_cursor_force(run, adm_cursor_find_action(run, action)));
}

#define SHUTTLE(cost)                                                                              \
    "sys hall shelf desk\ninitial hall\nlabel shelf pick\nlabel desk drop\n"                       \
    "edge hall shelf 1 to-shelf\nedge shelf hall 1 back\nedge hall desk " cost " to-desk\n"

static void a_robot_that_has_picked_goes_on_to_drop(void **state)
{
    (void)state;
    adm_transducer *before = solve_text(SHUTTLE("1"), "F(pick & F drop)", 0);
    adm_transducer *after = solve_text(SHUTTLE("5"), "F(pick & F drop)", 0);
    adm_cursor run;
    OK(adm_cursor_start(&run, before, 20, ADM_RULE_COMMITTED));
    take(&run, "to-shelf");
    take(&run, "back");
    OK(adm_cursor_carry(&run, after, adm_cursor_state(&run)));
    adm_transducer_destroy(before);
    assert_int_equal(adm_cursor_worst(&run), 7);
    assert_false(adm_cursor_allows(&run, adm_cursor_find_action(&run, "to-shelf")));
    take(&run, "to-desk");
    assert_int_equal(adm_cursor_outcome(&run), ADM_OUTCOME_REACHED);
    EXPECT(ADM_ERROR_FINISHED, adm_cursor_carry(&run, after, 0));
    adm_transducer_destroy(after);
}

#define FORK(label)                                                                                \
    "sys start p q hall near far\ninitial start\nlabel p a\nlabel q b\nlabel far g\n" label        \
    "edge start p 1 via-a\nedge start q 1 via-b\nedge p hall 1 on\nedge q hall 1 on\n"             \
    "edge hall near 1 short\nedge hall far 9 long\n"

/* The first game has no c, so it cannot tell after a from after b. The second can. */
static adm_total worst_after(const char *via, uint32_t flags)
{
    adm_transducer *before =
        solve_text(FORK("label far c\n"), "F(a & F(g | c)) | F(b & F g)", flags);
    adm_cursor run;
    OK(adm_cursor_start(&run, before, 20, ADM_RULE_COMMITTED));
    take(&run, via);
    take(&run, "on");
    adm_game *world = game_from(FORK("label near c\n"));
    adm_game *product = NULL;
    OK(adm_game_product_from(context, world, adm_cursor_state(&run), &run, &product));
    adm_game_destroy(world);
    adm_transducer *after = solve(product);
    OK(adm_cursor_carry(&run, after, adm_cursor_state(&run)));
    adm_total worst = adm_cursor_worst(&run);
    adm_transducer_destroy(before);
    adm_transducer_destroy(after);
    return worst;
}

static void stages_that_were_merged_ask_for_both(void **state)
{
    (void)state;
    assert_int_equal(worst_after("via-a", 0), 11);
    assert_int_equal(worst_after("via-b", 0), 11);
    assert_int_equal(worst_after("via-a", ADM_PRODUCT_ALL_STAGES), 3);
    assert_int_equal(worst_after("via-b", ADM_PRODUCT_ALL_STAGES), 11);
}

#define GAMBLE(cost)                                                                               \
    "sys start next goal\nenv door\ninitial start\ngoal goal\nedge start goal 5 sure\n"            \
    "edge start next 1 try\nedge next door 1 knock\nedge next goal 8 round\n"                      \
    "edge door goal " cost " open\nedge door goal 9 shut\n"

static void a_promise_stays_only_if_it_can_be_kept(void **state)
{
    (void)state;
    adm_transducer *before = solve_text(GAMBLE("0"), NULL, 0);
    adm_transducer *dearer = solve_text(GAMBLE("2"), NULL, 0);
    adm_transducer *too_dear = solve_text(GAMBLE("3"), NULL, 0);
    adm_cursor run;
    OK(adm_cursor_start(&run, before, 20, ADM_RULE_COMMITTED));
    take(&run, "try");
    OK(adm_cursor_carry(&run, dearer, adm_cursor_state(&run)));
    assert_int_equal(adm_cursor_promise(&run), 5);
    assert_false(adm_cursor_allows(&run, adm_cursor_find_action(&run, "round")));
    OK(adm_cursor_carry(&run, too_dear, adm_cursor_state(&run)));
    assert_int_equal(adm_cursor_promise(&run), ADM_INFINITY);
    assert_true(adm_cursor_allows(&run, adm_cursor_find_action(&run, "round")));
    assert_int_equal(adm_cursor_spent(&run), 1);
    adm_transducer_destroy(before);
    adm_transducer_destroy(dearer);
    adm_transducer_destroy(too_dear);
}

static void a_run_that_cannot_be_carried_stays_as_it_was(void **state)
{
    (void)state;
    adm_transducer *errand = solve_text(SHUTTLE("1"), "F(pick & F drop)", 0);
    adm_transducer *other = solve_text(SHUTTLE("1"), "F(drop & F pick)", 0);
    adm_transducer *plain = solve_text(GAMBLE("0"), NULL, 0);
    const adm_transducer *stored = NULL;
    struct buffer image = {0};
    OK(adm_image_write(context, errand, buffer_write, &image));
    adm_image room;
    OK(adm_image_open(&room, image.bytes, image.size, &stored, NULL));
    adm_cursor run;
    OK(adm_cursor_start(&run, errand, 20, ADM_RULE_COMMITTED));
    adm_cursor kept = run;
    EXPECT(ADM_ERROR_ARGUMENT, adm_cursor_carry(&run, other, 0));
    EXPECT(ADM_ERROR_ARGUMENT, adm_cursor_carry(&run, plain, 0));
    EXPECT(ADM_ERROR_UNSUPPORTED, adm_cursor_carry(&run, stored, 0));
    EXPECT(ADM_ERROR_NOT_COVERED,
           adm_cursor_carry(&run, errand, adm_transducer_find_state(errand, "shelf")));
    assert_memory_equal(&run, &kept, sizeof run);

    adm_model *model = line_model(context);
    adm_game *near = NULL;
    EXPECT(ADM_ERROR_ARGUMENT, adm_game_look(context, model, &(struct spot){0}, 9, 9, &run, &near));
    EXPECT_CONTAINS(adm_context_error(context), "but the model's is none");
    adm_model_destroy(model);
    adm_transducer_destroy(errand);
    adm_transducer_destroy(other);
    adm_transducer_destroy(plain);
    free(image.bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(in_an_unchanged_game_the_run_is_the_same),
        TEST(a_robot_that_has_picked_goes_on_to_drop),
        TEST(stages_that_were_merged_ask_for_both),
        TEST(a_promise_stays_only_if_it_can_be_kept),
        TEST(a_run_that_cannot_be_carried_stays_as_it_was),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
