/* A cursor at each history of a tiny game that a rule allows. */
#ifndef TESTS_CHECK_VIEW_H
#define TESTS_CHECK_VIEW_H

#include "brute.h"

struct view {
    adm_transducer *transducer; /* of the whole game, under the risk; the caller destroys it */
    adm_cursor cursors[MOST_NODES];
    bool allows[MOST_NODES];
};

void open_view(const struct brute *brute, adm_objective objective, adm_rule rule,
               struct view *view);

/* Whether the view allows each history of a plan. */
bool is_inside(const struct brute *brute, const struct view *view, const struct plan *plan);

#endif
