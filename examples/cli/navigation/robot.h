/* A simulated robot, which does just what it is told, as late as the settings allow. */
#ifndef CLI_ROBOT_H
#define CLI_ROBOT_H

#include <admissible/navigator.h>

/* The latency is at most 60 periods. */
#define ROBOT_QUEUE 64

/* Start it as {.settings = settings, .state = its pose}. */
struct robot {
    const adm_navigator_settings *settings;
    adm_robot state;
    double commands[ROBOT_QUEUE][2]; /* the newest first */
    /* The states in which the two parts of the last period began, and the time of the first. A new
     * command reaches the wheels between them. */
    adm_robot parts[2];
    double first_part;
};

/* Sends it an answer's command, and lets a period pass. */
void robot_drive(struct robot *robot, const adm_steering *answer);

/* Whether it stands, with no command on its way that would move it. */
bool robot_rests(const struct robot *robot);

enum touch {
    TOUCH_NONE,
    TOUCH_BLAMELESS, /* the touched part was at rest, or not moving toward the person */
    TOUCH_TO_BLAME
};

/* Whether a person who was apart met it in the last period, going straight from `from` to `to`. */
enum touch robot_touch(const struct robot *robot, const adm_body *from, const adm_body *to);

#endif
