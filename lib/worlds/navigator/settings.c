/* From a caller's settings to the vehicle that they describe. */
#include "worlds/navigator/motion.h"

#include "worlds/common/number.h"
#include "worlds/common/sized.h"

#include <stddef.h>

/* The guard looks at each period of braking, so there may not be too many. */
#define MOST_BRAKING_PERIODS 2000

#define FIELD(name) offsetof(adm_navigator_settings, name)

static const struct {
    char name[18];
    bool needs_wheels;
    uint8_t offset;
    double least, most;
} ranges[] = {{"radius", false, FIELD(radius), 0.01, 10},
              {"person radius", false, FIELD(person_radius), 0, 10},
              {"speed", false, FIELD(speed), 0.01, 50},
              {"acceleration", false, FIELD(acceleration), 0.01, 100},
              {"period", false, FIELD(period), 0.001, 5},
              {"error", false, FIELD(error), 0, 100},
              {"surprise", false, FIELD(surprise), 0, 100},
              {"tolerance", false, FIELD(tolerance), 0.001, 100},
              {"latency", false, FIELD(latency), 0, 5},
              {"braking", false, FIELD(braking), 0.01, 100},
              {"padding", false, FIELD(padding), 0, 10},
              {"creep", false, FIELD(creep), 0, 50},
              {"turn rate", true, FIELD(turn_rate), 0.01, 50},
              {"turn acceleration", true, FIELD(turn_acceleration), 0.01, 500},
              {"reverse", true, FIELD(reverse), 0, 50},
              {"yaw tolerance", true, FIELD(yaw_tolerance), 0.01, 4}};

static adm_status check_numbers(adm_context *context, const struct adm_vehicle *vehicle)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        double value = 0;
        memcpy(&value, (const char *)settings + ranges[i].offset, sizeof value);
        if (!(value >= ranges[i].least && value <= ranges[i].most) &&
            (vehicle->turns || !ranges[i].needs_wheels))
            return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                            "the navigator's %s is %s, and must be from %s to %s", ranges[i].name,
                            adm_number(value).text, adm_number(ranges[i].least).text,
                            adm_number(ranges[i].most).text);
    }
    if (settings->latency > ADM_MOST_LATE * settings->period)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the latency is more than %d periods; raise the period", ADM_MOST_LATE);
    double unwinding = vehicle->turns ? settings->turn_rate / settings->turn_acceleration : 0;
    if (adm_max(settings->speed / settings->braking, unwinding) / settings->period <=
        MOST_BRAKING_PERIODS)
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                    "braking from top speed would take more than %d periods; raise the period or "
                    "the acceleration, or lower the speed",
                    MOST_BRAKING_PERIODS);
}

/* A corner that repeats the one before, or the first, is left out. */
static void copy_corners(const adm_navigator_settings *settings, struct adm_outline *outline)
{
    struct adm_xy *corners = outline->corners;
    double area = 0;
    for (size_t i = 0; i < settings->corner_count; i++) {
        const double *at = settings->footprint + 2 * i;
        const double *next = settings->footprint + 2 * ((i + 1) % settings->corner_count);
        if (at[0] != next[0] || at[1] != next[1])
            corners[outline->count++] = (struct adm_xy){at[0], at[1]};
        area += at[0] * next[1] - at[1] * next[0];
    }
    for (uint32_t i = 0; area < 0 && i < outline->count / 2; i++) {
        struct adm_xy other = corners[outline->count - 1 - i];
        corners[outline->count - 1 - i] = corners[i];
        corners[i] = other;
    }
}

/* Gives what the footprint lacks, or NULL. */
static const char *make_outline(const adm_navigator_settings *settings, struct adm_outline *outline)
{
    if (settings->drive != ADM_DRIVE_DIFFERENTIAL)
        return "a differential drive, since an omni has no heading";
    if (!settings->footprint || settings->corner_count > ADM_MAX_CORNERS)
        return "at most 32 corners, and their numbers";
    copy_corners(settings, outline);
    for (uint32_t i = 0; i < outline->count; i++) {
        struct adm_xy corner = outline->corners[i];
        if (!(adm_length(corner) <= 10))
            return "corners within 10 m of 0,0";
        outline->reach = adm_max(outline->reach, adm_length(corner));
        outline->half_width = adm_max(outline->half_width, adm_abs(corner.y));
    }
    if (outline->count < 3 || outline->half_width < 0.01)
        return "at least 3 corners, and one of them 0.01 m or more to the side";
    for (uint32_t i = 0; i < outline->count; i++) {
        struct adm_xy corner = outline->corners[i];
        struct adm_xy edge = adm_minus(outline->corners[(i + 1) % outline->count], corner);
        struct adm_xy normal = outline->normals[i] =
            adm_direction((struct adm_xy){edge.y, -edge.x});
        for (uint32_t other = 0; other < outline->count; other++)
            if (adm_dot(adm_minus(outline->corners[other], corner), normal) > 1e-9)
                return "to be convex, with its corners in order; give its convex hull";
        if (adm_dot(corner, normal) < -1e-9)
            return "to hold 0,0, the middle of the axle";
    }
    return NULL;
}

adm_status adm_vehicle_init(struct adm_vehicle *vehicle, adm_context *context,
                            const adm_navigator_settings *settings)
{
    adm_navigator_settings *own = &vehicle->settings;
    if (settings->size < FIELD(latency))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the navigator's settings have no size; start from ADM_NAVIGATOR_DEFAULTS");
    ADM_TRY(adm_sized_copy(context, "adm_navigator_settings", settings, FIELD(latency), own,
                           sizeof *own));
    if ((unsigned)own->drive > ADM_DRIVE_DIFFERENTIAL)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "the navigator's drive is no adm_drive");
    vehicle->turns = own->drive == ADM_DRIVE_DIFFERENTIAL;
    if (own->braking == 0)
        own->braking = own->acceleration;
    if (own->padding == -1)
        own->padding = vehicle->turns ? 0.05 : 0;
    ADM_TRY(check_numbers(context, vehicle));
    vehicle->top_speed = own->speed;
    vehicle->lag = vehicle->turns || own->latency > 0 ? own->latency + own->period : 0;
    vehicle->outline = (struct adm_outline){0};
    if (!own->corner_count) {
        vehicle->outline.radius = vehicle->outline.half_width = own->radius;
        vehicle->outline.count = 1;
        return ADM_OK;
    }
    const char *need = make_outline(own, &vehicle->outline);
    own->footprint = NULL;
    return need ? ADM_FAIL(context, ADM_ERROR_ARGUMENT, "the footprint needs %s", need) : ADM_OK;
}
