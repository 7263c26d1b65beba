/*
 * A robot crosses a lobby, and gives way to a person who walks across its path.
 *
 *   cc navigate.c $(pkg-config --cflags --libs admissible-worlds)
 *   ./a.out examples/games/lobby.yaml
 */
#include <admissible/worlds.h>

#include <stdio.h>

static void advance(adm_body *body, double seconds)
{
    body->x += body->vx * seconds;
    body->y += body->vy * seconds;
}

int main(int argc, char **argv)
{
    const char *map = argc > 1 ? argv[1] : "examples/games/lobby.yaml";
    adm_navigator_settings settings = ADM_NAVIGATOR_DEFAULTS;
    adm_context *context = NULL;
    adm_navigator *navigator = NULL;
    adm_command command = {.status = ADM_TRIP_MOVING};
    if (adm_context_create(&context) || adm_navigator_create(context, &settings, &navigator) ||
        adm_navigator_read_map(navigator, ADM_LAYER_MAP, map) ||
        adm_navigator_set_goal(navigator, 14, 7.5))
        command.status = ADM_TRIP_REFUSED;

    /* A real robot senses these afresh, and obeys each command, refused or not, until it rests. */
    adm_body robot = {1.5, 1.5, 0, 0};
    adm_body person = {7.8, 0.8, 0, 0.55};
    for (int tick = 0; command.status <= ADM_TRIP_WAITING && tick < 600; tick++) {
        adm_navigator_tick(navigator, &robot, &person, 1, &command);
        if (tick % 30 == 0 || command.status == ADM_TRIP_ARRIVED)
            printf("%4.1f s: at %4.1f,%.1f, with %.1f to %.1f s to go\n", tick * settings.period,
                   robot.x, robot.y, command.best, command.worst);
        robot.vx = command.vx;
        robot.vy = command.vy;
        advance(&robot, settings.period);
        advance(&person, settings.period);
    }
    if (command.status == ADM_TRIP_REFUSED)
        fprintf(stderr, "%s\n", adm_context_error(context));
    adm_navigator_destroy(navigator);
    adm_context_destroy(context);
    return command.status != ADM_TRIP_ARRIVED;
}
