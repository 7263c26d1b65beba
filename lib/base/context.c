#include "base/context.h"

#include "base/allocator.h"
#include "base/utf8.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

adm_status adm_context_create(adm_context **context)
{
    return adm_context_create_with_allocator(adm_allocate_with_libc, NULL, context);
}

adm_status adm_context_create_with_allocator(adm_allocate_fn allocate, void *user,
                                             adm_context **context)
{
    if (!context)
        return ADM_ERROR_ARGUMENT;
    *context = NULL;
    if (!allocate)
        return ADM_ERROR_ARGUMENT;
    adm_context *made = allocate(user, NULL, 0, sizeof *made);
    if (!made)
        return ADM_ERROR_MEMORY;
    *made = (adm_context){.held = sizeof *made,
                          .allocate = allocate,
                          .allocate_user = user,
                          .cost_scale = 1,
                          .most_states = ADM_INFINITY,
                          .most_memory = ADM_INFINITY};
    *context = made;
    return ADM_OK;
}

void adm_context_release(adm_context *context, size_t bytes)
{
    if (atomic_fetch_sub(&context->held, bytes) == bytes)
        context->allocate(context->allocate_user, context, sizeof *context, 0);
}

void adm_context_destroy(adm_context *context)
{
    if (!context)
        return;
    context->progress = NULL;
    context->warn = NULL;
    adm_context_release(context, sizeof *context);
}

adm_status adm_context_set_limit(adm_context *context, adm_limit limit, uint64_t most)
{
    ADM_REQUIRE(context, context != NULL);
    ADM_REQUIRE(context, limit == ADM_LIMIT_STATES || limit == ADM_LIMIT_MEMORY);
    *(limit == ADM_LIMIT_STATES ? &context->most_states : &context->most_memory) = most;
    return ADM_OK;
}

uint64_t adm_context_limit(const adm_context *context, adm_limit limit)
{
    if (!context || (limit != ADM_LIMIT_STATES && limit != ADM_LIMIT_MEMORY))
        return 0;
    return limit == ADM_LIMIT_STATES ? context->most_states : context->most_memory;
}

adm_status adm_check_count(adm_context *context, uint64_t count, const char *what)
{
    if (count > context->most_states)
        return ADM_FAIL(context, ADM_ERROR_LIMIT,
                        "more %s than the state limit of %" PRIu64
                        "; raise the limit or make the problem smaller",
                        what, context->most_states);
    if (count > INT32_MAX)
        return ADM_FAIL(context, ADM_ERROR_LIMIT, "more than %d %s, the library's limit", INT32_MAX,
                        what);
    return ADM_OK;
}

uint64_t adm_context_memory(const adm_context *context)
{
    return context ? atomic_load(&context->held) : 0;
}

adm_status adm_context_set_progress(adm_context *context, adm_progress_fn progress, void *user)
{
    ADM_REQUIRE(context, context != NULL);
    context->progress = progress;
    context->progress_user = user;
    return ADM_OK;
}

adm_status adm_context_report(adm_context *context, const char *stage, uint64_t done,
                              uint64_t total)
{
    ADM_REQUIRE(context, context != NULL && stage != NULL);
    if (context->progress && !context->progress(context->progress_user, stage, done, total))
        return ADM_FAIL(context, ADM_ERROR_CANCELLED, "cancelled while %s", stage);
    return ADM_OK;
}

adm_status adm_context_set_warn(adm_context *context, adm_warn_fn warn, void *user)
{
    ADM_REQUIRE(context, context != NULL);
    context->warn = warn;
    context->warn_user = user;
    return ADM_OK;
}

adm_status adm_context_set_cost_scale(adm_context *context, uint32_t scale)
{
    ADM_REQUIRE(context, context != NULL && scale > 0);
    context->cost_scale = scale;
    context->rounds_costs = scale > 1;
    return ADM_OK;
}

uint32_t adm_context_cost_scale(const adm_context *context)
{
    return context ? context->cost_scale : 0;
}

adm_status adm_context_set_cost_rounding(adm_context *context, bool round_up)
{
    ADM_REQUIRE(context, context != NULL);
    context->rounds_costs = round_up;
    return ADM_OK;
}

bool adm_context_cost_rounding(const adm_context *context)
{
    return context && context->rounds_costs;
}

ADM_PRINTF(3, 0)
static void compose(char message[ADM_MESSAGE_SIZE], struct adm_place place, const char *format,
                    va_list arguments)
{
    size_t used = 0;
    if (place.line)
        used = (size_t)snprintf(message, ADM_MESSAGE_SIZE, "%.1024s%s%" PRIu64 ":%" PRIu64 ": ",
                                place.source ? place.source : "", place.source ? ":" : "",
                                place.line, place.column);
    size_t room = ADM_MESSAGE_SIZE - used;
    if ((size_t)vsnprintf(message + used, room, format, arguments) >= room)
        memcpy(message + adm_utf8_prefix(message, ADM_MESSAGE_SIZE, ADM_MESSAGE_SIZE - 4), "...",
               4);
}

void adm_vwarn_at(adm_context *context, struct adm_place place, const char *format,
                  va_list arguments)
{
    if (!context || !context->warn || !format)
        return;
    char message[ADM_MESSAGE_SIZE] = "";
    compose(message, place, format, arguments);
    context->warn(context->warn_user, message);
}

void adm_context_warn(adm_context *context, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    adm_vwarn_at(context, (struct adm_place){0}, format, arguments);
    va_end(arguments);
}

void adm_vfail_at(adm_context *context, struct adm_place place, const char *format,
                  va_list arguments)
{
    if (!context)
        return;
    char message[ADM_MESSAGE_SIZE] = "";
    compose(message, place, format, arguments);
    memcpy(context->error, message, sizeof message);
    context->error_count++;
    context->error_line = place.line;
    context->error_column = place.column;
}

void adm_fail_at(adm_context *context, struct adm_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    adm_vfail_at(context, place, format, arguments);
    va_end(arguments);
}

adm_status adm_context_fail(adm_context *context, adm_status status, const char *format, ...)
{
    if (!format) {
        adm_fail_at(context, (struct adm_place){0}, "%s: needs format != NULL", __func__);
        return ADM_ERROR_ARGUMENT;
    }
    va_list arguments;
    va_start(arguments, format);
    adm_vfail_at(context, (struct adm_place){0}, format, arguments);
    va_end(arguments);
    return status;
}

const char *adm_context_error(const adm_context *context)
{
    return context ? context->error : "there is no context; perhaps memory ran out";
}

uint64_t adm_context_error_line(const adm_context *context)
{
    return context ? context->error_line : 0;
}

uint64_t adm_context_error_column(const adm_context *context)
{
    return context ? context->error_column : 0;
}
