#include "cli/navigation/request.h"

#include "cli/output/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"

enum {
    FIRST_ROOM = 4096,
    /* A longer line is refused, so that a stream with no line end cannot fill the memory. */
    LONGEST_LINE = 1 << 26,
    SCAN_HEAD = 5 /* the numbers before a scan's ranges */
};

/* The arrays are by adm_drive. */
static const struct {
    const char *word;
    const char *form[2];
    size_t least, most[2];
} keywords[] = {[REQUEST_GOAL] = {"goal", {"X Y", "X Y [YAW]"}, 2, {2, 3}},
                [REQUEST_BLOCK] = {"block", {"X0 Y0 X1 Y1", "X0 Y0 X1 Y1"}, 4, {4, 4}},
                [REQUEST_CLEAR] = {"clear", {"X0 Y0 X1 Y1", "X0 Y0 X1 Y1"}, 4, {4, 4}},
                [REQUEST_WANT] = {"want", {"VX VY", "FORWARD TURN"}, 2, {2, 2}},
                [REQUEST_SENT] = {"sent", {"VX VY", "FORWARD TURN"}, 2, {2, 2}},
                [REQUEST_SPEED] = {"speed", {"V", "V"}, 1, {1, 1}},
                [REQUEST_SCAN] = {"scan",
                                  {"X Y ANGLE STEP MOST RANGE...", "X Y ANGLE STEP MOST RANGE..."},
                                  SCAN_HEAD + 1,
                                  {SIZE_MAX, SIZE_MAX}}};

static void append(struct request *request, size_t *length, char byte)
{
    if (*length + 2 > request->room && !request->is_cut) {
        size_t room = request->room ? 2 * request->room : FIRST_ROOM;
        request->is_cut =
            room > LONGEST_LINE || adm_block_reserve(request->context, &request->line, room, 1);
        request->room = request->is_cut ? request->room : room;
    }
    if (request->is_cut)
        return;
    request->line[(*length)++] = byte;
    request->line[*length] = '\0';
}

/* A line ends in LF, CR or both. It begins with a blank, and a NUL becomes no part of a number. */
static bool read_line(struct request *request)
{
    size_t length = 0;
    request->is_cut = false;
    append(request, &length, ' ');
    int next = getc_unlocked(request->file);
    if (next == '\n' && request->is_after_cr)
        next = getc_unlocked(request->file);
    bool is_empty = next == EOF;
    for (; next != EOF && next != '\n' && next != '\r'; next = getc_unlocked(request->file))
        append(request, &length, (char)(next ? next : '?'));
    request->is_after_cr = next == '\r';
    request->line_number++;
    return next != EOF || (!is_empty && !ferror(request->file));
}

static adm_status read_numbers(struct request *request, const char *at)
{
    for (at += strspn(at, BLANKS); *at; at += strspn(at, BLANKS)) {
        size_t length = strcspn(at, BLANKS);
        char *after = NULL;
        double number = strtod(at, &after);
        bool is_range = request->kind == REQUEST_SCAN && request->count >= SCAN_HEAD;
        if (!request->bad &&
            (after != at + length || memchr(at, 'x', length) || !(is_range || isfinite(number))))
            request->bad = at;
        TRY(adm_block_reserve(request->context, &request->numbers, request->count + 1,
                              sizeof number));
        request->numbers[request->count++] = number;
        at += length;
    }
    if (request->is_cut)
        return adm_context_fail(request->context, ADM_ERROR_LIMIT, "the line is too long");
    if (!request->bad)
        return ADM_OK;
    size_t length = strcspn(request->bad, BLANKS);
    return adm_context_fail(request->context, ADM_ERROR_INPUT, "'%.*s' is no finite number%s",
                            (int)(length < 40 ? length : 40), request->bad,
                            memchr(request->bad, ',', length)
                                ? "; part numbers by blanks, and write a point before a fraction"
                                : "");
}

static bool begins_with(const char *text, const char *word)
{
    return !strncasecmp(text, word, strlen(word));
}

static bool is_word(const char *text, const char *word)
{
    return strlen(word) == strcspn(text, BLANKS) && begins_with(text, word);
}

/*
 * The caller waits for the answer to a tick and to nothing else, so a bad line must be told right.
 * One that begins with a letter is a tick only if a program may have printed its first word in
 * place of a number, as it does None, or np.float64(1.5).
 */
static enum request_kind kind_of(const char *word)
{
    static const char *const values[] = {"nan", "inf",     "infinity",  "none", "null", "nil",
                                         "na",  "missing", "undefined", "true", "false"};
    for (enum request_kind kind = 0; kind < REQUEST_TICK; kind++)
        if (begins_with(word, keywords[kind].word))
            return is_word(word, keywords[kind].word) ? kind : REQUEST_NONE;
    for (size_t i = 0; i < LENGTH(values); i++)
        if (is_word(word, values[i]))
            return REQUEST_TICK;
    bool is_letter = (*word | 0x20) >= 'a' && (*word | 0x20) <= 'z';
    return !is_letter || strcspn(word, "(=") < strcspn(word, BLANKS) ? REQUEST_TICK : REQUEST_NONE;
}

