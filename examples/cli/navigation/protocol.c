#include "cli/navigation/protocol.h"

#include "cli/host/host.h"
#include "cli/output/escape.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t\r"

/* A longer line is refused, so that a stream with no line end cannot fill the memory. */
#define LONGEST_LINE (1 << 26)

enum kind {
    LINE_GOAL,
    LINE_BLOCK,
    LINE_CLEAR,
    LINE_WANT,
    LINE_TICK
};

static const struct {
    const char *word;
    const char *form;
    size_t count;
} keywords[] = {[LINE_GOAL] = {"goal", "goal X Y", 2},
                [LINE_BLOCK] = {"block", "block X0 Y0 X1 Y1", 4},
                [LINE_CLEAR] = {"clear", "clear X0 Y0 X1 Y1", 4},
                [LINE_WANT] = {"want", "want VX VY", 2}};

struct server {
    struct navigation *navigation;
    adm_context *context;
    uint64_t line_number;
    uint64_t ticks;
    bool wants;
    double wanted[2];
    adm_command last;

    /* The line. The arrays are blocks. */
    char *line;
    size_t room;
    bool is_cut;     /* it did not fit */
    double *numbers; /* NaN for each word that is no finite number */
    adm_body *bodies;
    size_t count;
    const char *bad; /* the first such word, or NULL */
};

/* False at the end of the input. A NUL becomes a character that no number has. */
static bool read_line(struct server *server)
{
    size_t length = 0;
    int next = 0;
    server->is_cut = false;
    while ((next = getc_unlocked(stdin)) != EOF && next != '\n') {
        if (length + 2 > server->room && !server->is_cut) {
            server->is_cut = server->room >= LONGEST_LINE ||
                             adm_block_reserve(server->context, &server->line, 2 * server->room, 1);
            server->room *= server->is_cut ? 1 : 2;
        }
        if (!server->is_cut)
            server->line[length++] = (char)(next ? next : '?');
    }
    server->line[length] = '\0';
    server->line[strcspn(server->line, "#")] = '\0';
    server->line_number++;
    return next != EOF || (length && !ferror(stdin));
}

static adm_status read_numbers(struct server *server, char *at)
{
    server->count = 0;
    server->bad = NULL;
    for (at += strspn(at, BLANKS); *at; at += strspn(at, BLANKS)) {
        size_t length = strcspn(at, BLANKS);
        char *after = NULL;
        double number = strtod(at, &after);
        if (after != at + length || memchr(at, 'x', length) || !isfinite(number)) {
            number = NAN;
            server->bad = server->bad ? server->bad : at;
        }
        TRY(adm_block_reserve(server->context, &server->numbers, server->count + 1, sizeof number));
        server->numbers[server->count++] = number;
        at += length;
    }
    return server->is_cut
               ? adm_context_fail(server->context, ADM_ERROR_LIMIT, "the line is too long")
               : ADM_OK;
}

static adm_status require_numbers(const struct server *server)
{
    if (!server->bad)
        return ADM_OK;
    size_t length = strcspn(server->bad, BLANKS);
    return adm_context_fail(server->context, ADM_ERROR_INPUT, "'%.*s' is no finite number%s",
                            (int)(length < 40 ? length : 40), server->bad,
                            memchr(server->bad, ',', length)
                                ? "; part numbers by blanks, and write a point before a fraction"
                                : "");
}

/*
 * The caller waits for the answer to a tick and to nothing else, so a bad line must be told right.
 * One that begins with a word is a tick only if the word is a number, as nan is, or if there are
 * numbers and the count is a tick's: a mistyped keyword has 3 or 5 words.
 */
static bool is_tick(const struct server *server, const char *word)
{
    char *after = NULL;
    (void)strtod(word, &after);
    if ((*word | 0x20) < 'a' || (*word | 0x20) > 'z' || after == word + strcspn(word, BLANKS))
        return true;
    bool has_number = false;
    for (size_t i = 0; i < server->count; i++)
        has_number |= !isnan(server->numbers[i]);
    return has_number && server->count % 4 == 0;
}

static adm_status refuse_keyword(const struct server *server, char *word)
{
    word[strcspn(word, BLANKS)] = '\0';
    struct guess guess = {.typed = word};
    for (size_t i = 0; i < LENGTH(keywords); i++)
        guess_offer(&guess, keywords[i].word);
    return adm_context_fail(server->context, ADM_ERROR_INPUT, "unknown word '%.40s'%s", word,
                            guess_hint(&guess, "; a line is a tick, or begins with goal, block, "
                                               "clear or want"));
}

