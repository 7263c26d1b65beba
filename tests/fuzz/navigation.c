/* The input is a recording of people, among whom a navigator then ticks. */
#include "fuzz.h"

#include "cli/navigation/tracks.h"

enum {
    MOST_PEOPLE = 8
};

/* The first person is taken for the robot, so that it too has any place and velocity. */
static void tick_at(adm_navigator *navigator, const struct tracks *tracks, double time)
{
    adm_body bodies[MOST_PEOPLE] = {{0}};
    size_t count = 0;
    for (size_t track = 0; track < tracks->count && count < MOST_PEOPLE; track++)
        count += tracks_at(tracks, track, time, &bodies[count]);
    adm_command command;
    adm_status status =
        adm_navigator_tick(navigator, bodies, bodies + 1, count - (count > 0), &command);
    HOLDS((status != ADM_OK) == (command.status == ADM_TRIP_REFUSED));
    double x = command.vx - bodies->vx;
    double y = command.vy - bodies->vy;
    HOLDS(status != ADM_OK || x * x + y * y <= 0.0626);
}

bool fuzz_tracks(adm_context *context, struct input input)
{
    adm_text *text = NULL;
    struct tracks tracks = {0};
    adm_navigator *navigator = NULL;
    bool accepted =
        PASSES(context, adm_text_read(context, input.bytes, input.size, "input", COMMENT, &text)) &&
        PASSES(context, tracks_read(context, text, &tracks));
    adm_context_set_limit(context, ADM_LIMIT_MEMORY, 16 << 20);
    if (accepted && FITS(context, adm_navigator_create(context, NULL, &navigator))) {
        adm_navigator_set_goal(navigator, tracks.fixes[1].x, tracks.fixes[1].y);
        for (int part = 0; part <= 4; part++) {
            tick_at(navigator, &tracks, tracks.begin + (tracks.end - tracks.begin) * part / 4);
            if (part == 2)
                adm_navigator_block(navigator, tracks.fixes->x, tracks.fixes->y, 1, 1);
        }
    }
    adm_navigator_destroy(navigator);
    tracks_free(&tracks);
    adm_text_destroy(text);
    return accepted;
}
