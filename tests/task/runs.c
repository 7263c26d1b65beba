/* Cursors on products, driven by the world's states, from memory and from an image. */
#include "ltlf.h"

/* One solved product, and the same opened from its image. */
struct solved {
    adm_transducer *original;
    const adm_transducer *opened;
    struct buffer bytes;
    adm_image image;
};

static void solve(struct solved *solved, const adm_game *world, const char *formula, uint32_t flags)
{
    adm_game *product = product_of(world, formula, flags);
    solved->bytes = (struct buffer){0};
    OK(adm_transducer_solve(context, product, ADM_OBJECTIVE_ADMISSIBLE, &solved->original));
    adm_game_destroy(product);
    OK(adm_image_write(context, solved->original, buffer_write, &solved->bytes));
    OK(adm_image_open(&solved->image, solved->bytes.bytes, solved->bytes.size, &solved->opened,
                      NULL));
}

static void discard(struct solved *solved)
{
    adm_transducer_destroy(solved->original);
    free(solved->bytes.bytes);
}

/* The states of errand.game. */
enum {
    HOME,
    SHOP,
    PIT,
    ATTIC,
    STREET
};

static adm_cursor go_to_the_shop(const adm_transducer *transducer)
{
    adm_cursor cursor;
    OK(adm_cursor_start(&cursor, transducer, 20, ADM_RULE_COMMITTED));
    OK(adm_cursor_take(&cursor, adm_cursor_find_action(&cursor, "leave")));
    assert_int_equal(adm_cursor_state(&cursor), STREET);
    OK(adm_cursor_observe(&cursor, SHOP));
    return cursor;
}

static void restart_keeps_the_progress_of_the_task(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    struct solved solved;
    solve(&solved, world, ERRAND, ADM_PRODUCT_RESTARTS);
    adm_cursor cursor = go_to_the_shop(solved.opened);
    assert_false(adm_cursor_allows(&cursor, adm_cursor_find_action(&cursor, "jump")));
    OK(adm_cursor_restart(&cursor, ATTIC));
    assert_int_equal(adm_cursor_worst(&cursor), 6);
    OK(adm_cursor_observe(&cursor, HOME));
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_REACHED);

    OK(adm_cursor_start_at(&cursor, solved.opened, ATTIC, 20, ADM_RULE_COMMITTED));
    assert_int_equal(adm_cursor_hope(&cursor), 8);
    discard(&solved);
    adm_game_destroy(world);
}

static void restart_outside_the_product_is_refused_and_a_failed_task_stays_failed(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    struct solved solved;
    solve(&solved, world, ERRAND, 0);
    adm_cursor cursor = go_to_the_shop(solved.original);
    EXPECT(ADM_ERROR_NOT_COVERED, adm_cursor_restart(&cursor, ATTIC));
    assert_int_equal(adm_cursor_state(&cursor), SHOP);
    OK(adm_cursor_restart(&cursor, PIT));
    assert_int_equal(adm_cursor_state(&cursor), PIT);
    OK(adm_cursor_restart(&cursor, HOME));
    assert_int_equal(adm_cursor_outcome(&cursor), ADM_OUTCOME_OUT_OF_REACH);
    discard(&solved);
    adm_game_destroy(world);
}

/* A step along an edge, or a jump, which only a product without restarts may refuse. */
static bool move_at_random(uint64_t *seed, adm_cursor *cursor, const adm_game *world,
                           uint32_t flags, adm_state *at)
{
    uint32_t actions = adm_cursor_action_count(cursor);
    adm_state from = *at;
    if (actions && random_below(seed, 3)) {
        adm_action action = random_below(seed, actions);
        OK(adm_game_edge(world, *at, action, at, NULL));
        adm_cursor jumped = *cursor;
        OK(adm_cursor_restart(&jumped, *at));
        OK(adm_cursor_force(cursor, action));
        if (*at != from)
            assert_int_equal(adm_cursor_product_state(&jumped), adm_cursor_product_state(cursor));
        return true;
    }
    adm_state target = random_below(seed, adm_game_state_count(world) - 1);
    if (target == from)
        target = (target + 1) % adm_game_state_count(world);
    adm_status status = adm_cursor_restart(cursor, target);
    if (status == ADM_ERROR_NOT_COVERED && !(flags & ADM_PRODUCT_RESTARTS))
        return false;
    OK(status);
    *at = target;
    return true;
}

