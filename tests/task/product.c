/* What a product looks like, how large it gets, and when it is refused. */
#include "fixture.h"

static void expect_refusal(adm_status status, const adm_game *game, const char *formula,
                           uint32_t flags, const char *message)
{
    adm_task *task = task_from(formula);
    adm_game *product = NULL;
    EXPECT(status, adm_game_product(context, game, task, flags, &product));
    assert_null(product);
    EXPECT_CONTAINS(adm_context_error(context), message);
    adm_task_destroy(task);
}

static void expect_size(const adm_game *game, const char *formula, uint32_t flags, uint32_t states,
                        uint32_t goals)
{
    adm_game *product = product_of(game, formula, flags);
    assert_int_equal(adm_game_state_count(product), states);
    assert_int_equal(adm_game_goal_count(product), goals);
    adm_game_destroy(product);
}

static void states_are_named_and_map_back_after_the_world_is_destroyed(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    adm_game *product = product_of(world, ERRAND, 0);
    adm_game_destroy(world);
    const char *const names[] = {"home@q0", "street@q0", "shop@q1", "home@q2", "task-failed"};
    const adm_state origins[] = {0, 4, 1, 0, ADM_NONE};
    assert_int_equal(adm_game_state_count(product), COUNT(names));
    for (adm_state v = 0; v < COUNT(names); v++) {
        assert_string_equal(adm_game_state_name(product, v), names[v]);
        assert_int_equal(adm_game_origin(product, v), origins[v]);
        assert_int_equal(adm_game_is_goal(product, v), v == 3);
    }
    assert_string_equal(adm_game_state_name(adm_game_base(product), 1), "shop");
    assert_string_equal(adm_game_action_name(product, 2, 1), "jump");
    assert_string_equal(adm_game_atom_name(product, adm_game_label(product, 2, 0)), "shop");
    assert_int_equal(initial_value(product, ADM_VALUE_CVAL), 3);
    adm_game_destroy(product);
}

static void task_that_holds_at_once_or_never_gives_one_state(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    expect_size(world, "G !pit", 0, 1, 1);
    expect_size(world, "true", 0, 1, 1);
    expect_size(world, "shop", 0, 1, 0);
    expect_size(world, "F pit & G !pit", 0, 1, 0);
    expect_size(world, "F(home & shop)", 0, 1, 0);
    expect_size(world, "G X true", 0, 1, 0);
    adm_game_destroy(world);
}

static void sys_letters_make_next_mean_the_next_round(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    expect_size(world, "X shop", 0, 2, 0);
    expect_size(world, "X shop", ADM_PRODUCT_SYS_LETTERS, 4, 1);
    adm_game_destroy(world);
    world = game_from("env e\ninitial e\nlabel e a\nedge e e 1");
    expect_size(world, "a", ADM_PRODUCT_SYS_LETTERS, 1, 0);
    adm_game_destroy(world);
}

static void restarts_add_states_after_the_reachable_ones(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    adm_game *reachable = product_of(world, ERRAND, 0);
    adm_game *covering = product_of(world, ERRAND, ADM_PRODUCT_RESTARTS);
    assert_int_equal(adm_game_state_count(covering), 8);
    for (adm_state v = 0; v < adm_game_state_count(reachable); v++)
        assert_string_equal(adm_game_state_name(covering, v), adm_game_state_name(reachable, v));
    adm_game_destroy(covering);
    adm_game_destroy(reachable);
    adm_game_destroy(world);
}

static void unknown_atom_is_refused_with_its_place_and_the_nearest_name(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    expect_refusal(ADM_ERROR_INPUT, world, "F home &\n  F shpo & shpo", 0,
                   "t.ltlf:2:5: the game has no atom \"shpo\"; did you mean \"shop\"?");
    expect_refusal(ADM_ERROR_INPUT, world, "F Home", 0, "did you mean \"home\"?");
    expect_refusal(ADM_ERROR_INPUT, world, "GFhome", 0, "needs a blank after it");
    expect_refusal(ADM_ERROR_INPUT, world, "f(home)", 0, "signs or capitals");
    adm_game_destroy(world);
    world = example_game("bin.game");
    expect_refusal(ADM_ERROR_INPUT, world, "F a", 0, "1:3: the game has no atom \"a\", nor any");
    adm_game_destroy(world);
}

static void product_can_be_unrolled_but_derived_games_take_no_task(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    adm_game *product = product_of(world, ERRAND, 0);
    adm_game *unrolled = NULL;
    OK(adm_game_unroll(context, product, 4, &unrolled));
    assert_int_equal(initial_value(unrolled, ADM_VALUE_CVAL), 3);
    expect_refusal(ADM_ERROR_ARGUMENT, product, "F home", 0, "join the two formulas with &");
    expect_refusal(ADM_ERROR_ARGUMENT, unrolled, "F home", 0, "make the product first");
    adm_game_destroy(unrolled);
    adm_game_destroy(product);
    adm_game_destroy(world);
}

