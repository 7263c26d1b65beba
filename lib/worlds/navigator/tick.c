/* The calls of a control loop. They check the reports, and brake if anything goes wrong. */
#include "worlds/navigator/navigator.h"

#include "worlds/common/number.h"
#include "worlds/common/sized.h"

static bool are_in_range(struct adm_xy a, struct adm_xy b)
{
    return adm_number_is_in_range(a.x) && adm_number_is_in_range(a.y) &&
           adm_number_is_in_range(b.x) && adm_number_is_in_range(b.y);
}

/* The robot has the number 0. */
static adm_status check_body(adm_context *context, struct adm_xy place, struct adm_xy velocity,
                             size_t number)
{
    if (are_in_range(place, velocity))
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_INPUT,
                    "%s%s is at %s,%s with the velocity %s,%s; each number must be finite, and "
                    "within 1e9 of 0",
                    number ? "person " : "the robot", number ? adm_number((double)number).text : "",
                    adm_number(place.x).text, adm_number(place.y).text, adm_number(velocity.x).text,
                    adm_number(velocity.y).text);
}

static adm_status read_robot(const adm_navigator *navigator, const adm_robot *robot,
                             struct adm_motion *report)
{
    adm_context *context = navigator->context;
    bool turns = navigator->vehicle.turns;
    adm_robot own;
    ADM_TRY(adm_sized_copy(context, "adm_robot", robot, sizeof own, &own, sizeof own));
    if (turns && !adm_number_is_in_range(own.yaw))
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the robot's yaw is %s; it must be finite, and within 1e9 of 0",
                        adm_number(own.yaw).text);
    *report = (struct adm_motion){{{own.x, own.y}, adm_unit(turns ? own.yaw : 0)},
                                  {turns ? own.forward : own.vx, turns ? own.turn : own.vy}};
    return check_body(context, report->pose.place, report->command, 0);
}

static adm_status check_people(adm_context *context, const adm_body *people, size_t count)
{
    if (count && !people)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "a tick needs the people, unless there are none");
    for (size_t i = 0; i < count; i++)
        ADM_TRY(check_body(context, (struct adm_xy){people[i].x, people[i].y},
                           (struct adm_xy){people[i].vx, people[i].vy}, i + 1));
    return ADM_OK;
}

static struct adm_decision braking(const adm_navigator *navigator)
{
    return (struct adm_decision){navigator->history.brake, ADM_FAR, ADM_FAR, ADM_TRIP_REFUSED,
                                 ADM_HOLD_NONE};
}

/* Notes the command as sent, and makes the answer of it. */
static adm_steering send(adm_navigator *navigator, adm_status status, struct adm_decision decision)
{
    decision = status ? braking(navigator) : decision;
    const struct adm_vehicle *vehicle = &navigator->vehicle;
    struct adm_xy wheels = vehicle->turns ? decision.command : ADM_AT_REST;
    struct adm_xy velocity = adm_velocity(vehicle, navigator->scene.guard.pose, decision.command);
    navigator->history.sent = decision.command;
    return (adm_steering){sizeof(adm_steering),
                          wheels.x,
                          wheels.y,
                          velocity.x,
                          velocity.y,
                          decision.worst,
                          decision.best,
                          navigator->standing.held,
                          decision.status,
                          decision.reason,
                          navigator->history.strays};
}

/* `status` comes in as that of the caller's own checks. */
static adm_status tick(adm_navigator *navigator, adm_status status, const adm_robot *robot,
                       const adm_body *people, size_t count, adm_steering *answer)
{
    struct adm_motion report = {0};
    if (!status)
        status = read_robot(navigator, robot, &report);
    adm_history_begin(&navigator->history, &navigator->vehicle, status ? NULL : &report);
    navigator->decision = braking(navigator);
    navigator->game.count = 0;
    navigator->game.first_steps[0].delay = 0;
    if (!status) {
        navigator->scene.guard.pose = report.pose;
        status = check_people(navigator->context, people, count);
    }
    if (!status)
        status = adm_navigator_decide(navigator, people, count);
    navigator->can_vet = !status;
    *answer = send(navigator, status, navigator->decision);
    return status;
}

static adm_status check_command(const adm_navigator *navigator, struct adm_xy command)
{
    if (are_in_range(command, command))
        return ADM_OK;
    return ADM_FAIL(navigator->context, ADM_ERROR_INPUT,
                    "the command is %s,%s; each number must be finite, and within 1e9 of 0",
                    adm_number(command.x).text, adm_number(command.y).text);
}

