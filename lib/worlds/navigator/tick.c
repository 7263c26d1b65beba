/*
 * One tick of the navigator: the task reads the robot's place, the planner does its share, the
 * scene around the robot is gathered, and the game chooses among what the guard allows.
 */
#include "worlds/navigator/navigator.h"

#include "worlds/common/number.h"

/* In seconds. Once the robot has been held up for so long, people's delays count less and less. */
#define PATIENCE 6.0

/* The part of a delay that counts on a map, where people turn with the aisles and room is short. */
#define AMONG_WALLS 0.5

/* The part of its top speed at which a robot is led out of a wall. */
#define LED_OUT_SHARE 0.5

static bool is_in_range(const adm_body *body)
{
    return adm_number_is_in_range(body->x) && adm_number_is_in_range(body->y) &&
           adm_number_is_in_range(body->vx) && adm_number_is_in_range(body->vy);
}

static adm_status refuse_body(adm_context *context, const adm_body *body, size_t number)
{
    return ADM_FAIL(context, ADM_ERROR_INPUT,
                    "%s%s is at %s,%s with the velocity %s,%s; each number must be finite, and "
                    "within 1e9 of 0",
                    number ? "person " : "the robot", number ? adm_number((double)number).text : "",
                    adm_number(body->x).text, adm_number(body->y).text, adm_number(body->vx).text,
                    adm_number(body->vy).text);
}

static adm_status check_bodies(adm_context *context, const adm_body *robot, const adm_body *people,
                               size_t count)
{
    if (!robot || (count && !people))
        return ADM_FAIL(
            context, ADM_ERROR_ARGUMENT,
            "adm_navigator_tick: needs the robot, and the people unless there are none");
    if (!is_in_range(robot))
        return refuse_body(context, robot, 0);
    for (size_t i = 0; i < count; i++)
        if (!is_in_range(&people[i]))
            return refuse_body(context, &people[i], i + 1);
    return ADM_OK;
}

/* Moves to the front those for whom a test holds, and counts them. */
static size_t partition(struct adm_scene *scene, size_t count,
                        bool (*test)(const adm_navigator_settings *, const struct adm_person *))
{
    size_t front = 0;
    for (size_t i = 0; i < count; i++)
        if (test(scene->guard.settings, &scene->people[i])) {
            struct adm_person other = scene->people[front];
            scene->people[front++] = scene->people[i];
            scene->people[i] = other;
        }
    return front;
}

static bool is_near(const adm_navigator_settings *settings, const struct adm_person *person)
{
    return adm_guard_minds(settings, person) || adm_candidates_mind(settings, person);
}

static adm_status gather_people(adm_navigator *navigator, const adm_body *people, size_t count)
{
    const adm_navigator_settings *settings = &navigator->settings;
    struct adm_scene *scene = &navigator->scene;
    scene->people_count = 0;
    for (size_t i = 0; i < count; i++) {
        struct adm_xy velocity = {people[i].vx, people[i].vy};
        struct adm_person person = {
            adm_minus((struct adm_xy){people[i].x, people[i].y}, scene->guard.place), velocity,
            adm_length(velocity)};
        if (!adm_tick_game_minds(settings, &person) && !adm_guard_minds(settings, &person))
            continue;
        ADM_TRY(adm_navigator_reserve_people(navigator, scene->people_count + 1));
        scene->people[scene->people_count++] = person;
    }
    scene->near_count = partition(scene, scene->people_count, is_near);
    scene->guard.people = scene->people;
    scene->guard.people_count = partition(scene, scene->near_count, adm_guard_minds);
    return ADM_OK;
}

/*
 * Sets the boxes to the walls and the request's discs, shrunk to the robot. It gives the
 * way out if the robot is too near a wall or a forbidden place, and else 0.
 */
static struct adm_xy gather_boxes(adm_navigator *navigator)
{
    const struct adm_request *request = &navigator->planner.request;
    struct adm_walls *walls = &navigator->walls;
    struct adm_guard *guard = &navigator->scene.guard;
    double reach = adm_navigator_reach(&navigator->settings);
    adm_walls_gather(walls, guard->place, reach);
    size_t solid = navigator->solid_count = walls->count;
    for (size_t i = 0; i < request->disc_count; i++)
        walls->boxes[walls->count++] = request->discs[i];
    guard->walls = walls->boxes;
    guard->wall_count = solid + request->forbidden_count;

