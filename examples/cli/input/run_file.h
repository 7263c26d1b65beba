/* Recorded runs: lines of [STATE] ACTION, for the moves of both players. */
#ifndef CLI_RUN_FILE_H
#define CLI_RUN_FILE_H

#include "cli/input/menu.h"

/* Start it as {0}. */
struct actions {
    adm_action *items; /* a block, which the caller frees whatever the outcome */
    size_t count;
};

adm_status actions_add(adm_context *context, struct actions *actions, adm_action action);

/* Start it as {.text = text}, which must have been read with COMMENT. */
struct run_file {
    adm_text *text;
    const adm_word *words; /* of the last line */
    size_t count;
    bool begun;
    bool mistaken;
};

/* Reads the line of the next move, which is one of the menu's. */
adm_status run_file_next_line(struct run_file *file, const struct menu *menu);

/* Whether run_file_action will use the state's name, which among many people is long to make. */
bool run_file_needs_state(const struct run_file *file, const struct menu *menu);

/* That line's move, whether the rule allows it or not; ADM_NONE at the end. */
adm_status run_file_action(struct run_file *file, const char *state, const struct menu *menu,
                           adm_action *action);

/* Reads all moves from `start` on. */
adm_status run_file_read(adm_context *context, adm_text *text, const adm_transducer *transducer,
                         const adm_cursor *start, struct actions *actions);

#endif
