/* A map by its pixels: its walls, the room beside them, and the shortest ways to one goal. */
#ifndef TESTS_FLOOR_H
#define TESTS_FLOOR_H

#include <admissible/navigator.h>

#include <stdbool.h>

/* The arrays have metres for each pixel, which are at most 3% and a pixel off. */
struct floor {
    adm_frame frame;
    int width, height;
    float *room; /* to the nearest wall, and 0 in one */
    float *way;  /* to the goal, or infinity */
};

void floor_read(const char *path, struct floor *floor);
void floor_free(struct floor *floor);

/* Finds the ways to a goal that keep so much room. */
void floor_aim(struct floor *floor, const adm_body *goal, double room);

/* Outside the map all is wall. */
double floor_room(const struct floor *floor, double x, double y);
double floor_way(const struct floor *floor, double x, double y);

/* Whether a robot's true outline is in a wall. */
bool floor_is_hit(const struct floor *floor, const adm_navigator_settings *settings,
                  const adm_robot *robot);

#endif
