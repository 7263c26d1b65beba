#include "worlds/navigator/planner.h"

/* Nodes are no further apart than this part of the radius, so that narrow ways hold some. */
#define SPACING_SHARE 0.4

/* A map's pixels are split only while that makes no more nodes than this. */
#define MOST_SPLIT_NODES (1 << 24)

/* With no map, the raster has at most so many nodes, and covers a wider area more coarsely. */
#define OPEN_NODES (1 << 19)

/* A tick does this part of the first plan's work, but no less than two milliseconds' worth, and
 * eight times that while the robot has no plan at all, or right after the caller's change. */
#define SLICE_SHARE 24
#define LEAST_SLICE 24000

/* The work between two calls of the progress callback. */
#define WORK_A_REPORT 8000

/* After so many plans in a row that found no way, a change no longer gives hope until it is
 * planned. */
#define HOPELESS 2

/* In seconds at top speed: more than a tick's game can see. */
#define SURROUNDINGS 5.0

/* A plan still serves, until the next is ready, if its targets have moved by no more than so many
 * metres, or by this part of the way to them. */
#define SLIGHT_MOVE 1.0
#define SLIGHT_SHARE 0.2

static uint32_t side_for(double nodes)
{
    return ((uint32_t)nodes + 2 * ADM_BORDER + ADM_TILE) / ADM_TILE * ADM_TILE;
}

static size_t node_count(struct adm_raster raster)
{
    return (size_t)raster.width * raster.height;
}

/* The nodes are the centres of the pixels, or of equal parts of them. */
static struct adm_raster raster_of_map(const struct adm_planner *planner)
{
    const struct adm_pixels *map = &planner->walls->layers[ADM_LAYER_MAP];
    const adm_frame *frame = &map->frame;
    double wanted = frame->cell_size / (SPACING_SHARE * planner->half_width) + 0.999;
    double most = adm_root((double)MOST_SPLIT_NODES / map->width / map->height);
    uint32_t parts = (uint32_t)adm_max(adm_min(wanted, most), 1);
    struct adm_raster raster = {.axis = {frame->cos_yaw, frame->sin_yaw},
                                .spacing = frame->cell_size / parts,
                                .width = side_for(map->width * parts),
                                .height = side_for(map->height * parts)};
    raster.origin = adm_along((struct adm_xy){frame->x, frame->y},
                              adm_from_axis((struct adm_xy){1, 1}, raster.axis),
                              (0.5 - ADM_BORDER) * raster.spacing);
    return raster;
}

static double surroundings(const struct adm_planner *planner)
{
    const adm_navigator_settings *settings = planner->settings;
    return SURROUNDINGS * settings->speed + 4 * adm_turning_room(planner->wave.vehicle) +
           settings->tolerance;
}

/* It covers the robot and its places, with room to go around what lies between them. */
static struct adm_raster raster_of_floor(const struct adm_planner *planner, struct adm_xy robot)
{
    const struct adm_errand *errand = planner->errand;
    struct adm_rectangle area = {robot, robot};
    for (uint32_t place = !errand->has_goal; place < errand->place_count; place++)
        area = adm_rectangle_with(area, errand->places[place]);
    double margin = planner->widening * surroundings(planner);
    struct adm_xy size = adm_along(adm_minus(area.high, area.low), (struct adm_xy){2, 2}, margin);
    struct adm_raster raster = {.origin = adm_along(area.low, (struct adm_xy){-1, -1}, margin),
                                .axis = {1, 0},
                                .spacing = SPACING_SHARE * planner->half_width};
    const double slack = 2 * ADM_BORDER + ADM_TILE;
    while ((size.x / raster.spacing + slack) * (size.y / raster.spacing + slack) > OPEN_NODES)
        raster.spacing *= 1.125;
    raster.width = side_for(size.x / raster.spacing);
    raster.height = side_for(size.y / raster.spacing);
    return raster;
}

static bool covers(const struct adm_raster *raster, struct adm_xy point, double margin)
{
    struct adm_xy at = adm_raster_place(raster, point);
    double nodes = margin / raster->spacing;
    return at.x >= nodes && at.y >= nodes && at.x <= raster->width - nodes &&
           at.y <= raster->height - nodes;
}

static bool has_map(const struct adm_planner *planner)
{
    return planner->walls->layers[ADM_LAYER_MAP].cells;
}

adm_status adm_planner_init(struct adm_planner *planner, const struct adm_vehicle *vehicle,
                            const struct adm_walls *walls, const struct adm_scans *scans,
                            struct adm_errand *errand)
{
    *planner = (struct adm_planner){
        errand->context, errand->settings, walls, errand, vehicle->outline.half_width,
        .widening = 1};
    planner->wave = (struct adm_wave){.vehicle = vehicle, .walls = walls, .scans = scans};
    ADM_TRY(adm_queue_create(planner->context, &planner->wave.queue));
    return adm_planner_reserve(planner);
}

