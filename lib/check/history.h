/* Shortest histories in the checker's graph, for counterexamples and for messages. */
#ifndef ADM_CHECK_HISTORY_H
#define ADM_CHECK_HISTORY_H

#include "check/graph.h"

adm_status adm_search_order(struct adm_search *search);

/* A shortest history to a position, as a new block. Needs the order. */
adm_status adm_search_history(const struct adm_search *search, uint32_t position,
                              adm_move **history, size_t *length);

/* Fails, naming the history, for the missing or illegal move at a position. */
adm_status adm_search_fail_move(struct adm_search *search, uint32_t position);

#endif
