#include "api/scene.h"

#include "api/ladder.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool log_visit(void *log, const adm_cursor *cursor, const adm_move *history, size_t length)
{
    const uint64_t facts[] = {length, length ? history[length - 1].action : 0,
                              adm_cursor_state(cursor), adm_cursor_promise(cursor)};
    const struct buffer *so_far = log;
    return buffer_write(log, facts, sizeof facts) && so_far->size < 200 * sizeof facts;
}

static adm_status build(adm_context *in, uint32_t rungs, bool retry, adm_game **game)
{
    adm_builder *builder = NULL;
    adm_status status = CALL(retry, adm_builder_create(in, &builder));
    if (!status)
        status = ladder_build(builder, rungs, retry);
    if (!status)
        status = CALL(retry, adm_builder_finish(builder, game));
    adm_builder_destroy(builder);
    return status;
}

/* It always steps, save for a few leaps at some costs. */
static adm_status fill_table(adm_context *in, const adm_game *game, bool retry,
                             adm_strategy **table)
{
    adm_status status = CALL(retry, adm_strategy_create(in, game, table));
    for (adm_state v = 0; v + 1 < adm_game_state_count(game) && !status; v += 2) {
        status = CALL(retry, adm_strategy_set(*table, v, STEP));
        if (!status)
            status = CALL(retry, adm_strategy_set_at(*table, v, v / 2 + 2, LEAP));
    }
    if (status) {
        adm_strategy_destroy(*table);
        *table = NULL;
    }
    return status;
}

static adm_status walk(adm_context *in, const adm_transducer *transducer, adm_total budget,
                       struct buffer *log)
{
    adm_cursor start;
    OK(adm_cursor_start(&start, transducer, budget, ADM_RULE_COMPLETE));
    return adm_walk(in, &start, log_visit, log);
}

static adm_status read_line(adm_context *in, struct buffer bytes, bool retry, adm_text **text)
{
    adm_status status = CALL(retry, adm_text_read(in, bytes.bytes, bytes.size, "t", '#', text));
    /* The first line is `format 1`, and the second declares states. */
    const adm_word *words = NULL;
    size_t count = 0;
    for (unsigned line = 0; line < 2 && !status; line++)
        status = CALL(retry, adm_text_next_line(*text, &words, &count));
    if (status) {
        adm_text_destroy(*text);
        *text = NULL;
        return status;
    }
    assert_string_equal(words[1].string, "rung0");
    return ADM_OK;
}

static adm_status make(adm_context *in, const struct scene *scene, enum part part, bool retry,
                       struct object *made)
{
    const struct object *parts = scene->parts;
    const adm_game *game = parts[BUILT_GAME].game;
    const adm_values *values = parts[VALUES].values;
    const adm_transducer *transducer = parts[PRODUCT_TRANSDUCER].transducer;
    const struct buffer text = parts[GAME_TEXT].output;
    uint32_t rungs = scene->rungs;
    adm_total budget = rungs / 2 + 2;

