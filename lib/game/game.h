/* A game's insides. */
#ifndef ADM_GAME_GAME_H
#define ADM_GAME_GAME_H

#include "base/memory.h"
#include "base/table.h"
#include "game/layout.h"

#include <admissible/game.h>

struct adm_game {
    atomic_uint references;
    uint32_t state_count;
    uint32_t edge_count;
    uint32_t goal_count;
    adm_state initial;
    bool has_free_sys_edge;
    bool borrows_names; /* a product's edges have the names of the base's, and none of their own */
    bool cut_short;     /* whether the look that made it ended at its cap */

    uint8_t *flags;
    uint32_t *first; /* state v has the edges first[v] to first[v + 1] */
    struct adm_edge *edges;
    uint32_t *back_first; /* the same by target, without the edges out of goals */
    struct adm_edge *back;
    struct adm_marks marks;

    struct adm_table state_names; /* numbered as the states, and empty if none has a name */
    struct adm_table action_names;
    uint32_t *edge_name;  /* a number in action_names or ADM_NONE; NULL if no edge has a name */
    uint8_t *narrow_name; /* takes its place in a finished game with few names */
    struct adm_table atoms;
    uint32_t *label_first; /* as `first`; NULL if no state has a label */
    uint32_t *labels;
    uint8_t *unread; /* by state, up to `unread_count`: whether a task passes it by */
    uint32_t unread_count;

    struct adm_table keys; /* the bytes of explored states */
    uint32_t *numbered;    /* in the place of its slots, if those are numbers: the state plus 1 */
    uint32_t number_count;

    adm_state beyond;     /* the goal that the frontier of a look leads to, or 0 */
    adm_total least_aval; /* what that look proved of the initial state */
    adm_game *lender;     /* see adm_game_borrow */

    adm_game *base; /* of a product or an unrolled game */
    adm_state *origin;
    adm_total *spent;
    struct adm_product_map product;
    struct adm_stage_formulas
        *formulas; /* what a product's stages mean; see task/stage_formulas.h */
    void (*free_formulas)(struct adm_stage_formulas *formulas);

    /* Where the text ended, if it had no `goal` statement. The source is owned. */
    struct adm_place missing_goal;
};

static inline bool adm_is_env(const adm_game *game, adm_state state)
{
    return game->flags[state] & ADM_FLAG_ENV;
}

static inline bool adm_is_goal(const adm_game *game, adm_state state)
{
    return game->flags[state] & ADM_FLAG_GOAL;
}

static inline bool adm_game_is_unread(const adm_game *game, adm_state state)
{
    return state < game->unread_count && game->unread[state];
}

static inline uint32_t adm_degree(const adm_game *game, adm_state state)
{
    return game->first[state + 1] - game->first[state];
}

static inline struct adm_edge_names adm_edge_names(const adm_game *game)
{
    game = game->borrows_names ? game->base : game;
    return (struct adm_edge_names){game->edge_name, game->narrow_name};
}

/* The number in `action_names` of an action's name, or ADM_NONE. */
static inline uint32_t adm_action_name(const adm_game *game, adm_state state, adm_action action)
{
    uint32_t first =
        game->borrows_names ? game->base->first[game->origin[state]] : game->first[state];
    return adm_name_number(adm_edge_names(game), first + action);
}

/*
 * The middle of a counting sort into `count` lists. Before, first[i + 2] is the length of list i,
 * and the first two are 0. After, next[i] is where list i goes on, and next[count] is the total.
 * Once next[i]++ has placed every item, list i runs from first[i] to first[i + 1].
 */
static inline uint32_t *adm_start_lists(uint32_t *first, uint32_t count)
{
    for (size_t i = 0; i < count; i++)
        first[i + 2] += first[i + 1];
    return first + 1;
}

/* Another reference, for adm_game_destroy to give up. */
adm_game *adm_game_retain(const adm_game *game);

/* A game that shares all arrays with `lender`. It may be given `flags` or `marks` of its own. */
adm_status adm_game_borrow(adm_context *context, const adm_game *lender, adm_game **game);

/* Fails if the game's text had no `goal` statement. */
adm_status adm_game_require_goal(adm_context *context, const adm_game *game);

/* For messages: a state's or an action's name, cut to fit, or else `#` and its number. */
struct adm_title {
    char text[100];
};
struct adm_title adm_title(const char *name, uint32_t number);
struct adm_title adm_state_title(const adm_game *game, adm_state state);
struct adm_title adm_action_title(const adm_game *game, adm_state state, adm_action action);

#endif
