/* The fields of a recording's lines, and the header that may name them. */
#ifndef CLI_COLUMNS_H
#define CLI_COLUMNS_H

#include "cli/host/common.h"

struct span {
    const char *start, *end;
};

enum role {
    ROLE_TIME,
    ROLE_PERSON,
    ROLE_X,
    ROLE_Y,
    ROLES
};

/* The column of each role, counted from 0. */
struct columns {
    size_t of[ROLES];
};

#define USUAL_COLUMNS ((struct columns){{0, 1, 2, 3}})

/*
 * Each of these gives the fields in these columns, which are empty past the line's last, and
 * returns how many the line has, up to the last that is not empty.
 */

/* For lines of four, in which any run of blanks, semicolons or else commas parts the fields. */
size_t columns_split_loosely(struct span line, struct columns columns, struct span *fields);

/* For a table, whose cells may be empty or quoted. A ' ' stands for any run of blanks. */
size_t columns_split(struct span line, char separator, struct columns columns, struct span *fields);

struct header {
    struct columns columns;
    struct columns filled; /* the same, if columns with no name are not counted */
    size_t name_count;
    size_t width;       /* the columns up to the last name */
    bool names_all;     /* or else the other roles were given the columns that are left */
    bool counts_frames; /* its time is a frame's number */
};

/* Whether a line is a header. Of a time and a frame, `wants_frames` chooses. */
bool columns_read_header(struct span line, bool wants_frames, struct header *header);

#endif