static adm_status refuse_word(const struct request *request, char *word)
{
    word[strcspn(word, BLANKS)] = '\0';
    struct guess guess = {.typed = word};
    for (size_t i = 0; i < LENGTH(keywords); i++)
        guess_offer(&guess, keywords[i].word);
    return adm_context_fail(request->context, ADM_ERROR_INPUT, "unknown word '%.40s'%s", word,
                            guess_hint(&guess, "; a line is a tick, or begins with goal, block, "
                                               "clear, scan, speed, want or sent"));
}

static adm_status make_tick(struct request *request)
{
    bool has_wheels = request->drive == ADM_DRIVE_DIFFERENTIAL;
    size_t own = has_wheels ? 5 : 4;
    if (request->count < own || (request->count - own) % 4)
        return adm_context_fail(request->context, ADM_ERROR_INPUT,
                                "a tick has %s for each person, but this has %zu number%s",
                                has_wheels ? "X Y YAW FORWARD TURN for the robot and X Y VX VY"
                                           : "X Y VX VY for the robot and",
                                request->count, plural(request->count));
    const double *n = request->numbers;
    request->robot = has_wheels ? (adm_robot){sizeof(adm_robot), n[0], n[1], n[2], n[3], n[4], 0, 0}
                                : (adm_robot){sizeof(adm_robot), n[0], n[1], 0, 0, 0, n[2], n[3]};
    request->people_count = (request->count - own) / 4;
    TRY(adm_block_reserve(request->context, &request->people, request->people_count + 1,
                          sizeof *request->people));
    n += own;
    for (size_t i = 0; i < request->people_count; i++, n += 4)
        request->people[i] = (adm_body){n[0], n[1], n[2], n[3]};
    return ADM_OK;
}

/* A range is compared with the laser's before it is rounded, which also keeps it within a float. */
static adm_status make_scan(struct request *request)
{
    const double *n = request->numbers;
    size_t count = request->count - SCAN_HEAD;
    TRY(adm_block_reserve(request->context, &request->ranges, count, sizeof *request->ranges));
    for (size_t i = 0; i < count; i++) {
        double range = n[SCAN_HEAD + i];
        request->ranges[i] = range > n[4] || range > 1e9 ? INFINITY : range > 0 ? (float)range : 0;
    }
    request->scan =
        (adm_scan){sizeof(adm_scan), n[0], n[1], n[2], n[3], n[4], request->ranges, count};
    return ADM_OK;
}

static adm_status check_count(const struct request *request)
{
    size_t least = keywords[request->kind].least;
    size_t most = keywords[request->kind].most[request->drive];
    if (request->count >= least && request->count <= most)
        return ADM_OK;
    bool is_few = request->count < least;
    return adm_context_fail(
        request->context, ADM_ERROR_INPUT, "write %s %s, with %s%zu number%s and not %zu%s",
        keywords[request->kind].word, keywords[request->kind].form[request->drive],
        least == most ? ""
        : is_few      ? "at least "
                      : "at most ",
        is_few ? least : most, plural(is_few ? least : most), request->count,
        request->kind == REQUEST_GOAL && request->count == 3 ? "; a yaw needs --drive differential"
                                                             : "");
}

static adm_status parse(struct request *request)
{
    if (!request->line)
        return ADM_ERROR_MEMORY;
    char *word = request->line + 1;
    word[strcspn(word, "#")] = '\0';
    word += request->line_number == 1 && !strncmp(word, "\xEF\xBB\xBF", 3) ? 3 : 0;
    word += strspn(word, BLANKS);
    if (!*word)
        return ADM_OK;
    request->kind = kind_of(word);
    if (request->kind == REQUEST_NONE)
        return refuse_word(request, word);
    if (request->kind == REQUEST_TICK) {
        TRY(read_numbers(request, word));
        return make_tick(request);
    }
    TRY(read_numbers(request, word + strcspn(word, BLANKS)));
    TRY(check_count(request));
    return request->kind == REQUEST_SCAN ? make_scan(request) : ADM_OK;
}

bool request_read(struct request *request)
{
    if (!read_line(request))
        return false;
    request->kind = REQUEST_NONE;
    request->count = 0;
    request->bad = NULL;
    request->status = parse(request);
    return true;
}

void request_free(struct request *request)
{
    adm_block_free(request->numbers);
    adm_block_free(request->people);
    adm_block_free(request->line);
    adm_block_free(request->ranges);
}

adm_status request_obey(const struct request *request, adm_navigator *navigator)
{
    const double *n = request->numbers;
    switch (request->kind) {
    case REQUEST_GOAL:
        return request->count == 3 ? adm_navigator_set_goal_pose(navigator, n[0], n[1], n[2])
                                   : adm_navigator_set_goal(navigator, n[0], n[1]);
    case REQUEST_BLOCK:
        return adm_navigator_block(navigator, n[0], n[1], n[2], n[3]);
    case REQUEST_CLEAR:
        return adm_navigator_clear(navigator, n[0], n[1], n[2], n[3]);
    case REQUEST_SENT:
        return adm_navigator_sent(navigator, n[0], n[1]);
    case REQUEST_SPEED:
        return adm_navigator_limit_speed(navigator, n[0]);
    case REQUEST_SCAN:
        return adm_navigator_scan(navigator, &request->scan);
    default:
        return ADM_OK;
    }
}
