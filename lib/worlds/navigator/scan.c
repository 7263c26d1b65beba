#include "worlds/navigator/scan.h"

#include "worlds/common/number.h"

#include "base/errors.h"

#define MOST_SIGHTINGS 16384
#define MOST_RAYS 1000000

/* In metres. The guard needs no two returns that are nearer than this. */
#define FINEST 0.005

static adm_status check_scan(adm_context *context, const adm_scan *scan)
{
    const char *need = NULL;
    if (!(adm_abs(scan->step) >= 1e-6 && adm_abs(scan->step) <= 2 * ADM_PI + 1e-3))
        need = "a step from 1e-6 rad to a whole turn, either way";
    else if (!(scan->most > 0))
        need = "a greatest range above 0";
    else if (scan->count > MOST_RAYS || (scan->count && !scan->ranges))
        need = "its ranges, and at most a million";
    return need ? ADM_FAIL(context, ADM_ERROR_INPUT, "a scan needs %s", need) : ADM_OK;
}

/* Holds a sighting against the rays that pass near it. `returns` has one for each ray. */
static void look_at(struct adm_sighting *sighting, const adm_scan *scan, struct adm_xy first_ray,
                    struct adm_return *returns)
{
    struct adm_xy offset = adm_minus(sighting->place, (struct adm_xy){scan->x, scan->y});
    double distance = adm_length(offset);
    if (distance > scan->most || distance < ADM_SCAN_GRAIN)
        return;
    double ray = adm_angle(adm_to_axis(offset, first_ray)) / scan->step;
    double half =
        adm_clamp(ADM_SCAN_GRAIN / distance / adm_abs(scan->step), 1, (double)scan->count);
    long turn = (long)(2 * ADM_PI / adm_abs(scan->step) + 0.5);
    ray +=
        2 * ADM_PI / adm_abs(scan->step) * (ray < 0) + (double)turn; /* so that all are above 0 */
    bool is_passed = distance + 2 * ADM_SCAN_GRAIN < scan->most;
    struct adm_xy sum = {0, 0};
    double hits = 0;
    for (long each = (long)(ray - half) + 1; each <= (long)(ray + half); each++) {
        size_t i = (size_t)(each % turn);
        is_passed &= i < scan->count && (double)scan->ranges[i] > distance + 2 * ADM_SCAN_GRAIN;
        if (i >= scan->count || returns[i].range == 0 ||
            adm_distance(returns[i].place, sighting->place) > ADM_SCAN_GRAIN)
            continue;
        returns[i].is_known = true;
        sum = adm_plus(sum, adm_minus(returns[i].place, sighting->place));
        hits++;
    }
    /* Moving toward its returns averages out the noise, which would else make it grow. */
    if (hits > 0)
        sighting->place = adm_along(sighting->place, sum, 0.25 / hits);
    if (sighting->is_gone ? hits > 0 : is_passed) {
        sighting->returns =
            (uint8_t)(sighting->returns + (sighting->is_gone && sighting->returns < 3));
        sighting->is_gone = !sighting->is_gone;
        sighting->age = 0;
    }
}

adm_status adm_scans_add(struct adm_scans *scans, adm_context *context, const adm_scan *scan)
{
    ADM_TRY(check_scan(context, scan));
    size_t first = scans->are_old ? 0 : scans->return_count;
    ADM_TRY(
        adm_block_reserve(context, &scans->sightings, MOST_SIGHTINGS, sizeof *scans->sightings));
    ADM_TRY(adm_block_reserve(context, &scans->returns, first + scan->count + 1,
                              sizeof *scans->returns));
    struct adm_return *returns = scans->returns + first;
    struct adm_xy first_ray = adm_unit(scan->angle);
    for (size_t i = 0; i < scan->count; i++) {
        double range = (double)scan->ranges[i];
        range = range > 0 && range <= adm_min(scan->most, ADM_NUMBER_MOST) ? range : 0;
        struct adm_xy ray = adm_from_axis(adm_unit((double)i * scan->step), first_ray);
        returns[i] = (struct adm_return){adm_along((struct adm_xy){scan->x, scan->y}, ray, range),
                                         (float)range, false};
    }
    for (size_t i = 0; scan->count && i < scans->count; i++)
        look_at(&scans->sightings[i], scan, first_ray, returns);
    scans->return_count = first + scan->count;
    scans->are_old = false;
    return ADM_OK;
}

