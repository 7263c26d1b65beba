/* Reads all of an object, so that a change or a dangling pointer shows. */
#include "api/scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool add_bytes(void *stream, const void *bytes, size_t size)
{
    return fwrite(bytes, 1, size, stream) == size;
}

static void add(FILE *to, uint64_t number)
{
    add_bytes(to, &number, sizeof number);
}

static void add_game(FILE *to, const adm_game *game)
{
    for (; game; game = adm_game_base(game)) {
        OK(adm_game_write(context, game, add_bytes, to));
        for (adm_state v = 0; v < adm_game_state_count(game); v++) {
            add(to, adm_game_origin(game, v));
            add(to, adm_game_find_state(game, adm_game_state_name(game, v)));
            add(to, adm_game_find_bytes(game, adm_game_state_bytes(game, v), 4));
        }
    }
}

static void add_task(FILE *to, const adm_task *task)
{
    fputs(adm_task_text(task), to);
    for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++)
        fputs(adm_task_atom_name(task, atom), to);
}

static void add_values(FILE *to, const adm_values *values)
{
    for (adm_state v = 0; adm_values_region(values, v) != ADM_REGION_NONE; v++) {
        for (adm_value value = ADM_VALUE_AVAL; value <= ADM_VALUE_TIGHT; value++) {
            adm_total total = 0;
            OK(adm_values_get(values, v, value, &total));
            add(to, total);
        }
        adm_action action = ADM_NONE;
        add(to, adm_values_action(values, v, ADM_MEMORYLESS_WCOOP, &action));
        add(to, action);
    }
}

static void add_report(FILE *to, const adm_report *report)
{
    add(to, adm_report_best(report));
    add(to, adm_report_worst(report));
    add(to, adm_report_position_count(report));
    for (adm_class which = ADM_CLASS_WINNING; which <= ADM_CLASS_OPTIMISTIC; which++)
        add(to, adm_report_in_class(report, which));
    for (adm_objective objective = 0; objective <= ADM_OBJECTIVE_BEST_EFFORT; objective++) {
        const adm_counterexample *why = adm_report_counterexample(report, objective);
        add(to, why ? why->better : ADM_NONE);
        if (why && why->length)
            add_bytes(to, why->history, why->length * sizeof *why->history);
    }
}

static void add_file(FILE *to, const char *path)
{
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    char bytes[4096];
    for (size_t size = 0; file && (size = fread(bytes, 1, sizeof bytes, file));)
        add_bytes(to, bytes, size);
    fclose(file);
}

struct buffer object_describe(const struct object *object)
{
    struct buffer description = {0};
    FILE *to = open_memstream(&description.bytes, &description.size);
    assert_non_null(to);
    add_game(to, object->game);
    add_values(to, object->values);
    add_report(to, object->report);
    if (object->text)
        fputs(adm_text_string(object->text), to);
    if (object->task)
        add_task(to, object->task);
    if (object->transducer)
        OK(adm_image_write(context, object->transducer, add_bytes, to));
    if (object->output.size)
        add_bytes(to, object->output.bytes, object->output.size);
    if (*object->path)
        add_file(to, object->path);
    fclose(to);
    return description;
}

void expect_description(const struct object *object, struct buffer description)
{
    struct buffer now = object_describe(object);
    assert_int_equal(now.size, description.size);
    assert_int_equal(memcmp(now.bytes, description.bytes, now.size), 0);
    free(now.bytes);
}
