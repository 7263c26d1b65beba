#include "cli/navigation/protocol.h"

#include "cli/host/host.h"
#include "cli/navigation/request.h"
#include "cli/output/escape.h"

#include <errno.h>
#include <math.h>
#include <string.h>

struct server {
    struct navigation *navigation;
    struct request request;
    uint64_t ticks;
    bool wants;
    double wanted[2];
    adm_steering last;
};

static adm_status obey(struct server *server)
{
    const struct request *request = &server->request;
    struct trip *trip = &server->navigation->trip;
    TRY(request->status);
    TRY(request_obey(request, server->navigation->navigator));
    if (request->kind == REQUEST_WANT) {
        server->wants = true;
        memcpy(server->wanted, request->numbers, sizeof server->wanted);
    }
    if (!server->navigation->is_animated)
        return ADM_OK;
    const double *n = request->numbers;
    if (request->kind == REQUEST_GOAL)
        return trip_set_goal(trip, n[0], n[1], request->count == 3 ? n[2] : NAN);
    if (request->kind == REQUEST_BLOCK || request->kind == REQUEST_CLEAR)
        return trip_add_patch(trip, n, request->kind == REQUEST_BLOCK);
    return ADM_OK;
}

static adm_status tick(struct server *server)
{
    struct navigation *navigation = server->navigation;
    const struct request *request = &server->request;
    TRY(request->status);
    TRY(adm_navigator_drive(navigation->navigator, &request->robot, request->people,
                            request->people_count, &server->last));
    if (server->wants)
        TRY(adm_navigator_vet_drive(navigation->navigator, server->wanted[0], server->wanted[1],
                                    &server->last));
    double time = (double)server->ticks * navigation->settings.period;
    return navigation->is_animated ? trip_add_tick(&navigation->trip, time, &request->robot,
                                                   request->people, request->people_count)
                                   : ADM_OK;
}

static void handle_line(struct server *server)
{
    struct navigation *navigation = server->navigation;
    const struct request *request = &server->request;
    if (request->kind == REQUEST_TICK ? tick(server) : obey(server))
        say(&navigation->job->err, "<stdin>:%" PRIu64 ": %s\n", request->line_number,
            adm_context_error(request->context));
    if (request->kind != REQUEST_TICK)
        return;
    /* No number of a bad line is trusted. With no robot, a tick brakes from the last command. */
    if (request->status)
        adm_navigator_drive(navigation->navigator, NULL, NULL, 0, &server->last);
    struct json json = json_begin(&navigation->job->out);
    json_answer(&json, navigation->settings.drive, &server->last);
    json_end(&json);
    server->wants = false;
    server->ticks++;
}

static adm_status serve(struct server *server)
{
    struct navigation *navigation = server->navigation;
    adm_context *context = navigation->job->context;
    /* A progress line would get between the messages, and a tick is over before a signal matters.
     */
    host_hide_progress();
    TRY(adm_context_set_progress(context, NULL, NULL));
    while (!host_interrupted() && request_read(&server->request)) {
        handle_line(server);
        TRY(sink_flush(&navigation->job->out));
    }
    if (ferror(stdin) && !host_interrupted())
        return adm_context_fail(context, ADM_ERROR_IO, "cannot read standard input: %s",
                                strerror(errno));
    say(&navigation->caption, "%" PRIu64 " tick%s; the last status was %s.", server->ticks,
        plural(server->ticks), trip_names[server->last.status]);
    return ADM_OK;
}

adm_status protocol_serve(struct navigation *navigation)
{
    struct server server = {.navigation = navigation,
                            .request = {.context = navigation->job->context,
                                        .file = stdin,
                                        .drive = navigation->settings.drive},
                            .last = {.size = sizeof(adm_steering), .status = ADM_TRIP_WAITING}};
    adm_status status = serve(&server);
    request_free(&server.request);
    return status;
}
