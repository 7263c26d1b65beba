/* Reading the lines that drive the navigator. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "cli/host/common.h"

#include <admissible/navigator.h>

#include <stdio.h>

enum request_kind {
    REQUEST_GOAL,
    REQUEST_BLOCK,
    REQUEST_CLEAR,
    REQUEST_WANT,
    REQUEST_SENT,
    REQUEST_SPEED,
    REQUEST_SCAN,
    REQUEST_TICK,
    REQUEST_NONE /* a blank line, or one that begins with an unknown word */
};

/* Start it with the first three fields, and free it in the end. It holds the last line read. */
struct request {
    adm_context *context;
    FILE *file;
    adm_drive drive;

    uint64_t line_number;
    enum request_kind kind; /* also of a bad line, since the caller awaits an answer to a tick */
    adm_status status;      /* unless this is ADM_OK, the context has the message */
    double *numbers;        /* a block: those after the keyword */
    size_t count;
    adm_robot robot;  /* of a tick */
    adm_body *people; /* a block */
    size_t people_count;
    adm_scan scan;

    /* The reader's own. The arrays are blocks. */
    char *line;
    size_t room;
    bool is_cut;      /* the line did not fit */
    bool is_after_cr; /* so a line feed that comes next ends no line */
    const char *bad;  /* the first word that is not a number as it should be, or NULL */
    float *ranges;
};

/* Reads a line, and no byte past its end. False at the end of the input. */
bool request_read(struct request *request);

void request_free(struct request *request);

/* Passes on a good request that is no tick. A `want` waits for its tick, so it does nothing. */
adm_status request_obey(const struct request *request, adm_navigator *navigator);

#endif
