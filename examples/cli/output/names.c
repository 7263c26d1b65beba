#include "cli/output/names.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *const objective_names[] = {"admissible", "admissible-winning", "best-effort",
                                       "least-regret", NULL};
const char *const risk_names[] = {"take", "avoid", "trust", NULL};
const char *const rule_names[] = {"committed", "complete", "published", NULL};
const char *const region_names[] = {"none", "winning", "pending", "losing", NULL};
const char *const level_names[] = {"none", "exposed", "safe", "recoverable", NULL};
const char *const reason_names[] = {"allowed",     "out-of-reach", "leaves-winning",
                                    "cannot-beat", "struck",       "more-regret",
                                    "loses-tie",   "less-hope",    NULL};
const char *const player_names[] = {"none", "sys", "env", NULL};
const char *const player_titles[] = {"nobody", "Sys", "Env"};

static const char *or_numbered(const char *name, char letter, uint32_t number, char *spare)
{
    if (name)
        return name;
    snprintf(spare, SPARE_SIZE, "%c%" PRIu32, letter, number);
    return spare;
}

const char *state_name(const adm_game *game, adm_state state, char *spare)
{
    return or_numbered(adm_game_state_name(game, state), 's', state, spare);
}

const char *action_name(const adm_game *game, adm_state state, adm_action action, char *spare)
{
    return or_numbered(adm_game_action_name(game, state, action), 'a', action, spare);
}

const char *world_name(const adm_transducer *transducer, adm_state state, char *spare)
{
    return or_numbered(adm_transducer_state_name(transducer, state), 's', state, spare);
}

const char *move_name(const adm_cursor *cursor, adm_action action, char *spare)
{
    return or_numbered(adm_cursor_action_name(cursor, action), 'a', action, spare);
}

/* The N of a name such as `sN`, if it is below `count`. */
static uint32_t number_of(const char *name, char letter, uint32_t count)
{
    if (name[0] != letter || !isdigit((unsigned char)name[1]))
        return ADM_NONE;
    char *end = NULL;
    unsigned long long number = strtoull(name + 1, &end, 10);
    return *end == '\0' && number < count ? (uint32_t)number : ADM_NONE;
}

adm_state find_state(const adm_game *game, const char *name)
{
    adm_state state = number_of(name, 's', adm_game_state_count(game));
    bool unnamed = state != ADM_NONE && !adm_game_state_name(game, state);
    return unnamed ? state : adm_game_find_state(game, name);
}

adm_action find_action(const adm_game *game, adm_state state, const char *name)
{
    adm_action action = number_of(name, 'a', adm_game_action_count(game, state));
    bool unnamed = action != ADM_NONE && !adm_game_action_name(game, state, action);
    return unnamed ? action : adm_game_find_action(game, state, name);
}

adm_action find_move(const adm_cursor *cursor, const char *name)
{
    adm_action named = adm_cursor_find_action(cursor, name);
    if (named != ADM_NONE)
        return named;
    adm_action action = number_of(name, 'a', adm_cursor_action_count(cursor));
    return action != ADM_NONE && !adm_cursor_action_name(cursor, action) ? action : ADM_NONE;
}

const char *total_text(adm_total total, const char *infinite, char *spare)
{
    if (total == ADM_INFINITY)
        return infinite;
    snprintf(spare, SPARE_SIZE, "%" PRIu64, total);
    return spare;
}

/* To a tenth of a millimetre, which drops the dust of arithmetic, as in 1e-17. */
static double tidy(double metres)
{
    if (metres < -1e12 || metres > 1e12)
        return metres;
    return (double)(int64_t)(metres * 1e4 + (metres < 0 ? -0.5 : 0.5)) / 1e4;
}

const char *point_text(struct point point, char *spare)
{
    snprintf(spare, POINT_SPARE_SIZE, "%.12g,%.12g", tidy(point.x), tidy(point.y));
    return spare;
}

enum {
    MOST_LISTED = 6,
    LONGEST_HINTED = 72,
    MOST_EDITS = 2
};

static bool alike(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Whether `edits` insertions, deletions, changes and swaps turn one word into the other. It
 * recurses no deeper than `edits`. */
static bool within(const char *a, const char *b, size_t edits) // NOLINT(misc-no-recursion)
{
    for (; *a && alike(*a, *b); a++)
        b++;
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= edits;
    if (edits == 0)
        return false;
    if (alike(a[0], b[1]) && alike(a[1], b[0]) && within(a + 2, b + 2, edits - 1))
        return true;
    return within(a + 1, b + 1, edits - 1) || within(a + 1, b, edits - 1) ||
           within(a, b + 1, edits - 1);
}

static void list_candidate(struct guess *guess, const char *candidate)
{
    size_t used = strlen(guess->list);
    snprintf(guess->list + used, sizeof guess->list - used, "%s %.60s", used ? "," : "; it has",
             guess->offered++ < MOST_LISTED ? candidate : "...");
}

void guess_offer(struct guess *guess, const char *candidate)
{
    if (guess->offered <= MOST_LISTED)
        list_candidate(guess, candidate);
    size_t length = strnlen(guess->typed, LONGEST_HINTED + 1);
    if (length > LONGEST_HINTED || strnlen(candidate, LONGEST_HINTED + 1) > LONGEST_HINTED)
        return;
    size_t most = length / 3 < MOST_EDITS ? length / 3 : MOST_EDITS;
    size_t edits = 0;
    while (edits <= most && !within(guess->typed, candidate, edits))
        edits++;
    /* The start of a candidate counts too, after all closer matches. */
    bool close = edits <= most || (length >= 3 && strncmp(guess->typed, candidate, length) == 0);
    if (!close || (guess->hint[0] && edits >= guess->edits))
        return;
    guess->edits = edits;
    snprintf(guess->hint, sizeof guess->hint, "; did you mean '%s'?", candidate);
}

const char *guess_hint(const struct guess *guess, const char *otherwise)
{
    return guess->hint[0] ? guess->hint : otherwise;
}
