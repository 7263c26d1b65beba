/* Names of states and actions, which are `sN` and `aN` where a game has none, and suggestions for
 * mistyped ones. */
#ifndef CLI_NAMES_H
#define CLI_NAMES_H

#include "cli/host/common.h"

/* Room for a made-up name or a number. It lasts to the end of the enclosing block. */
#define SPARE_SIZE 24
#define SPARE ((char[SPARE_SIZE]){0})

const char *state_name(const adm_game *game, adm_state state, char *spare);
const char *action_name(const adm_game *game, adm_state state, adm_action action, char *spare);
const char *world_name(const adm_transducer *transducer, adm_state state, char *spare);
const char *move_name(const adm_cursor *cursor, adm_action action, char *spare);

/* The reverse of those. Each gives ADM_NONE for an unknown name. */
adm_state find_state(const adm_game *game, const char *name);
adm_action find_action(const adm_game *game, adm_state state, const char *name);
adm_action find_move(const adm_cursor *cursor, const char *name);

/* A total in digits, or `infinite` for ADM_INFINITY. */
const char *total_text(adm_total total, const char *infinite, char *spare);

/* In a map's frame, in metres. */
struct point {
    double x;
    double y;
};

#define POINT_SPARE_SIZE 48
#define POINT_SPARE ((char[POINT_SPARE_SIZE]){0})

/* As the flags take it: "X,Y". */
const char *point_text(struct point point, char *spare);

/* The words of the command line and of JSON, by enumerator. Each list ends with NULL. */
extern const char *const objective_names[];
extern const char *const risk_names[];
extern const char *const rule_names[];
extern const char *const region_names[];
extern const char *const level_names[];
extern const char *const reason_names[];
extern const char *const player_names[];

/* What a sentence calls a player. */
extern const char *const player_titles[];

/* The search for what `typed` was meant to be. Start it as {.typed = word}. */
struct guess {
    const char *typed;
    size_t edits;  /* from the best candidate, if there is one */
    char hint[96]; /* "; did you mean 'NAME'?", or empty while no candidate is close */
    size_t offered;
    char list[512]; /* "; it has A, B, ...", with the first few candidates */
};

void guess_offer(struct guess *guess, const char *candidate);

/* The hint, or `otherwise` if no candidate was close. */
const char *guess_hint(const struct guess *guess, const char *otherwise);

#endif