static void run_at_random(uint64_t *seed, const adm_transducer *transducer, const adm_game *world,
                          const struct formula *formula, uint32_t flags)
{
    adm_state at = adm_game_initial(world);
    if (flags & ADM_PRODUCT_RESTARTS)
        at = random_below(seed, adm_game_state_count(world));
    adm_cursor cursor;
    OK(adm_cursor_start_at(&cursor, transducer, at, 1000, ADM_RULE_COMMITTED));
    struct trace trace = {0};
    for (int step = 0; step < MOST_STEPS; step++) {
        assert_int_equal(adm_cursor_state(&cursor), at);
        bool accepted = read_state(&trace, world, at, flags) && satisfies(&trace, formula);
        if ((adm_cursor_outcome(&cursor) == ADM_OUTCOME_REACHED) != accepted)
            fail_msg("%s", formula->text);
        if (accepted || !move_at_random(seed, &cursor, world, flags, &at))
            return;
    }
}

static void runs_with_surprises_end_at_the_first_accepted_prefix(void **state)
{
    (void)state;
    uint64_t seed = 7;
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 1000));
    for (int round = 0; round < 2000; round++) {
        struct formula formula = random_formula(&seed);
        uint32_t flags = random_below(&seed, 4);
        bool lazy = !(flags & ADM_PRODUCT_RESTARTS) && round % 4 == 0;
        char text[1100];
        snprintf(text, sizeof text, "%s%s", formula.text, lazy ? COUNTDOWN : "");
        adm_game *world = random_world(&seed);
        struct solved solved;
        solve(&solved, world, text, flags);
        for (int run = 0; run < 8; run++)
            run_at_random(&seed, run % 2 ? solved.opened : solved.original, world, &formula, flags);
        discard(&solved);
        adm_game_destroy(world);
    }
}

static void a_policy_of_the_world_is_checked_against_a_task(void **state)
{
    (void)state;
    /* The spare state gives the world and the product different numbers. */
    adm_game *world = game_from("sys spare home shop\ninitial home\nlabel home home\n"
                                "label shop shop\nedge home shop 2 walk\nedge shop shop 1 stay\n"
                                "edge shop home 5 taxi\nedge shop home 3 walk\n");
    adm_game *product = product_of(world, "F(shop & F home)", 0);
    adm_values *values = NULL;
    adm_strategy *policy = NULL;
    OK(adm_values_solve(context, product, ADM_VALUES_ACVAL, &values));
    OK(adm_strategy_create(context, world, &policy));
    OK(adm_strategy_set(policy, 1, 0));
    for (adm_action action = 1; action <= 2; action++) {
        adm_report *report = NULL;
        OK(adm_strategy_set(policy, 2, action));
        OK(adm_check(context, values, policy, 20, &report));
        assert_int_equal(adm_report_worst(report), action == 1 ? 7 : 5);
        assert_int_equal(adm_report_meets(report, ADM_OBJECTIVE_ADMISSIBLE), action == 2);
        adm_report_destroy(report);
    }
    adm_strategy_destroy(policy);
    adm_values_destroy(values);
    adm_game_destroy(product);
    adm_game_destroy(world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(restart_keeps_the_progress_of_the_task),
        TEST(restart_outside_the_product_is_refused_and_a_failed_task_stays_failed),
        TEST(runs_with_surprises_end_at_the_first_accepted_prefix),
        TEST(a_policy_of_the_world_is_checked_against_a_task),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
