/* What is refused, and how the message places it. */
#include "fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DECLARATIONS                                                                               \
    "(:types thing) (:constants ball - thing) (:predicates (free ?x) (done)) (:functions (fuel))"
#define WITH(sections) DOMAIN_OF(DECLARATIONS sections)
#define IF(condition) WITH("(:action go :precondition " condition ")")
#define DO(effect) WITH("(:action go :effect " effect ")")
#define GOAL "(:goal (done))"

/* A text of one line in which a '^' marks the place, and what the message must say. */
struct mistake {
    const char *text;
    const char *message;
};

static void expect_mistakes(const struct mistake *mistakes, size_t count, bool in_domain)
{
    for (size_t i = 0; i < count; i++) {
        struct buffer text = {0};
        char place[32];
        int before = (int)strcspn(mistakes[i].text, "^");
        print(&text, "%.*s%s", before, mistakes[i].text, mistakes[i].text + before + 1);
        snprintf(place, sizeof place, "%s.pddl:1:%d: ", in_domain ? "d" : "p", before + 1);
        const char *error = refusal(
            ADM_ERROR_INPUT, (struct input){.domain = in_domain ? text.bytes : WITH(""),
                                            .problem = in_domain ? PROBLEM_OF(GOAL) : text.bytes});
        EXPECT_CONTAINS(error, mistakes[i].message);
        EXPECT_CONTAINS(error, place);
        free(text.bytes);
    }
}

static void other_parts_of_pddl_are_refused_by_name_and_place(void **state)
{
    (void)state;
    static const struct mistake mistakes[] = {
        {WITH("(^:process go)"), "\":process\" is not supported"},
        {WITH("(^:event go)"), "\":event\" is not supported"},
        {WITH("(^:axiom :vars (?x))"), "\":axiom\" is not supported"},
        {WITH("(:predicates (^:private (own)))"), "\":private\" is not supported"},
        {WITH("(:action go ^:observe (done))"), "\":observe\" is not supported"},
        {WITH("(:functions (owner) - ^thing)"), "type \"thing\" are not supported"},
        {DO("(^assign (fuel) 1)"), "\"assign\" is not supported"},
        {DO("(^decrease (fuel) 1)"), "\"decrease\" is not supported"},
        {DO("(increase ^(fuel) 1)"), "increase of \"fuel\" is not supported"},
        {DO("(increase (total-cost) ^(total-cost))"), "not static"},
        {DO("(^or (done) (done))"), "it belongs in a condition"},
        {DO("(not (^and (done)))"), "expected a single atom"},
        {IF("(^oneof (done))"), "it belongs in an effect"},
        {DO("(^> (fuel) 1)"), "it belongs in a condition"},
        {IF("(^+ (fuel) 1)"), "it belongs in a cost, a duration or a comparison"},
        {IF("(< ^(total-cost) 9)"), "total-cost is not static"},
        {IF("(< 9 (* 2 ^(total-time)))"), "total-time is not static"},
        {IF("^(< 1 (fuel) 3)"), "too many parts"},
        {IF("(exists (?x) (= (fuel) ^?x))"), "\"?x\" is not a number"},
        {IF("(free ^(fuel))"), "\"fuel\" is not supported as an argument"},
        {IF("(^preference p (done))"), "\"preference\" is not supported"},
    };
    expect_mistakes(mistakes, COUNT(mistakes), true);
}

static void unknown_names_get_the_nearest_one(void **state)
{
    (void)state;
    static const struct mistake mistakes[] = {
        {IF("(^fre ball)"), "predicate \"fre\" is not declared; did you mean \"free\"?"},
        {IF("(^sunny)"), "add it to :predicates"},
        {IF("(free ^bal)"), "did you mean \"ball\"?"},
        {IF("(exists (?x) (free ^x))"), "did you mean \"?x\"?"},
        {IF("(free ^?x)"), "variable \"?x\" is not declared"},
        {IF("(and (exists (?x) (and)) (free ^?x))"), "variable \"?x\" is not declared"},
        {IF("(exists (?x - ^thnig) (and))"), "did you mean \"thing\"?"},
        {DO("(increase (total-cost) (^full))"), "did you mean \"fuel\"?"},
    };
    expect_mistakes(mistakes, COUNT(mistakes), true);
}

