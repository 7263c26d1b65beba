/* The inputs of `admissible navigate`: a recording of people, and the lines that drive it. */
#include "fuzz.h"

#include "cli/navigation/recording.h"
#include "cli/navigation/request.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_PEOPLE = 8,
    MOST_TICKS = 12,
    NAVIGATOR_MEMORY = 24 << 20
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
    HOLDS(command.vx * command.vx + command.vy * command.vy <= 1 + 1e-9);
}

bool fuzz_tracks(adm_context *context, struct input input)
{
    adm_text *text = NULL;
    struct tracks tracks = {0};
    adm_navigator *navigator = NULL;
    bool accepted =
        PASSES(context, adm_text_read(context, input.bytes, input.size, "input", COMMENT, &text)) &&
        PASSES(context, recording_read(context, text, 0, &tracks));
    adm_context_set_limit(context, ADM_LIMIT_MEMORY, NAVIGATOR_MEMORY);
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

/* Whatever it is told, a command keeps to the limits, and a refused one is no faster than the last.
 */
static bool answers(const struct request *request, adm_navigator *navigator, const double *wanted,
                    adm_steering *answer)
{
    double before = answer->vx * answer->vx + answer->vy * answer->vy;
    bool is_good =
        !adm_navigator_drive(navigator, request->status ? NULL : &request->robot, request->people,
                             request->status ? 0 : request->people_count, answer) &&
        (!wanted || !adm_navigator_vet_drive(navigator, wanted[0], wanted[1], answer));
    double after = answer->vx * answer->vx + answer->vy * answer->vy;
    HOLDS(is_good == (answer->status != ADM_TRIP_REFUSED));
    HOLDS(after <= 1 + 1e-9 && fabs(answer->turn) <= 1.9 + 1e-9 && answer->held_up >= 0);
    HOLDS(!request->status || after <= before + 1e-9);
    return is_good;
}

/* Whether every line was good. */
static bool serves(struct request *request, adm_navigator *navigator)
{
    bool is_good = true;
    bool wants = false;
    double wanted[2] = {0, 0};
    adm_steering answer = {.size = sizeof answer};
    for (int ticks = 0; ticks < MOST_TICKS && request_read(request);) {
        is_good &= PASSES(request->context, request->status);
        if (request->kind == REQUEST_TICK) {
            is_good &= answers(request, navigator, wants ? wanted : NULL, &answer);
            wants = false;
            ticks++;
        } else if (request->status || request_obey(request, navigator)) {
            is_good = false;
        } else if (request->kind == REQUEST_WANT) {
            wants = true;
            memcpy(wanted, request->numbers, sizeof wanted);
        } else if (request->kind == REQUEST_SENT) {
            answer.vx = INFINITY; /* it brakes from that command */
        }
    }
    return is_good;
}

/* A first line of "#cart" asks for a differential drive with an outline and a latency. */
bool fuzz_requests(adm_context *context, struct input input)
{
    static const double outline[] = {0.45, 0.3, -0.45, 0.3, -0.45, -0.3, 0.45, -0.3};
    adm_navigator_settings settings = ADM_NAVIGATOR_DEFAULTS;
    if (input.size >= 5 && !memcmp(input.bytes, "#cart", 5)) {
        settings.drive = ADM_DRIVE_DIFFERENTIAL;
        settings.latency = 0.15;
        settings.footprint = outline;
        settings.corner_count = COUNT(outline) / 2;
    }
    char *copy = malloc(input.size + 1);
    HOLDS(copy);
    memcpy(copy, input.bytes, input.size);
    copy[input.size] = '\n'; /* fmemopen may refuse no bytes */
    struct request request = {
        .context = context, .file = fmemopen(copy, input.size + 1, "r"), .drive = settings.drive};
    HOLDS(request.file);
    adm_navigator *navigator = NULL;
    adm_context_set_limit(context, ADM_LIMIT_MEMORY, NAVIGATOR_MEMORY);
    bool accepted = FITS(context, adm_navigator_create(context, &settings, &navigator)) &&
                    FITS(context, adm_navigator_set_goal(navigator, 3, 1)) &&
                    serves(&request, navigator);
    adm_navigator_destroy(navigator);
    request_free(&request);
    fclose(request.file);
    free(copy);
    return accepted;
}
