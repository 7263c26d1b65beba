/* Formulas that are read, but may have been meant otherwise. */
#include "fixture.h"

static void gather(void *buffer, const char *message)
{
    append(buffer, message);
    append(buffer, "\n");
}

static void expect_warnings(adm_dialect dialect, const char *formula, const char *expected)
{
    struct buffer warnings = {0};
    adm_task *task = NULL;
    OK(adm_context_set_warn(context, gather, &warnings));
    OK(adm_task_read(context, formula, strlen(formula), NULL, dialect, &task));
    assert_string_equal(warnings.bytes ? warnings.bytes : "", expected);
    adm_task_destroy(task);
    free(warnings.bytes);
}

static void arrows_that_dialects_group_differently_get_one_warning(void **state)
{
    (void)state;
    const char *twice = "(a -> b <-> c) & (d -> e <-> f)";
    const char *paper = "1:9: a -> b <-> c is read as (a -> b) <-> c, but Spot reads "
                        "a -> (b <-> c); add parentheses\n";
    expect_warnings(ADM_DIALECT_DEFAULT, twice, paper);
    expect_warnings(ADM_DIALECT_PAPER, twice, paper);
    expect_warnings(ADM_DIALECT_SPOT, twice,
                    "1:9: a -> b <-> c is read as a -> (b <-> c), as in Spot, and not as "
                    "(a -> b) <-> c; add parentheses\n");
    for (adm_dialect dialect = ADM_DIALECT_DEFAULT; dialect <= ADM_DIALECT_SPOT; dialect++)
        expect_warnings(dialect, "(a -> b) <-> c <-> d -> (e <-> f)", "");
}

static void a_deadline_that_an_early_end_meets_gets_a_warning_outside_spot(void **state)
{
    (void)state;
    expect_warnings(
        ADM_DIALECT_PAPER, "a & F[0..5] b & X[2] c",
        "1:5: F[0..5] also holds if the trace ends first, as in Spot; F[0..5!] does not\n");
    expect_warnings(ADM_DIALECT_DEFAULT, "X[2] c",
                    "1:1: X[2] also holds if the trace ends first, as in Spot; X[2!] does not\n");
    expect_warnings(ADM_DIALECT_SPOT, "F[0..5] b & X[2] c", "");
    expect_warnings(ADM_DIALECT_DEFAULT, "F[0..5!] G[0..5] WX[2] X[2!] X[0] F[0..] a", "");
}

static void operators_that_are_read_as_atoms_are_explained(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"GFa & GFb", "1:1: \"GFa\" is read as one atom; write GF a if you meant operators, or "
                      "else put it in quotes\n"},
        {"a U Fgoal", "1:5: \"Fgoal\" is read as one atom; write F goal if you meant operators, or "
                      "else put it in quotes\n"},
        {"WXa", "1:1: \"WXa\" is read as one atom; write WX a if you meant operators, or else put "
                "it in quotes\n"},
        {"wX(a)", "1:1: \"wX(a)\" is read as one atom; the weak next is written WX\n"},
        {"not(a) | NOT (b)", "1:1: \"not(a)\" is read as one atom; negation is written !\n"},
        {"O(a) & Y(a)", "1:1: \"O(a)\" is read as one atom; O (once) is a past operator, and those "
                        "are not supported\n"},
        {"Y(a)", "1:1: \"Y(a)\" is read as one atom; Y (yesterday) is a past operator, and those "
                 "are not supported\n"},
        {"H(a) & always(b)",
         "1:1: \"H(a)\" is read as one atom; H (historically) is a past operator, and those are "
         "not "
         "supported\n1:8: \"always(b)\" is read as one atom; \"always\" is written G\n"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        for (adm_dialect dialect = ADM_DIALECT_DEFAULT; dialect <= ADM_DIALECT_SPOT; dialect++)
            expect_warnings(dialect, cases[i][0], cases[i][1]);
}

#define CONSTANT(place, word, ours)                                                                \
    place ": \"" word                                                                              \
          "\" is read as an atom, though other tools have it as a constant; write " ours           \
          " if you meant that, or else put it in quotes\n"

static void constants_of_other_tools_get_a_warning_each(void **state)
{
    (void)state;
    for (adm_dialect dialect = ADM_DIALECT_DEFAULT; dialect <= ADM_DIALECT_SPOT; dialect++) {
        expect_warnings(dialect, "tt U ff & tt",
                        CONSTANT("1:1", "tt", "true") CONSTANT("1:6", "ff", "false"));
        expect_warnings(dialect, "F(a & END)", CONSTANT("1:7", "END", "last"));
        expect_warnings(dialect, "\"tt\" & end() & end(a) & ends & off & t", "");
    }
}

static void ordinary_atoms_get_no_warning(void **state)
{
    (void)state;
    expect_warnings(ADM_DIALECT_DEFAULT, "Goal & Floor2 & GPS & Xray & F_1", "");
    expect_warnings(ADM_DIALECT_SPOT, "G1 & \"GFa\" & \"O(a)\" & O & H(a,b) & o(a) & not-flat & M",
                    "");
    expect_warnings(
        ADM_DIALECT_SPOT, "Goal",
        "1:1: \"Goal\" is read as one atom; write G oal if you meant operators, or else "
        "put it in quotes\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(arrows_that_dialects_group_differently_get_one_warning),
        TEST(a_deadline_that_an_early_end_meets_gets_a_warning_outside_spot),
        TEST(operators_that_are_read_as_atoms_are_explained),
        TEST(constants_of_other_tools_get_a_warning_each),
        TEST(ordinary_atoms_get_no_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
