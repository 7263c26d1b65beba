/* What a model's callback says of one state. Whoever explores reads it after the call. */
#ifndef ADM_GAME_EXPANSION_H
#define ADM_GAME_EXPANSION_H

#include "game/game.h"

#include <admissible/nominal.h>

/*
 * A target is stored after one word that is the explorer's own, in whole words with zeros to fill.
 * It takes at least this many, so that most targets have one size and need no loop.
 */
#define ADM_LEAST_WORDS 4

static inline size_t adm_target_words(size_t size)
{
    return size > 8 * (size_t)ADM_LEAST_WORDS ? (size + 7) / 8 : ADM_LEAST_WORDS;
}

struct adm_offer {
    size_t start; /* of that first word, in `words` */
    uint32_t size;
    adm_cost cost;
    uint32_t name; /* a number in action_names, or ADM_NONE */
    bool nominal;  /* whether it is marked, which counts only at a state of Env */
};

/* When the callback may leave out the edges. */
enum adm_skipping {
    ADM_SKIP_NEVER,
    ADM_SKIP_AT_SYS,
    ADM_SKIP_ALWAYS
};

#define ADM_RECENT_NAMES 32
#define ADM_MANY_RECENT_NAMES 1024

struct adm_expansion {
    /* Set by the explorer. What is NULL is not kept. */
    adm_context *context; /* hears of errors */
    adm_context *memory;  /* holds the arrays below, and the tables' */
    size_t state_size;
    uint32_t moves_left;
    enum adm_skipping skipping;
    bool may_forget;
    bool lazy;
    bool keeps_name;
    const struct adm_table *state_names; /* that the name will join */
    struct adm_table *action_names;
    struct adm_table *atoms;
    const struct adm_table *wanted; /* the atoms that make up `letter` */
    uint8_t *letter;                /* a bit for each of them */
    /* If set, it marks edges by their names, and the callback's own marks are ignored. It is asked
     * about Sys's edges too if they come before the owner. Set it while `offer_room` is 0. */
    adm_nominal_fn is_nominal;
    void *nominal_user;

    /* Heard. */
    adm_status status; /* the first error */
    uint8_t flags;
    bool has_owner;
    bool has_name;
    bool unread;
    bool skipped;
    bool has_marks; /* whether any state so far has marked an edge */
    char *name;
    uint32_t *labels;
    uint32_t label_count;
    struct adm_offer *offers;
    uint32_t first_offer; /* of this state */
    uint32_t offer_count;
    uint32_t offer_room;
    uint64_t *words;
    size_t word_count;
    size_t word_room;

    uint32_t recent[ADM_RECENT_NAMES]; /* by a name's address: a guess at its number */
    uint32_t
        *many_recent; /* or NULL; it replaces `recent` for a whole game, which has more names */
};

/* For a callback that gave `status` and no message, or no owner. */
adm_status adm_expansion_fail(const adm_expansion *expansion, adm_status status, uint32_t number);

/* As adm_expansion_ask, but the new offers follow those that are there. */
static inline adm_status adm_expansion_ask_more(adm_expansion *expansion, adm_expand_fn expand,
                                                void *user, const void *state, uint32_t number)
{
    expansion->status = ADM_OK;
    expansion->flags = 0;
    expansion->has_owner = expansion->has_name = expansion->unread = expansion->skipped = false;
    expansion->label_count = 0;
    expansion->first_offer = expansion->offer_count;
    if (expansion->wanted)
        memset(expansion->letter, 0, expansion->wanted->count / 8 + 1);

    uint64_t errors = expansion->context->error_count;
    adm_status status = expand(user, state, expansion);
    ADM_TRY(expansion->status);
    if (status ? expansion->context->error_count == errors : !expansion->has_owner)
        return adm_expansion_fail(expansion, status, number);
    return status;
}

/* Calls the model and checks what it said. `number` stands for a nameless state in messages. */
static inline adm_status adm_expansion_ask(adm_expansion *expansion, adm_expand_fn expand,
                                           void *user, const void *state, uint32_t number)
{
    expansion->offer_count = 0;
    expansion->word_count = 0;
    return adm_expansion_ask_more(expansion, expand, user, state, number);
}

/* Frees the arrays. The expansion can be used again. */
void adm_expansion_free(adm_expansion *expansion);

/* Writes all `state_size` bytes of an edge's target. */
static inline void adm_expansion_target(const adm_expansion *expansion, uint32_t edge, void *to)
{
    const struct adm_offer *offer = &expansion->offers[edge];
    memcpy(to, expansion->words + offer->start + 1, offer->size);
    if (offer->size < expansion->state_size)
        memset((char *)to + offer->size, 0, expansion->state_size - offer->size);
}

static inline bool adm_expansion_has_edges(const adm_expansion *expansion)
{
    return expansion->offer_count || expansion->skipped;
}

/* Adds the state that was heard of to a draft, with its name and labels but without its edges. */
adm_status adm_expansion_add_state(const adm_expansion *expansion, adm_game *game);

#endif