/* A hub, with a way through each a and then its b, and through each c and then its d. */
static adm_game *depot(unsigned rounds)
{
    struct buffer text = {0};
    append(&text, "sys hub\ninitial hub\n");
    repeat(&text,
           "sys a% b% c% d%\nlabel a% a%\nlabel b% b%\nlabel c% c%\nlabel d% d%\n"
           "edge hub a% 1\nedge a% b% 1\nedge b% hub 1\n"
           "edge hub c% 1\nedge c% d% 1\nedge d% hub 1\n",
           rounds);
    adm_game *world = game_from(text.bytes);
    free(text.bytes);
    return world;
}

static void nested_rounds_take_a_few_stages_each(void **state)
{
    (void)state;
    for (unsigned rounds = 12; rounds <= 48; rounds *= 4) {
        struct buffer formula = {0};
        repeat(&formula, "F(a% & X(b% & XF(c% & X(d% & X ", rounds);
        append(&formula, "true");
        repeat(&formula, "))))", rounds);
        adm_game *world = depot(rounds);
        adm_game *product = product_of(world, formula.bytes, 0);
        assert_int_equal(initial_value(product, ADM_VALUE_AVAL), 6 * rounds);
        assert_in_range(adm_game_state_count(product), 1,
                        (2 * rounds + 1) * adm_game_state_count(world));
        adm_game_destroy(product);
        adm_game_destroy(world);
        free(formula.bytes);
    }
}

/* A ring of states, each with an atom of its own. */
static adm_game *ring(uint32_t size)
{
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < size; v++) {
        char atom[16];
        snprintf(atom, sizeof atom, "p%u", (unsigned)v);
        OK(adm_builder_add_state(builder, ADM_PLAYER_SYS, NULL, NULL));
        OK(adm_builder_add_label(builder, v, atom));
    }
    for (adm_state v = 0; v < size; v++)
        OK(adm_builder_add_edge(builder, v, (v + 1) % size, 1, NULL));
    OK(adm_builder_set_initial(builder, 0));
    adm_game *world = NULL;
    OK(adm_builder_finish(builder, &world));
    adm_builder_destroy(builder);
    return world;
}

static void huge_automaton_is_built_only_as_far_as_the_game_leads(void **state)
{
    (void)state;
    struct buffer formula = {0};
    repeat(&formula, "F p% & ", 200);
    append(&formula, "true");
    adm_game *world = ring(200);
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 32 << 20));
    expect_size(world, formula.bytes, 0, 200, 1);
    expect_refusal(ADM_ERROR_LIMIT, world, formula.bytes, ADM_PRODUCT_RESTARTS, "memory limit");
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 1000));
    expect_refusal(ADM_ERROR_LIMIT, world, formula.bytes, ADM_PRODUCT_RESTARTS,
                   "stages of the task");
    adm_game_destroy(world);
    free(formula.bytes);
}

static void subformulas_that_come_again_keep_the_diagrams_small(void **state)
{
    (void)state;
    struct buffer formula = {0};
    append(&formula, "(");
    repeat(&formula, "F p% | ", 40);
    append(&formula, "false)");
    repeat(&formula, " & (F p% -> F(p% & X p0))", 40);
    adm_game *world = ring(40);
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 32 << 20));
    expect_size(world, formula.bytes, 0, 80, 0);
    adm_game_destroy(world);
    free(formula.bytes);
}

static void one_subformula_in_many_clauses_keeps_them_small_too(void **state)
{
    (void)state;
    struct buffer formula = {0};
    repeat(&formula, "(G !(p0 & p1) U p%) & ", 400);
    append(&formula, "true");
    adm_game *world = ring(400);
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 64 << 20));
    expect_size(world, formula.bytes, 0, 400, 1);
    adm_game_destroy(world);
    free(formula.bytes);
}

static void deepest_formulas_make_products(void **state)
{
    (void)state;
    struct buffer nexts = {0};
    struct buffer untils = {0};
    repeat(&nexts, "X", 10000);
    append(&nexts, " p1");
    repeat(&untils, "p0 U ", 10000);
    append(&untils, "p1");
    adm_game *world = ring(3);
    expect_size(world, nexts.bytes, 0, 10001, 1);
    expect_size(world, untils.bytes, 0, 2, 1);
    adm_game_destroy(world);
    free(nexts.bytes);
    free(untils.bytes);
}

static void product_stops_at_the_state_limit(void **state)
{
    (void)state;
    adm_game *world = ring(50);
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 51));
    expect_size(world, "F(p49 & X p0)", 0, 51, 1);
    expect_refusal(ADM_ERROR_LIMIT, world, "F(p49 & XF p1)", 0, "state limit of 51");
    adm_game_destroy(world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(states_are_named_and_map_back_after_the_world_is_destroyed),
        TEST(task_that_holds_at_once_or_never_gives_one_state),
        TEST(sys_letters_make_next_mean_the_next_round),
        TEST(restarts_add_states_after_the_reachable_ones),
        TEST(unknown_atom_is_refused_with_its_place_and_the_nearest_name),
        TEST(product_can_be_unrolled_but_derived_games_take_no_task),
        TEST(nested_rounds_take_a_few_stages_each),
        TEST(huge_automaton_is_built_only_as_far_as_the_game_leads),
        TEST(subformulas_that_come_again_keep_the_diagrams_small),
        TEST(one_subformula_in_many_clauses_keeps_them_small_too),
        TEST(deepest_formulas_make_products),
        TEST(product_stops_at_the_state_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
