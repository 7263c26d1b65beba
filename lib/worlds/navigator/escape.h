/* Leading out a robot that is reported in a wall, or in a place that its task forbids. */
#ifndef ADM_WORLDS_NAVIGATOR_ESCAPE_H
#define ADM_WORLDS_NAVIGATOR_ESCAPE_H

#include "worlds/navigator/scene.h"

/*
 * Sets the command to want, or returns false if there is no way out. If the robot's centre is in a
 * wall, the boxes of that wall along the way out leave the scene; the guard holds it to all others.
 */
bool adm_escape(struct adm_scene *scene, struct adm_xy *wanted);

#endif
