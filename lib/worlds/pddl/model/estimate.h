/*
 * The estimate, h-max: the relaxed graph is followed in order of cost, until it has reached the
 * goal, or enough values of the task's atoms to finish the task.
 */
#ifndef ADM_WORLDS_PDDL_ESTIMATE_H
#define ADM_WORLDS_PDDL_ESTIMATE_H

#include "base/queue.h"
#include "worlds/pddl/model/relaxed.h"
#include "worlds/pddl/model/stages.h"

struct pddl_estimator {
    struct pddl_relaxed *relaxed;
    struct pddl_stages stages; /* unused if there is no task */
    struct adm_queue *queue;   /* of the values of bits, by cost */
    adm_total *offers;         /* by such a value: the least cost at which it is in the queue */
};

/* It starts as zeros; adm_pddl_estimator_free must follow. */
adm_status adm_pddl_estimator_make(struct pddl_estimator *estimator, struct pddl_relaxed *relaxed,
                                   adm_model *model);
void adm_pddl_estimator_free(struct pddl_estimator *estimator);

/* `underway` is NULL, or the operator that has been paid for and whose outcome Env is to pick. */
adm_status adm_pddl_estimate(struct pddl_estimator *estimator, const uint32_t *state,
                             const struct pddl_operator *underway, adm_stage stage,
                             adm_total *estimate);

#endif