static adm_status vet(adm_navigator *navigator, adm_status status, struct adm_xy wanted,
                      adm_steering *answer)
{
    struct adm_decision decision = navigator->decision;
    if (!status && !navigator->can_vet)
        status =
            ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                     "a command can be vetted only after a tick that went well, and before the "
                     "walls change");
    if (!status)
        status = check_command(navigator, wanted);
    if (!status && !navigator->scene.is_too_near) {
        struct adm_guard guard = navigator->scene.guard;
        guard.walls += navigator->scene.forbidden_count;
        guard.wall_count -= navigator->scene.forbidden_count;
        decision.command = adm_guard_nearest(&guard, wanted);
        bool rests = adm_is_rest(decision.command);
        if (decision.status == ADM_TRIP_MOVING && rests && !adm_is_rest(wanted))
            decision.reason = guard.people_count ? ADM_HOLD_PEOPLE : ADM_HOLD_WALLS;
        if (decision.status == ADM_TRIP_MOVING || decision.status == ADM_TRIP_WAITING) {
            decision.status = rests ? ADM_TRIP_WAITING : ADM_TRIP_MOVING;
            decision.reason = rests ? decision.reason : ADM_HOLD_NONE;
        }
    }
    *answer = send(navigator, status, decision);
    return status;
}

static adm_status require_omni(const adm_navigator *navigator, const adm_command *command)
{
    if (!command)
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                        "the navigator needs a command to write its answer to");
    if (navigator->vehicle.turns)
        return ADM_FAIL(
            navigator->context, ADM_ERROR_ARGUMENT,
            "a differential drive needs adm_navigator_drive and adm_navigator_vet_drive");
    return ADM_OK;
}

static const adm_steering refusal = {.worst = ADM_FAR, .best = ADM_FAR, .status = ADM_TRIP_REFUSED};

static adm_status put_command(adm_status status, const adm_steering *answer, adm_command *command)
{
    if (command)
        *command =
            (adm_command){answer->vx, answer->vy, answer->worst, answer->best, answer->status};
    return status;
}

adm_status adm_navigator_tick(adm_navigator *navigator, const adm_body *robot,
                              const adm_body *people, size_t count, adm_command *command)
{
    adm_steering answer = refusal;
    adm_robot own = {.size = sizeof own};
    if (robot)
        own = (adm_robot){
            .size = sizeof own, .x = robot->x, .y = robot->y, .vx = robot->vx, .vy = robot->vy};
    adm_status status = navigator ? require_omni(navigator, command) : ADM_ERROR_ARGUMENT;
    if (!status && !robot)
        status = tick(navigator,
                      ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT, "a tick needs the robot"),
                      NULL, NULL, 0, &answer);
    else if (!status)
        status = tick(navigator, ADM_OK, &own, people, count, &answer);
    return put_command(status, &answer, command);
}

adm_status adm_navigator_vet(adm_navigator *navigator, double vx, double vy, adm_command *command)
{
    adm_steering answer = refusal;
    adm_status status = navigator ? require_omni(navigator, command) : ADM_ERROR_ARGUMENT;
    if (!status)
        status = vet(navigator, ADM_OK, (struct adm_xy){vx, vy}, &answer);
    return put_command(status, &answer, command);
}

static adm_status check_answer(const adm_navigator *navigator, const adm_steering *answer)
{
    adm_steering own;
    return adm_sized_copy(navigator->context, "adm_steering", answer, sizeof own, &own, sizeof own);
}

/* An answer that is refused for its unknown fields still gets the known ones. */
static adm_status put_answer(adm_status status, adm_steering own, adm_steering *answer)
{
    if (answer && answer->size >= sizeof own) {
        own.size = answer->size;
        *answer = own;
    }
    return status;
}

adm_status adm_navigator_drive(adm_navigator *navigator, const adm_robot *robot,
                               const adm_body *people, size_t count, adm_steering *answer)
{
    adm_steering own = refusal;
    adm_status status =
        navigator ? tick(navigator, check_answer(navigator, answer), robot, people, count, &own)
                  : ADM_ERROR_ARGUMENT;
    return put_answer(status, own, answer);
}

adm_status adm_navigator_vet_drive(adm_navigator *navigator, double first, double second,
                                   adm_steering *answer)
{
    adm_steering own = refusal;
    adm_status status = navigator ? vet(navigator, check_answer(navigator, answer),
                                        (struct adm_xy){first, second}, &own)
                                  : ADM_ERROR_ARGUMENT;
    return put_answer(status, own, answer);
}

adm_status adm_navigator_sent(adm_navigator *navigator, double first, double second)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    if (!navigator->history.has_begun)
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                        "there has been no tick, so no answer to replace; the first tick takes the "
                        "reported speed");
    ADM_TRY(check_command(navigator, (struct adm_xy){first, second}));
    navigator->history.sent = adm_possible(&navigator->vehicle, (struct adm_xy){first, second});
    return ADM_OK;
}

size_t adm_navigator_way(const adm_navigator *navigator, double *corners, size_t room)
{
    return navigator && navigator->can_vet
               ? adm_way_list(&navigator->planner, &navigator->scene.way, corners,
                              corners ? room : 0)
               : 0;
}

const adm_candidate *adm_navigator_candidate(const adm_navigator *navigator, uint32_t index)
{
    return navigator && index < navigator->game.count ? &navigator->game.candidates[index] : NULL;
}
