#include "view.h"

void open_view(const struct brute *brute, adm_objective objective, adm_rule rule, struct view *view)
{
    OK(adm_transducer_solve_with_risk(context, brute->whole, objective, brute->risk,
                                      &view->transducer));
    OK(adm_cursor_start(&view->cursors[0], view->transducer, brute->budget, rule));
    view->allows[0] = true;
    for (uint32_t n = 1; n < brute->node_count; n++) {
        uint32_t up = brute->nodes[n].parent;
        adm_action action = action_into(brute, n);
        view->allows[n] = view->allows[up] && adm_cursor_allows(&view->cursors[up], action);
        if (view->allows[n]) {
            view->cursors[n] = view->cursors[up];
            OK(adm_cursor_take(&view->cursors[n], action));
        }
    }
}

bool is_inside(const struct brute *brute, const struct view *view, const struct plan *plan)
{
    for (uint32_t n = 0; n < brute->node_count; n++)
        if (plan->reaches[n] && !view->allows[n])
            return false;
    return true;
}
