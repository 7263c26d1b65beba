/* Writes .game text. */
#include "base/file.h"
#include "game/game.h"

#include <inttypes.h>
#include <stdio.h>

#define NAMES_A_LINE 8

struct writer {
    adm_context *context;
    const adm_game *game;
    adm_write_fn write;
    void *user;
    adm_status status;        /* after an error, all output is dropped */
    size_t state_underscores; /* in front of made-up names */
    size_t action_underscores;
    size_t used;
    char buffer[1 << 16];
};

static void flush(struct writer *writer)
{
    if (!writer->status)
        writer->status = adm_write_all(writer->context, writer->write, writer->user, writer->buffer,
                                       writer->used);
    writer->used = 0;
}

/* For bytes that overflow the buffer. It is rare, so it is kept out of the many callers. */
__attribute__((cold, noinline)) static void put_across_flush(struct writer *writer,
                                                             const char *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (writer->used == sizeof writer->buffer)
            flush(writer);
        writer->buffer[writer->used++] = bytes[i];
    }
}

static bool put_bytes(void *user, const void *bytes, size_t size)
{
    struct writer *writer = user;
    if (size > sizeof writer->buffer - writer->used) {
        put_across_flush(writer, bytes, size);
        return true;
    }
    memcpy(writer->buffer + writer->used, bytes, size);
    writer->used += size;
    return true;
}

static void put(struct writer *writer, const char *string)
{
    put_bytes(writer, string, strlen(string));
}

static void put_number(struct writer *writer, uint32_t number)
{
    char digits[16];
    put_bytes(writer, digits, (size_t)snprintf(digits, sizeof digits, "%" PRIu32, number));
}

/* How many underscores keep `letter` and a number apart from all the names. */
static size_t underscores_needed(const struct adm_table *names, char letter)
{
    size_t needed = 0;
    for (uint32_t i = 0; i < names->count; i++) {
        const char *name = adm_table_key(names, i);
        size_t has = strspn(name, "_");
        if (has >= needed && name[has] == letter && name[has + 1] &&
            !name[has + 1 + strspn(name + has + 1, "0123456789")])
            needed = has + 1;
    }
    return needed;
}

static void put_name(struct writer *writer, const char *name)
{
    put(writer, " ");
    adm_word_write(name, put_bytes, writer);
}

static void put_made_up(struct writer *writer, size_t underscores, const char *letter,
                        uint32_t number)
{
    put(writer, " ");
    while (underscores--)
        put(writer, "_");
    put(writer, letter);
    put_number(writer, number);
}

static void put_state(struct writer *writer, adm_state state)
{
    const char *name = adm_game_state_name(writer->game, state);
    if (name)
        put_name(writer, name);
    else
        put_made_up(writer, writer->state_underscores, "s", state);
}

static void put_action(struct writer *writer, adm_state state, adm_action action)
{
    const char *name = adm_game_action_name(writer->game, state, action);
    if (name)
        put_name(writer, name);
    else
        put_made_up(writer, writer->action_underscores, "a", action);
}

/* Each gives the keyword of the line on which a state belongs, or NULL. */
static const char *owner_line(const adm_game *game, adm_state state)
{
    return adm_is_env(game, state) ? "\nenv" : "\nsys";
}

static const char *goal_line(const adm_game *game, adm_state state)
{
    return game->flags[state] & ADM_FLAG_GOAL ? "\ngoal" : NULL;
}

static const char *unread_line(const adm_game *game, adm_state state)
{
    return adm_game_is_unread(game, state) ? "\nunread" : NULL;
}

/* Lists states in order, so that they keep their numbers. */
static void put_states(struct writer *writer, const char *(*line)(const adm_game *, adm_state))
{
    const adm_game *game = writer->game;
    const char *open = "";
    unsigned on_line = 0;
    for (adm_state v = 0; v < game->state_count && !writer->status; v++) {
        const char *keyword = line(game, v);
        if (!keyword)
            continue;
        if (strcmp(keyword, open) != 0 || on_line == NAMES_A_LINE) {
            put(writer, keyword);
            open = keyword;
            on_line = 0;
        }
        put_state(writer, v);
        on_line++;
    }
}

static void put_labels(struct writer *writer, bool *holds)
{
    const adm_game *game = writer->game;
    for (adm_state v = 0; v < game->state_count && !writer->status; v++)
        for (uint32_t i = 0; i < adm_game_label_count(game, v); i++) {
            if (i == 0) {
                put(writer, "\nlabel");
                put_state(writer, v);
            }
            holds[adm_game_label(game, v, i)] = true;
            put_name(writer, adm_game_atom_name(game, adm_game_label(game, v, i)));
        }
    for (uint32_t atom = 0; atom < game->atoms.count; atom++)
        if (!holds[atom]) {
            put(writer, "\nlabel \"\"");
            put_name(writer, adm_game_atom_name(game, atom));
        }
}

static void put_edge(struct writer *writer, adm_state from, adm_action action)
{
    const adm_game *game = writer->game;
    struct adm_edge edge = game->edges[game->first[from] + action];
    put(writer, "\nedge");
    put_state(writer, from);
    put_state(writer, edge.state);
    put(writer, " ");
    put_number(writer, edge.cost);
    const char *name = adm_game_action_name(game, from, action);
    const char *target = adm_game_state_name(game, edge.state);
    if (!name || !target || strcmp(name, target) != 0)
        put_action(writer, from, action);
}

static void put_marks(struct writer *writer, adm_state state)
{
    const adm_game *game = writer->game;
    if (!adm_any_is_marked(game->marks, game->first + state))
        return;
    put(writer, "\nnominal");
    put_state(writer, state);
    for (adm_action a = 0; a < adm_degree(game, state); a++)
        if (adm_is_marked(game->marks, game->first[state] + a))
            put_action(writer, state, a);
}

static adm_status put_game(struct writer *writer)
{
    const adm_game *game = writer->game;
    bool *holds = NULL;
    ADM_TRY(ADM_NEW(writer->context, holds, game->atoms.count));
    writer->state_underscores = underscores_needed(&game->state_names, 's');
    writer->action_underscores = underscores_needed(&game->action_names, 'a');
    put(writer, "format 1");
    put_states(writer, owner_line);
    put(writer, "\ninitial");
    put_state(writer, game->initial);
    put_states(writer, goal_line);
    if (!game->goal_count && !game->missing_goal.line)
        put(writer, "\ngoal \"\"");
    put_states(writer, unread_line);
    put_labels(writer, holds);
    adm_block_free(holds);
    for (adm_state v = 0; v < game->state_count && !writer->status; v++) {
        for (adm_action a = 0; a < adm_degree(game, v); a++)
            put_edge(writer, v, a);
        put_marks(writer, v);
    }
    put(writer, "\n");
    flush(writer);
    return writer->status;
}

adm_status adm_game_write(adm_context *context, const adm_game *game, adm_write_fn write,
                          void *user)
{
    ADM_REQUIRE(context, context != NULL && game != NULL && write != NULL);
    struct writer *writer = NULL;
    ADM_TRY(ADM_NEW(context, writer, 1));
    writer->context = context;
    writer->game = game;
    writer->write = write;
    writer->user = user;
    adm_status status = put_game(writer);
    adm_block_free(writer);
    return status;
}

static adm_status produce(adm_context *context, const void *game, adm_write_fn write, void *user)
{
    return adm_game_write(context, game, write, user);
}

adm_status adm_game_write_file(adm_context *context, const adm_game *game, const char *path)
{
    ADM_REQUIRE(context, context != NULL && game != NULL && path != NULL);
    return adm_file_replace(context, path, produce, game);
}
