#include "worlds/navigator/way.h"

/* A straight piece passes at most so many nodes, and ends when so many in a row are out of line. */
#define LONGEST_PIECE 256
#define MOST_MISSES 8

struct node {
    uint32_t x, y;
    double value;
};

/* A walk down the field, from corner to corner. */
struct walk {
    const struct adm_field *field;
    const struct adm_guard *guard; /* whose walls the next piece must keep out of; or NULL */
    struct adm_xy from;
    double value;     /* there */
    struct node next; /* one that can be driven to; its value is infinite at the end */
};

static bool sees(const struct adm_guard *guard, struct adm_xy from, struct adm_xy to)
{
    double distance = adm_distance(from, to);
    return !guard || adm_free_length(guard->walls, guard->wall_count, from,
                                     adm_direction(adm_minus(to, from)), distance) >= distance;
}

/* Begins at the best node within a reach that the robot can drive to, if there is one. */
static bool enter(struct walk *walk, double reach)
{
    const struct adm_field *field = walk->field;
    struct adm_nodes nodes = adm_raster_around(&field->raster, walk->from, reach);
    walk->value = walk->next.value = ADM_FAR;
    for (uint32_t y = nodes.bottom; y < nodes.top; y++)
        for (uint32_t x = nodes.left; x < nodes.right; x++) {
            struct adm_xy point = adm_raster_point(&field->raster, x, y);
            struct node node = {x, y, adm_field_node(field, x, y)};
            double value = node.value + adm_distance(walk->from, point) *
                                            adm_field_slowness(field, (struct adm_xy){x, y});
            if (value < walk->value && sees(walk->guard, walk->from, point)) {
                walk->value = value;
                walk->next = node;
            }
        }
    return walk->value < ADM_FAR;
}

/* Steps to a lower neighbour, unless there is none. The steepest one would bend the way to the
 * raster's eight directions, so it is the one that is least out of the way from the last corner. */
static bool descend(const struct walk *walk, struct node *at)
{
    const struct adm_field *field = walk->field;
    struct node here = *at;
    double slowness = adm_field_slowness(field, (struct adm_xy){here.x, here.y});
    double least = at->value = ADM_FAR;
    for (uint32_t y = here.y - 1; y <= here.y + 1; y++)
        for (uint32_t x = here.x - 1; x <= here.x + 1; x++) {
            struct node node = {x, y, adm_field_node(field, x, y)};
            if (!(node.value < here.value) ||
                adm_field_node(field, x, here.y) + adm_field_node(field, here.x, y) == ADM_FAR)
                continue;
            double value =
                node.value +
                slowness * adm_distance(walk->from, adm_raster_point(&field->raster, x, y));
            *at = value < least ? node : *at;
            least = adm_min(least, value);
        }
    return least < ADM_FAR;
}

/* Whether the straight line to a node is as good as the best way there. */
static bool is_in_line(const struct walk *walk, struct node node)
{
    const struct adm_raster *raster = &walk->field->raster;
    struct adm_xy from = adm_raster_place(raster, walk->from);
    struct adm_xy line = adm_minus((struct adm_xy){node.x, node.y}, from);
    double length = adm_length(line);
    uint32_t steps = (uint32_t)length + 1;
    double mean = 0;
    for (uint32_t step = 0; step < steps; step++) {
        double slowness =
            adm_field_slowness(walk->field, adm_along(from, line, (step + 0.5) / steps));
        /* A robot may stand nearer to a wall than any node. */
        if (slowness == ADM_FAR && walk->guard && step < 2)
            slowness = adm_field_slowness(walk->field, (struct adm_xy){walk->next.x, walk->next.y});
        mean += slowness / steps;
    }
    return mean * (length * raster->spacing - ADM_STRAIGHT_SLACK) <= walk->value - node.value &&
           mean < ADM_FAR &&
           sees(walk->guard, walk->from, adm_raster_point(raster, node.x, node.y));
}

