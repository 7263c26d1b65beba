/* Files as people write and save them. */
#include "fixture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void expect_same_game(struct input plain, adm_game *game)
{
    char *want = text_of(game_of(plain));
    char *got = text_of(game);
    assert_string_equal(got, want);
    free(want);
    free(got);
}

/* A way to save a text: a mark at its start, and what replaces one character. */
struct saving {
    const char *mark;
    const char *replacement;
    char replaced;
    bool upper;
    bool utf16;
};

static struct buffer saved(const char *plain, struct saving saving)
{
    struct buffer bytes = {0};
    print(&bytes, "%s", saving.mark);
    for (const char *at = plain; *at; at++) {
        if (*at == saving.replaced)
            print(&bytes, "%s", saving.replacement);
        else
            print(&bytes, "%c", saving.upper ? toupper(*at) : *at);
        if (saving.utf16)
            buffer_write(&bytes, "", 1);
    }
    return bytes;
}

static void encodings_blanks_and_case_change_nothing(void **state)
{
    (void)state;
    static const struct saving savings[] = {
        {.mark = "\xef\xbb\xbf"},
        {.mark = "\xff\xfe", .utf16 = true},
        {.mark = "", .upper = true},
        {.mark = "; Thi\xe9"
                 "baux (in Latin-1\n"},
        {.mark = "", .replaced = '\n', .replacement = "\r\n"},
        {.mark = "", .replaced = '\n', .replacement = "\r"},
        {.mark = "", .replaced = '\n', .replacement = " \t\n\n"},
        {.mark = "", .replaced = ' ', .replacement = "\t"},
        {.mark = "", .replaced = ' ', .replacement = "\xc2\xa0"},
        {.mark = "", .replaced = ')', .replacement = ";)\n)"},
    };
    for (size_t i = 0; i < COUNT(savings); i++) {
        struct buffer domain = saved(rover.domain, savings[i]);
        struct buffer problem = saved(rover.problem, savings[i]);
        adm_pddl *pddl = NULL;
        adm_game *game = NULL;
        OK(adm_pddl_read(context, domain.bytes, domain.size, NULL, problem.bytes, problem.size,
                         NULL, &pddl));
        free(domain.bytes);
        free(problem.bytes);
        OK(adm_pddl_set_env_actions(pddl, "blow"));
        OK(adm_pddl_game(pddl, 0, &game));
        adm_pddl_destroy(pddl);
        expect_same_game(rover, game);
    }
}

static void the_rovers_best_case_is_two_drives_and_two_looks(void **state)
{
    (void)state;
    adm_game *game = game_of(rover);
    assert_int_equal(initial_value(game, ADM_VALUE_CVAL), 2 + 3 + 5 + 3);
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), ADM_INFINITY);
    adm_game_destroy(game);
}

#define DECLARATIONS "(:types t) (:predicates (f ?x - t) (g))"
#define ACTION "(:action go :parameters (?x ?y - t) :precondition (f ?x) :effect (and (f ?y) (g)))"
#define FACTS "(:init (f a)) (:goal (and (g) (f b)))"
#define PLAIN_DOMAIN DOMAIN_OF(DECLARATIONS ACTION)
#define PLAIN_PROBLEM PROBLEM_OF("(:objects a b - t)" FACTS)

static void expect_plain(const char *domain, const char *problem)
{
    expect_same_game((struct input){.domain = PLAIN_DOMAIN, .problem = PLAIN_PROBLEM},
                     game_of((struct input){.domain = domain, .problem = problem}));
}

static void requirements_and_the_domains_name_are_not_checked(void **state)
{
    (void)state;
    expect_plain(DOMAIN_OF("(:requirements :probabilistic-effects)" DECLARATIONS ACTION),
                 "(define (problem p) (:domain other) (:requirements) (:objects a b - t)" FACTS
                 ")");
}

static void sections_and_parts_come_in_any_order(void **state)
{
    (void)state;
    expect_plain(DOMAIN_OF("(:action go :effect (and (f ?y) (g)) :precondition (f ?x)"
                           " :parameters (?x ?y - t))" DECLARATIONS),
                 PROBLEM_OF(FACTS "(:objects a b - t)"));
}