static adm_status obey(struct server *server, enum kind kind)
{
    struct navigation *navigation = server->navigation;
    const double *n = server->numbers;
    TRY(require_numbers(server));
    if (server->count != keywords[kind].count)
        return adm_context_fail(server->context, ADM_ERROR_INPUT,
                                "write %s, with %zu numbers and not %zu", keywords[kind].form,
                                keywords[kind].count, server->count);
    if (kind == LINE_WANT) {
        server->wants = true;
        memcpy(server->wanted, n, sizeof server->wanted);
        return ADM_OK;
    }
    if (kind == LINE_GOAL) {
        TRY(adm_navigator_set_goal(navigation->navigator, n[0], n[1]));
        return navigation->is_animated ? trip_set_goal(&navigation->trip, n[0], n[1]) : ADM_OK;
    }
    bool blocks = kind == LINE_BLOCK;
    TRY((blocks ? adm_navigator_block : adm_navigator_clear)(navigation->navigator, n[0], n[1],
                                                             n[2], n[3]));
    return navigation->is_animated ? (blocks ? trip_block : trip_clear)(&navigation->trip, n)
                                   : ADM_OK;
}

static adm_status read_bodies(struct server *server)
{
    TRY(require_numbers(server));
    if (server->count % 4)
        return adm_context_fail(
            server->context, ADM_ERROR_INPUT,
            "a tick has X Y VX VY for the robot and for each person, but this has "
            "%zu number%s",
            server->count, plural(server->count));
    TRY(adm_block_reserve(server->context, &server->bodies, server->count / 4, sizeof(adm_body)));
    for (size_t i = 0; i < server->count / 4; i++) {
        const double *n = server->numbers + 4 * i;
        server->bodies[i] = (adm_body){n[0], n[1], n[2], n[3]};
    }
    return ADM_OK;
}

static adm_status tick(struct server *server)
{
    struct navigation *navigation = server->navigation;
    const adm_body *bodies = server->bodies;
    size_t people = server->count / 4 - 1;
    TRY(adm_navigator_tick(navigation->navigator, bodies, bodies + 1, people, &server->last));
    if (server->wants)
        TRY(adm_navigator_vet(navigation->navigator, server->wanted[0], server->wanted[1],
                              &server->last));
    double time = (double)server->ticks * navigation->settings.period;
    return navigation->is_animated
               ? trip_add_tick(&navigation->trip, time, bodies, bodies + 1, people)
               : ADM_OK;
}

static void report(const struct server *server)
{
    say(&server->navigation->job->err, "<stdin>:%" PRIu64 ": %s\n", server->line_number,
        adm_context_error(server->context));
}

/* A tick with no place brakes: from the line's velocity if it has one, and else from the last. */
static void brake(struct server *server)
{
    bool has_velocity = server->count >= 4 && (server->count % 4 == 0 || !server->bad);
    adm_body robot = {NAN, NAN, has_velocity ? server->numbers[2] : NAN,
                      has_velocity ? server->numbers[3] : NAN};
    adm_navigator_tick(server->navigation->navigator, &robot, NULL, 0, &server->last);
}

static void answer(struct server *server, adm_status status)
{
    status = status ? status : read_bodies(server);
    bool was_read = !status;
    status = status ? status : tick(server);
    if (status)
        report(server);
    if (!was_read)
        brake(server);
    struct json json = json_begin(&server->navigation->job->out);
    json_command(&json, &server->last);
    json_end(&json);
    server->wants = false;
    server->ticks++;
}

static void handle_line(struct server *server)
{
    char *word = server->line;
    word += server->line_number == 1 && !strncmp(word, "\xEF\xBB\xBF", 3) ? 3 : 0;
    word += strspn(word, BLANKS);
    size_t length = strcspn(word, BLANKS);
    if (!length)
        return;
    enum kind kind = LINE_GOAL;
    while (kind < LINE_TICK && (strlen(keywords[kind].word) != length ||
                                strncasecmp(word, keywords[kind].word, length) != 0))
        kind++;
    adm_status status = read_numbers(server, kind == LINE_TICK ? word : word + length);
    if (kind == LINE_TICK && is_tick(server, word))
        answer(server, status);
    else if (status || (kind == LINE_TICK ? refuse_keyword(server, word) : obey(server, kind)))
        report(server);
}

static adm_status serve(struct server *server)
{
    struct navigation *navigation = server->navigation;
    TRY(adm_block_reserve(server->context, &server->line, server->room, 1));
    /* A progress line would get between the messages, and a tick is over before a signal matters.
     */
    host_hide_progress();
    TRY(adm_context_set_progress(server->context, NULL, NULL));
    while (!host_interrupted() && read_line(server)) {
        handle_line(server);
        TRY(sink_flush(&navigation->job->out));
    }
    if (ferror(stdin) && !host_interrupted())
        return adm_context_fail(server->context, ADM_ERROR_IO, "cannot read standard input: %s",
                                strerror(errno));
    say(&navigation->caption, "%" PRIu64 " tick%s; the last status was %s.", server->ticks,
        plural(server->ticks), trip_names[server->last.status]);
    return ADM_OK;
}

adm_status protocol_serve(struct navigation *navigation)
{
    struct server server = {.navigation = navigation,
                            .context = navigation->job->context,
                            .last.status = ADM_TRIP_WAITING,
                            .room = 4096};
    adm_status status = serve(&server);
    adm_block_free(server.line);
    adm_block_free(server.numbers);
    adm_block_free(server.bodies);
    return status;
}
