/* What all test programs share: cmocka, a context for each test, and seeded random games. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include "support/random.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <admissible/admissible.h>

/* A fresh context for each TEST. The test fails if it leaves any memory behind. */
extern adm_context *context;
int context_setup(void **state);
int context_teardown(void **state);
#define TEST(name) cmocka_unit_test_setup_teardown(name, context_setup, context_teardown)

/* Whether TESTS_QUICK is set, as `tests/run --quick` does. */
bool quick_run(void);
/* How many of `full` generated cases to try: all, or in a quick run a quarter, rounded up. */
unsigned rounds(unsigned full);

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Asserts a status, and shows the context's message if it is another. */
#define EXPECT(status, call) expect_status(status, call, __FILE__, __LINE__)
#define OK(call) EXPECT(ADM_OK, call)
void expect_status(adm_status want, adm_status got, const char *file, int line);

#define EXPECT_CONTAINS(text, part) expect_contains(text, part, __FILE__, __LINE__)
void expect_contains(const char *text, const char *part, const char *file, int line);

/* The game of some .game text, whose source is called "t.game". */
adm_game *game_from(const char *text);
/* The game of a file in examples/games. */
adm_game *example_game(const char *name);

adm_total initial_value(const adm_game *game, adm_value value);

/* Output gathered by buffer_write, with a NUL after it. Free the bytes with free(). */
struct buffer {
    char *bytes;
    size_t size;
};
bool buffer_write(void *buffer, const void *bytes, size_t size);

/*
 * A game whose states are s0, s1, ..., whose actions are a0, a1, ..., and whose last two states are
 * goals. A textbook game alternates turns and charges only Sys. The other kind adds repeated turns,
 * Env costs, free edges, parallel edges and dead ends. Neither has a cycle of cost 0.
 */
adm_game *random_game(uint64_t *seed, uint32_t states, bool textbook);

#endif
