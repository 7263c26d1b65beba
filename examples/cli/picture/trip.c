/* Noting a trip of the navigator, for its animation. */
#include "cli/picture/trip.h"

#include "cli/host/common.h"

/* In seconds: the least time between two samples of the people. */
#define SAMPLE_TIME 0.29

/* In metres: a person who is further than this from every forecast is a new one. */
#define SAME_PERSON 0.8

void trip_free(struct trip *trip)
{
    adm_block_free(trip->samples);
    adm_block_free(trip->shapes);
    adm_block_free(trip->marks);
    adm_block_free(trip->present);
}

static adm_status add_sample(struct trip *trip, uint32_t who, const adm_body *body)
{
    TRY(adm_block_reserve(trip->context, &trip->samples, trip->sample_count + 1,
                          sizeof *trip->samples));
    trip->samples[trip->sample_count++] = (struct trip_sample){who, trip->time, body->x, body->y};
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
    TRY(add_sample(trip, 0, &(adm_body){robot->x, robot->y, 0, 0}));
    if (!is_due)
        return ADM_OK;
    size_t first = trip->sample_count;
    TRY(adm_block_reserve(trip->context, &trip->present, count + 1, sizeof *trip->present));
    for (size_t i = 0; i < count; i++)
        TRY(add_sample(trip, identify(trip, i, &people[i]), &people[i]));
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

static adm_status add_shape(struct trip *trip, bool is_goal, double x0, double y0, double x1,
                            double y1)
{
    TRY(adm_block_reserve(trip->context, &trip->shapes, trip->shape_count + 1,
                          sizeof *trip->shapes));
    trip->shapes[trip->shape_count++] =
        (struct trip_shape){is_goal, x0, y0, x1, y1, trip->time, -1};
    return ADM_OK;
}

adm_status trip_set_goal(struct trip *trip, double x, double y)
{
    for (size_t i = trip->shape_count; i-- > 0;)
        if (trip->shapes[i].is_goal) {
            trip->shapes[i].until = trip->time;
            break;
        }
    return add_shape(trip, true, x, y, x, y);
}

static double lesser(double a, double b)
{
    return a < b ? a : b;
}

static double greater(double a, double b)
{
    return a > b ? a : b;
}

static struct trip_shape shape_of(const double *corners)
{
    return (struct trip_shape){.x0 = lesser(corners[0], corners[2]),
                               .y0 = lesser(corners[1], corners[3]),
                               .x1 = greater(corners[0], corners[2]),
                               .y1 = greater(corners[1], corners[3])};
}

static bool is_obstacle(const struct trip_shape *shape)
{
    return !shape->is_goal && shape->until < 0;
}

static struct trip_shape *find_obstacle(struct trip *trip, struct trip_shape wanted)
{
    for (size_t i = 0; i < trip->shape_count; i++) {
        struct trip_shape *each = &trip->shapes[i];
        if (is_obstacle(each) && each->x0 == wanted.x0 && each->y0 == wanted.y0 &&
            each->x1 == wanted.x1 && each->y1 == wanted.y1)
            return each;
    }
    return NULL;
}

adm_status trip_block(struct trip *trip, const double *corners)
{
    struct trip_shape shape = shape_of(corners);
    return find_obstacle(trip, shape)
               ? ADM_OK
               : add_shape(trip, false, shape.x0, shape.y0, shape.x1, shape.y1);
}

adm_status trip_clear(struct trip *trip, const double *corners)
{
    struct trip_shape hole = shape_of(corners);
    struct trip_shape *same = find_obstacle(trip, hole);
    if (same)
        same->until = trip->time;
    for (size_t i = same ? 0 : trip->shape_count; i-- > 0;) {
        struct trip_shape old = trip->shapes[i];
        if (!is_obstacle(&old) || old.x0 >= hole.x1 || old.x1 <= hole.x0 || old.y0 >= hole.y1 ||
            old.y1 <= hole.y0)
            continue;
        trip->shapes[i].until = trip->time;
        const double parts[4][4] = {{old.x0, old.y0, hole.x0, old.y1},
                                    {hole.x1, old.y0, old.x1, old.y1},
                                    {old.x0, old.y0, old.x1, hole.y0},
                                    {old.x0, hole.y1, old.x1, old.y1}};
        for (size_t part = 0; part < LENGTH(parts); part++)
            if (parts[part][0] < parts[part][2] && parts[part][1] < parts[part][3])
                TRY(trip_block(trip, parts[part]));
    }
    return ADM_OK;
}