    /* A robot that the guard has let come up to a pad is not too near. */
    bool is_too_near = adm_boxes_clearance(walls->boxes, guard->wall_count, guard->place) <
                       navigator->settings.radius - walls->pad - 1e-9;
    struct adm_box *unchanged = walls->boxes + walls->count;
    if (is_too_near)
        memcpy(unchanged, walls->boxes, guard->wall_count * sizeof *unchanged);
    adm_walls_shrink_to(walls, guard->place);
    navigator->is_led_out = is_too_near;
    if (!is_too_near)
        return (struct adm_xy){0, 0};
    if (adm_walls_at(walls, guard->place))
        return adm_way_out_of(walls, solid, guard->place);
    return adm_way_away_from(unchanged, walls->boxes, guard->wall_count, guard->place,
                             adm_max(reach - walls->pad, navigator->settings.tolerance + 0.05));
}

static void set_velocity(adm_navigator *navigator, struct adm_xy velocity)
{
    navigator->command.vx = velocity.x;
    navigator->command.vy = velocity.y;
}

static void lead_out(adm_navigator *navigator, struct adm_xy way_out)
{
    const adm_navigator_settings *settings = &navigator->settings;
    double speed = adm_min(LED_OUT_SHARE * settings->speed,
                           adm_stopping_speed(settings, 0.99 * adm_length(way_out)));
    struct adm_xy velocity =
        adm_guard_nearest(&navigator->scene.guard, adm_times(adm_direction(way_out), speed));
    set_velocity(navigator, velocity);
    navigator->command.status = speed == 0                 ? ADM_TRIP_NO_WAY
                                : adm_length(velocity) > 0 ? ADM_TRIP_MOVING
                                                           : ADM_TRIP_WAITING;
}

static adm_status choose(adm_navigator *navigator)
{
    struct adm_scene *scene = &navigator->scene;
    double overdue = adm_max(navigator->standing.held - PATIENCE, 0);
    scene->delay_weight = scene->way.is_blocked ? 1 : 1 / (1 + overdue * overdue);
    if (navigator->walls.layers[ADM_LAYER_MAP].cells)
        scene->delay_weight *= AMONG_WALLS;
    uint32_t chosen = 0;
    ADM_TRY(adm_tick_game_solve(&navigator->game, scene, &chosen));
    const adm_candidate *candidate = &navigator->game.candidates[chosen];
    bool goes = candidate->aim_vx != 0 || candidate->aim_vy != 0;
    navigator->command = (adm_command){candidate->vx, candidate->vy, candidate->worst,
                                       candidate->best, goes ? ADM_TRIP_MOVING : ADM_TRIP_WAITING};
    return ADM_OK;
}

/* The command comes in as one that brakes, and stays so unless there is somewhere to go. */
static adm_status steer(adm_navigator *navigator, bool has_arrived)
{
    struct adm_scene *scene = &navigator->scene;
    const struct adm_targets *targets = &navigator->planner.request.targets;
    adm_command *command = &navigator->command;
    struct adm_xy way_out = gather_boxes(navigator);
    scene->way.estimate = ADM_FAR;
    if (navigator->is_led_out) {
        lead_out(navigator, way_out);
    } else if (!has_arrived) {
        adm_way_trace(&navigator->planner, scene->guard.place,
                      adm_candidates_reach(&navigator->settings), &scene->way);
        bool waits = !targets->count && targets->can_finish;
        command->status = !waits && navigator->planner.is_sure ? ADM_TRIP_NO_WAY : ADM_TRIP_WAITING;
    }
    if (has_arrived)
        *command = (adm_command){command->vx, command->vy, 0, 0, ADM_TRIP_ARRIVED};
    bool has_way = scene->way.estimate < ADM_FAR;
    adm_standing_time(&navigator->standing, &navigator->settings,
                      scene->way.estimate + targets->least_remaining,
                      has_way ? scene->way.points[scene->way.count - 1] : scene->guard.place);
    return has_way ? choose(navigator) : ADM_OK;
}

