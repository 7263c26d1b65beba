/* Traces and products against the definition of LTLf, on seeded random formulas. */
#include "ltlf.h"

static bool accepts(const adm_task *task, const struct trace *trace)
{
    bool table[MOST_STEPS * 3];
    uint32_t atoms = adm_task_atom_count(task);
    for (unsigned i = 0; i < trace->length; i++)
        for (uint32_t a = 0; a < atoms; a++)
            table[i * atoms + a] = trace->steps[i] >> (*adm_task_atom_name(task, a) - 'a') & 1;
    bool accepted = false;
    OK(adm_task_accepts(context, task, atoms ? table : NULL, trace->length, &accepted));
    return accepted;
}

static void traces_are_accepted_as_defined_also_by_the_printed_text(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < 3000; round++) {
        struct formula formula = random_formula(&seed);
        adm_task *task = task_from(formula.text);
        adm_task *again = task_from(adm_task_text(task));
        assert_string_equal(adm_task_text(again), adm_task_text(task));
        for (int run = 0; run < 8; run++) {
            struct trace trace = {.length = 1 + random_below(&seed, 7)};
            for (unsigned i = 0; i < trace.length; i++)
                trace.steps[i] = random_below(&seed, 8);
            bool expected = satisfies(&trace, &formula);
            if (accepts(task, &trace) != expected || accepts(again, &trace) != expected)
                fail_msg("%s", formula.text);
        }
        adm_task_destroy(task);
        adm_task_destroy(again);
    }
}

/* Walks both games in step, and the world alone after the sink. Tells whether a goal ended it. */
static bool walk(uint64_t *seed, const adm_game *product, const struct formula *formula,
                 uint32_t flags)
{
    const adm_game *world = adm_game_base(product);
    adm_state at = adm_game_initial(world);
    adm_state pair = adm_game_initial(product);
    struct trace trace = {0};
    for (int step = 0; step < MOST_STEPS; step++) {
        bool accepted = read_state(&trace, world, at, flags) && satisfies(&trace, formula);
        if (adm_game_is_goal(product, pair) != accepted)
            fail_msg("%s", formula->text);
        bool failed = adm_game_origin(product, pair) == ADM_NONE;
        uint32_t actions = adm_game_action_count(world, at);
        assert_int_equal(adm_game_action_count(product, pair), failed || accepted ? 0 : actions);
        assert_true(failed || adm_game_origin(product, pair) == at);
        assert_true(failed || adm_game_owner(product, pair) == adm_game_owner(world, at));
        if (accepted)
            return true;
        adm_action action = random_below(seed, actions);
        adm_cost costs[2] = {0, 0};
        OK(adm_game_edge(world, at, action, &at, &costs[0]));
        if (!failed)
            OK(adm_game_edge(product, pair, action, &pair, &costs[1]));
        assert_true(failed || costs[0] == costs[1]);
    }
    return false;
}

/* `extra` is joined to each formula, and must hold wherever z never does. */
static void compare_products(uint64_t seed, int rounds, uint32_t flag_sets, const char *extra)
{
    int goals = 0;
    for (int round = 0; round < rounds; round++) {
        struct formula formula = random_formula(&seed);
        struct buffer text = {0};
        append(&text, formula.text);
        append(&text, extra);
        uint32_t flags = random_below(&seed, flag_sets);
        adm_game *world = random_world(&seed);
        adm_game *product = product_of(world, text.bytes, flags);
        for (int run = 0; run < 12; run++)
            goals += walk(&seed, product, &formula, flags);
        adm_game_destroy(product);
        adm_game_destroy(world);
        free(text.bytes);
    }
    assert_in_range(goals, 3 * rounds, 10 * rounds);
}

static void goals_are_the_first_accepted_prefixes(void **state)
{
    (void)state;
    compare_products(2, 4000, 4, "");
}

