/* .strategy files: lines of STATE ACTION [SPENT]. */
#ifndef CLI_STRATEGY_FILE_H
#define CLI_STRATEGY_FILE_H

#include "cli/host/common.h"

#define ANY_SPENT ADM_INFINITY

struct strategy_line {
    adm_total spent;
    size_t offset; /* in the text */
    adm_state state;
    adm_action action;
    bool every_stage; /* `state` is one of a product's base */
};

/* Start it as {.game = game}. */
struct strategy_file {
    const adm_game *game;
    bool partial;                /* the game is the part of a model that was looked at */
    struct strategy_line *lines; /* a block, which the caller frees whatever the outcome */
    size_t count;
};

/* Makes a table for `game`. `text` must have been read with COMMENT. */
adm_status strategy_file_read(adm_context *context, adm_text *text, const adm_game *game,
                              adm_strategy **strategy);

/* The same for a part of a model. It passes over the lines for states that were not expanded. */
adm_status strategy_file_read_part(adm_context *context, adm_text *text, const adm_game *game,
                                   adm_strategy **strategy);

adm_status strategy_file_add(adm_context *context, struct strategy_file *file,
                             struct strategy_line line);

/* Orders the lines by state and spent. Returns the later of two that disagree, or NULL. */
const struct strategy_line *strategy_file_sort(struct strategy_file *file);

#endif