/* The scan may be a period older than the reports. */
static bool is_of_person(const adm_navigator_settings *settings, struct adm_xy place,
                         const adm_body *people, size_t count)
{
    double reach = settings->person_radius + settings->error + ADM_SCAN_GRAIN;
    for (size_t i = 0; i < count; i++) {
        struct adm_person one = adm_person_of(people[i]);
        if (adm_least_distance(adm_minus(place, one.place), one.velocity, settings->period) <=
            reach)
            return true;
    }
    return false;
}

static void add_sighting(struct adm_scans *scans, struct adm_xy robot, struct adm_xy place)
{
    /* When they are full, the nearer ones stay, and so keep out the far ones. */
    if (scans->count == MOST_SIGHTINGS) {
        double mean = 0;
        for (size_t i = 0; i < scans->count; i++)
            mean += adm_distance(scans->sightings[i].place, robot) / MOST_SIGHTINGS;
        for (size_t i = scans->count; i-- > 0;)
            if (adm_distance(scans->sightings[i].place, robot) >= mean * (1 - 1e-9))
                scans->sightings[i] = scans->sightings[--scans->count];
    }
    scans->sightings[scans->count++] = (struct adm_sighting){.place = place};
}

static enum adm_sighting_weight weight_of(const struct adm_sighting *sighting)
{
    if (!sighting->is_gone)
        return sighting->returns || (double)sighting->age > ADM_SCAN_SETTLING
                   ? ADM_SIGHTING_SOLID
                   : ADM_SIGHTING_IGNORED;
    return sighting->weight &&
                   (double)sighting->age < ADM_SCAN_LINGERING * (1 << 2 * sighting->returns)
               ? ADM_SIGHTING_AVOIDED
               : ADM_SIGHTING_IGNORED;
}

bool adm_scans_settle(struct adm_scans *scans, const struct adm_guard *guard,
                      const struct adm_walls *walls, const adm_body *people, size_t count)
{
    const adm_navigator_settings *settings = &guard->vehicle->settings;
    const struct adm_outline *outline = &guard->vehicle->outline;
    size_t kept = 0;
    struct adm_xy added = {ADM_FAR, 0};
    for (size_t i = 0; !scans->are_old && i < scans->return_count; i++) {
        struct adm_return hit = scans->returns[i];
        struct adm_box point = adm_disc(hit.place, outline->radius, ADM_SCANNED);
        if (hit.range == 0 ||
            (kept && adm_distance(hit.place, scans->returns[kept - 1].place) < FINEST) ||
            adm_boxes_touch(&point, 1, outline, guard->pose) || /* many a laser sees its robot */
            is_of_person(settings, hit.place, people, count))
            continue;
        scans->returns[kept++] = hit;
        double error = adm_max(ADM_SCAN_PLACE_ERROR, 2 * settings->padding) +
                       ADM_SCAN_ANGLE_ERROR * adm_min((double)hit.range, 30);
        if (!hit.is_known && adm_distance(hit.place, added) > ADM_SCAN_GRAIN &&
            !(adm_walls_near(walls, hit.place, hit.place, error) & ~(1U << ADM_LAYER_KEEP_OUT)))
            add_sighting(scans, guard->pose.place, added = hit.place);
    }
    scans->return_count = kept;
    scans->are_old = true;
    bool has_changed = false;
    for (size_t i = scans->count; i-- > 0;) {
        struct adm_sighting *sighting = &scans->sightings[i];
        sighting->age += (float)settings->period;
        enum adm_sighting_weight weight = weight_of(sighting);
        bool ends = sighting->is_gone && (double)sighting->age > ADM_FORGOTTEN;
        has_changed |= (ends ? ADM_SIGHTING_IGNORED : weight) != sighting->weight;
        sighting->weight = (uint8_t)weight;
        if (ends)
            *sighting = scans->sightings[--scans->count];
    }
    return has_changed;
}
