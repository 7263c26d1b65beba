/* Reading a transducer's risk, and a run's level and struck actions. Needs no libc. */
#include "strategy/run.h"

adm_risk adm_transducer_risk(const adm_transducer *transducer)
{
    return transducer ? transducer->risk : ADM_RISK_TAKE;
}

adm_level adm_cursor_level(const adm_cursor *cursor)
{
    const struct adm_run *run = adm_run_of(cursor);
    return run ? adm_level_of(&run->transducer->table, run->state) : ADM_LEVEL_NONE;
}

bool adm_cursor_strikes(const adm_cursor *cursor, adm_action action)
{
    const struct adm_run *run = adm_run_of(cursor);
    return action < adm_run_actions(run) &&
           adm_run_strikes(run, run->transducer->edges[adm_run_edges(run).first + action]);
}
