/* Building the graph of a strategy's positions. */
#ifndef ADM_CHECK_CHECKER_H
#define ADM_CHECK_CHECKER_H

#include "check/graph.h"

/* Builds the graph for a budget, in place of any earlier one. */
adm_status adm_search_run(struct adm_search *search, adm_total budget);
void adm_search_clear(struct adm_search *search);

/* Fails if so many positions are past the limit. */
adm_status adm_search_check_count(const struct adm_search *search, uint64_t count);

#endif
