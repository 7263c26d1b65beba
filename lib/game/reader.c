/* Reads .game text in passes, so that a state or an action may be used above its declaration. */
#include "base/decimal.h"
#include "base/nearest.h"
#include "base/words.h"
#include "game/builder.h"
#include "game/thousands.h"

#include <inttypes.h>
#include <stdio.h>

struct reader {
    adm_text *text;
    adm_builder *builder;
    const adm_word *words; /* of the current statement, after its keyword */
    size_t count;
    bool has_goal;
    bool has_marks;
    adm_game *finished; /* for marking */
    struct adm_costs costs;
    struct adm_thousands thousands;
    adm_state last_from;     /* edges mostly come grouped by their state */
    uint32_t *default_names; /* by state: 1 more than its name's number as an action, or 0 */
    adm_move repeat;         /* a repeated action to be found, with the edges still to pass */
};

enum pass {
    DECLARING,
    USING,
    FINDING_REPEAT,
    MARKING
};

/* The word quoted in a message. */
#define SHOWN(word) adm_title((word)->string, 0).text

static adm_status fail_empty(struct reader *reader, const adm_word *word)
{
    return adm_text_fail(reader->text, word->offset, "a name cannot be empty; write one here");
}

static adm_status find_state(struct reader *reader, const adm_word *word, adm_state *state)
{
    const struct adm_table *names = &reader->builder->game->state_names;
    *state = adm_table_find(names, word->string, word->length);
    if (*state != ADM_NONE)
        return ADM_OK;
    if (!word->length)
        return fail_empty(reader, word);
    const char *near = adm_nearest_name(names, word->string, word->length / 3);
    char listed[sizeof(struct adm_title) + 1];
    size_t length = (size_t)snprintf(listed, sizeof listed, "%s,", SHOWN(word));
    if (adm_table_find(names, listed, length) != ADM_NONE)
        return adm_text_fail(reader->text, word->offset,
                             "the state \"%s\" is not declared, but \"%s\" is; "
                             "put blanks between names, and no commas",
                             SHOWN(word), listed);
    return adm_text_fail(reader->text, word->offset,
                         "the state \"%s\" is not declared; add it to a sys or env line%s%s%s",
                         SHOWN(word), near ? ", or did you mean \"" : "",
                         near ? adm_title(near, 0).text : "", near ? "\"?" : "");
}

static adm_status read_format(struct reader *reader)
{
    uint64_t version = 0;
    ADM_TRY(adm_text_number(reader->text, reader->words, "format", UINT32_MAX, &version));
    if (version == 1)
        return ADM_OK;
    return adm_text_fail(reader->text, reader->words->offset,
                         "format %" PRIu64 " is unknown; this release reads format 1%s", version,
                         version ? ", so use a newer one" : "");
}

static adm_status declare(struct reader *reader, adm_player owner)
{
    const adm_game *game = reader->builder->game;
    for (const adm_word *word = reader->words; word < reader->words + reader->count; word++) {
        if (!word->length)
            return fail_empty(reader, word);
        adm_state state = adm_table_find(&game->state_names, word->string, word->length);
        if (state == ADM_NONE)
            ADM_TRY(adm_builder_add_state(reader->builder, owner, word->string, NULL));
        else if (adm_game_owner(game, state) != owner)
            return adm_text_fail(reader->text, word->offset,
                                 "the state \"%s\" is declared as both sys and env; "
                                 "a state has one owner, so remove it from one of the lines",
                                 SHOWN(word));
    }
    return ADM_OK;
}

static adm_status read_sys(struct reader *reader)
{
    return declare(reader, ADM_PLAYER_SYS);
}

static adm_status read_env(struct reader *reader)
{
    return declare(reader, ADM_PLAYER_ENV);
}

static adm_status read_initial(struct reader *reader)
{
    adm_builder *builder = reader->builder;
    adm_state state = 0;
    ADM_TRY(find_state(reader, reader->words, &state));
    if (builder->initial != ADM_NONE && builder->initial != state)
        return adm_text_fail(reader->text, reader->words->offset,
                             "the initial state is already \"%s\"; keep only one initial line",
                             adm_state_title(builder->game, builder->initial).text);
    return adm_builder_set_initial(builder, state);
}