static void declarations_may_be_repeated(void **state)
{
    (void)state;
    expect_plain(DOMAIN_OF("(:types t object t) (:constants a - t)"
                           "(:predicates (f ?x) (g) (f ?y))" ACTION),
                 PROBLEM_OF("(:objects a b b - t) (:init (f a))" FACTS));
}

static void loose_spellings_are_read(void **state)
{
    (void)state;
    expect_plain(DOMAIN_OF(DECLARATIONS "(:action go :parameters(?x?y -t)"
                                        " :precondition(and()(f?x)(and)) :effect(and(f ?y)g()))"),
                 PROBLEM_OF("(:objects - t a b - t) (:init (and (f a) (not (f b))))"
                            "(:goal (and g (f b)))"));
}

static void slips_in_init_are_warned_of_once(void **state)
{
    (void)state;
    struct buffer warnings = {0};
    struct input input = {
        .domain = DOMAIN_OF("(:types town) (:predicates (at ?t - town) (road ?a ?b - town))"
                            "(:action go :parameters (?a ?b - town)"
                            " :precondition (and (at ?a) (road ?a ?b)) :effect (at ?b))"),
        .problem = PROBLEM_OF("(:objects t1 t2 - town car) (:goal (at t2)) (:init (at t1)\n"
                              "(road t1 t3) (road t1 t4) (road t1 t2)\n(road t1 car))"),
        .warnings = &warnings};
    adm_game *game = game_of(input);
    assert_string_equal(edges_after(game, ""), "go(t1,t2)=1");
    assert_string_equal(warnings.bytes,
                        "p.pddl:2:10: the object \"t3\" is not declared, so its facts have no "
                        "effect; did you mean \"t1\"?\n"
                        "p.pddl:3:10: \"car\" is not of the type that \"road\" declares here; "
                        "check the order of the arguments\n");
    adm_game_destroy(game);
    free(warnings.bytes);
}

static void one_file_may_hold_both_domain_and_problem(void **state)
{
    (void)state;
    expect_plain(PLAIN_DOMAIN PLAIN_PROBLEM, PLAIN_DOMAIN PLAIN_PROBLEM);
}

static void names_in_any_script_are_kept(void **state)
{
    (void)state;
    adm_game *game = game_of((struct input){
        .domain =
            DOMAIN_OF("(:predicates (在 ?x)) (:action идти :parameters (?x) :effect (在 ?x))"),
        .problem = PROBLEM_OF("(:objects café) (:goal (在 café))")});
    assert_string_equal(name_after(game, "идти(café)"), "{在(café)}");
    adm_game_destroy(game);
}

/* Writes `inner` so deep that, in an action, its own parentheses are at the limit. */
static char *nest(char *end, const char *opening, const char *inner)
{
    const size_t depth = 9997;
    for (size_t i = 0; i < depth; i++)
        end = stpcpy(end, opening);
    end = stpcpy(end, inner);
    memset(end, ')', depth);
    return end + depth;
}

static void nesting_up_to_the_limit_is_read(void **state)
{
    (void)state;
    char *domain = test_malloc(300000);
    char *end = stpcpy(domain, "(define (domain d) (:predicates (g)) (:action go :precondition ");
    end = stpcpy(nest(end, "(or (g) ", "(and)"), ":effect ");
    stpcpy(nest(end, "(oneof () ", "(g)"), "))");
    adm_game *game =
        game_of((struct input){.domain = domain, .problem = PROBLEM_OF("(:goal (g))")});
    assert_string_equal(edges_after(game, "go"), "!g=0 g=0");
    adm_game_destroy(game);
    test_free(domain);
}

static void the_exported_game_reads_back_the_same(void **state)
{
    (void)state;
    char *text = text_of(game_of(rover));
    expect_same_game(rover, game_from(text));
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(encodings_blanks_and_case_change_nothing),
        TEST(the_rovers_best_case_is_two_drives_and_two_looks),
        TEST(requirements_and_the_domains_name_are_not_checked),
        TEST(sections_and_parts_come_in_any_order),
        TEST(declarations_may_be_repeated),
        TEST(loose_spellings_are_read),
        TEST(slips_in_init_are_warned_of_once),
        TEST(one_file_may_hold_both_domain_and_problem),
        TEST(names_in_any_script_are_kept),
        TEST(nesting_up_to_the_limit_is_read),
        TEST(the_exported_game_reads_back_the_same),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
