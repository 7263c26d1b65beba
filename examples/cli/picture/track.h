/* Where everyone was in each round of a run on a grid. */
#ifndef PICTURE_TRACK_H
#define PICTURE_TRACK_H

#include "cli/picture/board.h"

/* Agent 0 is the robot, and the people follow. Start it as {.grid = grid}. */
struct track {
    const adm_grid *grid;
    adm_cell *cells;   /* a block: every agent's at the start, then after round 1, and so on */
    uint32_t agents;   /* the robot included */
    uint32_t frames;   /* the rounds, and one for the start */
    bool people_to_go; /* the last round ended after the robot's move */
};

/* Notes the start, and then the scene after each move of the robot and each of the people. */
adm_status track_note(adm_context *context, struct track *track, const struct scene *scene,
                      bool robot_moved);

struct spot track_spot(const struct track *track, uint32_t frame, uint32_t agent);
/* Whether an agent's cell is that of the frame before. */
bool track_waits(const struct track *track, uint32_t frame, uint32_t agent);
bool track_ends_in_collision(const struct track *track);

#endif
