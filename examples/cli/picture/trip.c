/* Noting a trip of the navigator, for its animation. */
#include "cli/picture/trip.h"

#include "cli/host/common.h"

#include <stdlib.h>

/* In seconds: the least time between two samples of the people. */
#define SAMPLE_TIME 0.29

/* In metres: a person who is further than this from every forecast is a new one. */
#define SAME_PERSON 0.8

void trip_free(struct trip *trip)
{
    adm_block_free(trip->samples);
    adm_block_free(trip->goals);
    adm_block_free(trip->patches);
    adm_block_free(trip->marks);
    adm_block_free(trip->present);
}

static adm_status add_sample(struct trip *trip, uint32_t who, double x, double y, double yaw)
{
    TRY(adm_block_reserve(trip->context, &trip->samples, trip->sample_count + 1,
                          sizeof *trip->samples));
    trip->samples[trip->sample_count++] = (struct trip_sample){who, trip->time, x, y, yaw};
    return ADM_OK;
}

static double square_of_miss(const struct trip *trip, const struct trip_person *earlier,
                             const adm_body *now)
{
    double time = trip->time - trip->sampled;
    double x = earlier->body.x + earlier->body.vx * time - now->x;
    double y = earlier->body.y + earlier->body.vy * time - now->y;
    return earlier->who ? x * x + y * y : 1e30;
}

/* Most callers keep their order, so a near miss in the same place of the list ends the search. */
static uint32_t identify(struct trip *trip, size_t index, const adm_body *body)
{
    struct trip_person *best = NULL;
    double least = SAME_PERSON * SAME_PERSON;
    for (size_t step = 0; step < trip->present_count; step++) {
        struct trip_person *earlier = &trip->present[(index + step) % trip->present_count];
        double square = square_of_miss(trip, earlier, body);
        best = square < least ? earlier : best;
        least = square < least ? square : least;
        if (step == 0 && least < SAME_PERSON * SAME_PERSON / 4)
            break;
    }
    if (!best)
        return ++trip->people_seen;
    uint32_t who = best->who;
    best->who = 0;
    return who;
}

adm_status trip_add_tick(struct trip *trip, double time, const adm_robot *robot,
                         const adm_body *people, size_t count)
{
    bool is_due = !trip->sample_count || time - trip->sampled >= SAMPLE_TIME;
    trip->time = time;
    TRY(add_sample(trip, 0, robot->x, robot->y, robot->yaw));
    if (!is_due)
        return ADM_OK;
    size_t first = trip->sample_count;
    TRY(adm_block_reserve(trip->context, &trip->present, count + 1, sizeof *trip->present));
    for (size_t i = 0; i < count; i++)
        TRY(add_sample(trip, identify(trip, i, &people[i]), people[i].x, people[i].y, 0));
    for (size_t i = 0; i < count; i++)
        trip->present[i] = (struct trip_person){people[i], trip->samples[first + i].who};
    trip->present_count = count;
    trip->sampled = time;
    return ADM_OK;
}

adm_status trip_add_mark(struct trip *trip, struct trip_mark mark)
{
    TRY(adm_block_reserve(trip->context, &trip->marks, trip->mark_count + 1, sizeof mark));
    trip->marks[trip->mark_count++] = mark;
    return ADM_OK;
}

adm_status trip_set_goal(struct trip *trip, double x, double y, double yaw)
{
    TRY(adm_block_reserve(trip->context, &trip->goals, trip->goal_count + 1, sizeof *trip->goals));
    trip->goals[trip->goal_count++] = (struct trip_goal){x, y, yaw, trip->time};
    return ADM_OK;
}

adm_status trip_add_patch(struct trip *trip, const double *corners, bool blocks)
{
    struct trip_patch patch = {
        .order = trip->patch_count, .blocks = blocks, .from = trip->time, .until = -1};
    for (size_t axis = 0; axis < 2; axis++) {
        bool is_sorted = corners[axis] < corners[axis + 2];
        patch.corners[axis] = corners[is_sorted ? axis : axis + 2];
        patch.corners[axis + 2] = corners[is_sorted ? axis + 2 : axis];
    }
    TRY(adm_block_reserve(trip->context, &trip->patches, trip->patch_count + 1, sizeof patch));
    trip->patches[trip->patch_count++] = patch;
    return ADM_OK;
}

static int by_corners(const struct trip_patch *a, const struct trip_patch *b)
{
    for (size_t i = 0; i < 4; i++)
        if (a->corners[i] != b->corners[i])
            return a->corners[i] < b->corners[i] ? -1 : 1;
    return 0;
}

static int by_order(const void *one, const void *other)
{
    const struct trip_patch *a = one;
    const struct trip_patch *b = other;
    return (a->order > b->order) - (a->order < b->order);
}

static int by_corners_and_order(const void *one, const void *other)
{
    int sign = by_corners(one, other);
    return sign ? sign : by_order(one, other);
}

void trip_pair_patches(struct trip *trip)
{
    if (!trip->patch_count)
        return;
    qsort(trip->patches, trip->patch_count, sizeof *trip->patches, by_corners_and_order);
    for (struct trip_patch *each = trip->patches + 1; each < trip->patches + trip->patch_count;
         each++)
        if (each[-1].blocks && !by_corners(each - 1, each)) {
            each[-1].until = each->from;
            each->until = each->blocks ? -1 : each->from;
        }
    qsort(trip->patches, trip->patch_count, sizeof *trip->patches, by_order);
}