void adm_planner_free(struct adm_planner *planner)
{
    for (int i = 0; i < 2; i++) {
        adm_block_free(planner->plans[i].field.values);
        adm_block_free(planner->plans[i].field.slowness);
        adm_block_free(planner->plans[i].field.prepared);
    }
    adm_queue_destroy(planner->wave.queue);
}

adm_status adm_planner_reserve(struct adm_planner *planner)
{
    adm_context *context = planner->context;
    size_t nodes = has_map(planner) ? node_count(raster_of_map(planner)) : OPEN_NODES;
    for (int i = 0; i < 2; i++) {
        struct adm_field *field = &planner->plans[i].field;
        ADM_TRY(adm_block_reserve(context, &field->values, nodes, sizeof *field->values));
        ADM_TRY(adm_block_reserve(context, &field->slowness, nodes, 1));
        ADM_TRY(adm_block_reserve(context, &field->prepared, nodes / ADM_TILE / ADM_TILE, 1));
    }
    /* A chunk for each bucket that can be in use, and room for a front of 1 node in 32. */
    return adm_block_reserve(context, &planner->wave.queue->chunks, 800 + nodes / 32 / ADM_BATCH,
                             sizeof(struct adm_chunk));
}

void adm_planner_places_changed(struct adm_planner *planner)
{
    /* A measurement that is under way may be of what no longer holds, so it does not count. */
    planner->unmeasured = planner->errand->place_count;
    planner->in_vain = 0;
}

static void drop_wave(struct adm_planner *planner)
{
    planner->wave.field = NULL;
    planner->filling = NULL;
}

void adm_planner_walls_changed(struct adm_planner *planner, bool is_urgent)
{
    planner->is_urgent |= is_urgent;
    /* A raster that was widened in vain is too coarse to show a door that has opened. */
    planner->widening = planner->in_vain ? 1 : planner->widening;
    planner->request.version++;
    planner->unmeasured = planner->errand->place_count;
}

static adm_status make_request(struct adm_planner *planner, const struct adm_standing *standing,
                               struct adm_xy robot)
{
    const struct adm_errand *errand = planner->errand;
    struct adm_request *request = &planner->request;
    ADM_TRY(adm_errand_targets(planner->errand, robot, &request->targets));
    request->zone_count = 0;
    for (uint32_t place = 0; place < errand->place_count; place++)
        if (request->targets.forbidden >> place & 1)
            request->zones[request->zone_count++] = (struct adm_zone){
                errand->places[place], planner->settings->tolerance + 0.01,
                planner->wave.vehicle->lag > 0 ? ADM_LAGGING_MARGIN : ADM_WALL_MARGIN, 0};
    request->forbidden_count = request->zone_count;
    for (uint32_t i = 0; i < standing->count; i++)
        if (standing->each[i].seen >= ADM_STANDING_TIME)
            request->zones[request->zone_count++] = standing->each[i].zone;
    return ADM_OK;
}

static bool has_targets_within(const struct adm_request *one, const struct adm_request *other,
                               double metres, double seconds)
{
    bool alike = one->targets.count == other->targets.count;
    for (uint32_t i = 0; alike && i < one->targets.count; i++)
        alike =
            adm_distance(one->targets.each[i].place, other->targets.each[i].place) <= metres &&
            adm_abs(one->targets.each[i].remaining - other->targets.each[i].remaining) <= seconds;
    return alike;
}

static double value_near(const struct adm_field *field, struct adm_xy point, double tolerance)
{
    return adm_field_near(field, point, adm_max(tolerance, 2 * field->raster.spacing));
}

static bool still_serves(const struct adm_planner *planner, const struct adm_plan *plan,
                         struct adm_xy robot)
{
    double way = value_near(&plan->field, robot, 0);
    if (way == ADM_FAR) /* it is at least as long as the wave has come */
        way = plan == planner->filling ? adm_wave_front(&planner->wave) : 0;
    return has_targets_within(&plan->request, &planner->request,
                              adm_max(SLIGHT_MOVE, SLIGHT_SHARE * way), ADM_FAR);
}

static bool is_current(const struct adm_planner *planner, const struct adm_plan *plan,
                       struct adm_xy robot)
{
    const struct adm_request *old = &plan->request;
    const struct adm_request *now = &planner->request;
    bool same = old->version == now->version && old->zone_count == now->zone_count &&
                old->forbidden_count == now->forbidden_count &&
                has_targets_within(old, now, 0, 0.2);
    for (size_t i = 0; same && i < now->zone_count; i++)
        same = adm_distance(old->zones[i].centre, now->zones[i].centre) == 0 &&
               old->zones[i].slowness == now->zones[i].slowness;
    return same &&
           (has_map(planner) || covers(&plan->field.raster, robot, surroundings(planner) / 2));
}

