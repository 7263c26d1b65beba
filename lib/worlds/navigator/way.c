#include "worlds/navigator/way.h"

#define DIRECTIONS 32

/* In metres: how far past a wall's pad the robot is led out. */
#define LED_OUT 0.02

/* In metres: the farthest that free floor is looked for from inside a wall. */
#define DEEPEST 100.0

struct node {
    uint32_t x, y;
    double value;
};

static bool sees(const struct adm_walls *walls, bool with_margins, struct adm_xy from,
                 struct adm_xy to)
{
    double distance = adm_distance(from, to);
    return adm_boxes_free_length(walls->boxes, walls->count, with_margins, from,
                                 adm_direction(adm_minus(to, from)), distance) >= distance;
}

/* The best node within a reach that the robot can drive to. Its value includes the way there. */
static struct node best_node(const struct adm_field *field, const struct adm_walls *walls,
                             struct adm_xy robot, double reach)
{
    struct node best = {0, 0, ADM_FAR};
    struct adm_nodes nodes = adm_raster_around(&field->raster, robot, reach);
    for (uint32_t y = nodes.bottom; y < nodes.top; y++)
        for (uint32_t x = nodes.left; x < nodes.right; x++) {
            struct adm_xy point = adm_raster_point(&field->raster, x, y);
            double value = adm_field_node(field, x, y) + adm_distance(robot, point);
            if (value < best.value && sees(walls, false, robot, point))
                best = (struct node){x, y, value};
        }
    return best;
}

/* Where the way begins. It looks further in a corner, or a gap that is too tight for a node. */
static struct node entry_node(const struct adm_planner *planner, struct adm_xy robot, double length)
{
    const struct adm_field *field = &planner->active->field;
    double near = 2 * field->raster.spacing;
    double far = adm_min(8 * near, length);
    struct node entry = best_node(field, planner->walls, robot, near);
    if (entry.value == ADM_FAR)
        entry = best_node(field, planner->walls, robot, far);
    if (entry.value < ADM_FAR)
        return entry;
    /* People who stand all round the robot block its way, but do not take it away. */
    struct adm_walls without_people = *planner->walls;
    without_people.count -= planner->request.disc_count - planner->request.forbidden_count;
    return best_node(field, &without_people, robot, far);
}

/*
 * Steps to a lower neighbour, unless there is none. The steepest one would bend the way to the
 * raster's eight directions, so it is the one that is least out of the way from the robot.
 */
static bool descend(const struct adm_field *field, struct adm_xy robot, struct node *at)
{
    struct node best = {0, 0, ADM_FAR};
    double here = adm_field_node(field, at->x, at->y);
    for (uint32_t y = at->y - 1; y <= at->y + 1; y++)
        for (uint32_t x = at->x - 1; x <= at->x + 1; x++) {
            double value = adm_field_node(field, x, y);
            if (!(value < here) ||
                adm_field_node(field, x, at->y) + adm_field_node(field, at->x, y) == ADM_FAR)
                continue;
            value += adm_distance(robot, adm_raster_point(&field->raster, x, y));
            if (value < best.value)
                best = (struct node){x, y, value};
        }
    *at = best;
    return best.value < ADM_FAR;
}

static void list_nodes(const struct adm_planner *planner, struct node node, double length,
                       struct adm_way *way)
{
    const struct adm_field *field = &planner->active->field;
    const struct adm_walls *walls = planner->walls;
    struct adm_xy robot = way->points[0];
    struct adm_xy point;
    do {
        point = adm_raster_point(&field->raster, node.x, node.y);
        if (way->count == ADM_WAY_POINTS - 1 ||
            (way->count > 1 && adm_distance(robot, point) > length))
            return;
        way->is_blocked = adm_boxes_clearance(walls->boxes, walls->count, point) < 0;
        if (way->is_blocked)
            return;
        way->points[way->count++] = point;
    } while (descend(field, robot, &node));
    way->target = adm_planner_nearest(planner, point);
    if (sees(walls, false, point, way->target->place))
        way->points[way->count++] = way->target->place;
}

/* The last point that the robot sees, of those up to `end`; or else the first. */
static uint32_t last_in_sight(const struct adm_walls *walls, bool with_margins,
                              const struct adm_way *way, uint32_t end)
{
    while (end > 1 && !sees(walls, with_margins, way->points[0], way->points[end]))
        end--;
    return end;
}

