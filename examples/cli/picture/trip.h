/* A trip of the navigator: what is noted of it as it goes, and its animation. All is in metres. */
#ifndef PICTURE_TRIP_H
#define PICTURE_TRIP_H

#include <admissible/navigator.h>

/* Where somebody was. The robot is number 0. */
struct trip_sample {
    uint32_t who;
    double time, x, y, yaw;
};

/* It holds until the next. */
struct trip_goal {
    double x, y, yaw; /* the yaw is NaN for any */
    double from;
};

/* A rectangle that was blocked, or cleared. Later ones are painted over earlier ones. */
struct trip_patch {
    double corners[4]; /* the least x and y, and the greatest */
    size_t order;
    bool blocks;
    double from, until; /* `until` is below 0 if it stays */
};

struct trip_mark {
    const char *atom; /* up to its last '=' */
    double x, y;
};

/* Somebody who was in the last samples. */
struct trip_person {
    adm_body body;
    uint32_t who; /* 0 once they are found in the next */
};

/* Start it as {.context = context, .settings = settings}. The pointers to arrays are blocks. */
struct trip {
    adm_context *context;
    adm_navigator_settings settings;
    const adm_grid *layers[2]; /* borrowed; either may be NULL */
    double time;               /* of the last tick */
    double sampled;            /* when the people were last noted */
    uint32_t people_seen;
    struct trip_sample *samples;
    struct trip_goal *goals;
    struct trip_patch *patches;
    struct trip_mark *marks;
    struct trip_person *present;
    size_t sample_count, goal_count, patch_count, mark_count, present_count;
};

void trip_free(struct trip *trip);

/* People carry no identity, so each is taken for the one whose forecast is nearest. */
adm_status trip_add_tick(struct trip *trip, double time, const adm_robot *robot,
                         const adm_body *people, size_t count);
adm_status trip_add_mark(struct trip *trip, struct trip_mark mark);
adm_status trip_set_goal(struct trip *trip, double x, double y, double yaw);
/* Takes X0 Y0 X1 Y1. */
adm_status trip_add_patch(struct trip *trip, const double *corners, bool blocks);

/* After the last patch: a clear with an obstacle's own corners ends that, and paints nothing. */
void trip_pair_patches(struct trip *trip);

/* Writes an SVG that plays in real time, again and again. It sorts the samples. */
adm_status trip_animate(struct trip *trip, const char *caption, adm_write_fn write, void *user);

#endif
