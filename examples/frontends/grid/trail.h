/* One agent's part of a run, drawn on the board. */
#ifndef GRID_TRAIL_H
#define GRID_TRAIL_H

#include "grid/board.h"
#include "grid/svg.h"

/* The side of a cell, in the board's own coordinates. */
#define GRID_UNIT 100

/* Where the agent stood after a round. Round 0 is the start. */
struct trail_visit {
    uint32_t spot;
    uint32_t again; /* the next round on the same spot, or ADM_NONE */
};

struct trail {
    const struct grid *grid;
    enum grid_agent agent;
    struct trail_visit *visits; /* by round */
    uint32_t count;
    uint32_t *first; /* by spot: the first round on it, or ADM_NONE */
};

/* Makes room for a run of that many states. trail_free must follow, even after a failure. */
adm_status trail_reserve(adm_context *context, struct trail *trail, size_t states);
void trail_free(struct trail *trail);

/* Follows a run, all of whose states grid_locate knows. */
void trail_follow(struct trail *trail, const adm_game *game, const struct grid_run *run);

void trail_draw_arrows(const struct trail *trail, struct svg *svg);
void trail_draw_tags(const struct trail *trail, struct svg *svg);

/* One tag, about its centre. It is hollow where the agent waited. */
void trail_draw_tag(struct svg *svg, enum grid_agent agent, int x, int y, const char *rounds,
                    bool waited);

#endif