/* Drops the points that the robot can drive past. It gives up the margins only where it must. */
static void straighten(const struct adm_walls *walls, struct adm_way *way)
{
    uint32_t near = 1;
    while (near + 1 < way->count && adm_distance(way->points[0], way->points[near]) < walls->pad)
        near++;
    uint32_t aim = last_in_sight(walls, true, way, way->count - 1);
    if (aim < near)
        aim = last_in_sight(walls, false, way, near);
    /* A robot that is on a node already needs the next one to have a direction. */
    if (aim + 1 < way->count && adm_distance(way->points[0], way->points[aim]) < 1e-4)
        aim++;
    memmove(way->points + 1, way->points + aim, (way->count - aim) * sizeof *way->points);
    way->count -= aim - 1;
}

void adm_way_trace(const struct adm_planner *planner, struct adm_xy robot, double length,
                   struct adm_way *way)
{
    const adm_navigator_settings *settings = planner->settings;
    way->points[0] = robot;
    way->count = 1;
    way->target = NULL;
    way->is_blocked = false;
    way->estimate = ADM_FAR;
    if (planner->request.targets.count && planner->is_open_floor) {
        way->estimate = adm_planner_estimate(planner, robot);
        way->target = adm_planner_nearest(planner, robot);
        way->points[way->count++] = way->target->place;
    } else if (planner->active) {
        struct node entry = entry_node(planner, robot, length);
        if (entry.value == ADM_FAR)
            return;
        way->estimate = adm_min(adm_planner_estimate(planner, robot),
                                adm_max(entry.value - settings->tolerance, 0) / settings->speed);
        list_nodes(planner, entry, length, way);
        if (way->count > 1)
            straighten(planner->walls, way);
    }
    way->direction = adm_direction(adm_minus(way->points[way->count > 1], robot));
}

struct adm_xy adm_way_point(const struct adm_way *way, double *length)
{
    double done = 0;
    for (uint32_t i = 1; i < way->count; i++) {
        struct adm_xy piece = adm_minus(way->points[i], way->points[i - 1]);
        if (done + adm_length(piece) > *length)
            return adm_along(way->points[i - 1], adm_direction(piece), *length - done);
        done += adm_length(piece);
    }
    *length = done;
    return way->points[way->count - 1];
}

static struct adm_xy next_direction(struct adm_xy direction)
{
    const struct adm_xy turn = {0.9807852804032304, 0.19509032201612825}; /* by 1 / DIRECTIONS */
    return adm_from_axis(direction, turn);
}

/* Whether the floor is free for a body's length from a point on. A crack is no way out. */
static bool is_free_for_body(const struct adm_walls *walls, struct adm_xy from,
                             struct adm_xy direction)
{
    for (int quarter = 0; quarter <= 4; quarter++)
        if (adm_walls_at(walls, adm_along(from, direction, quarter * walls->pad / 2)))
            return false;
    return true;
}

struct adm_xy adm_way_out_of(const struct adm_walls *walls, size_t solid_count, struct adm_xy robot)
{
    unsigned inside = adm_walls_at(walls, robot);
    struct adm_xy direction = {1, 0};
    struct adm_xy best = {0, 0};
    double least = DEEPEST;
    for (int i = 0; i < DIRECTIONS; i++, direction = next_direction(direction)) {
        /* The boxes tell of the near walls that it is not in, and the steps find the far ones. */
        double free =
            adm_boxes_free_length(walls->boxes, solid_count, false, robot, direction, least);
        double depth = walls->pad;
        while (depth < free) {
            struct adm_xy point = adm_along(robot, direction, depth - walls->pad);
            if (adm_walls_at(walls, point) & ~inside)
                break;
            if (is_free_for_body(walls, point, direction)) {
                least = free = depth;
                best = adm_times(direction, depth);
            }
            depth += adm_clamp(depth / 64, 0.01, 0.04);
        }
    }
    return best;
}

struct adm_xy adm_way_away_from(const struct adm_box *boxes, const struct adm_box *passable,
                                size_t count, struct adm_xy robot, double reach)
{
    struct adm_xy direction = {1, 0};
    struct adm_xy best = {0, 0};
    double clearance = adm_boxes_clearance(boxes, count, robot);
    double distance = adm_min(LED_OUT - clearance, reach);
    double most = clearance + 1e-6;
    for (; best.x == 0 && best.y == 0 && distance <= reach; distance *= 2)
        for (int i = 0; i < DIRECTIONS; i++, direction = next_direction(direction)) {
            double free = adm_boxes_free_length(passable, count, false, robot, direction, distance);
            double there = adm_boxes_clearance(boxes, count, adm_along(robot, direction, free));
            if (there > most) {
                most = there;
                best = adm_times(direction, free);
            }
        }
    return best;
}