/* `goal ""` says that there is no goal on purpose. */
static adm_status read_goal(struct reader *reader)
{
    for (size_t i = 0; i < reader->count; i++) {
        adm_state state = 0;
        reader->has_goal = true;
        if (!reader->words[i].length)
            continue;
        ADM_TRY(find_state(reader, &reader->words[i], &state));
        ADM_TRY(adm_builder_set_goal(reader->builder, state));
    }
    return ADM_OK;
}

/* `label "" ATOM...` makes atoms known that hold nowhere. */
static adm_status read_label(struct reader *reader)
{
    adm_state state = ADM_NONE;
    if (reader->words->length)
        ADM_TRY(find_state(reader, reader->words, &state));
    for (const adm_word *word = reader->words + 1; word < reader->words + reader->count; word++) {
        if (!word->length)
            return fail_empty(reader, word);
        ADM_TRY(state == ADM_NONE ? adm_builder_add_atom(reader->builder, word->string)
                                  : adm_builder_add_label(reader->builder, state, word->string));
    }
    return ADM_OK;
}

static adm_status read_unread(struct reader *reader)
{
    for (size_t i = 0; i < reader->count; i++) {
        adm_state state = 0;
        ADM_TRY(find_state(reader, &reader->words[i], &state));
        ADM_TRY(adm_draft_set_unread(reader->builder->context, reader->builder->game, state));
    }
    return ADM_OK;
}

static adm_status find_source(struct reader *reader)
{
    const struct adm_table *names = &reader->builder->game->state_names;
    const adm_word *word = reader->words;
    adm_state last = reader->last_from;
    for (adm_state guess = last; guess < names->count && guess <= last + 1; guess++)
        if (adm_table_has_key(names, guess, word->string, word->length)) {
            reader->last_from = guess;
            return ADM_OK;
        }
    return find_state(reader, word, &reader->last_from);
}

static adm_status name_action(struct reader *reader, adm_state to, uint32_t *name)
{
    adm_context *context = reader->builder->context;
    adm_game *game = reader->builder->game;
    if (reader->count == 4) {
        const adm_word *word = &reader->words[3];
        return word->length
                   ? adm_table_add(context, &game->action_names, word->string, word->length, name)
                   : fail_empty(reader, word);
    }
    if (!reader->default_names)
        ADM_TRY(ADM_NEW(context, reader->default_names, game->state_count));
    if (!reader->default_names[to]) {
        ADM_TRY(adm_draft_number(context, &game->action_names, reader->words[1].string, name));
        reader->default_names[to] = *name + 1;
    }
    *name = reader->default_names[to] - 1;
    return ADM_OK;
}

static adm_status read_edge(struct reader *reader)
{
    adm_state to = 0;
    adm_cost cost = 0;
    uint32_t name = 0;
    ADM_TRY(find_source(reader));
    ADM_TRY(find_state(reader, &reader->words[1], &to));
    ADM_TRY(adm_costs_read(reader->text->context, &reader->costs, reader->text, &reader->words[2],
                           &cost));
    adm_thousands_note(&reader->thousands, reader->text, &reader->words[2], reader->count - 2);
    ADM_TRY(name_action(reader, to, &name));
    return adm_builder_add_numbered_edge(reader->builder, reader->last_from,
                                         (struct adm_edge){to, cost}, name);
}

static adm_status fail_at_repeat(struct reader *reader)
{
    ADM_TRY(find_source(reader));
    if (reader->last_from != reader->repeat.state || reader->repeat.action-- > 0)
        return ADM_OK;
    const adm_word *word = &reader->words[reader->count == 4 ? 3 : 1];
    return adm_text_fail(reader->text, word->offset,
                         "the state \"%s\" already has an action \"%s\"; "
                         "give this edge another name, after its cost",
                         SHOWN(reader->words), SHOWN(word));
}

/* Its actions are looked up once the game is finished. */
static adm_status check_nominal(struct reader *reader)
{
    adm_state state = 0;
    ADM_TRY(find_state(reader, reader->words, &state));
    reader->has_marks = true;
    if (adm_is_env(reader->builder->game, state))
        return ADM_OK;
    return adm_text_fail(reader->text, reader->words->offset,
                         "the state \"%s\" is Sys's; only Env's actions can be nominal",
                         SHOWN(reader->words));
}

