#include "cli/navigation/recording.h"

#include "cli/navigation/columns.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/*
 * Times are more likely frames if no two fixes are closer than this many seconds, or if all are
 * whole numbers and people would be slower on average than this many m/s.
 */
#define LONGEST_STEP 3
#define SLOWEST_WALK 0.7

#define COLUMNS "seconds, person, x and y"

struct reader {
    adm_text *text;
    double frame_rate;
    struct header header;
    const char *header_line; /* or NULL */
    const char *title;       /* the first other line before the fixes, or NULL */
    size_t title_count;
    struct columns columns;
    char separator; /* of a table, or 0 for loose lines of four */
};

static size_t offset_of(const struct reader *reader, const char *at)
{
    return (size_t)(at - adm_text_string(reader->text));
}

static bool read_number(struct span field, double *number)
{
    char copy[64];
    size_t length = (size_t)(field.end - field.start);
    if (length >= sizeof copy)
        return false;
    for (size_t i = 0; i < length; i++)
        copy[i] = (char)(field.start[i] == ',' ? '.' : field.start[i]);
    copy[length] = '\0';
    char *after = NULL;
    *number = strtod(copy, &after);
    return length && strspn(copy, "+-.0123456789eE") == length && !*after && fabs(*number) <= 1e12;
}

/* A line, split as the reader now would. */
struct row {
    struct span fields[ROLES];
    double numbers[ROLES];
    size_t count;
    enum role good; /* the first role whose field is no number, or ROLES */
};

static bool is_fix(const struct reader *reader, struct span line, struct row *row)
{
    row->count = reader->separator
                     ? columns_split(line, reader->separator, reader->columns, row->fields)
                     : columns_split_loosely(line, reader->columns, row->fields);
    row->good = 0;
    while (row->good < ROLES && read_number(row->fields[row->good], &row->numbers[row->good]))
        row->good++;
    /* A row that is wider than its header may be shifted, as by a row's name or a decimal comma. */
    return row->good == ROLES &&
           (reader->separator ? row->count <= reader->header.width : row->count == ROLES);
}

static bool try_layout(struct reader *reader, struct span line, char separator,
                       struct columns columns)
{
    struct row row;
    reader->separator = separator;
    reader->columns = columns;
    return is_fix(reader, line, &row);
}

static void note_title(struct reader *reader, const char *line)
{
    reader->title = reader->title && reader->title < line ? reader->title : line;
    reader->title_count++;
}

static void drop_header(struct reader *reader)
{
    if (reader->header_line && *reader->header_line != COMMENT)
        note_title(reader, reader->header_line);
    reader->header_line = NULL;
    reader->header = (struct header){USUAL_COLUMNS, USUAL_COLUMNS, ROLES, SIZE_MAX, false, false};
}

/* Whether this is the first fix. If so, the reader keeps the layout in which it is one. */
static bool find_layout(struct reader *reader, struct span line)
{
    if (reader->header.name_count == ROLES && try_layout(reader, line, 0, reader->header.filled))
        return true;
    for (const char *separator = ";\t, "; *separator; separator++)
        if (try_layout(reader, line, *separator, reader->header.columns))
            return true;
    if (!try_layout(reader, line, 0, USUAL_COLUMNS))
        return false;
    drop_header(reader); /* it names columns that are not there */
    return true;
}

/* Whether a line before the fixes is text. One that is a header is kept. */
static bool skips(struct reader *reader, struct span line)
{
    struct span words = line;
    bool is_comment = line.start == line.end;
    if (is_comment) /* numpy writes its header in one */
        words = (struct span){line.start + (*line.start == COMMENT),
                              line.start + strcspn(line.start, "\n")};
    struct header header = {0};
    if (columns_read_header(words, reader->frame_rate > 0, &header) &&
        (!is_comment || (header.names_all && !reader->header_line))) {
        drop_header(reader);
        reader->header = header;
        reader->header_line = line.start;
        return true;
    }
    struct span fields[ROLES];
    double number = 0;
    size_t count = columns_split_loosely(line, USUAL_COLUMNS, fields);
    if (!count)
        return true;
    /* With numbers in its other fields, it is a fix whose time is bad. */
    if (read_number(fields[0], &number) ||
        (count == ROLES && read_number(fields[1], &number) && read_number(fields[2], &number) &&
         read_number(fields[3], &number)))
        return false;
    note_title(reader, line.start);
    return true;
}

/* Says once what was skipped or guessed on the way to the first fix. */
static void warn_of_layout(const struct reader *reader, struct span line)
{
    if (reader->title)
        adm_text_warn(reader->text, offset_of(reader, reader->title), "skipping %s%s",
                      reader->title_count == 1 ? "this title" : "the lines of text from here",
                      reader->header_line ? "" : "; the columns are read as " COLUMNS);
    const size_t *of = reader->columns.of;
    if (reader->header_line && !reader->header.names_all)
        adm_text_warn(reader->text, offset_of(reader, reader->header_line),
                      "this header does not name each of time, person, x and y; they are read from "
                      "columns %zu, %zu, %zu and %zu",
                      of[0] + 1, of[1] + 1, of[2] + 1, of[3] + 1);
    if (!reader->header_line && reader->separator)
        adm_text_warn(reader->text, offset_of(reader, line.start),
                      "the first four columns are read as " COLUMNS
                      "; if they are others, name the columns in a header");
}