static void a_malformed_domain_is_refused_at_the_place(void **state)
{
    (void)state;
    static const struct mistake mistakes[] = {
        {"^", "no (define (domain NAME) ...)"},
        {"^" PROBLEM_OF(GOAL), "give the domain's file first"},
        {"^# title " WITH(""), "a comment starts with ';'"},
        {WITH("") "^" WITH(""), "a second domain"},
        {"^(define (domain d)", "never closed"},
        {WITH("") "^)", "closes nothing"},
        {WITH("(:action a :precondition (and (done) ^:effect (done))"), "')' missing"},
        {WITH("(:action a :precondition (done)) ^:effect (done))"), "')' too many"},
        {WITH("^(:action)"), "no name"},
        {WITH("(:action ^a,b)"), "expected a name"},
        {WITH("(:action go ^:effect)"), "nothing follows :effect"},
        {WITH("(:action go :effect () ^:effect ())"), "a second :effect"},
        {WITH("(:action go :effect (done) ^(done))"), "each with one list"},
        {WITH("(:action go :parameters ^?x)"), "in parentheses"},
        {WITH("(:action go :parameters (^x))"), "expected a variable"},
        {WITH("(:action go :parameters ^(?x ?x))"), "twice"},
        {WITH("(:action go :parameters (?x ^-))"), "a type is missing"},
        {WITH("(:constants here ^\u2013 object)"), "a long dash"},
        {WITH("(:predicates (^free))"), "another number of arguments"},
        {WITH("(:predicates (^not ?x))"), "a word of PDDL"},
        {IF("(^free)"), "takes 1 argument, not 0"},
        {IF("^(not (done) (done))"), "too many parts; write (not A)"},
        {DO("^(when (done))"), "too few parts"},
        {DO("^(oneof)"), "no outcome"},
    };
    expect_mistakes(mistakes, COUNT(mistakes), true);
}

static void bad_costs_are_refused_at_the_place(void **state)
{
    (void)state;
    static const struct mistake mistakes[] = {
        {DO("(increase (total-cost) ^-1)"), "negative"},
        {DO("(increase (total-cost) ^1.5)"), "--cost-scale 10"},
        {DO("(increase (total-cost) ^4294967296)"), "4294967295"},
        {DO("(increase (total-cost) ^one)"), "not a number"},
        {DO("(increase (total-cost) ^(- 1 2))"), "comes to -1, which is negative"},
        {DO("(increase (total-cost) ^(* 65536 65536))"), "too large"},
        {DO("(increase (total-cost) ^(/ 1 0))"), "divides by 0"},
        {DO("(increase (total-cost) ^(+ 1 (/ 1 (- 0.3 0.1 ) ) (/ 1 (- 0.3 (+ 0.1 0.2)))))"),
         "divides by 0"},
        {DO("(increase (total-cost) ^(/ 1 2 3))"), "too many parts"},
        {DO("(increase (total-cost) ^(+))"), "too few parts"},
        {WITH("(:action ^go :effect (and (increase (total-cost) 4294967295)"
              "(increase (total-cost) 1)))"),
         "the costs of go add up to more than"},
    };
    expect_mistakes(mistakes, COUNT(mistakes), true);
}

