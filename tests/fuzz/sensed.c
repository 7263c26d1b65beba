/* The input is the lines of `admissible execute`, for a whole game, a look, and each with a task.
 */
#include "fuzz.h"

#include "cli/input/sensed.h"

#include <stdlib.h>
#include <string.h>

enum {
    BUDGET = 40,
    MOST_LOOKED = 6
};

static const char problem[] =
    "(define (domain d) (:types room) (:constants a b c - room)"
    " (:predicates (at ?r - room) (door ?r ?s - room) (lit) (key))"
    " (:derived (home) (at a))"
    " (:action go :parameters (?r ?s - room) :precondition (and (at ?r) (or (door ?r ?s) (key)))"
    "  :effect (and (increase (total-cost) 1)"
    "   (oneof (and (not (at ?r)) (at ?s)) (when (not (lit)) (increase (total-cost) 2)))))"
    " (:action switch :precondition (not (home)) :effect (oneof (lit) (not (lit)))))"
    "(define (problem p) (:domain d) (:init (at a) (door a b) (door b a) (door b c))"
    " (:goal (at c)) (:metric minimize (total-cost)))";

static bool look_a_little(void *user, const adm_look_progress *progress)
{
    (void)user;
    return progress->expanded < MOST_LOOKED;
}

static void hold_answer(const adm_answer *answer, adm_total spent_before)
{
    bool is_allowed = false;
    for (size_t i = 0; answer->action && i < answer->allowed_count; i++)
        is_allowed |= strcmp(answer->allowed[i], answer->action) == 0;
    HOLDS(is_allowed == (answer->outcome == ADM_OUTCOME_RUNNING));
    HOLDS(spent_before <= answer->spent && answer->spent <= spent_before + 3);
    HOLDS(answer->spent <= answer->hope && answer->hope <= answer->worst);
}

static bool serve(adm_context *context, adm_executive *executive, struct input input)
{
    char *bytes = malloc(input.size + 1);
    HOLDS(bytes);
    memcpy(bytes, input.bytes, input.size);
    bytes[input.size] = '\n'; /* fmemopen may refuse an empty buffer */
    struct sensed line = {.context = context, .file = fmemopen(bytes, input.size + 1, "r")};
    HOLDS(line.file);
    adm_total spent = 0;
    bool accepted = true;
    while (sensed_read(&line)) {
        const adm_answer *answer = NULL;
        bool passed = PASSES(context, sensed_obey(&line, executive, &answer));
        HOLDS((answer != NULL) == (passed && line.is_facts));
        if (answer) {
            hold_answer(answer, spent);
            spent = answer->spent;
        }
        accepted &= passed;
    }
    fclose(line.file);
    free(bytes);
    sensed_free(&line);
    return accepted;
}

bool fuzz_sensed(adm_context *context, struct input input)
{
    static const char errand[] = "!at(c) U (lit & F goal)";
    adm_executive_settings settings = ADM_EXECUTIVE_DEFAULTS;
    adm_task *task = NULL;
    bool accepted = true;
    settings.budget = BUDGET;
    adm_context_set_progress(context, NULL, NULL); /* it would cancel so many small solves */
    HOLDS(!adm_task_read(context, errand, strlen(errand), NULL, ADM_DIALECT_PAPER, &task));
    for (unsigned mode = 0; mode < 4; mode++) {
        adm_pddl *pddl = NULL;
        adm_executive *executive = NULL;
        settings.watch = mode & 1 ? look_a_little : NULL;
        accepted &= FITS(context, adm_pddl_read(context, problem, strlen(problem), NULL, problem,
                                                strlen(problem), NULL, &pddl)) &&
                    FITS(context, adm_pddl_set_env_actions(pddl, "switch")) &&
                    FITS(context, adm_pddl_set_task(pddl, mode & 2 ? task : NULL)) &&
                    FITS(context, adm_executive_create(pddl, &settings, &executive)) &&
                    serve(context, executive, input);
        adm_executive_destroy(executive);
        adm_pddl_destroy(pddl);
    }
    adm_task_destroy(task);
    return accepted;
}
