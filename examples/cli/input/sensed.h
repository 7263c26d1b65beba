/* Reading the lines that drive the executive, and passing them on to it. */
#ifndef CLI_SENSED_H
#define CLI_SENSED_H

#include "cli/host/common.h"

#include <admissible/executive.h>

#include <stdio.h>

/* Start it with the first two fields, and free it in the end. It holds the last line read. */
struct sensed {
    adm_context *context;
    FILE *file;

    uint64_t line_number;
    bool is_facts; /* even if the line is bad, since the caller then awaits an answer */

    /* The reader's own. The arrays are blocks. */
    char *text; /* the words, each with a NUL after it */
    size_t size;
    const char **words;
    size_t count;
    size_t depth;      /* of the parentheses that are open */
    const char *fault; /* NULL, or what is wrong with the line */
    bool is_in_word;
    bool is_after_cr;
};

/* Reads a line, and no byte past its end. False at the end of the input. */
bool sensed_read(struct sensed *line);

/* Passes the line on. `answer` is NULL unless that was one of facts, and good. */
adm_status sensed_obey(struct sensed *line, adm_executive *executive, const adm_answer **answer);

void sensed_free(struct sensed *line);

#endif