static void a_malformed_problem_is_refused_at_the_place(void **state)
{
    (void)state;
    static const struct mistake mistakes[] = {
        {"(define ^(problem p))", "no goal; add (:goal CONDITION), or give a task"},
        {PROBLEM_OF(GOAL "^" GOAL), "a second :goal"},
        {PROBLEM_OF("^(:goal (done) (done))"), "with (and ...) for several"},
        {PROBLEM_OF("(^:constraints (done))"), "\":constraints\" is not supported"},
        {PROBLEM_OF("(:init (^oneof (done) (done)))"), "\"oneof\" is not supported here"},
        {PROBLEM_OF("(:init (^unknown (done)))"), "fully known"},
        {PROBLEM_OF("(:init ^(not (done)) (done))"), "both states and denies"},
        {PROBLEM_OF("(:init (= (fuel) 1) ^(= (fuel) 2))"), "already has the value 1"},
        {PROBLEM_OF("(:init ^(= (total-cost) 2))"), "must start at 0"},
        {PROBLEM_OF("(:metric ^maximize (fuel))"), "\"maximize fuel\" is not supported"},
        {PROBLEM_OF("(:metric ^minimize (+ (fuel) (total-time)))"),
         "\"minimize +\" is not supported"},
        {PROBLEM_OF("(:init (^probabilistic 0.5 (done)))"), "the initial state must be certain"},
        {PROBLEM_OF("(:init ^(at 10 (done)))"), "timed initial literals are not supported"},
        {PROBLEM_OF("(:init (= (fuel) ^full))"), "not a number"},
        {PROBLEM_OF("(:goal (free ^nobody))"), "\"nobody\" is not declared"},
    };
    expect_mistakes(mistakes, COUNT(mistakes), false);
}

static void env_gets_only_actions_that_exist(void **state)
{
    (void)state;
    struct input input = rover;
    input.env_actions = "blow,lok";
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "no such action; did you mean \"look\"?");
    input.env_actions = ",";
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "is empty");
}

static void a_million_parentheses_are_refused_in_little_memory(void **state)
{
    (void)state;
    char *text = test_calloc(2000001, 1);
    memset(text, '(', 1000000);
    memset(text + 1000000, ')', 1000000);
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 16 << 20));
    EXPECT_CONTAINS(refusal(ADM_ERROR_LIMIT, (struct input){.domain = text, .problem = ""}),
                    "d.pddl:1:10001: parentheses are nested deeper than the limit of 10000");
    test_free(text);
}

/* The domain is `before`, that many numbered words, and `after`. */
static void expect_too_large(const char *before, const char *word, int count, const char *after,
                             const char *message)
{
    struct buffer domain = {0};
    print(&domain, "(define (domain d) " DECLARATIONS "%s", before);
    for (int i = 0; i < count; i++)
        print(&domain, "%s%d", word, i);
    print(&domain, "%s)", after);
    struct input input = {.domain = domain.bytes,
                          .problem = PROBLEM_OF("(:objects a b c d e f g h i)" GOAL)};
    EXPECT_CONTAINS(refusal(ADM_ERROR_LIMIT, input), message);
    free(domain.bytes);
}

static void each_limit_is_named_when_it_is_passed(void **state)
{
    (void)state;
    expect_too_large("(:types ", "t", 400, ")", "limit of 1000 bytes");
    expect_too_large("(:types", " t", 9999, ")", "types than the limit of 10000");
    expect_too_large("(:action go :parameters (", " ?v", 129, "))", "limit of 128");
    expect_too_large("(:action go :parameters (", " ?v", 9, "))", "limit of 200000000 steps");
    expect_too_large("(:action go :effect (forall (", " ?v", 9, ") (done)))", "200000000 steps");
    expect_too_large("(:action go :effect (forall (", " ?v", 2, ") (oneof (done) ())))",
                     "go has more outcomes than the limit of 1000000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(other_parts_of_pddl_are_refused_by_name_and_place),
        TEST(unknown_names_get_the_nearest_one),
        TEST(a_malformed_domain_is_refused_at_the_place),
        TEST(bad_costs_are_refused_at_the_place),
        TEST(a_malformed_problem_is_refused_at_the_place),
        TEST(env_gets_only_actions_that_exist),
        TEST(a_million_parentheses_are_refused_in_little_memory),
        TEST(each_limit_is_named_when_it_is_passed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
