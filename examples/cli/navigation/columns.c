#include "cli/navigation/columns.h"

#include <ctype.h>
#include <string.h>

#define NO_COLUMN SIZE_MAX

static bool is_blank(char character)
{
    return character == ' ' || character == '\t';
}

static void keep(struct span field, size_t column, struct columns columns, struct span *fields)
{
    for (enum role role = 0; role < ROLES; role++)
        if (columns.of[role] == column)
            fields[role] = field;
}

static void clear(struct span line, struct span *fields)
{
    for (enum role role = 0; role < ROLES; role++)
        fields[role] = (struct span){line.end, line.end};
}

static size_t split_at_runs(struct span line, const char *separators, struct columns columns,
                            struct span *fields)
{
    size_t count = 0;
    clear(line, fields);
    for (const char *at = line.start; at < line.end; at++) {
        const char *start = at;
        while (at < line.end && !strchr(separators, *at))
            at++;
        if (at > start)
            keep((struct span){start, at - (at[-1] == ',')}, count++, columns, fields);
    }
    return count;
}

/* A comma is a decimal point where blanks or semicolons part the four fields. */
size_t columns_split_loosely(struct span line, struct columns columns, struct span *fields)
{
    size_t count = split_at_runs(line, " \t;\"", columns, fields);
    return count == ROLES ? count : split_at_runs(line, " \t;\",", columns, fields);
}

/* Takes a cell off the line, without the blanks and quotes around it. False past the last. */
static bool take_cell(struct span *line, char separator, struct span *cell)
{
    while (separator == ' ' && line->start < line->end && is_blank(*line->start))
        line->start++;
    if (line->start >= line->end)
        return false;
    const char *at = line->start;
    for (bool is_quoted = false; at < line->end; at++) {
        if (!is_quoted && (separator == ' ' ? is_blank(*at) : *at == separator))
            break;
        is_quoted ^= *at == '"';
    }
    *cell = (struct span){line->start, at};
    line->start = at + (at < line->end);
    while (cell->start < cell->end && strchr(" \t\"", *cell->start))
        cell->start++;
    while (cell->start < cell->end && strchr(" \t\"", cell->end[-1]))
        cell->end--;
    return true;
}

size_t columns_split(struct span line, char separator, struct columns columns, struct span *fields)
{
    size_t count = 0;
    clear(line, fields);
    struct span cell;
    for (size_t column = 0; take_cell(&line, separator, &cell); column++) {
        keep(cell, column, columns, fields);
        count = cell.start < cell.end ? column + 1 : count;
    }
    return count;
}

/* A name counts by its letters and digits before any unit in brackets, so "Pos_X (m)" is posx. */
static bool is_among(struct span cell, const char *names)
{
    char word[24] = " ";
    size_t length = 1;
    for (const char *at = cell.start; at < cell.end && !strchr("([", *at); at++) {
        if (length + 2 == sizeof word)
            return false;
        if (isalnum((unsigned char)*at))
            word[length++] = (char)tolower((unsigned char)*at);
    }
    word[length] = ' ';
    return strstr(names, word) != NULL;
}

/* The first column of each name, and after those of a frame's number. */
static void find_names(struct span line, char separator, size_t *found, size_t *filled,
                       struct header *header)
{
    static const char *const names[ROLES + 1] = {
        " t time times ts sec secs second seconds timesec timestamp stamp ",
        " id person personid ped pedid pedestrian pedestrianid track trackid agent agentid ",
        " x xm px posx xpos positionx xposition ", " y ym py posy ypos positiony yposition ",
        " frame frames frameid frameno framenumber "};
    size_t column = 0;
    header->name_count = 0;
    for (size_t i = 0; i < LENGTH(names); i++)
        found[i] = filled[i] = NO_COLUMN;
    for (struct span cell; take_cell(&line, separator, &cell);) {
        bool is_empty = cell.start == cell.end;
        if (separator == ' ' && !is_empty && strchr("([", *cell.start))
            continue; /* a unit */
        for (size_t i = 0; i < LENGTH(names); i++)
            if (found[i] == NO_COLUMN && is_among(cell, names[i])) {
                found[i] = column;
                filled[i] = header->name_count;
            }
        column++;
        header->name_count += !is_empty;
        header->width = is_empty ? header->width : column;
    }
}

static bool is_taken(const struct columns *columns, size_t column)
{
    for (enum role role = 0; role < ROLES; role++)
        if (columns->of[role] == column)
            return true;
    return false;
}

/*
 * Gives the roles with no name the first free columns. So that a title with an x in it is not taken
 * for a header, two such roles must be time and person, or x and y, in their usual pair of columns.
 */
static bool fill_in(struct columns *columns, size_t name_count)
{
    size_t missing = 0;
    for (enum role role = 0; role < ROLES; role++)
        missing += columns->of[role] == NO_COLUMN;
    if (missing > 2 ||
        (missing == 2 && (columns->of[ROLE_X] == NO_COLUMN) != (columns->of[ROLE_Y] == NO_COLUMN)))
        return false;
    for (enum role role = 0; role < ROLES; role++) {
        if (columns->of[role] != NO_COLUMN)
            continue;
        size_t column = 0;
        while (is_taken(columns, column))
            column++;
        if (column / 2 != role / 2 && (missing > 1 || name_count > ROLES))
            return false;
        columns->of[role] = column;
    }
    return true;
}

bool columns_read_header(struct span line, bool wants_frames, struct header *header)
{
    for (const char *separator = ";\t, "; *separator; separator++) {
        size_t found[ROLES + 1];
        size_t filled[ROLES + 1];
        find_names(line, *separator, found, filled, header);
        header->counts_frames =
            found[ROLES] != NO_COLUMN && (wants_frames || found[ROLE_TIME] == NO_COLUMN);
        for (enum role role = 0; role < ROLES; role++) {
            size_t name = role == ROLE_TIME && header->counts_frames ? ROLES : role;
            header->columns.of[role] = found[name];
            header->filled.of[role] = filled[name];
        }
        header->names_all = !is_taken(&header->columns, NO_COLUMN);
        if (header->name_count >= ROLES && fill_in(&header->columns, header->name_count) &&
            fill_in(&header->filled, header->name_count))
            return true;
    }
    return false;
}
