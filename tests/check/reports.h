/* Short ways to a report. */
#ifndef TESTS_CHECK_REPORTS_H
#define TESTS_CHECK_REPORTS_H

#include "support/support.h"

#define CLASSES 9
#define BIT(number) (1U << (number))

/* With all that the checker needs. */
adm_values *values_of(const adm_game *game);

adm_values *values_under(const adm_game *game, adm_risk risk);

/* A table, from text of the form "STATE ACTION, STATE ACTION". */
adm_strategy *table_of(const adm_game *game, const char *moves);

/* Checks a strategy and destroys it. */
adm_report *report_on(const adm_values *values, adm_strategy *strategy, adm_total budget);

/* The same, and for least regret too. */
adm_report *regret_report_on(const adm_values *values, adm_strategy *strategy, adm_total budget);

/* Replays the two plays of a report's hindsight, if it has one. They must be of one Env, take no
 * struck edge, pay what it says, and differ by the strategy's regret. */
void expect_sound_hindsight(const adm_game *game, const adm_values *values,
                            const adm_report *report, adm_total budget);

/* A bit for each objective that is met, and one for each class that the strategy is in. */
unsigned objectives_of(const adm_report *report);
unsigned classes_of(const adm_report *report);

#endif
