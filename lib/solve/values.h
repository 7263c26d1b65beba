/* The value table's insides. */
#ifndef ADM_SOLVE_VALUES_H
#define ADM_SOLVE_VALUES_H

#include "game/game.h"
#include "solve/layout.h"

#include <admissible/values.h>

struct adm_values {
    atomic_uint references;
    adm_game *game; /* the whole game, struck edges included */
    uint32_t flags;
    adm_risk risk;
    struct adm_value_table table;
    adm_state zero_cycle; /* a Sys state on a cycle that bars strategies, or ADM_NONE */
};

/* Flags for the library's own use, beside those of adm_values_flag. */
enum {
    ADM_VALUES_NO_NOMINAL = 1 << 8, /* solve as if no edge were marked */
    ADM_VALUES_NO_SURE = 1 << 9     /* leave out the nominal fronts */
};

/* As adm_values_solve_with_risk, for arguments that are known to be right. */
adm_status adm_values_make(adm_context *context, const adm_game *game, uint32_t flags,
                           adm_risk risk, adm_values **values);

static inline adm_status adm_values_solve_ignoring_marks(adm_context *context, const adm_game *game,
                                                         uint32_t flags, adm_values **values)
{
    return adm_values_make(context, game, flags | ADM_VALUES_NO_NOMINAL, ADM_RISK_TAKE, values);
}

/* Another reference, for adm_values_destroy to give up. */
adm_values *adm_values_retain(const adm_values *values);

/* Fails, naming the cycle, if strategies are refused for this game. */
adm_status adm_values_require_no_zero_cycle(adm_context *context, const adm_values *values);

/* Fails unless the table was solved with ADM_VALUES_ACVAL. */
adm_status adm_values_require_acval(adm_context *context, const adm_values *values);

/* Fails unless the table was solved with ADM_VALUES_REGRET. */
adm_status adm_values_require_fronts(adm_context *context, const adm_values *values);

#endif