static struct adm_plan *begin_wave(struct adm_planner *planner, struct adm_xy robot)
{
    struct adm_plan *spare = &planner->plans[planner->active == planner->plans];
    spare->field.raster =
        has_map(planner) ? raster_of_map(planner) : raster_of_floor(planner, robot);
    spare->is_whole = false;
    adm_wave_begin(&planner->wave, &spare->field);
    planner->wave.zone_count = 0;
    planner->filling = NULL;
    return spare;
}

static adm_status begin_plan(struct adm_planner *planner, struct adm_xy robot)
{
    const adm_navigator_settings *settings = planner->settings;
    struct adm_plan *plan = planner->filling = begin_wave(planner, robot);
    plan->request = planner->request;
    planner->has_measured = false;
    planner->wave.zones = plan->request.zones;
    planner->wave.zone_count = plan->request.zone_count;
    const struct adm_targets *targets = &plan->request.targets;
    for (uint32_t i = 0; i < targets->count; i++)
        ADM_TRY(adm_wave_seed(&planner->wave, targets->each[i].place, settings->tolerance,
                              targets->each[i].remaining * settings->speed));
    return ADM_OK;
}

static bool is_floor_empty(const struct adm_planner *planner)
{
    return !has_map(planner) && !planner->walls->layers[ADM_LAYER_KEEP_OUT].cells &&
           !planner->walls->obstacle_count && !planner->wave.scans->count;
}

/* Takes the next place in turn. It needs a wave only if it and another are used, among walls. */
static adm_status begin_measuring(struct adm_planner *planner, struct adm_xy robot)
{
    struct adm_errand *errand = planner->errand;
    uint32_t from = planner->measured = (planner->measured + 1) % errand->place_count;
    planner->unmeasured--;
    bool needs_wave = false;
    for (uint32_t to = 0; adm_errand_uses(errand, from) && to < errand->place_count; to++)
        if (is_floor_empty(planner))
            adm_errand_set_distance(errand, from, to,
                                    adm_distance(errand->places[from], errand->places[to]));
        else
            needs_wave |= to != from && adm_errand_uses(errand, to);
    if (!needs_wave)
        return ADM_OK;
    begin_wave(planner, robot);
    return adm_wave_seed(&planner->wave, errand->places[from], planner->settings->tolerance, 0);
}

/* With no map, a way may lead around obstacles that reach out of a raster which is still fine. */
static bool widen(struct adm_planner *planner)
{
    const struct adm_raster *raster = &planner->wave.field->raster;
    struct adm_rectangle extent = adm_walls_extent(planner->walls);
    double margin = 2 * planner->half_width + 3 * raster->spacing;
    if (has_map(planner) || is_floor_empty(planner) || raster->spacing > planner->half_width ||
        (covers(raster, extent.low, margin) && covers(raster, extent.high, margin)))
        return false;
    double wider = 3 * planner->widening;
    adm_planner_walls_changed(planner, false);
    planner->widening = wider;
    return true;
}

static void end_wave(struct adm_planner *planner, struct adm_xy robot)
{
    struct adm_errand *errand = planner->errand;
    const struct adm_field *field = planner->wave.field;
    if (planner->filling) {
        bool has_way = value_near(field, robot, 0) < ADM_FAR;
        planner->filling->is_whole = has_way || !widen(planner);
        planner->in_vain = has_way ? 0 : planner->in_vain + planner->filling->is_whole;
    } else {
        bool misses = false;
        planner->has_measured = true;
        for (uint32_t to = 0; to < errand->place_count; to++) {
            if (!adm_errand_uses(errand, to))
                continue;
            double metres = value_near(field, errand->places[to], planner->settings->tolerance);
            adm_errand_set_distance(errand, planner->measured, to, metres);
            misses |= metres == ADM_FAR;
        }
        if (misses)
            widen(planner);
    }
    drop_wave(planner);
}

static bool is_first_plan(const struct adm_planner *planner)
{
    return has_map(planner) && planner->work_a_node == 0;
}

