#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

adm_context *context;
static uint64_t memory_at_start;

int context_setup(void **state)
{
    (void)state;
    if (adm_context_create(&context))
        return -1;
    memory_at_start = adm_context_memory(context);
    return 0;
}

int context_teardown(void **state)
{
    (void)state;
    uint64_t left = adm_context_memory(context) - memory_at_start;
    adm_context_destroy(context);
    assert_int_equal(left, 0);
    return 0;
}

bool quick_run(void)
{
    const char *value = getenv("TESTS_QUICK");
    return value && *value;
}

unsigned rounds(unsigned full)
{
    return quick_run() ? (full + 3) / 4 : full;
}

void expect_status(adm_status want, adm_status got, const char *file, int line)
{
    if (got == want)
        return;
    print_error("got \"%s\", not \"%s\"; the context says: %s\n", adm_status_text(got),
                adm_status_text(want), adm_context_error(context));
    _fail(file, line);
    abort(); /* _fail does not return, but is not declared so. */
}

void expect_contains(const char *text, const char *part, const char *file, int line)
{
    if (text && strstr(text, part))
        return;
    print_error("\"%s\" lacks \"%s\"\n", text ? text : "(null)", part);
    _fail(file, line);
}

adm_game *game_from(const char *text)
{
    adm_game *game = NULL;
    OK(adm_game_read(context, text, strlen(text), "t.game", &game));
    return game;
}

adm_game *example_game(const char *name)
{
    char path[128];
    snprintf(path, sizeof path, "examples/games/%s", name);
    adm_game *game = NULL;
    OK(adm_game_read_file(context, path, &game));
    return game;
}

bool buffer_write(void *buffer, const void *bytes, size_t size)
{
    struct buffer *to = buffer;
    char *grown = realloc(to->bytes, to->size + size + 1);
    if (!grown)
        return false;
    memcpy(grown + to->size, bytes, size);
    to->bytes = grown;
    to->size += size;
    grown[to->size] = '\0';
    return true;
}

/* Mostly a little way ahead, so that plays tend to end. */
static adm_state random_target(uint64_t *seed, adm_state from, uint32_t states)
{
    if (random_below(seed, 7) == 0)
        return from - random_below(seed, from < 6 ? from + 1 : 7);
    uint32_t ahead = states - 1 - from;
    return from + 1 + random_below(seed, ahead < 11 ? ahead : 11);
}

static void add_random_edges(adm_builder *builder, uint64_t *seed, adm_state from, uint32_t states,
                             bool textbook)
{
    static const char *const names[] = {"a0", "a1", "a2"};
    static const uint32_t degrees[] = {1, 2, 2, 2, 3};
    uint32_t degree = degrees[random_below(seed, COUNT(degrees))];
    if (!textbook && random_below(seed, 20) == 0)
        degree = 0;
    for (uint32_t i = 0; i < degree && i < COUNT(names); i++) {
        adm_state to = random_target(seed, from, states);
        while (textbook && to % 2 == from % 2)
            to = random_target(seed, from, states);
        adm_cost cost = to > from ? random_below(seed, 5) : 1 + random_below(seed, 4);
        if (textbook)
            cost = from % 2 ? 0 : 1 + random_below(seed, 5);
        OK(adm_builder_add_edge(builder, from, to, cost, names[i]));
    }
}

adm_game *random_game(uint64_t *seed, uint32_t states, bool textbook)
{
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < states; v++) {
        char name[16];
        snprintf(name, sizeof name, "s%u", v);
        bool sys = textbook ? v % 2 == 0 : random_below(seed, 2);
        OK(adm_builder_add_state(builder, sys ? ADM_PLAYER_SYS : ADM_PLAYER_ENV, name, NULL));
    }
    for (adm_state v = 0; v + 2 < states; v++)
        add_random_edges(builder, seed, v, states, textbook);
    OK(adm_builder_set_initial(builder, 0));
    OK(adm_builder_set_goal(builder, states - 2));
    OK(adm_builder_set_goal(builder, states - 1));
    adm_game *game = NULL;
    OK(adm_builder_finish(builder, &game));
    adm_builder_destroy(builder);
    return game;
}

adm_total initial_value(const adm_game *game, adm_value value)
{
    adm_values *values = NULL;
    adm_total total = 0;
    OK(adm_values_solve(context, game, 0, &values));
    OK(adm_values_get(values, adm_game_initial(game), value, &total));
    adm_values_destroy(values);
    return total;
}
