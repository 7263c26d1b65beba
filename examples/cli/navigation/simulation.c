#include "cli/navigation/simulation.h"

#include "cli/job/files.h"
#include "cli/navigation/recording.h"
#include "cli/navigation/robot.h"
#include "cli/navigation/settings.h"
#include "cli/navigation/walkers.h"
#include "cli/output/escape.h"

#include <math.h>

/* With no --limit, a trip has so many times its best case, and a minute more. */
#define PATIENCE 5

/* In metres: walkers start no nearer to the robot than this, and roam so far around its places. */
#define HEAD_START 1.5
#define ROAMING 4.0

/* In seconds, and more than the longest period. */
#define FIRST_WALK 30.0

struct simulation {
    struct navigation *navigation;
    struct job *job;
    struct tracks tracks;
    double walked;    /* the seconds that the tracks of walkers cover, or 0 */
    adm_body *people; /* a block, with room for each track */
    size_t count;
    struct robot robot;
    adm_steering answer;
    uint64_t ticks, limit;
    uint64_t touches, to_blame;
};

static void include(double *low, double *high, double value)
{
    *low = value < *low ? value : *low;
    *high = value > *high ? value : *high;
}

/* An open floor around the start, the goal and the marks. */
static adm_status make_floor(const struct simulation *simulation, adm_grid **grid)
{
    const struct trip *trip = &simulation->navigation->trip;
    double left = simulation->robot.state.x, right = left, bottom = simulation->robot.state.y,
           top = bottom;
    for (size_t i = 0; i < trip->goal_count + trip->mark_count; i++) {
        bool is_goal = i < trip->goal_count;
        include(&left, &right, is_goal ? trip->goals[i].x : trip->marks[i - trip->goal_count].x);
        include(&bottom, &top, is_goal ? trip->goals[i].y : trip->marks[i - trip->goal_count].y);
    }
    double columns = (right - left + 2 * ROAMING) / WALKERS_CELL;
    double rows = (top - bottom + 2 * ROAMING) / WALKERS_CELL;
    adm_context *context = simulation->job->context;
    if (columns > ADM_GRID_MAX_SIDE || rows > ADM_GRID_MAX_SIDE)
        return USAGE_ERROR(context, "the places are too far apart for walkers; give --tracks");
    TRY(adm_grid_create(context, (uint32_t)columns, (uint32_t)rows, NULL, grid));
    return adm_grid_set_frame(context, *grid,
                              &(adm_frame){WALKERS_CELL, left - ROAMING, bottom - ROAMING, 1, 0});
}

static double square_from_robot(const struct simulation *simulation, const adm_grid *grid,
                                adm_cell cell)
{
    double x = 0;
    double y = 0;
    adm_grid_centre(grid, cell, &x, &y);
    x -= simulation->robot.state.x;
    y -= simulation->robot.state.y;
    return x * x + y * y;
}

/* People are scattered where the start can be reached from. Those too near it are drawn again. */
static adm_status scatter(const struct simulation *simulation, adm_grid *grid)
{
    adm_context *context = simulation->job->context;
    const struct options *options = &simulation->job->options;
    adm_cell start = {0, 0};
    double least = INFINITY;
    for (adm_cell cell = {0, 0}; cell.y < adm_grid_height(grid); cell.y++)
        for (cell.x = 0; cell.x < adm_grid_width(grid); cell.x++)
            if (adm_grid_terrain(grid, cell) != '#' &&
                square_from_robot(simulation, grid, cell) < least) {
                start = cell;
                least = square_from_robot(simulation, grid, cell);
            }
    TRY(adm_grid_set_start(context, grid, start));
    for (uint64_t attempt = 0;; attempt++) {
        adm_grid_clear_people(grid);
        TRY(adm_grid_scatter(context, grid, (uint32_t)options->people,
                             options->seed + (attempt << 32)));
        bool is_clear = true;
        for (uint32_t i = 0; i < options->people; i++)
            is_clear &= square_from_robot(simulation, grid, adm_grid_people(grid)[i]) >=
                        HEAD_START * HEAD_START;
        if (is_clear || attempt == 20)
            return ADM_OK;
    }
}

static double time_of(const struct simulation *simulation)
{
    return (double)simulation->ticks * simulation->navigation->settings.period;
}