/* Goes on to the next corner, up to about so far off. */
static void advance(struct walk *walk, double most)
{
    const struct adm_raster *raster = &walk->field->raster;
    struct node corner = walk->next;
    struct node at = corner;
    for (int steps = 0, misses = 0;
         steps < LONGEST_PIECE && misses < MOST_MISSES && descend(walk, &at); steps++) {
        struct adm_xy point = adm_raster_point(raster, corner.x, corner.y);
        if (adm_distance(walk->from, point) > most)
            break;
        /* A robot that is on a node already needs the next one to have a direction. */
        misses = adm_distance(walk->from, point) < 1e-4 || is_in_line(walk, at) ? 0 : misses + 1;
        corner = misses ? corner : at;
    }
    *walk = (struct walk){walk->field, NULL, adm_raster_point(raster, corner.x, corner.y),
                          corner.value, corner};
    descend(walk, &walk->next);
}

/* Ends at the target's centre, unless that is too near a wall. */
static void end_at_target(const struct adm_planner *planner, const struct adm_guard *guard,
                          struct adm_way *way)
{
    struct adm_xy last = way->points[way->count - 1];
    way->target = adm_planner_nearest(planner, last);
    struct adm_xy place = way->target->place;
    if (adm_distance(last, place) > 1.5 * planner->active->field.raster.spacing)
        return;
    if (sees(guard, way->points[way->count - 2], place))
        way->points[way->count - 1] = place;
    else if (sees(guard, last, place))
        way->points[way->count++] = place;
}

static void follow_field(const struct adm_planner *planner, const struct adm_guard *guard,
                         double length, struct adm_way *way)
{
    const adm_navigator_settings *settings = planner->settings;
    struct walk walk = {.field = &planner->active->field, .guard = guard, .from = way->points[0]};
    double near = 2 * walk.field->raster.spacing;
    /* It looks further in a corner or a tight gap, and last from where the robot is reported. */
    if (!enter(&walk, near) && !enter(&walk, 8 * near)) {
        walk.from = guard->pose.place;
        if (!enter(&walk, 8 * near))
            return;
    }
    way->estimate = adm_planner_estimate(planner, way->points[0]);
    if (way->estimate == ADM_FAR)
        way->estimate = adm_max(walk.value - settings->tolerance, 0) / settings->speed;
    for (way->count = 1; length > 0 && way->count < ADM_WAY_POINTS - 1; way->count++) {
        advance(&walk, length);
        way->points[way->count] = walk.from;
        length -= adm_distance(way->points[way->count - 1], walk.from);
        if (walk.next.value == ADM_FAR) {
            way->count++;
            end_at_target(planner, guard, way);
            return;
        }
    }
}

void adm_way_trace(const struct adm_planner *planner, const struct adm_guard *guard,
                   struct adm_xy robot, double length, struct adm_way *way)
{
    *way = (struct adm_way){.estimate = ADM_FAR, .points = {robot}};
    if (planner->request.targets.count && planner->is_open_floor) {
        way->estimate = adm_planner_estimate(planner, robot);
        way->target = adm_planner_nearest(planner, robot);
        way->points[1] = way->target->place;
        way->count = 2;
    } else if (planner->active) {
        follow_field(planner, guard, length, way);
    }
}

struct adm_xy adm_way_point(const struct adm_way *way, double length)
{
    for (uint32_t i = 1; i < way->count; i++) {
        struct adm_xy piece = adm_minus(way->points[i], way->points[i - 1]);
        if (adm_length(piece) > length)
            return adm_along(way->points[i - 1], adm_direction(piece), length);
        length -= adm_length(piece);
    }
    return way->points[way->count - 1];
}

size_t adm_way_list(const struct adm_planner *planner, const struct adm_way *way, double *corners,
                    size_t room)
{
    size_t count = way->count;
    if (room)
        memcpy(corners, way->points, (count < room ? count : room) * sizeof *way->points);
    if (!count || way->target || !planner->active)
        return count;
    struct walk walk = {.field = &planner->active->field, .from = way->points[count - 1]};
    for (enter(&walk, walk.field->raster.spacing); walk.next.value < ADM_FAR; count++) {
        advance(&walk, ADM_FAR);
        if (count < room)
            memcpy(corners + 2 * count, &walk.from, sizeof walk.from);
    }
    return count;
}