static adm_status refuse(const struct reader *reader, struct span line, const struct row *row)
{
    struct span field = row->fields[row->good % ROLES];
    if (reader->header_line && row->count > reader->header.width)
        return adm_text_fail(reader->text, offset_of(reader, line.start),
                             "this line has %zu fields, but the header names %zu", row->count,
                             reader->header.width);
    if (row->good == ROLES || field.start == line.end)
        return adm_text_fail(reader->text, offset_of(reader, line.start),
                             "this line has %zu field%s, and needs " COLUMNS, row->count,
                             plural(row->count));
    size_t length = (size_t)(field.end - field.start);
    return adm_text_fail(reader->text, offset_of(reader, field.start),
                         "'%.*s' is no number within 1e12 of 0; a line has " COLUMNS,
                         (int)minimum(length, 40), field.start);
}

/* Adds a fix to the `count` so far, if the line has one. */
static adm_status read_line(struct reader *reader, struct span line, struct fix *fixes,
                            size_t *count)
{
    struct row row;
    if (!*count && find_layout(reader, line))
        warn_of_layout(reader, line);
    else if (*count ? !columns_split_loosely(line, USUAL_COLUMNS, row.fields) : skips(reader, line))
        return ADM_OK;
    if (!is_fix(reader, line, &row))
        return refuse(reader, line, &row);
    const double *n = row.numbers;
    fixes[(*count)++] =
        (struct fix){n[ROLE_TIME] / (reader->frame_rate > 0 ? reader->frame_rate : 1),
                     n[ROLE_PERSON], n[ROLE_X], n[ROLE_Y], offset_of(reader, line.start)};
    return ADM_OK;
}

static int by_person_and_time(const void *one, const void *other)
{
    const struct fix *a = one;
    const struct fix *b = other;
    if (a->person != b->person)
        return a->person < b->person ? -1 : 1;
    return a->time != b->time ? (a->time < b->time ? -1 : 1) : a->offset < b->offset ? -1 : 1;
}

/* Drops the fixes that are given twice. */
static adm_status check_fixes(adm_text *text, struct fix *fixes, size_t *count)
{
    size_t kept = 1;
    bool has_step = false;
    for (size_t i = 1; i < *count; i++) {
        const struct fix *last = &fixes[kept - 1];
        bool is_twice = last->person == fixes[i].person && last->time == fixes[i].time;
        if (is_twice && (last->x != fixes[i].x || last->y != fixes[i].y))
            return adm_text_fail(
                text, fixes[i].offset,
                "person %.15g is in another place at this time already; a line has " COLUMNS,
                last->person);
        has_step |= !is_twice && last->person == fixes[i].person;
        if (!is_twice)
            fixes[kept++] = fixes[i];
    }
    *count = kept;
    return has_step
               ? ADM_OK
               : adm_text_fail(text, fixes->offset, "nobody has two fixes; a line has " COLUMNS);
}

static bool looks_like_frames(const struct fix *fixes, size_t count)
{
    bool are_whole = true;
    double shortest = INFINITY;
    double time = 0;
    double length = 0;
    for (const struct fix *fix = fixes + 1; fix < fixes + count; fix++) {
        are_whole &= fix->time == (double)(int64_t)fix->time;
        if (fix->person != fix[-1].person)
            continue;
        double step = fix->time - fix[-1].time;
        shortest = step < shortest ? step : shortest;
        time += step;
        length += fabs(fix->x - fix[-1].x) + fabs(fix->y - fix[-1].y);
    }
    return shortest > LONGEST_STEP || (are_whole && length > 0 && length < SLOWEST_WALK * time);
}

adm_status recording_read(adm_context *context, adm_text *text, double frame_rate,
                          struct tracks *tracks)
{
    struct reader reader = {.text = text, .frame_rate = frame_rate};
    drop_header(&reader);
    size_t count = 0;
    for (const char *line = adm_text_string(text); *line;) {
        TRY(adm_block_reserve(context, &tracks->fixes, count + 1, sizeof *tracks->fixes));
        TRY(read_line(&reader, (struct span){line, line + strcspn(line, "#\n")}, tracks->fixes,
                      &count));
        line += strcspn(line, "\n");
        line += *line != '\0';
    }
    if (!count)
        return adm_text_fail(text, reader.title ? offset_of(&reader, reader.title) : 0,
                             "the recording %s; write lines of " COLUMNS,
                             reader.title ? "is in another format" : "is empty");
    qsort(tracks->fixes, count, sizeof *tracks->fixes, by_person_and_time);
    TRY(check_fixes(text, tracks->fixes, &count));
    if (frame_rate == 0 && (reader.header.counts_frames || looks_like_frames(tracks->fixes, count)))
        adm_text_warn(text, tracks->fixes->offset,
                      "the times are read as seconds, but look like the numbers of frames; if they "
                      "are, give --frame-rate");
    return tracks_index(context, count, tracks);
}