    /* A call that failed may have written a part of its output. */
    made->output.size = 0;
    switch (part) {
    case BUILT_GAME:
        return build(in, rungs, retry, &made->game);
    case EXPLORED_GAME:
        return adm_game_explore(in, &(uint32_t){0}, 1, 4, ladder_expand, &rungs, &made->game);
    case GAME_TEXT:
        return adm_game_write(in, game, buffer_write, &made->output);
    case GAME_FILE:
        return adm_game_write_file(in, game, made->path);
    case READ_GAME:
        return adm_game_read(in, text.bytes, text.size, "t.game", &made->game);
    case LOADED_GAME:
        return adm_game_read_file(in, parts[GAME_FILE].path, &made->game);
    case READ_TEXT:
        return read_line(in, text, retry, &made->text);
    case LOADED_TEXT:
        return adm_text_read_file(in, parts[GAME_FILE].path, '#', &made->text);
    case TASK_FILE:
        return adm_file_write(in, made->path, LADDER_TASK, strlen(LADDER_TASK));
    case READ_TASK:
        return adm_task_read(in, "F\0 \0t\0o\0p\0", 10, "UTF-16", ADM_DIALECT_SPOT, &made->task);
    case LOADED_TASK:
        return adm_task_read_file(in, parts[TASK_FILE].path, ADM_DIALECT_DEFAULT, &made->task);
    case PRODUCT:
        return adm_game_product(in, parts[EXPLORED_GAME].game, parts[LOADED_TASK].task,
                                ADM_PRODUCT_RESTARTS, &made->game);
    case UNROLLED_GAME:
        return adm_game_unroll(in, parts[READ_GAME].game, 8 + rungs / 120, &made->game);
    case VALUES:
        return adm_values_solve(in, game, ADM_VALUES_ACVAL, &made->values);
    case SHARING_TRANSDUCER:
        return adm_transducer_from_values(in, values, ADM_OBJECTIVE_ADMISSIBLE, &made->transducer);
    case PRODUCT_TRANSDUCER:
        return adm_transducer_solve(in, parts[PRODUCT].game, ADM_OBJECTIVE_ADMISSIBLE_WINNING,
                                    &made->transducer);
    case TABLE_STRATEGY:
        return fill_table(in, game, retry, &made->strategy);
    case CALLBACK_STRATEGY:
        return adm_strategy_create_with_callbacks(in, game, ladder_decide, ladder_update, NULL, "",
                                                  1, &made->strategy);
    case TABLE_REPORT:
        return adm_check(in, values, parts[TABLE_STRATEGY].strategy, budget, &made->report);
    case CALLBACK_REPORT:
        return adm_check(in, values, parts[CALLBACK_STRATEGY].strategy, budget, &made->report);
    case WALK_LOG:
        return walk(in, transducer, budget, &made->output);
    case IMAGE_BYTES:
        return adm_image_write(in, transducer, buffer_write, &made->output);
    case IMAGE_FILE:
        return adm_image_write_file(in, transducer, made->path);
    default:
        return adm_image_read_file(in, parts[IMAGE_FILE].path, &made->transducer);
    }
}

static adm_status make_or_leave_nothing(adm_context *in, const struct scene *scene, enum part part,
                                        bool retry, struct object *made)
{
    adm_status status = make(in, scene, part, retry, made);
    if (status) {
        assert_false(made->game || made->text || made->task || made->values || made->transducer ||
                     made->strategy || made->report);
        assert_int_equal(access(made->path, F_OK), -1);
    }
    return status;
}

adm_status scene_make(adm_context *in, const struct scene *scene, enum part part, bool retry,
                      struct object *object)
{
    if (part == GAME_FILE || part == TASK_FILE || part == IMAGE_FILE)
        snprintf(object->path, sizeof object->path, "%s/%u%s", scene->directory, part,
                 object == &scene->parts[part] ? "" : "-again");
    return CALL(retry, make_or_leave_nothing(in, scene, part, retry, object));
}

void scene_create(adm_context *in, uint32_t rungs, struct scene *scene)
{
    *scene = (struct scene){.rungs = rungs, .directory = "/tmp/admissible-XXXXXX"};
    assert_non_null(mkdtemp(scene->directory));
    for (enum part part = 0; part < PARTS; part++)
        OK(scene_make(in, scene, part, false, &scene->parts[part]));
}

void scene_destroy(struct scene *scene)
{
    for (enum part part = 0; part < PARTS; part++)
        object_destroy(&scene->parts[part]);
    /* This fails if a call left a file behind. */
    assert_int_equal(rmdir(scene->directory), 0);
}

void object_destroy(struct object *object)
{
    adm_game_destroy(object->game);
    adm_text_destroy(object->text);
    adm_task_destroy(object->task);
    adm_values_destroy(object->values);
    adm_transducer_destroy(object->transducer);
    adm_strategy_destroy(object->strategy);
    adm_report_destroy(object->report);
    free(object->output.bytes);
    unlink(object->path);
    *object = (struct object){0};
}
