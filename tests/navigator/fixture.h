/* A floor of pixels, and a robot that follows its commands on it and is judged by brute force. */
#ifndef TESTS_NAVIGATOR_FIXTURE_H
#define TESTS_NAVIGATOR_FIXTURE_H

#include "support/support.h"

#include <admissible/navigator.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

extern const adm_navigator_settings defaults;

/* All free at first. Its origin is at 0,0 unless the caller moves it. */
struct floor {
    adm_ros_occupancy map;
    int8_t *pixels;
    double resolution, yaw;
};

struct floor floor_make(double width, double height, double resolution);
void floor_free(struct floor *floor);
void floor_place(struct floor *floor, double x, double y, double yaw);
/* Sets the pixels whose centres are in a rectangle, which counts from the floor's own origin. */
void floor_fill(struct floor *floor, double x0, double y0, double x1, double y1, int8_t value);
/* A point that counts from the floor's origin, as a body at rest in the map's frame. */
adm_body floor_point(const struct floor *floor, double x, double y);
/* The floor's origin must be at 0,0. */
bool floor_is_wall(const struct floor *floor, double x, double y);
/* To the nearest wall or edge, up to `most`. */
double floor_clearance(const struct floor *floor, const adm_body *body, double most);

/* 12 x 8 m, with a wall along x = 6 that has doors of 1 m at y = 2 and y = 7. */
struct floor two_doors(void);

struct robot {
    adm_navigator *navigator;
    adm_navigator_settings settings;
    const struct floor *floor; /* whose walls it must not touch; may be NULL */
    adm_body body;
    adm_command command;
    adm_body people[8];
    size_t people_count;
    unsigned ticks;
};

struct robot robot_make(adm_context *own, const adm_navigator_settings *settings,
                        const struct floor *floor, adm_body start);

/* Holds the command for a period, after checking that the robot can. */
void robot_move(struct robot *robot);
/* Ticks, and moves the robot and the people. */
adm_trip robot_step(struct robot *robot);
/* Steps until it has arrived, has no way, or the seconds are over, and gives the last status. */
adm_trip robot_drive(struct robot *robot, double seconds);

double distance_to(const adm_body *body, double x, double y);

#endif