static adm_status tick(adm_navigator *navigator, const adm_body *robot, const adm_body *people,
                       size_t count)
{
    adm_context *context = navigator->context;
    ADM_TRY(check_bodies(context, robot, people, count));
    struct adm_xy place = navigator->scene.guard.place = (struct adm_xy){robot->x, robot->y};
    bool has_arrived = false;
    ADM_TRY(adm_errand_read(&navigator->errand, place, &has_arrived));
    ADM_TRY(adm_context_report(context, "navigating", 0, 0));
    adm_standing_watch(&navigator->standing, &navigator->settings, &navigator->walls, place, people,
                       count);
    ADM_TRY(adm_planner_update(&navigator->planner, &navigator->standing, place));
    ADM_TRY(gather_people(navigator, people, count));
    return steer(navigator, has_arrived);
}

static adm_command braking(const adm_navigator *navigator)
{
    struct adm_xy velocity = adm_braked(&navigator->settings, navigator->scene.guard.velocity);
    return (adm_command){velocity.x, velocity.y, ADM_FAR, ADM_FAR, ADM_TRIP_REFUSED};
}

static adm_status send(adm_navigator *navigator, adm_status status, adm_command given,
                       adm_command *command)
{
    *command = status ? braking(navigator) : given;
    navigator->sent = (struct adm_xy){command->vx, command->vy};
    return status;
}

static adm_status require_command(const adm_navigator *navigator, adm_command *command)
{
    if (command)
        *command = (adm_command){0, 0, ADM_FAR, ADM_FAR, ADM_TRIP_REFUSED};
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    return command ? ADM_OK
                   : ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                              "the navigator needs a command to write its answer to");
}

adm_status adm_navigator_tick(adm_navigator *navigator, const adm_body *robot,
                              const adm_body *people, size_t count, adm_command *command)
{
    ADM_TRY(require_command(navigator, command));
    bool knows_velocity =
        robot && adm_number_is_in_range(robot->vx) && adm_number_is_in_range(robot->vy);
    navigator->scene.guard.velocity =
        knows_velocity ? (struct adm_xy){robot->vx, robot->vy} : navigator->sent;
    navigator->command = braking(navigator);
    navigator->game.candidate_count = 0;
    adm_status status = tick(navigator, robot, people, count);
    navigator->can_vet = !status;
    return send(navigator, status, navigator->command, command);
}

static adm_status vet(const adm_navigator *navigator, struct adm_xy wanted, adm_command *command)
{
    if (!navigator->can_vet)
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                        "a velocity can be vetted only after a tick that went well, and before the "
                        "walls change");
    if (!adm_number_is_in_range(wanted.x) || !adm_number_is_in_range(wanted.y))
        return ADM_FAIL(navigator->context, ADM_ERROR_INPUT,
                        "the wanted velocity is %s,%s; each number must be finite, and within 1e9 "
                        "of 0",
                        adm_number(wanted.x).text, adm_number(wanted.y).text);
    if (navigator->is_led_out)
        return ADM_OK;
    struct adm_guard guard = navigator->scene.guard;
    guard.wall_count = navigator->solid_count;
    struct adm_xy velocity = adm_guard_nearest(&guard, wanted);
    command->vx = velocity.x;
    command->vy = velocity.y;
    if (command->status == ADM_TRIP_MOVING || command->status == ADM_TRIP_WAITING)
        command->status = adm_length(velocity) > 0 ? ADM_TRIP_MOVING : ADM_TRIP_WAITING;
    return ADM_OK;
}

adm_status adm_navigator_vet(adm_navigator *navigator, double vx, double vy, adm_command *command)
{
    ADM_TRY(require_command(navigator, command));
    adm_command vetted = navigator->command;
    adm_status status = vet(navigator, (struct adm_xy){vx, vy}, &vetted);
    return send(navigator, status, vetted, command);
}

const adm_candidate *adm_navigator_candidate(const adm_navigator *navigator, uint32_t index)
{
    return navigator && index < navigator->game.candidate_count ? &navigator->game.candidates[index]
                                                                : NULL;
}
