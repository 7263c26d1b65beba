/*
 * A robot on two wheels crosses a lobby, and gives way to a person who walks across its path.
 *
 *   cc navigate.c $(pkg-config --cflags --libs admissible-worlds)
 *   ./a.out examples/games/lobby.yaml
 */
#include <admissible/worlds.h>

#include <stdbool.h>
#include <stdio.h>

/* In place of real motors and sensors. */
static void advance(adm_robot *robot, adm_body *person, const adm_steering *answer, double seconds)
{
    robot->forward = answer->forward;
    robot->turn = answer->turn;
    robot->x += answer->vx * seconds;
    robot->y += answer->vy * seconds;
    robot->yaw += robot->turn * seconds;
    person->x += person->vx * seconds;
    person->y += person->vy * seconds;
}

int main(int argc, char **argv)
{
    const char *map = argc > 1 ? argv[1] : "examples/games/lobby.yaml";
    adm_navigator_settings settings = ADM_NAVIGATOR_DEFAULTS;
    settings.drive = ADM_DRIVE_DIFFERENTIAL; /* and for a real one, set its latency and braking */
    adm_context *context = NULL;
    adm_navigator *navigator = NULL;
    adm_steering answer = {.size = sizeof answer, .status = ADM_TRIP_MOVING};
    if (adm_context_create(&context) || adm_navigator_create(context, &settings, &navigator) ||
        adm_navigator_read_map(navigator, ADM_LAYER_MAP, map) ||
        adm_navigator_set_goal(navigator, 14, 7.5))
        answer.status = ADM_TRIP_REFUSED;

    /* A real robot senses these afresh, and obeys each command, refused or not, until it rests. */
    adm_robot robot = {.size = sizeof robot, .x = 1.5, .y = 1.5};
    adm_body person = {7.8, 0.8, 0, 0.55};
    bool is_done = answer.status == ADM_TRIP_REFUSED;
    for (int tick = 0; !is_done && tick < 600; tick++) {
        adm_navigator_drive(navigator, &robot, &person, 1, &answer);
        is_done = answer.status > ADM_TRIP_WAITING && answer.forward == 0 && answer.turn == 0;
        if (tick % 30 == 0 || is_done)
            printf("%4.1f s: at %4.1f,%.1f, with %.1f to %.1f s to go\n", tick * settings.period,
                   robot.x, robot.y, answer.best, answer.worst);
        advance(&robot, &person, &answer, settings.period);
    }
    if (answer.status == ADM_TRIP_REFUSED)
        fprintf(stderr, "%s\n", adm_context_error(context));
    adm_navigator_destroy(navigator);
    adm_context_destroy(context);
    return answer.status != ADM_TRIP_ARRIVED;
}
