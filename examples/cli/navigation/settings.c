#include "cli/navigation/settings.h"

#include "cli/input/places.h"

#include <string.h>

size_t settings_list(const char *text, double *numbers, size_t room)
{
    for (size_t count = 0; count < room; count++) {
        char end = strchr(text, ',') ? ',' : '\0';
        if (!place_read_number(&text, end, &numbers[count]))
            break;
        if (!end)
            return count + 1;
    }
    return 0;
}

adm_status settings_number(const struct job *job, enum flag flag, double *number)
{
    const char *text = job->options.given[flag];
    if (!text || settings_list(text, number, 1))
        return ADM_OK;
    return USAGE_ERROR(job->context, "%s takes a number in %s, such as 0.5, not '%s'",
                       flag_specs[flag].name, flag_specs[flag].value, text);
}

static adm_status read_choice(const struct job *job, enum flag flag, const char *usual,
                              const char *other, bool *is_other)
{
    const char *text = job->options.given[flag];
    *is_other = text && !strcmp(text, other);
    if (!text || *is_other || !strcmp(text, usual))
        return ADM_OK;
    return USAGE_ERROR(job->context, "%s takes %s or %s, not '%s'", flag_specs[flag].name, usual,
                       other, text);
}

static adm_status read_numbers(const struct job *job, adm_navigator_settings *settings)
{
    const struct {
        enum flag flag;
        double *value;
    } fields[] = {{FLAG_RADIUS, &settings->radius},
                  {FLAG_PERSON_RADIUS, &settings->person_radius},
                  {FLAG_SPEED, &settings->speed},
                  {FLAG_ACCELERATION, &settings->acceleration},
                  {FLAG_PERIOD, &settings->period},
                  {FLAG_ERROR, &settings->error},
                  {FLAG_SURPRISE, &settings->surprise},
                  {FLAG_TOLERANCE, &settings->tolerance},
                  {FLAG_LATENCY, &settings->latency},
                  {FLAG_BRAKING, &settings->braking},
                  {FLAG_TURN_RATE, &settings->turn_rate},
                  {FLAG_TURN_ACCELERATION, &settings->turn_acceleration},
                  {FLAG_REVERSE, &settings->reverse},
                  {FLAG_PADDING, &settings->padding},
                  {FLAG_CREEP, &settings->creep},
                  {FLAG_YAW_TOLERANCE, &settings->yaw_tolerance}};
    for (size_t i = 0; i < LENGTH(fields); i++)
        TRY(settings_number(job, fields[i].flag, fields[i].value));
    /* To the library these two values ask for the default, which is not what the flag says. */
    if (job->options.given[FLAG_BRAKING] && settings->braking == 0)
        return USAGE_ERROR(job->context, "--braking must be above 0");
    if (job->options.given[FLAG_PADDING] && settings->padding < 0)
        return USAGE_ERROR(job->context, "--padding must not be below 0");
    return ADM_OK;
}

static adm_status read_footprint(const struct job *job, adm_navigator_settings *settings,
                                 double *footprint)
{
    const char *text = job->options.given[FLAG_FOOTPRINT];
    if (!text)
        return ADM_OK;
    if (job->options.given[FLAG_RADIUS])
        return USAGE_ERROR(job->context,
                           "--radius and --footprint do not go together; --padding widens either");
    size_t count = settings_list(text, footprint, (size_t)2 * ADM_MAX_CORNERS);
    if (count < 6 || count % 2)
        return USAGE_ERROR(job->context,
                           "--footprint takes X,Y in metres for each of 3 to %d corners, such as "
                           "0.4,0.3,-0.4,0.3,-0.4,-0.3,0.4,-0.3, not '%s'",
                           ADM_MAX_CORNERS, text);
    settings->footprint = footprint;
    settings->corner_count = count / 2;
    return ADM_OK;
}

adm_status settings_read(const struct job *job, adm_navigator_settings *settings, double *footprint)
{
    static const enum flag wheeled[] = {FLAG_TURN_RATE, FLAG_TURN_ACCELERATION, FLAG_REVERSE,
                                        FLAG_FOOTPRINT, FLAG_YAW_TOLERANCE};
    bool has_wheels = false;
    bool is_floor = false;
    TRY(read_choice(job, FLAG_DRIVE, "omni", "differential", &has_wheels));
    TRY(read_choice(job, FLAG_UNKNOWN, "wall", "floor", &is_floor));
    for (size_t i = 0; i < LENGTH(wheeled); i++)
        if (job->options.given[wheeled[i]] && !has_wheels)
            return USAGE_ERROR(job->context,
                               "%s needs --drive differential; an omni is a disc with no heading",
                               flag_specs[wheeled[i]].name);
    *settings = (adm_navigator_settings)ADM_NAVIGATOR_DEFAULTS;
    settings->drive = has_wheels ? ADM_DRIVE_DIFFERENTIAL : ADM_DRIVE_OMNI;
    settings->unknown_is_floor = is_floor;
    TRY(read_numbers(job, settings));
    return read_footprint(job, settings, footprint);
}