/* Makes the same walks anew for twice the time, so that their memory goes by the trip's length. */
static adm_status walk_on(struct simulation *simulation)
{
    struct job *job = simulation->job;
    tracks_free(&simulation->tracks);
    simulation->tracks = (struct tracks){0};
    simulation->walked = simulation->walked > 0 ? 2 * simulation->walked : FIRST_WALK;
    return walkers_record(job->context, job->grid, job->options.seed, simulation->walked,
                          &simulation->tracks);
}

static adm_status make_walkers(struct simulation *simulation)
{
    struct job *job = simulation->job;
    const char *map = job->options.operands[0];
    TRY(map ? adm_ros_read_file(job->context, map, NULL, WALKERS_CELL, &job->grid)
            : make_floor(simulation, &job->grid));
    adm_status status = scatter(simulation, job->grid);
    if (status == ADM_ERROR_INPUT)
        return adm_context_fail(job->context, status, "--people %s: %s",
                                job->options.given[FLAG_PEOPLE], adm_context_error(job->context));
    TRY(status);
    return walk_on(simulation);
}

static adm_status read_tracks(struct simulation *simulation)
{
    struct job *job = simulation->job;
    double rate = 0;
    TRY(settings_number(job, FLAG_FRAME_RATE, &rate));
    if (job->options.given[FLAG_FRAME_RATE] && (rate < 1e-3 || rate > 1e9))
        return USAGE_ERROR(job->context, "--frame-rate must be from 0.001 to 1e9");
    adm_text *text = NULL;
    TRY(read_text(job, job->options.given[FLAG_TRACKS], COMMENT, &text));
    adm_status status = recording_read(job->context, text, rate, &simulation->tracks);
    adm_text_destroy(text);
    return status;
}

/* The best case comes from a tick with nobody about, after which the task begins again. */
static adm_status find_limit(struct simulation *simulation)
{
    struct job *job = simulation->job;
    simulation->limit = job->options.limit;
    if (job->options.given[FLAG_LIMIT])
        return ADM_OK;
    struct navigation *navigation = simulation->navigation;
    adm_steering answer = {.size = sizeof answer};
    TRY(adm_navigator_drive(navigation->navigator, &simulation->robot.state, NULL, 0, &answer));
    TRY(adm_navigator_sent(navigation->navigator, 0, 0));
    double ticks =
        (PATIENCE * (isfinite(answer.best) ? answer.best : 60) + 60) / navigation->settings.period;
    simulation->limit = ticks < (double)simulation->limit ? (uint64_t)ticks : simulation->limit;
    return adm_navigator_set_task(navigation->navigator, job->task);
}

static adm_status tick(struct simulation *simulation)
{
    struct navigation *navigation = simulation->navigation;
    const struct tracks *tracks = &simulation->tracks;
    if (simulation->walked > 0 &&
        time_of(simulation) + navigation->settings.period > simulation->walked)
        TRY(walk_on(simulation));
    simulation->count = 0;
    for (size_t i = 0; i < tracks->count; i++)
        simulation->count += tracks_at(tracks, i, tracks->begin + time_of(simulation),
                                       &simulation->people[simulation->count]);
    TRY(adm_navigator_drive(navigation->navigator, &simulation->robot.state, simulation->people,
                            simulation->count, &simulation->answer));
    if (navigation->is_animated)
        TRY(trip_add_tick(&navigation->trip, time_of(simulation), &simulation->robot.state,
                          simulation->people, simulation->count));
    if (!simulation->job->options.given[FLAG_JSON])
        return ADM_OK;
    struct json json = json_begin(&simulation->job->out);
    json_metres(&json, "time", time_of(simulation));
    json_metres(&json, "x", simulation->robot.state.x);
    json_metres(&json, "y", simulation->robot.state.y);
    if (navigation->settings.drive == ADM_DRIVE_DIFFERENTIAL)
        json_metres(&json, "yaw", simulation->robot.state.yaw + 0.0);
    json_answer(&json, navigation->settings.drive, &simulation->answer);
    json_end(&json);
    return simulation->job->out.status;
}

