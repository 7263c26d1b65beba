/*
 * Keeps a pilot's game small by leaving out the people who cannot matter. A pilot looks only a few
 * moves ahead, so whoever is too far away to meet the robot in those moves is forgotten. The game
 * that remains has the same values as that of rules.h, and its size depends only on who is near.
 *
 * The states that the caller makes hold everyone. Those that are made from them here are called
 * inner states, and hold only the people who are kept.
 */
#ifndef ADM_WORLDS_GRID_FORGET_H
#define ADM_WORLDS_GRID_FORGET_H

#include "worlds/grid/last_round.h"
#include "worlds/grid/nearby.h"

struct adm_forgetter {
    const struct adm_rules *rules;
    struct adm_nearby *nearby;         /* NULL if there is no room for people */
    struct adm_last_round *last_round; /* NULL with a task */
    uint32_t *kept;                    /* scratch for the people's spots */
    bool names_moves; /* for nominal marks; then no moves of people are merged, which is slower */
};

/* `forgetter` is cleared at first, and must be freed even after a failure. */
adm_status adm_forgetter_create(adm_context *context, const struct adm_rules *rules,
                                struct adm_forgetter *forgetter);
void adm_forgetter_free(struct adm_forgetter *forgetter);

/* As adm_rules_expand, with that many moves of the robot left. A state of the caller's keeps its
 * actions and their numbers. If there is a `last_round`, set its distances first. */
void adm_forgetter_expand(struct adm_forgetter *forgetter, const uint32_t *words,
                          uint32_t moves_left, adm_expansion *expansion);

#endif
