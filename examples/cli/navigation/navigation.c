#include "cli/navigation/navigation.h"

#include "cli/job/files.h"
#include "cli/navigation/settings.h"
#include "cli/running/animate.h"

#include <math.h>
#include <string.h>

const char *const trip_names[] = {"moving", "waiting", "arrived", "no-way", "refused"};

/* By adm_hold. */
static const char *const hold_names[] = {NULL,   "people", "walls",   "planning",
                                         "goal", "task",   "in-wall", "report"};

adm_status navigation_pose(const struct navigation *navigation, enum flag flag, double pose[3])
{
    const struct job *job = navigation->job;
    const char *text = job->options.given[flag];
    bool has_wheels = navigation->settings.drive == ADM_DRIVE_DIFFERENTIAL;
    size_t count = settings_list(text, pose, 3);
    if (count == 3 && !has_wheels)
        return USAGE_ERROR(job->context,
                           "a yaw in %s needs --drive differential; an omni has no heading",
                           flag_specs[flag].name);
    if (count < 2)
        return USAGE_ERROR(job->context, "%s takes X,Y in metres, such as 1.5,-2, %snot '%s'",
                           flag_specs[flag].name, has_wheels ? "or X,Y,YAW with radians, " : "",
                           text);
    return ADM_OK;
}

static adm_status mark(struct navigation *navigation, const char *value)
{
    const char *equals = strrchr(value, '=');
    double at[2];
    if (!equals || settings_list(equals + 1, at, 2) != 2)
        return USAGE_ERROR(navigation->job->context,
                           "--mark takes ATOM=X,Y in metres, such as dock=1.5,-2, not '%s'", value);
    struct sink atom = {.context = navigation->job->context};
    sink_write(&atom, value, (size_t)(equals - value));
    adm_status status = atom.status
                            ? atom.status
                            : adm_navigator_mark(navigation->navigator, atom.bytes, at[0], at[1]);
    sink_free(&atom);
    return status ? status
                  : trip_add_mark(&navigation->trip, (struct trip_mark){value, at[0], at[1]});
}

static bool names_goal(const adm_task *task)
{
    for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++)
        if (!strcmp(adm_task_atom_name(task, atom), "goal"))
            return true;
    return false;
}

static adm_status set_errand(struct navigation *navigation)
{
    struct job *job = navigation->job;
    const struct options *options = &job->options;
    const char *goal = options->given[FLAG_GOAL];
    TRY(job_read_task(job, options->given[FLAG_TASK]));
    if (!goal && (!job->task || names_goal(job->task)))
        return USAGE_ERROR(job->context, "'navigate' needs --goal X,Y in metres%s",
                           job->task ? ", as the task names it" : ", or a task");
    if (options->repeat_count && !job->task)
        return USAGE_ERROR(job->context, "--mark needs --task or --task-file");
    if (goal && job->task && !names_goal(job->task))
        adm_context_warn(job->context,
                         "the task replaces the goal, and does not name the atom 'goal'");
    if (goal) {
        double pose[3] = {0, 0, NAN};
        TRY(navigation_pose(navigation, FLAG_GOAL, pose));
        TRY(isnan(pose[2])
                ? adm_navigator_set_goal(navigation->navigator, pose[0], pose[1])
                : adm_navigator_set_goal_pose(navigation->navigator, pose[0], pose[1], pose[2]));
        TRY(trip_set_goal(&navigation->trip, pose[0], pose[1], pose[2]));
    }
    for (size_t i = 0; i < options->repeat_count; i++)
        TRY(mark(navigation, options->repeats[i].value));
    return adm_navigator_set_task(navigation->navigator, job->task);
}

static const char *layer_path(const struct job *job, adm_layer layer)
{
    return layer == ADM_LAYER_MAP ? job->options.operands[0] : job->options.given[FLAG_KEEP_OUT];
}

