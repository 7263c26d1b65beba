/* The nominal choice, which docs/theory.md states and proves. Needs no libc. */
#include "strategy/run.h"

#include <admissible/nominal.h>

bool adm_cursor_is_nominal(const adm_cursor *cursor, adm_action action)
{
    const struct adm_run *run = adm_run_of(cursor);
    return action < adm_run_actions(run) && adm_run_has(run, ADM_FLAG_ENV) &&
           adm_is_nominal(run->transducer->marks, run->transducer->first + run->state,
                          adm_run_edges(run).first + action);
}

adm_total adm_cursor_nominal_case(const adm_cursor *cursor)
{
    return adm_cursor_worst(cursor);
}
