/* The calls of a control loop. They check the reports, and brake if anything goes wrong. */
#include "worlds/navigator/navigator.h"

#include "worlds/common/sized.h"

static adm_status read_robot(const adm_navigator *navigator, const adm_robot *robot,
                             const adm_steering *answer, struct adm_motion *report)
{
    adm_context *context = navigator->context;
    adm_robot own;
    adm_steering room;
    ADM_TRY(adm_sized_copy(context, "adm_steering", answer, sizeof room, &room, sizeof room));
    ADM_TRY(adm_sized_copy(context, "adm_robot", robot, sizeof own, &own, sizeof own));
    if (!navigator->vehicle.turns)
        own = (adm_robot){.x = own.x, .y = own.y, .forward = own.vx, .turn = own.vy};
    ADM_TRY(ADM_CHECK(navigator, "the robot", 0, own.x, own.y, own.yaw, own.forward, own.turn));
    *report = (struct adm_motion){{{own.x, own.y}, adm_unit(own.yaw)}, {own.forward, own.turn}};
    return ADM_OK;
}

static adm_status check_people(const adm_navigator *navigator, const adm_body *people, size_t count)
{
    if (count && !people)
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT, "a tick needs its people");
    for (size_t i = 0; i < count; i++, people++)
        ADM_TRY(
            ADM_CHECK(navigator, "person ", i + 1, people->x, people->y, people->vx, people->vy));
    return ADM_OK;
}

static struct adm_decision braking(struct adm_xy brake)
{
    return (struct adm_decision){brake, ADM_FAR, ADM_FAR, ADM_TRIP_REFUSED, ADM_HOLD_NONE};
}

/* Notes the command as sent. An answer that is refused for its unknown fields gets the known. */
static adm_status send(adm_navigator *navigator, adm_status status, struct adm_decision decision,
                       adm_steering *answer)
{
    decision = status ? braking(navigator ? navigator->history.brake : ADM_AT_REST) : decision;
    adm_steering own = {answer ? answer->size : 0, .worst = decision.worst, .best = decision.best,
                        .status = decision.status, .reason = decision.reason};
    if (navigator) {
        const struct adm_vehicle *vehicle = &navigator->vehicle;
        struct adm_xy command = navigator->history.sent = decision.command;
        struct adm_xy velocity = adm_velocity(vehicle, navigator->scene.guard.pose, command);
        own.forward = vehicle->turns ? command.x : 0;
        own.turn = vehicle->turns ? command.y : 0;
        own.vx = velocity.x;
        own.vy = velocity.y;
        own.held_up = navigator->standing.held;
        own.strays = navigator->history.strays;
    }
    if (answer && own.size >= sizeof own)
        *answer = own;
    return status;
}

adm_status adm_navigator_drive(adm_navigator *navigator, const adm_robot *robot,
                               const adm_body *people, size_t count, adm_steering *answer)
{
    if (!navigator)
        return send(NULL, ADM_ERROR_ARGUMENT, braking(ADM_AT_REST), answer);
    struct adm_motion report = {.pose = navigator->scene.guard.pose};
    adm_status status = read_robot(navigator, robot, answer, &report);
    adm_history_begin(&navigator->history, &navigator->vehicle, status ? NULL : &report);
    navigator->decision = braking(navigator->history.brake);
    navigator->game.count = navigator->game.first_steps[0].delay = 0;
    navigator->scene.guard.pose = report.pose;
    status = status ? status : check_people(navigator, people, count);
    status = status ? status : adm_navigator_decide(navigator, people, count);
    navigator->can_vet = !status;
    return send(navigator, status, navigator->decision, answer);
}

static adm_status check_wish(const adm_navigator *navigator, struct adm_xy wanted,
                             const adm_steering *answer)
{
    adm_steering room;
    ADM_TRY(ADM_CHECK(navigator, "the command", 0, wanted.x, wanted.y));
    if (!navigator->can_vet)
        return ADM_FAIL(
            navigator->context, ADM_ERROR_ARGUMENT,
            "vetting needs a tick that went well, and no scan or change of walls since");
    return adm_sized_copy(navigator->context, "adm_steering", answer, sizeof room, &room,
                          sizeof room);
}

