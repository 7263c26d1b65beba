#include "robot.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

const struct input gripper = {
    .domain = DOMAIN_OF(
        "(:predicates (held) (done) (waved) (jammed) (spare))"
        "(:action grasp :precondition (and (not (held)) (not (jammed)))"
        " :effect (oneof (and (held) (increase (total-cost) 1)) (increase (total-cost) 5)))"
        "(:action place :precondition (held) :effect (and (done) (increase (total-cost) 1)))"
        "(:action clear :precondition (and (jammed) (spare))"
        " :effect (and (not (jammed)) (increase (total-cost) 3)))"
        "(:action wave :effect (waved))"),
    .problem = PROBLEM_OF("(:init) (:goal (done)) (:metric minimize (total-cost))"),
    .env_actions = "wave"};

bool look_at_most(void *most, const adm_look_progress *progress)
{
    return progress->expanded < *(const uint64_t *)most;
}

adm_executive_settings settings_of(adm_total budget, uint64_t *most)
{
    adm_executive_settings settings = ADM_EXECUTIVE_DEFAULTS;
    settings.budget = budget;
    settings.watch = most ? look_at_most : NULL;
    settings.user = most;
    return settings;
}

adm_executive *executive_of(struct input input, adm_executive_settings settings)
{
    adm_executive *executive = NULL;
    adm_pddl *pddl = problem_of(input);
    OK(adm_executive_create(pddl, &settings, &executive));
    adm_pddl_destroy(pddl);
    return executive;
}

adm_status sense(adm_executive *executive, const char *facts, const adm_answer **answer)
{
    char text[512];
    const char *words[32];
    size_t count = 0;
    assert_in_range(snprintf(text, sizeof text, "%s", facts), 0, sizeof text - 1);
    for (char *word = strtok(text, " "); word; word = strtok(NULL, " ")) {
        assert_true(count < COUNT(words));
        words[count++] = word;
    }
    return adm_executive_sense(executive, words, count, answer);
}

const char *text_of_answer(const adm_answer *answer)
{
    static char text[128];
    const char *end = answer->outcome == ADM_OUTCOME_REACHED ? "reached" : "out-of-reach";
    assert_int_equal(answer->action != NULL, answer->outcome == ADM_OUTCOME_RUNNING);
    assert_int_equal(answer->action != NULL, answer->allowed_count > 0);
    snprintf(text, sizeof text, "%s %" PRIu64 "%s", answer->action ? answer->action : end,
             answer->spent, answer->surprise ? " !" : "");
    return text;
}

const char *tell(adm_executive *executive, const char *facts)
{
    const adm_answer *answer = NULL;
    OK(sense(executive, facts, &answer));
    return text_of_answer(answer);
}