static adm_status check_flags(struct job *job)
{
    const char *const *given = job->options.given;
    const char *map = layer_path(job, ADM_LAYER_MAP);
    if (job->options.operand_count > 1)
        return USAGE_ERROR(job->context, "'navigate' takes one map; a mask goes after --keep-out");
    if (is_dash(map) || is_dash(given[FLAG_KEEP_OUT]) ||
        (map && job->options.format != FORMAT_ROS && job->options.format != FORMAT_GAME))
        return USAGE_ERROR(job->context, "'navigate' takes the .yaml file of a ROS map, or no map");
    if (given[FLAG_SEED] && !given[FLAG_PEOPLE])
        return USAGE_ERROR(job->context, "--seed needs --people");
    if (given[FLAG_FRAME_RATE] && !given[FLAG_TRACKS])
        return USAGE_ERROR(job->context, "--frame-rate needs --tracks");
    if (given[FLAG_UNKNOWN] && !map)
        return USAGE_ERROR(job->context, "--unknown needs a map");
    static const enum flag simulated[] = {FLAG_PEOPLE, FLAG_TRACKS, FLAG_LIMIT};
    for (size_t i = 0; i < LENGTH(simulated); i++)
        if (given[simulated[i]] && !given[FLAG_SYS])
            return USAGE_ERROR(job->context, "%s is for a simulation; give its start as --sys X,Y",
                               flag_specs[simulated[i]].name);
    if (!given[FLAG_SYS] && is_dash(given[FLAG_ANIMATE]))
        return USAGE_ERROR(job->context, "the answers need standard output; name a file for '-'");
    TRY(given[FLAG_SYS] ? ADM_OK : claim_stdin(job));
    return animate_check_name(job);
}

adm_status navigation_start(struct job *job, struct navigation *navigation)
{
    *navigation = (struct navigation){.job = job,
                                      .trip.context = job->context,
                                      .is_animated = job->options.given[FLAG_ANIMATE] != NULL,
                                      .caption.context = job->context};
    TRY(check_flags(job));
    TRY(settings_read(job, &navigation->settings, navigation->footprint));
    navigation->trip.settings = navigation->settings;
    TRY(adm_navigator_create(job->context, &navigation->settings, &navigation->navigator));
    for (adm_layer layer = ADM_LAYER_MAP; layer <= ADM_LAYER_KEEP_OUT; layer++)
        if (layer_path(job, layer))
            TRY(adm_navigator_read_map(navigation->navigator, layer, layer_path(job, layer)));
    return set_errand(navigation);
}

void navigation_free(struct navigation *navigation)
{
    adm_navigator_destroy(navigation->navigator);
    trip_free(&navigation->trip);
    sink_free(&navigation->caption);
}

static void json_time(struct json *json, const char *key, double seconds)
{
    if (isfinite(seconds))
        json_metres(json, key, (double)(int64_t)(1000 * seconds + 0.5) / 1000);
    else
        json_null(json, key);
}

/* Twelve digits of a command leave the robot within a nanometre of where the guard has it. */
void json_answer(struct json *json, adm_drive drive, const adm_steering *answer)
{
    json_metres(json, "vx", answer->vx + 0.0); /* the sum is never -0 */
    json_metres(json, "vy", answer->vy + 0.0);
    if (drive == ADM_DRIVE_DIFFERENTIAL) {
        json_metres(json, "forward", answer->forward + 0.0);
        json_metres(json, "turn", answer->turn + 0.0);
    }
    json_time(json, "worst", answer->worst);
    json_time(json, "best", answer->best);
    json_string(json, "status", trip_names[answer->status]);
    json_time(json, "held_up", answer->held_up);
    if (answer->reason == ADM_HOLD_NONE)
        json_null(json, "reason");
    else
        json_string(json, "reason", hold_names[answer->reason]);
    json_total(json, "strays", answer->strays);
}

static adm_status write_animation(struct job *job, const void *subject, struct sink *sink)
{
    const struct navigation *navigation = subject;
    struct trip trip = navigation->trip;
    adm_grid *layers[2] = {NULL, NULL};
    adm_status status = navigation->caption.status;
    for (adm_layer layer = ADM_LAYER_MAP; !status && layer <= ADM_LAYER_KEEP_OUT; layer++) {
        if (layer_path(job, layer)) /* a cell is at least one pixel */
            status = adm_ros_read_file(job->context, layer_path(job, layer), NULL, 1e-12,
                                       &layers[layer]);
        trip.layers[layer] = layers[layer];
    }
    if (!status)
        status = trip_animate(&trip, navigation->caption.bytes, sink_write, sink);
    adm_grid_destroy(layers[ADM_LAYER_MAP]);
    adm_grid_destroy(layers[ADM_LAYER_KEEP_OUT]);
    return status;
}

adm_status navigation_animate(struct navigation *navigation)
{
    const char *path = navigation->job->options.given[FLAG_ANIMATE];
    /* A grid tells only which pixels are free, so the picture has more walls than the robot had. */
    if (navigation->settings.unknown_is_floor)
        put(&navigation->caption, " Unknown space is drawn as wall, but was floor.");
    if (layer_path(navigation->job, ADM_LAYER_KEEP_OUT))
        put(&navigation->caption,
            " Pink is where the mask is not free; only its value 100 kept the robot out.");
    return path ? save(navigation->job, path, write_animation, navigation) : ADM_OK;
}
