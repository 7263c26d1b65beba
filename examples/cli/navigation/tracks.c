#include "cli/navigation/tracks.h"

#include <stdlib.h>
#include <string.h>

#define TRACKER_TIME 0.4

/* In seconds. Fixes that are never closer than this are more likely counted in frames. */
#define LONGEST_STEP 3

#define COLUMNS "seconds, person, x and y"

struct field {
    const char *start;
    size_t length;
};

/* Gives how many fields a line has, of which it keeps the first four. */
static size_t split(const char *at, const char *end, const char *separators, struct field *fields)
{
    size_t count = 0;
    while (at < end) {
        size_t length = 0;
        while (at + length < end && !strchr(separators, at[length]))
            length++;
        if (length && count++ < 4)
            fields[count - 1] = (struct field){at, length - (at[length - 1] == ',')};
        at += length + 1;
    }
    return count;
}

static bool read_number(struct field field, double *number)
{
    char copy[64];
    if (field.length >= sizeof copy || strspn(field.start, "+-.,0123456789eE") < field.length)
        return false;
    for (size_t i = 0; i < field.length; i++)
        copy[i] = (char)(field.start[i] == ',' ? '.' : field.start[i]);
    copy[field.length] = '\0';
    char *after = NULL;
    *number = strtod(copy, &after);
    return after > copy && !*after && *number >= -1e12 && *number <= 1e12;
}

/* A comma is a decimal point where blanks or semicolons part the four fields, and else parts them.
 */
static adm_status read_line(adm_text *text, const char *line, const char *end, bool may_be_title,
                            struct fix *fix, bool *is_fix)
{
    const char *all = adm_text_string(text);
    struct field fields[4];
    size_t count = split(line, end, " \t;\"", fields);
    count = count == 4 ? count : split(line, end, " \t;\",", fields);
    double numbers[4];
    size_t good = 0;
    while (good < count && good < 4 && read_number(fields[good], &numbers[good]))
        good++;
    *is_fix = count == 4 && good == 4;
    if (*is_fix)
        *fix = (struct fix){numbers[0], numbers[1], numbers[2], numbers[3], (size_t)(line - all)};
    else if (count && !good && may_be_title)
        adm_text_warn(text, (size_t)(line - all),
                      "skipping this title; the columns are read as " COLUMNS);
    else if (good < count && good < 4)
        return adm_text_fail(text, (size_t)(fields[good].start - all),
                             "'%.*s' is no number within 1e12 of 0; a line has " COLUMNS,
                             (int)(fields[good].length < 40 ? fields[good].length : 40),
                             fields[good].start);
    else if (count)
        return adm_text_fail(text, (size_t)(line - all),
                             "this line has %zu field%s, and needs " COLUMNS, count, plural(count));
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
    double shortest = 0;
    for (size_t i = 1; i < *count; i++) {
        const struct fix *last = &fixes[kept - 1];
        double step = last->person == fixes[i].person ? fixes[i].time - last->time : -1;
        if (step == 0 && (last->x != fixes[i].x || last->y != fixes[i].y))
            return adm_text_fail(
                text, fixes[i].offset,
                "person %.15g is in another place at this time already; a line has " COLUMNS,
                last->person);
        shortest = step > 0 && (shortest == 0 || step < shortest) ? step : shortest;
        if (step != 0)
            fixes[kept++] = fixes[i];
    }
    *count = kept;
    if (shortest == 0)
        return adm_text_fail(text, fixes->offset, "nobody has two fixes; a line has " COLUMNS);
    if (shortest > LONGEST_STEP)
        adm_text_warn(
            text, fixes->offset,
            "a person's fixes are at least %g s apart; if the first column counts frames, "
            "turn them into seconds",
            shortest);
    return ADM_OK;
}