static adm_status read_nominal(struct reader *reader)
{
    adm_game *game = reader->finished;
    adm_state state = adm_game_find_state(game, reader->words->string);
    for (const adm_word *word = reader->words + 1; word < reader->words + reader->count; word++) {
        adm_action action = adm_game_find_action(game, state, word->string);
        if (action == ADM_NONE)
            return adm_text_fail(reader->text, word->offset,
                                 "the state \"%s\" has no action \"%s\"; name one of its edges",
                                 SHOWN(reader->words), SHOWN(word));
        ADM_TRY(adm_marks_add(reader->text->context, &game->marks, game->first[state] + action));
    }
    return ADM_OK;
}

static const struct statement {
    const char *keyword;
    const char *form;
    size_t least; /* words after the keyword */
    size_t most;
    adm_status (*read[MARKING + 1])(struct reader *reader); /* by pass */
} statements[] = {
    {"edge", "FROM TO COST [ACTION]", 3, 4, {NULL, read_edge, fail_at_repeat}},
    {"sys", "NAME...", 0, SIZE_MAX, {read_sys}},
    {"env", "NAME...", 0, SIZE_MAX, {read_env}},
    {"label", "STATE ATOM...", 1, SIZE_MAX, {NULL, read_label}},
    {"goal", "NAME...", 0, SIZE_MAX, {NULL, read_goal}},
    {"initial", "NAME", 1, 1, {NULL, read_initial}},
    {"unread", "NAME...", 0, SIZE_MAX, {NULL, read_unread}},
    {"nominal", "STATE ACTION...", 2, SIZE_MAX, {NULL, check_nominal, NULL, read_nominal}},
    {"format", "1", 1, 1, {read_format}},
};
static const struct statement *const statements_end =
    statements + sizeof statements / sizeof *statements;

/* The statement whose keyword, in any case, stands at `at` with `after` behind it; or NULL. */
static const struct statement *match(const char *at, char after)
{
    for (const struct statement *statement = statements; statement < statements_end; statement++) {
        size_t i = 0;
        while (statement->keyword[i] && (at[i] | 0x20) == statement->keyword[i])
            i++;
        if (!statement->keyword[i] && at[i] == after)
            return statement;
    }
    return NULL;
}

static adm_status fail_keyword(struct reader *reader, const adm_word *word)
{
    for (const struct statement *statement = statements; statement < statements_end; statement++) {
        size_t length = strlen(statement->keyword);
        bool begun = word->length > 2 && !strncmp(word->string, statement->keyword, word->length);
        if (begun || adm_edit_distance(word->string, statement->keyword) <= length / 3)
            return adm_text_fail(reader->text, word->offset,
                                 "\"%s\" is no keyword; did you mean \"%s\"?", SHOWN(word),
                                 statement->keyword);
    }
    return adm_text_fail(reader->text, word->offset,
                         "\"%s\" is no keyword; a line starts with sys, env, initial, goal, label, "
                         "edge, nominal, unread or format, and a comment with #",
                         SHOWN(word));
}

/* A word processor's quotes are part of a name, which may be why a line was refused. */
static adm_status blame_curly_quote(struct reader *reader, adm_status status)
{
    for (size_t i = 0; status == ADM_ERROR_INPUT && i < reader->count; i++) {
        const char *name = reader->words[i].string;
        if (!strncmp(name, "\xE2\x80\x9C", 3) && !strstr(name, "\xE2\x80\x9D"))
            return adm_text_fail(reader->text, reader->words[i].offset,
                                 "a curly quote does not join words; write \" around the name");
    }
    return status;
}

static adm_status read_statement(struct reader *reader, enum pass pass)
{
    const adm_word *words = NULL;
    size_t count = reader->count = 0;
    ADM_TRY(adm_text_next_line(reader->text, &words, &count));
    if (!count)
        return ADM_OK;
    const struct statement *statement = match(words->string, '\0');
    if (!statement)
        return fail_keyword(reader, words);
    if (!statement->read[pass])
        return ADM_OK;
    reader->words = words + 1;
    reader->count = count - 1;
    if (reader->count < statement->least)
        return adm_text_fail(reader->text, words->offset, "this line is too short; write: %s %s",
                             statement->keyword, statement->form);
    if (reader->count > statement->most && statement->most == 4 &&
        adm_is_split_number(reader->text, &reader->words[3]))
        return adm_text_fail(
            reader->text, reader->words[2].offset,
            "a no-break space splits this cost into words; write its digits together");
    if (reader->count > statement->most)
        return adm_text_fail(reader->text, reader->words[statement->most].offset,
                             "\"%s\" is one word too many; write: %s %s, "
                             "with double quotes around a name that has spaces",
                             SHOWN(&reader->words[statement->most]), statement->keyword,
                             statement->form);
    return statement->read[pass](reader);
}

