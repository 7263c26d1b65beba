/* The fuzz targets, and what they share. Each aborts where something that must hold does not. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <admissible/admissible.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define HOLDS(condition) ((condition) ? (void)0 : broken(#condition, __FILE__, __LINE__))
_Noreturn void broken(const char *condition, const char *file, int line);

struct input {
    const char *bytes;
    size_t size;
};

/* Returns whether the reader accepted the input. */
typedef bool target_fn(adm_context *context, struct input input);
target_fn fuzz_game, fuzz_grid, fuzz_image, fuzz_ltlf, fuzz_map, fuzz_pddl, fuzz_run, fuzz_strategy,
    fuzz_tracks, fuzz_requests;
target_fn fuzz_pgm, fuzz_png, fuzz_sensed, fuzz_yaml;

/* The target whose corpus has this name. Exits if there is none. */
target_fn *find_target(const char *name);

/* Runs a target in a fresh context with small limits, which must get all its memory back. */
bool run_target(target_fn *target, struct input input);

/* Whether a call succeeded. If not, it must have blamed the input or a limit, with a message. */
#define PASSES(context, call) passes(context, call, #call, __FILE__, __LINE__)
bool passes(adm_context *context, adm_status status, const char *call, const char *file, int line);

/* As PASSES, for a call that only a limit may stop. */
#define FITS(context, call) fits(context, call, #call, __FILE__, __LINE__)
bool fits(adm_context *context, adm_status status, const char *call, const char *file, int line);

/* Takes off the bytes up to the first `separator`, and that too; all, if there is none. */
struct input take_part(struct input *input, char separator);

/* The part as a string, for free(); NULL if it is empty. */
char *string_of(struct input part);

/* Output gathered by gather(), with a NUL after it. Free the bytes with free(). */
struct output {
    char *bytes;
    size_t size;
    size_t room;
};
bool gather(void *output, const void *bytes, size_t size);

/* A small game with labels, awkward names, parallel edges, a free loop and a dead end. */
const adm_game *small_game(void);

/* The product of that game with a task that can fail. Both are made once, and kept. */
const adm_game *small_product(void);

/* Writes a game, and expects it to read back the same. */
void write_and_read_back(adm_context *context, const adm_game *game);

/* Solves a game, and drives cursors over the image of its transducer. */
void solve_and_drive(adm_context *context, const adm_game *game);

/* Makes every cursor and transducer call, under every rule. The values may be nonsense. */
void drive(adm_context *context, const adm_transducer *transducer);

#endif