adm_status tracks_read(adm_context *context, adm_text *text, struct tracks *tracks)
{
    size_t count = 0;
    for (const char *line = adm_text_string(text); *line;) {
        bool is_fix = false;
        TRY(adm_block_reserve(context, &tracks->fixes, count + 1, sizeof *tracks->fixes));
        TRY(read_line(text, line, line + strcspn(line, "#\n"), !count, &tracks->fixes[count],
                      &is_fix));
        count += is_fix;
        line += strcspn(line, "\n");
        line += *line != '\0';
    }
    if (!count)
        return adm_text_fail(text, 0, "the recording is empty; write lines of " COLUMNS);
    qsort(tracks->fixes, count, sizeof *tracks->fixes, by_person_and_time);
    TRY(check_fixes(text, tracks->fixes, &count));
    return tracks_index(context, count, tracks);
}

adm_status tracks_index(adm_context *context, size_t count, struct tracks *tracks)
{
    for (size_t i = 0; i < count; i++) {
        const struct fix *fix = &tracks->fixes[i];
        if (!i || fix->person != fix[-1].person) {
            TRY(adm_block_reserve(context, &tracks->starts, tracks->count + 2, sizeof(size_t)));
            tracks->starts[tracks->count++] = i;
        }
        tracks->starts[tracks->count] = i + 1;
        tracks->begin = !i || fix->time < tracks->begin ? fix->time : tracks->begin;
        tracks->end = !i || fix->time > tracks->end ? fix->time : tracks->end;
    }
    return ADM_OK;
}

void tracks_free(struct tracks *tracks)
{
    adm_block_free(tracks->fixes);
    adm_block_free(tracks->starts);
}

/* The time is within those of `low` and `high`, which differ. */
static adm_body place_at(const struct fix *low, const struct fix *high, double time)
{
    while (high - low > 1) {
        const struct fix *middle = low + (high - low) / 2;
        *(middle->time <= time ? &low : &high) = middle;
    }
    double share = (time - low->time) / (high->time - low->time);
    return (adm_body){low->x + share * (high->x - low->x), low->y + share * (high->y - low->y), 0,
                      0};
}

bool tracks_at(const struct tracks *tracks, size_t track, double time, adm_body *body)
{
    const struct fix *first = &tracks->fixes[tracks->starts[track]];
    const struct fix *last = &tracks->fixes[tracks->starts[track + 1] - 1];
    if (first == last || time < first->time || time > last->time)
        return false;
    *body = place_at(first, last, time);
    double back = time - first->time < TRACKER_TIME ? time - first->time : TRACKER_TIME;
    if (back > TRACKER_TIME / 8) {
        adm_body before = place_at(first, last, time - back);
        body->vx = (body->x - before.x) / back;
        body->vy = (body->y - before.y) / back;
    }
    return true;
}

enum touch find_touch(const adm_navigator_settings *settings, const adm_body *robot,
                      const adm_body *from, const adm_body *to)
{
    double radii = settings->radius + settings->person_radius;
    double x = from->x - robot->x;
    double y = from->y - robot->y;
    double dx = to->x - from->x - robot->vx * settings->period;
    double dy = to->y - from->y - robot->vy * settings->period;
    /* At the share s of the period, distance^2 - radii^2 is a s^2 + 2 b s + c. */
    double a = dx * dx + dy * dy;
    double b = x * dx + y * dy;
    double c = x * x + y * y - radii * radii;
    if (c <= 0 || b >= 0)
        return TOUCH_NONE;
    double apart = 0;
    double touching = -b < a ? -b / a : 1;
    if ((a * touching + 2 * b) * touching + c > 0)
        return TOUCH_NONE;
    for (int halving = 0; halving < 40; halving++) {
        double share = (apart + touching) / 2;
        *((a * share + 2 * b) * share + c > 0 ? &apart : &touching) = share;
    }
    double toward = robot->vx * (x + touching * dx) + robot->vy * (y + touching * dy);
    return toward > 1e-9 ? TOUCH_TO_BLAME : TOUCH_BLAMELESS;
}
