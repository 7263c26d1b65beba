/* One object of each kind that the library makes, in each way that it can be made. */
#ifndef TESTS_API_SCENE_H
#define TESTS_API_SCENE_H

#include "support/fault.h"

/* Each is made from earlier ones only. */
enum part {
    BUILT_GAME,
    EXPLORED_GAME,
    GAME_TEXT,
    GAME_FILE,
    READ_GAME,
    LOADED_GAME,
    READ_TEXT,
    LOADED_TEXT,
    TASK_FILE,
    READ_TASK,
    LOADED_TASK,
    PRODUCT,
    UNROLLED_GAME,
    VALUES,
    SHARING_TRANSDUCER,
    PRODUCT_TRANSDUCER,
    TABLE_STRATEGY,
    CALLBACK_STRATEGY,
    TABLE_REPORT,
    CALLBACK_REPORT,
    WALK_LOG,
    IMAGE_BYTES,
    IMAGE_FILE,
    LOADED_TRANSDUCER,
    PARTS
};

/* Only the member of the part's type is set. */
struct object {
    adm_game *game;
    adm_text *text;
    adm_task *task;
    adm_values *values;
    adm_transducer *transducer;
    adm_strategy *strategy;
    adm_report *report;
    struct buffer output;
    char path[64];
};

/* The games are those of ladder.h. */
struct scene {
    uint32_t rungs;
    char directory[32];
    struct object parts[PARTS];
};

/* Makes all parts. */
void scene_create(adm_context *in, uint32_t rungs, struct scene *scene);
void scene_destroy(struct scene *scene);

/* Makes one part anew, in a cleared object. With `retry`, a call that meets a fault is repeated. */
adm_status scene_make(adm_context *in, const struct scene *scene, enum part part, bool retry,
                      struct object *object);

/* Destroys and clears it. */
void object_destroy(struct object *object);

/* All that the API tells of an object. Free the bytes. */
struct buffer object_describe(const struct object *object);

/* Asserts that it is still described so. */
void expect_description(const struct object *object, struct buffer description);

#endif