static void move(struct simulation *simulation)
{
    const struct tracks *tracks = &simulation->tracks;
    double now = tracks->begin + time_of(simulation);
    simulation->ticks++;
    robot_drive(&simulation->robot, &simulation->answer);
    for (size_t i = 0; i < tracks->count; i++) {
        adm_body from;
        adm_body to;
        if (!tracks_at(tracks, i, now, &from) ||
            !tracks_at(tracks, i, tracks->begin + time_of(simulation), &to))
            continue;
        enum touch touch = robot_touch(&simulation->robot, &from, &to);
        simulation->touches += touch != TOUCH_NONE;
        simulation->to_blame += touch == TOUCH_TO_BLAME;
    }
}

/* The robot has arrived or has no way, and it rests and is told to. */
static bool is_over(const struct simulation *simulation)
{
    const adm_steering *answer = &simulation->answer;
    return (answer->status == ADM_TRIP_ARRIVED || answer->status == ADM_TRIP_NO_WAY) &&
           robot_rests(&simulation->robot) && answer->vx == 0 && answer->vy == 0 &&
           answer->turn == 0;
}

static adm_trip outcome(const struct simulation *simulation)
{
    return is_over(simulation) ? simulation->answer.status : ADM_TRIP_MOVING;
}

static void put_outcome(const struct simulation *simulation, struct sink *sink)
{
    adm_trip status = outcome(simulation);
    say(sink, "%s after %.1f s",
        status == ADM_TRIP_ARRIVED  ? "Arrived"
        : status == ADM_TRIP_NO_WAY ? "No way"
                                    : "Stopped at the limit",
        time_of(simulation));
    if (status != ADM_TRIP_ARRIVED)
        say(sink, ", at %.2f,%.2f", simulation->robot.state.x, simulation->robot.state.y);
    if (status == ADM_TRIP_NO_WAY)
        put(sink, simulation->job->task
                      ? ": the task has failed, or the body fits no way to finish it"
                      : ": the body fits no way to the goal");
    put(sink, ".");
    if (simulation->touches)
        say(sink,
            " People touched the robot %" PRIu64 " time%s, and in %" PRIu64
            " it was moving toward them.",
            simulation->touches, plural(simulation->touches), simulation->to_blame);
    else if (simulation->tracks.count)
        put(sink, " Nobody touched the robot.");
}

static void tell(struct simulation *simulation)
{
    struct job *job = simulation->job;
    job->answer_is_no = outcome(simulation) != ADM_TRIP_ARRIVED;
    put_outcome(simulation, &simulation->navigation->caption);
    if (job->options.given[FLAG_JSON]) {
        struct json json = json_begin(&job->out);
        json_string(&json, "outcome",
                    is_over(simulation) ? trip_names[outcome(simulation)] : "limit");
        json_metres(&json, "time", time_of(simulation));
        json_total(&json, "touches", simulation->touches);
        json_total(&json, "to_blame", simulation->to_blame);
        json_end(&json);
    } else if (!is_dash(job->options.given[FLAG_ANIMATE])) {
        put_outcome(simulation, &job->out);
        put(&job->out, "\n");
    }
}

static adm_status simulate(struct simulation *simulation)
{
    struct job *job = simulation->job;
    double pose[3] = {0, 0, 0};
    TRY(navigation_pose(simulation->navigation, FLAG_SYS, pose));
    simulation->robot = (struct robot){
        .settings = &simulation->navigation->settings,
        .state = {.size = sizeof(adm_robot), .x = pose[0], .y = pose[1], .yaw = pose[2]}};
    simulation->answer.size = sizeof simulation->answer;
    TRY(find_limit(simulation));
    if (job->options.given[FLAG_TRACKS])
        TRY(read_tracks(simulation));
    else if (job->options.people)
        TRY(make_walkers(simulation));
    TRY(adm_block_reserve(job->context, &simulation->people, simulation->tracks.count + 1,
                          sizeof *simulation->people));
    for (;; move(simulation)) {
        TRY(tick(simulation));
        if (is_over(simulation) || simulation->ticks == simulation->limit)
            break;
    }
    tell(simulation);
    return ADM_OK;
}

adm_status simulation_run(struct navigation *navigation)
{
    struct simulation simulation = {.navigation = navigation, .job = navigation->job};
    adm_status status = simulate(&simulation);
    tracks_free(&simulation.tracks);
    adm_block_free(simulation.people);
    return status;
}