/* Begins the wave that is most needed. It leaves none if there is nothing to do. */
static adm_status choose_wave(struct adm_planner *planner, struct adm_xy robot)
{
    /* On a trip of kilometres the raster would be too coarse to show the discs. */
    bool is_empty = is_floor_empty(planner) &&
                    (!planner->request.zone_count ||
                     raster_of_floor(planner, robot).spacing > 2 * planner->half_width);
    if (planner->active && (is_empty || !still_serves(planner, planner->active, robot))) {
        planner->active = NULL;
        planner->widening = 1;
    }
    /* A plan is finished even if it is out of date, or steady changes would leave none at all. */
    bool fills_spare = planner->filling && planner->filling != planner->active;
    if (fills_spare && !is_empty && still_serves(planner, planner->filling, robot))
        return ADM_OK;
    bool needs_plan = !is_empty && planner->request.targets.count &&
                      !(planner->active && is_current(planner, planner->active, robot));
    /* For the same reason, plans that only renew the active one take turns with measuring. */
    bool may_measure =
        is_first_plan(planner) || !needs_plan || (planner->active && !planner->has_measured);
    if (fills_spare || (needs_plan && planner->filling))
        drop_wave(planner);
    while (may_measure && !planner->wave.field && planner->unmeasured)
        ADM_TRY(begin_measuring(planner, robot));
    bool is_measuring = planner->wave.field && !planner->filling;
    if (!needs_plan || (is_measuring && may_measure))
        return ADM_OK;
    if (is_measuring) { /* the robot needs its plan first, so that place's turn comes again */
        planner->unmeasured++;
        planner->measured += planner->errand->place_count - 1;
    }
    return begin_plan(planner, robot);
}

/* The robot drives by a plan as soon as the wave has passed its surroundings. */
static adm_status march(struct adm_planner *planner, struct adm_xy robot, uint64_t until)
{
    struct adm_wave *wave = &planner->wave;
    ADM_TRY(adm_wave_march(wave, until));
    double way = value_near(wave->field, robot, 0);
    if (planner->filling && adm_wave_front(wave) >= way + surroundings(planner)) {
        planner->active = planner->filling;
        planner->in_vain = way < ADM_FAR ? 0 : planner->in_vain;
    }
    if (adm_queue_is_empty(wave->queue))
        end_wave(planner, robot);
    return ADM_OK;
}

static bool is_sure(const struct adm_planner *planner, struct adm_xy robot)
{
    if (!planner->request.targets.count)
        return !planner->wave.field || !planner->errand->progress.model ||
               planner->errand->progress.stage == ADM_STAGE_FAILED;
    return planner->active &&
           (planner->in_vain >= HOPELESS ||
            (planner->active->is_whole && is_current(planner, planner->active, robot)));
}

adm_status adm_planner_update(struct adm_planner *planner, const struct adm_standing *standing,
                              struct adm_xy robot)
{
    struct adm_wave *wave = &planner->wave;
    double whole =
        has_map(planner) ? planner->work_a_node * (double)node_count(raster_of_map(planner)) : 0;
    uint64_t began = wave->work;
    for (;;) {
        ADM_TRY(make_request(planner, standing, robot));
        adm_status status = choose_wave(planner, robot);
        double slice =
            adm_max(whole / SLICE_SHARE,
                    planner->active && !planner->is_urgent ? LEAST_SLICE : 8 * LEAST_SLICE);
        bool is_spent = (double)(wave->work - began) >= slice && !is_first_plan(planner);
        if (!status && (!wave->field || is_spent))
            break;
        status = status ? status : march(planner, robot, wave->work + WORK_A_REPORT);
        if (status) { /* the queue has lost a node, so the wave begins again */
            drop_wave(planner);
            adm_planner_walls_changed(planner, false);
            return status;
        }
        ADM_TRY(adm_context_report(planner->context, "planning the way", wave->work, 0));
    }
    planner->has_walls = !is_floor_empty(planner);
    planner->is_open_floor = !planner->has_walls && !planner->active;
    planner->is_urgent = false;
    planner->is_sure = is_sure(planner, robot);
    if (is_first_plan(planner) && planner->active)
        planner->work_a_node =
            adm_min((double)wave->work / (double)node_count(planner->active->field.raster) + 1e-3,
                    2.0 * (planner->errand->place_count + 1));
    return ADM_OK;
}

static double straight_time(const struct adm_planner *planner, const struct adm_target *target,
                            struct adm_xy point)
{
    double metres = adm_distance(point, target->place) - planner->settings->tolerance;
    return adm_max(metres, 0) / planner->settings->speed + target->remaining;
}

const struct adm_target *adm_planner_nearest(const struct adm_planner *planner, struct adm_xy point)
{
    const struct adm_targets *targets = &planner->request.targets;
    const struct adm_target *best = targets->each;
    for (uint32_t i = 1; i < targets->count; i++)
        if (straight_time(planner, &targets->each[i], point) < straight_time(planner, best, point))
            best = &targets->each[i];
    return best;
}

double adm_planner_estimate(const struct adm_planner *planner, struct adm_xy point)
{
    if (planner->is_open_floor)
        return straight_time(planner, adm_planner_nearest(planner, point), point);
    double metres = adm_field_at(&planner->active->field, point) - planner->settings->tolerance;
    return adm_max(metres, 0) / planner->settings->speed;
}
