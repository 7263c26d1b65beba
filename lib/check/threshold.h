/* The least regret in the winning region, found without fronts. */
#ifndef ADM_CHECK_THRESHOLD_H
#define ADM_CHECK_THRESHOLD_H

#include "check/graph.h"

/*
 * The least regret with which Sys can win from each state v within room[v], which is at least its
 * aVal, or infinite for a state that does not matter. The answer is known to be at most `known`.
 */
adm_status adm_least_threshold(const struct adm_search *search, const adm_total *room,
                               adm_total known, adm_total *least);

#endif