adm_status adm_navigator_vet_drive(adm_navigator *navigator, double first, double second,
                                   adm_steering *answer)
{
    struct adm_xy wanted = {first, second};
    adm_status status = navigator ? check_wish(navigator, wanted, answer) : ADM_ERROR_ARGUMENT;
    struct adm_decision decision = status ? braking(ADM_AT_REST) : navigator->decision;
    if (status || navigator->scene.is_too_near)
        return send(navigator, status, decision, answer);
    struct adm_guard guard = navigator->scene.guard;
    guard.walls += navigator->scene.forbidden_count;
    guard.wall_count -= navigator->scene.forbidden_count;
    decision.command = adm_guard_nearest(&guard, wanted);
    bool rests = adm_is_rest(decision.command);
    if (decision.status == ADM_TRIP_MOVING && rests && !adm_is_rest(wanted))
        decision.reason = guard.people_count ? ADM_HOLD_PEOPLE : ADM_HOLD_WALLS;
    if (decision.status <= ADM_TRIP_WAITING) {
        decision.status = rests ? ADM_TRIP_WAITING : ADM_TRIP_MOVING;
        decision.reason = rests ? decision.reason : ADM_HOLD_NONE;
    }
    return send(navigator, ADM_OK, decision, answer);
}

/* The calls with an adm_command are for an omni. `answer` is what they give if they are refused. */
static adm_status require_omni(const adm_navigator *navigator, const adm_command *command,
                               adm_steering *answer)
{
    answer->size = sizeof *answer;
    send(NULL, ADM_ERROR_ARGUMENT, braking(ADM_AT_REST), answer);
    if (!navigator || (command && !navigator->vehicle.turns))
        return ADM_OK;
    return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT, "%s",
                    command ? "a differential drive needs the calls with an adm_steering"
                            : "the navigator needs a command to write its answer to");
}

static adm_status put_command(adm_status status, adm_steering answer, adm_command *command)
{
    if (command)
        *command = (adm_command){answer.vx, answer.vy, answer.worst, answer.best, answer.status};
    return status;
}

adm_status adm_navigator_tick(adm_navigator *navigator, const adm_body *robot,
                              const adm_body *people, size_t count, adm_command *command)
{
    adm_steering answer;
    adm_body body = robot ? *robot : (adm_body){0};
    adm_robot own = {sizeof own, body.x, body.y, .vx = body.vx, .vy = body.vy};
    adm_status status = require_omni(navigator, command, &answer);
    if (!status)
        status = adm_navigator_drive(navigator, robot ? &own : NULL, people, count, &answer);
    return put_command(status, answer, command);
}

adm_status adm_navigator_vet(adm_navigator *navigator, double vx, double vy, adm_command *command)
{
    adm_steering answer;
    adm_status status = require_omni(navigator, command, &answer);
    status = status ? status : adm_navigator_vet_drive(navigator, vx, vy, &answer);
    return put_command(status, answer, command);
}

adm_status adm_navigator_sent(adm_navigator *navigator, double first, double second)
{
    ADM_TRY(ADM_CHECK(navigator, "the command", 0, first, second));
    if (!navigator->history.has_begun)
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                        "there has been no tick, so no answer to replace");
    navigator->history.sent =
        adm_within(&navigator->vehicle, (struct adm_xy){first, second}, false);
    return ADM_OK;
}

size_t adm_navigator_way(const adm_navigator *navigator, double *corners, size_t room)
{
    if (!navigator || !navigator->can_vet)
        return 0;
    return adm_way_list(&navigator->planner, &navigator->scene.way, corners, corners ? room : 0);
}

const adm_candidate *adm_navigator_candidate(const adm_navigator *navigator, uint32_t index)
{
    bool has_it = navigator && navigator->decision.worst < ADM_FAR && index < navigator->game.count;
    return has_it ? &navigator->game.candidates[index] : NULL;
}
