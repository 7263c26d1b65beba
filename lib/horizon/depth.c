#include "horizon/depth.h"

#include "game/draft.h"

enum {
    BEYOND = 1,
    STOP_PERIOD = 32, /* states between two calls of the stop callback */
    /* A guess at a depth's states from those of the last, so that small games need not grow. */
    GROWTH = 6,
    LEAST_ROOM = 64,
    MOST_ROOM = 2048
};

/* What adm_draft_add_state does, for a game with no labels and a cap of its own. */
static inline adm_status append(const struct adm_depths *depths, adm_game *game, uint8_t flags)
{
    size_t state = game->state_count;
    ADM_TRY(ADM_RESERVE(depths->memory, game->flags, state + 1));
    ADM_TRY(ADM_RESERVE(depths->memory, game->first, state + 2));
    game->flags[state] = flags;
    game->first[state] = game->first[state + 1] = game->edge_count;
    game->state_count++;
    return ADM_OK;
}

/* The state's edges lead on at this stage, with so many moves left. */
static inline adm_status add_edges(struct adm_depths *depths, adm_game *game, adm_stage stage,
                                   uint32_t moves)
{
    const adm_expansion *expansion = &depths->expansion;
    ADM_TRY(adm_draft_reserve_edges(depths->memory, game, expansion->offer_count));
    struct adm_edge *edges = game->edges + game->edge_count;
    for (uint32_t i = 0; i < expansion->offer_count; i++) {
        const struct adm_offer *offer = &expansion->offers[i];
        uint64_t *key = expansion->words + offer->start;
        size_t words = (offer->size + 7) / 8;
        while (words && !key[words])
            words--;
        key[0] = (uint64_t)stage << 32 | moves;
        edges[i].cost = offer->cost;
        ADM_TRY(
            adm_table_add_words(depths->memory, &depths->keys, key, words + 1, &edges[i].state));
    }
    game->edge_count += expansion->offer_count;
    return ADM_OK;
}

static inline adm_status cut(struct adm_depths *depths, adm_game *game, const void *state,
                             adm_stage stage)
{
    adm_total estimate = 0;
    ADM_TRY(adm_model_estimate(depths->model, state, stage, &estimate));
    if (estimate == ADM_INFINITY)
        return ADM_OK;
    depths->has_frontier = true;
    /* As Env's, its free edge does not ask for one more pass of the solver. */
    game->flags[game->state_count - 1] = ADM_FLAG_ENV;
    ADM_TRY(adm_draft_reserve_edges(depths->memory, game, 1));
    game->edges[game->edge_count++] = (struct adm_edge){BEYOND, (adm_cost)estimate};
    return ADM_OK;
}

__attribute__((always_inline)) static inline adm_status add_state(struct adm_depths *depths,
                                                                  adm_game *game, const void *state,
                                                                  adm_stage stage, uint32_t moves)
{
    adm_model *model = depths->model;
    adm_expansion *expansion = &depths->expansion;
    adm_state number = game->state_count;
    expansion->moves_left = moves;
    expansion->may_forget = true;
    expansion->skipping = moves ? ADM_SKIP_NEVER : ADM_SKIP_AT_SYS;
    ADM_TRY(adm_expansion_ask(expansion, model->expand, model->user, state, number));
    if (number)
        ADM_TRY(adm_model_read(model, expansion, stage, &stage));
    uint8_t owner = expansion->flags & ADM_FLAG_ENV;
    ADM_TRY(append(depths, game, owner | (stage == ADM_STAGE_DONE ? ADM_FLAG_GOAL : 0)));
    if (stage >= ADM_STAGE_DONE || !adm_expansion_has_edges(expansion))
        return ADM_OK;
    ADM_TRY(owner || moves ? add_edges(depths, game, stage, moves - !owner)
                           : cut(depths, game, state, stage));
    game->first[number + 1] = game->edge_count;
    return ADM_OK;
}

static inline void spell_out(struct adm_depths *depths, adm_state state)
{
    const char *key = adm_table_key(&depths->keys, state);
    size_t words = adm_table_key_size(&depths->keys, state) / 8;
    uint64_t *current = depths->current + 1;
    for (size_t i = 0, end = depths->current_size; i < words || i < end; i++) {
        uint64_t word = 0;
        if (i < words)
            memcpy(&word, key + 8 * i, 8);
        current[i] = word;
    }
    depths->current_size = words;
}

adm_status adm_depths_explore(struct adm_depths *depths, uint32_t moves, adm_game **made)
{
    adm_context *memory = depths->memory;
    /* One word before the key's first, so that the state is aligned as malloc() aligns. */
    if (!depths->current)
        ADM_TRY(ADM_NEW(memory, depths->current, depths->model->state_size / 8 + 3));
    uint32_t last_count = depths->keys.count;
    uint32_t room = last_count < MOST_ROOM / GROWTH ? GROWTH * last_count + LEAST_ROOM : MOST_ROOM;
    depths->has_frontier = depths->gave_up = false;
    adm_table_clear(&depths->keys);
    ADM_TRY(adm_table_expect(memory, &depths->keys, room, 28 * (size_t)room));
    ADM_TRY(adm_table_pad(memory, &depths->keys, BEYOND + 1));
    ADM_TRY(adm_draft_create(memory, made));
    adm_game *game = *made;
    ADM_TRY(ADM_RESERVE(memory, game->flags, room));
    ADM_TRY(ADM_RESERVE(memory, game->first, room));
    ADM_TRY(ADM_RESERVE(memory, game->edges, 4 * (size_t)room));
    ADM_TRY(add_state(depths, game, depths->start, depths->stage, moves));
    ADM_TRY(append(depths, game, ADM_FLAG_GOAL));
    for (adm_state v = game->state_count; v < depths->keys.count; v++) {
        if (depths->keys.count > depths->most_states ||
            (v % STOP_PERIOD == 2 && moves > 1 && depths->stop &&
             depths->stop(depths->stop_user))) {
            depths->gave_up = true;
            break;
        }
        ADM_TRY(adm_tick(depths->model->context, "looking ahead", v - 2, 0));
        spell_out(depths, v);
        uint64_t head = depths->current[1];
        ADM_TRY(
            add_state(depths, game, depths->current + 2, (adm_stage)(head >> 32), (uint32_t)head));
    }
    return ADM_OK;
}

void adm_depths_free(struct adm_depths *depths)
{
    adm_expansion_free(&depths->expansion);
    adm_table_free(&depths->keys);
    adm_block_free(depths->current);
    depths->current = NULL;
    depths->current_size = 0;
}