static void lazy_automaton_agrees_where_the_whole_is_too_much_work(void **state)
{
    (void)state;
    compare_products(3, 10, 2, COUNTDOWN);
}

static void lazy_automaton_agrees_where_the_whole_is_past_the_limit(void **state)
{
    (void)state;
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 400));
    compare_products(4, 1000, 2, COUNTDOWN);
}

/* Every letter over a, b and c can follow every other. */
static adm_game *free_world(void)
{
    struct buffer text = {0};
    append(&text, "initial s0\nlabel s1 a\nlabel s2 b\nlabel s3 a b\nlabel s4 c\nlabel s5 a c\n"
                  "label s6 b c\nlabel s7 a b c\n");
    repeat(&text,
           "sys s%\nedge s% s0 1\nedge s% s1 1\nedge s% s2 1\nedge s% s3 1\n"
           "edge s% s4 1\nedge s% s5 1\nedge s% s6 1\nedge s% s7 1\n",
           8);
    adm_game *world = game_from(text.bytes);
    free(text.bytes);
    return world;
}

static void only_the_sink_cannot_be_accepted(void **state)
{
    (void)state;
    uint64_t seed = 5;
    adm_game *world = free_world();
    for (int round = 0; round < 1000; round++) {
        struct formula formula = random_formula(&seed);
        adm_game *product = product_of(world, formula.text, 0);
        adm_values *values = NULL;
        OK(adm_values_solve(context, product, 0, &values));
        for (adm_state v = 0; v < adm_game_state_count(product); v++)
            assert_int_equal(adm_values_region(values, v) == ADM_REGION_LOSING,
                             v == adm_game_find_state(product, "task-failed"));
        adm_values_destroy(values);
        adm_game_destroy(product);
    }
    adm_game_destroy(world);
}

static struct buffer written_product(const adm_game *world, const char *formula)
{
    struct buffer text = {0};
    adm_game *product = product_of(world, formula, ADM_PRODUCT_RESTARTS);
    OK(adm_game_write(context, product, buffer_write, &text));
    adm_game_destroy(product);
    return text;
}

static void equivalent_formulas_give_the_same_product(void **state)
{
    (void)state;
    uint64_t seed = 6;
    adm_game *world = free_world();
    for (int round = 0; round < 500; round++) {
        struct formula formula = random_formula(&seed);
        struct formula other = random_formula(&seed);
        char padded[3200];
        snprintf(padded, sizeof padded, "%s & (F %s | G !%s)", formula.text, other.text,
                 other.text);
        struct buffer plain = written_product(world, formula.text);
        struct buffer same = written_product(world, padded);
        assert_string_equal(plain.bytes, same.bytes);
        free(plain.bytes);
        free(same.bytes);
    }
    adm_game_destroy(world);
}

/* Of all the deadlines that are pending, a stage has to know only the first. */
static void pending_deadlines_do_not_multiply_the_stages(void **state)
{
    (void)state;
    adm_game *world = free_world();
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 8 * 410));
    const char *const formulas[] = {"F c & G(a -> F[0..200!] b)", "F(a & G[1..200!] b)",
                                    "G(a -> G[1..200!] b) & F c", "F(a & F[0..200!] b)"};
    for (size_t i = 0; i < COUNT(formulas); i++) {
        adm_game *product = product_of(world, formulas[i], ADM_PRODUCT_RESTARTS);
        assert_in_range(adm_game_state_count(product), 200, 8 * 410);
        adm_game_destroy(product);
    }
    adm_game_destroy(world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(traces_are_accepted_as_defined_also_by_the_printed_text),
        TEST(goals_are_the_first_accepted_prefixes),
        TEST(lazy_automaton_agrees_where_the_whole_is_too_much_work),
        TEST(lazy_automaton_agrees_where_the_whole_is_past_the_limit),
        TEST(only_the_sink_cannot_be_accepted),
        TEST(equivalent_formulas_give_the_same_product),
        TEST(pending_deadlines_do_not_multiply_the_stages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
