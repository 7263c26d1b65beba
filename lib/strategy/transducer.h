/* A transducer's insides: flat arrays that lie in a game and its values, or in an image. */
#ifndef ADM_STRATEGY_TRANSDUCER_H
#define ADM_STRATEGY_TRANSDUCER_H

#include "game/layout.h"
#include "solve/layout.h"

#include <admissible/transducer.h>

/* Part of an image's header, byte for byte. The world is the game whose states are sensed. */
struct adm_shape {
    uint32_t states;
    uint32_t edges;
    adm_state initial;
    uint32_t world_states;
    adm_state world_initial;
    uint32_t safe_paths;
    uint32_t stages; /* 0 if the game is no product */
    adm_state sink;
    uint32_t steps;
    uint32_t pairs;
    uint32_t state_names;
    uint32_t state_name_bytes;
    uint32_t action_names;
    uint32_t action_name_bytes;
    uint32_t named_edges; /* 0 or all */
    uint32_t state_size;
};

/* String i starts at offsets[i], and its NUL lies just before offsets[i + 1]. */
struct adm_strings {
    const uint32_t *offsets;
    const char *bytes;
};

/* It may be copied into the bytes of an adm_image. With may_alias, gcc 12 fails under -flto. */
struct adm_transducer {
    struct adm_shape shape;
    adm_objective objective;
    adm_risk risk;

    const uint8_t *flags;
    const uint32_t *first;
    const struct adm_edge *edges;
    struct adm_marks marks;
    struct adm_value_table table; /* with only what the objective and the risk need */
    struct adm_product_map product;
    struct adm_strings state_names;
    struct adm_strings action_names;
    struct adm_edge_names edge_names;
    const unsigned char *state_bytes;
    /* If a product has no `sensed`, its base's edges, by which `edge_names` goes too; else NULL. */
    const uint32_t *world_first;
    const struct adm_edge *world_edges;
    const uint8_t *world_flags; /* only for use with those */

    /* What owns the arrays. Both are NULL in an adm_image. */
    adm_values *values;
    char *storage;
};

/* An action's name by the edge's place in `edge_names`, or NULL. */
const char *adm_transducer_edge_name(const adm_transducer *transducer, uint32_t edge);

/* The entry of a key in the sorted list from first[0] to first[1], or NULL. */
static inline const struct adm_entry *adm_look_up(const uint32_t *first,
                                                  const struct adm_entry *entries, uint32_t key)
{
    for (uint32_t low = first[0], high = first[1]; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (entries[middle].key == key)
            return &entries[middle];
        if (entries[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

/* A product's state for a world state at a stage, or ADM_NONE. */
static inline adm_state adm_transducer_pair(const adm_transducer *transducer, adm_state state,
                                            uint32_t stage)
{
    const struct adm_product_map *map = &transducer->product;
    if (stage == ADM_NONE)
        return transducer->shape.sink;
    const struct adm_entry *pair = adm_look_up(map->pair_first + state, map->pairs, stage);
    return pair ? pair->value : ADM_NONE;
}

/* Whether a name, which may be NULL, is this one. */
bool adm_name_is(const char *name, const char *wanted);

#endif
