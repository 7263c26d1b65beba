/* Recorded runs: lines of [STATE] ACTION, for the moves of both players. */
#ifndef CLI_RUN_FILE_H
#define CLI_RUN_FILE_H

#include "common.h"

/* Start it as {0}. */
struct actions {
    adm_action *items; /* a block, which the caller frees whatever the outcome */
    size_t count;
};

adm_status actions_add(adm_context *context, struct actions *actions, adm_action action);

/* Reads moves that can be made from `start`, whether the rule allows them or not. `text` must have
 * been read with COMMENT. */
adm_status run_file_read(adm_context *context, adm_text *text, const adm_transducer *transducer,
                         const adm_cursor *start, struct actions *actions);

#endif
