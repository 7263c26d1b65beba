/* The game under a pilot's horizon, whose states hold only what can still matter. */
#ifndef ADM_WORLDS_GRID_FORGET_H
#define ADM_WORLDS_GRID_FORGET_H

#include "worlds/grid/ending.h"
#include "worlds/grid/nearby.h"

struct adm_forgetter {
    const struct adm_rules *rules;
    struct adm_nearby *nearby; /* NULL if there is no room for people */
    struct adm_ending *ending; /* NULL with a task */
    uint32_t *kept;            /* scratch for the people's spots */
};

/* `forgetter` is cleared at first, and must be freed even after a failure. */
adm_status adm_forgetter_create(adm_context *context, const struct adm_rules *rules,
                                struct adm_forgetter *forgetter);
void adm_forgetter_free(struct adm_forgetter *forgetter);

/* As adm_rules_expand. A state of the caller's keeps its actions and their numbers. The ending, if
 * there is one, needs its distances first. */
void adm_forgetter_expand(struct adm_forgetter *forgetter, const uint32_t *words,
                          uint32_t moves_left, adm_expansion *expansion);

#endif
