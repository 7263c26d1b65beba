/* An agent's way as a path, and its timing in SMIL. All animations of a track share one loop. */
#ifndef PICTURE_MOTION_H
#define PICTURE_MOTION_H

#include "cli/picture/svg.h"
#include "cli/picture/track.h"

/* The number of steps that an agent makes. */
uint32_t motion_length(const struct track *track, uint32_t agent);

/* Its steps as relative commands of a path. A `sign` of -1 turns each round. */
void motion_put_steps(struct svg *svg, const struct track *track, uint32_t agent, int sign);

/* Each of these is a child of the element that it animates. */

/* Moves as the agent does, or with a `sign` of -1 against it. */
void motion_follow(struct svg *svg, const struct track *track, uint32_t agent, int sign);
/* Uncovers the robot's path behind it. That must be dashed by motion_length. */
void motion_uncover(struct svg *svg, const struct track *track);
/* Hides until a frame. */
void motion_appear(struct svg *svg, const struct track *track, uint32_t frame);
/* Grows from nothing to a width as the run goes. */
void motion_grow(struct svg *svg, const struct track *track, int width);

#endif
