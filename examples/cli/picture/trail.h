/* One agent's part of a run, as arrows and tags with the numbers of the rounds. */
#ifndef PICTURE_TRAIL_H
#define PICTURE_TRAIL_H

#include "cli/picture/svg.h"
#include "cli/picture/track.h"

/* The side of a cell, in the board's own coordinates. */
#define TRAIL_UNIT 100

/* Start it as {.agent = 0 or 1}. */
struct trail {
    uint32_t agent;
    const struct track *track;
    uint32_t count;  /* of its rounds, the start included */
    uint32_t *again; /* by round: the next round on the same cell, or ADM_NONE */
    uint32_t *first; /* by cell: the first round on it, or ADM_NONE */
};

/* Makes room for a track. trail_free must follow, even after a failure. */
adm_status trail_reserve(adm_context *context, struct trail *trail, const struct track *track);
void trail_free(struct trail *trail);

/* Follows a track for which there is room. An agent that it lacks has no rounds. */
void trail_follow(struct trail *trail, const struct track *track);

void trail_draw_arrows(const struct trail *trail, struct svg *svg);
void trail_draw_tags(const struct trail *trail, struct svg *svg);

/* One tag, about its centre. It is hollow where the agent waited. */
void trail_draw_tag(struct svg *svg, uint32_t agent, int x, int y, const char *rounds, bool waited);

#endif
