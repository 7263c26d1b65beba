/* Each text grows from a pattern, whose capital letters are replaced until none is left. */
#include "generate.h"

#include <stdlib.h>
#include <string.h>

#define FACTS 7

/* Past this many replacements, each letter takes its first form, which leads to an end. */
#define MOST_GROWTH 300

static const struct {
    char letter;
    const char *forms[12];
} grammar[] = {
    {'P', {"(p#)"}},
    {'L', {"P", "P", "(not P)"}},
    {'C',
     {"L", "L", "L", "(and L C)", "(and L C)", "(or L C)", "(d0)", "(not (d1))", "(d2)",
      "(not (d2))"}},
    {'E',
     {"L", "L", "(and L E)", "(and L E)", "(and L E)", "(when C E)", "(oneof E E)",
      "(probabilistic 0.5 E)", "(and E M)"}},
    {'M',
     {"(increase (total-cost) #)", "(increase (total-cost) 1)", "(increase (total-cost) 2)",
      "(when L (increase (total-cost) (gap)))"}},
    {'A',
     {"(:action a$ :precondition (and (s<) D) :effect (and S E M))",
      "(:action a$ :precondition (and (s<) D) :effect (and S L E))",
      "(:action a$ :precondition (and (s<) C) :effect (and E M))",
      "(:durative-action a$ :duration (= ?duration #) :condition (and (at start (s<)) T) :effect "
      "(and (at start E) (at end (and S E M)) W))"}},
    {'S', {"(not (s<)) (s>)"}},
    {'D', {"()", "L", "C"}},
    {'T', {"()", "(over all C)", "(at end L)"}},
    {'W', {"()", "(when (and (at start L) T) (at end E))"}},
    {'Q', {"p#", "p#", "s#", "s3", "!p#", "!s#", "d2", "!d0", "goal", "!goal"}},
    {'K',
     {"f(Q & Q)", "f(Q & K)", "(K & K)", "(K | K)", "(Q u K)", "x K", "(g(Q | Q) & K)",
      "f(Q & x Q)"}},
};

static const char *form_of(uint64_t *seed, char letter, bool plain)
{
    size_t rule = 0;
    uint32_t count = 0;
    while (grammar[rule].letter != letter)
        rule++;
    while (grammar[rule].forms[count])
        count++;
    return grammar[rule].forms[plain ? 0 : random_below(seed, count)];
}

/*
 * '#' is a small number, and '$' the next of 0, 1, 2... Most actions lead from one step of a
 * journey to a later one, so that there is something to forget: '<' is the action's step, and '>'
 * is a later one.
 */
static struct buffer grow(uint64_t *seed, const char *pattern, unsigned most_growth)
{
    struct buffer text = {0};
    const char *stack[MOST_GROWTH + 8] = {pattern};
    unsigned growth = 0;
    unsigned serial = 0;

    for (size_t depth = 1; depth;) {
        char next = *stack[depth - 1]++;
        if (!next)
            depth--;
        else if (next == '#' || next == '$')
            print(&text, "%u", next == '#' ? (unsigned)random_below(seed, FACTS) : serial++);
        else if (next == '<')
            print(&text, "%u", (serial - 1) / 3);
        else if (next == '>')
            print(&text, "%u", (serial - 1) / 3 + 1 + (random_below(seed, 4) == 0));
        else if (next >= 'A' && next <= 'Z')
            stack[depth++] = form_of(seed, next, growth++ >= most_growth);
        else
            buffer_write(&text, &next, 1);
    }
    return text;
}

/* The grammar has the temporal operators in lower case. */
static void raise_operators(char *task)
{
    for (char *at = task; *at; at++)
        if (strchr("fgux", at[0]) && (at[1] == '(' || at[1] == ' '))
            *at = (char)(*at - 'a' + 'A');
}

struct generated generate(uint64_t *seed, bool with_task)
{
    struct generated made = {
        .domain = grow(
            seed,
            DOMAIN_OF(
                "(:predicates (p0) (p1) (p2) (p3) (p4) (p5) (p6)) (:functions (gap))"
                "(:predicates (s0) (s1) (s2) (s3) (s4) (s5) (s6))"
                "(:derived (d0) (or (and L L) (and L (d1)))) (:derived (d1) (and L (or L (d0))))"
                "(:derived (d2) (or (and L (not (d0))) (and L L (d1)))) A A A A A A A A A"),
            MOST_GROWTH)};
    made.problem =
        grow(seed,
             random_below(seed, 4) ? PROBLEM_OF("(:init (s0) P P P) (:goal (and (or (s3) (s4)) D)) "
                                                "(:metric minimize (total-cost))")
                                   : PROBLEM_OF("(:init (s0) P P P) (:goal (and (s2) C))"),
             MOST_GROWTH);
    made.input = (struct input){.domain = made.domain.bytes,
                                .problem = made.problem.bytes,
                                .env_actions = random_below(seed, 3) ? NULL : "a2,a5,a8",
                                .default_cost = (adm_cost)random_below(seed, 2)};
    if (with_task) {
        made.task = grow(seed, "K", 10);
        raise_operators(made.task.bytes);
        made.input.task = made.task.bytes;
    }
    return made;
}

void generated_free(struct generated *generated)
{
    free(generated->domain.bytes);
    free(generated->problem.bytes);
    free(generated->task.bytes);
}