/*
 * Most of reading is waiting for the table of names, so this has it load those of the next lines.
 * It only guesses at the words, which costs time if it is wrong and nothing else. Tells where it
 * stopped.
 */
static size_t prefetch_names(const struct reader *reader, enum pass pass)
{
    const adm_text *text = reader->text;
    const char *at = text->string + text->next;
    const char *end = text->string + text->size;
    uint32_t hashes[64];
    size_t count = 0;
    while (at < end && count < sizeof hashes / sizeof *hashes - 16) {
        bool is_edge = (at[0] | 0x20) == 'e' && (at[1] | 0x20) == 'd';
        size_t words = is_edge == (pass == DECLARING) ? 0 : is_edge ? 3 : 16;
        for (size_t i = 0; i < words && *at != '\n'; i++) {
            const char *word = at;
            while ((unsigned char)*at > ' ')
                at++;
            if (i > 0)
                hashes[count++] = adm_table_hash(word, (size_t)(at - word));
            while ((unsigned char)*at <= ' ' && *at != '\n')
                at++;
        }
        at = (const char *)memchr(at, '\n', (size_t)(end - at)) + 1;
    }
    adm_table_prefetch_many(&reader->builder->game->state_names, hashes, count);
    return (size_t)(at - text->string);
}

static adm_status read_pass(struct reader *reader, enum pass pass)
{
    adm_text *text = reader->text;
    const char *stage = pass == DECLARING ? "reading states" : "reading edges";
    text->next = 0;
    for (size_t line = 0, scouted = 0; text->next < text->size; line++) {
        if (text->next >= scouted)
            scouted = prefetch_names(reader, pass);
        if (line % 16384 == 0)
            ADM_TRY(adm_context_report(text->context, stage, text->next, text->size));
        /* A line that plainly belongs to another pass is not split. */
        const struct statement *statement = match(text->string + text->next, ' ');
        if (statement && !statement->read[pass])
            text->next = adm_text_line_end(text);
        else
            ADM_TRY(blame_curly_quote(reader, read_statement(reader, pass)));
    }
    return ADM_OK;
}

static adm_status read_game(struct reader *reader)
{
    adm_text *text = reader->text;
    ADM_TRY(adm_builder_create(text->context, &reader->builder));
    ADM_TRY(read_pass(reader, DECLARING));
    ADM_TRY(read_pass(reader, USING));
    ADM_TRY(adm_costs_check(text->context, &reader->costs));
    adm_thousands_finish(&reader->thousands, text);
    if (reader->builder->initial == ADM_NONE)
        return adm_text_fail(text, text->size, "%sthere is no initial state; add a line \"%s\"",
                             text->size ? "" : "the text is empty, so ", "initial STATE");
    adm_status status = adm_builder_finish(reader->builder, &reader->finished);
    reader->repeat = reader->builder->repeat;
    if (reader->repeat.state != ADM_NONE)
        return read_pass(reader, FINDING_REPEAT);
    ADM_TRY(status);
    if (reader->has_marks)
        ADM_TRY(read_pass(reader, MARKING));
    adm_game *game = reader->finished;
    if (!reader->has_goal) {
        game->missing_goal = adm_text_place(text, text->size);
        text->source = NULL;
    }
    /* A builder knows nothing of unread states, and has left them behind. */
    adm_game *draft = reader->builder->game;
    game->unread = draft->unread;
    game->unread_count = draft->unread_count;
    draft->unread = NULL;
    return ADM_OK;
}

/* Destroys the text. */
static adm_status read_text(adm_text *text, adm_game **game)
{
    struct reader reader = {.text = text};
    adm_status status = read_game(&reader);
    if (status)
        adm_game_destroy(reader.finished);
    else
        *game = reader.finished;
    adm_block_free(reader.default_names);
    adm_builder_destroy(reader.builder);
    adm_text_destroy(text);
    return status;
}

adm_status adm_game_read(adm_context *context, const void *bytes, size_t size, const char *source,
                         adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    adm_text *text = NULL;
    ADM_TRY(adm_text_read(context, bytes, size, source, '#', &text));
    return read_text(text, game);
}

adm_status adm_game_read_file(adm_context *context, const char *path, adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    adm_text *text = NULL;
    ADM_TRY(adm_text_read_file(context, path, '#', &text));
    return read_text(text, game);
}
