/* The list of targets, and the frame in which each runs. */
#include "fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_STATES = 500,
    MOST_MEMORY = 4 << 20,
    MOST_REPORTS = 8
};

target_fn *find_target(const char *name)
{
    static const struct {
        const char *name;
        target_fn *target;
    } targets[] = {
        {"game", fuzz_game},     {"grid", fuzz_grid},         {"image", fuzz_image},
        {"ltlf", fuzz_ltlf},     {"map", fuzz_map},           {"pddl", fuzz_pddl},
        {"run", fuzz_run},       {"strategy", fuzz_strategy}, {"pgm", fuzz_pgm},
        {"png", fuzz_png},       {"yaml", fuzz_yaml},         {"tracks", fuzz_tracks},
        {"sensed", fuzz_sensed}, {"requests", fuzz_requests},
    };
    for (size_t i = 0; i < COUNT(targets); i++)
        if (strcmp(name, targets[i].name) == 0)
            return targets[i].target;
    fprintf(stderr, "there is no fuzz target '%s'; name a directory of tests/fuzz/corpus\n", name);
    exit(2);
}

void broken(const char *condition, const char *file, int line)
{
    fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, condition);
    abort();
}

/* Long work is cancelled, so an input can be slow only where work goes unreported. */
static bool is_patient(void *user, const char *stage, uint64_t done, uint64_t total)
{
    unsigned *reports = user;
    (void)total;
    HOLDS(stage[0]);
    *reports += done > 0;
    return *reports <= MOST_REPORTS;
}

bool run_target(target_fn *target, struct input input)
{
    adm_context *context = NULL;
    unsigned reports = 0;
    HOLDS(adm_context_create(&context) == ADM_OK);
    adm_context_set_limit(context, ADM_LIMIT_STATES, MOST_STATES);
    adm_context_set_limit(context, ADM_LIMIT_MEMORY, MOST_MEMORY);
    adm_context_set_progress(context, is_patient, &reports);
    uint64_t held = adm_context_memory(context);
    bool accepted = target(context, input);
    HOLDS(adm_context_memory(context) == held);
    adm_context_destroy(context);
    return accepted;
}

bool fits(adm_context *context, adm_status status, const char *call, const char *file, int line)
{
    if (status == ADM_OK)
        return true;
    if ((status == ADM_ERROR_LIMIT || status == ADM_ERROR_CANCELLED) &&
        adm_context_error(context)[0])
        return false;
    fprintf(stderr, "%s: %s\n", adm_status_text(status), adm_context_error(context));
    broken(call, file, line);
}

bool passes(adm_context *context, adm_status status, const char *call, const char *file, int line)
{
    if ((status == ADM_ERROR_INPUT || status == ADM_ERROR_ZERO_CYCLE) &&
        adm_context_error(context)[0])
        return false;
    return fits(context, status, call, file, line);
}

struct input take_part(struct input *input, char separator)
{
    const char *end = memchr(input->bytes, separator, input->size);
    struct input part = {input->bytes, end ? (size_t)(end - input->bytes) : input->size};
    size_t taken = part.size + (end != NULL);
    *input = (struct input){input->bytes + taken, input->size - taken};
    return part;
}

char *string_of(struct input part)
{
    if (part.size == 0)
        return NULL;
    char *string = strndup(part.bytes, part.size);
    HOLDS(string);
    return string;
}

bool gather(void *output, const void *bytes, size_t size)
{
    struct output *self = output;
    if (self->size + size >= self->room) {
        self->room = 2 * (self->size + size + 1);
        char *grown = realloc(self->bytes, self->room);
        HOLDS(grown);
        self->bytes = grown;
    }
    memcpy(self->bytes + self->size, bytes, size);
    self->size += size;
    self->bytes[self->size] = '\0';
    return true;
}
