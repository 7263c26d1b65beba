#include "horizon/depth.h"

#include "game/draft.h"

#define HOT __attribute__((always_inline)) static inline

enum {
    BEYOND = 0,
    STOP_PERIOD = 32, /* states between two calls of the stop callback */
    MOST_SORTED = 16  /* edges of a state that are tried cheapest first */
};

/*
 * The offers of an open state get new uses. The `name` becomes the target: a state, one of these,
 * or OPEN and a key. The first word of Sys's is its cost plus estimate, or infinite once followed.
 */
#define UNTRIED ADM_NONE
#define OPEN 0x80000000U

struct adm_open_state {
    uint32_t key;
    uint32_t first; /* its offers */
    uint32_t next;  /* all before this one are tried */
    uint32_t tried; /* the one that is being followed */
    adm_stage stage;
    uint32_t moves; /* at its targets */
    bool env;
    bool prunes;
    adm_total bound; /* cVal is at least this */
    struct adm_forced forced;
    adm_total cval;
};

static adm_status make_room(struct adm_depths *depths, uint32_t count)
{
    adm_context *memory = depths->memory;
    adm_values *values = depths->values;
    ADM_TRY(ADM_RESERVE(memory, values->game->flags, count));
    ADM_TRY(ADM_RESERVE(memory, values->game->first, (size_t)count + 1));
    ADM_TRY(ADM_RESERVE(memory, values->worth.forced, count));
    ADM_TRY(ADM_RESERVE(memory, values->worth.cval, count));
    ADM_TRY(ADM_RESERVE(memory, depths->numbers, count));
    depths->room = count;
    return ADM_OK;
}

/* Makes the next state of the game, whose edges are the last ones. */
HOT void finish(struct adm_depths *depths, uint32_t key, uint8_t flags, struct adm_forced forced,
                adm_total cval)
{
    adm_values *values = depths->values;
    adm_game *game = values->game;
    adm_state state = game->state_count++;
    game->first[state + 1] = game->edge_count;
    values->worth.forced[state] = forced;
    values->worth.cval[state] = cval;
    depths->numbers[key] = state;
    game->flags[state] = flags;
}

HOT void finish_at(struct adm_depths *depths, uint32_t key, uint8_t flags, adm_total value)
{
    finish(depths, key, flags, (struct adm_forced){value, value}, value);
}

HOT adm_status cut(struct adm_depths *depths, uint32_t key, const void *state, adm_stage stage)
{
    adm_game *game = depths->values->game;
    adm_total estimate = 0;
    ADM_TRY(adm_model_estimate(depths->model, state, stage, &estimate));
    if (estimate != ADM_INFINITY) {
        depths->has_frontier = true;
        ADM_TRY(adm_draft_reserve_edges(depths->memory, game, 1));
        game->edges[game->edge_count++] = (struct adm_edge){BEYOND, (adm_cost)estimate};
    }
    /* As Env's, its free edge does not ask for one more pass of lib/solve. */
    finish_at(depths, key, ADM_FLAG_ENV, estimate);
    return ADM_OK;
}

HOT const void *spell_out(struct adm_depths *depths, const struct adm_offer *offer)
{
    const uint64_t *words = depths->expansion.words + offer->start + 1;
    uint64_t *current = depths->current;
    size_t count = adm_target_words(offer->size);
    memcpy(current, words, ADM_LEAST_WORDS * sizeof *words);
    for (size_t i = ADM_LEAST_WORDS, end = depths->current_words; i < count || i < end; i++)
        current[i] = i < count ? words[i] : 0;
    depths->current_words = count;
    return current;
}

/* A lower bound on cVal of an offer's target. */
HOT adm_status estimate_target(struct adm_depths *depths, const struct adm_offer *offer,
                               const struct adm_open_state *from, adm_total *estimate)
{
    adm_model *model = depths->model;
    const void *state = spell_out(depths, offer);
    adm_stage stage = from->stage;
    if (model->task) {
        depths->glance.moves_left = from->moves;
        ADM_TRY(adm_expansion_ask(&depths->glance, model->expand, model->user, state, 0));
        ADM_TRY(adm_model_read(model, &depths->glance, stage, &stage));
    }
    *estimate = stage == ADM_STAGE_FAILED ? ADM_INFINITY : 0;
    return stage < ADM_STAGE_DONE ? adm_model_estimate(model, state, stage, estimate) : ADM_OK;
}

HOT adm_status open_state(struct adm_depths *depths, struct adm_open_state state)
{
    adm_expansion *expansion = &depths->expansion;
    ADM_TRY(ADM_RESERVE(depths->memory, depths->path, (size_t)depths->path_length + 1));
    depths->path[depths->path_length++] = state;
    if (state.env || depths->pruning == ADM_PRUNE_NONE)
        return ADM_OK;
    adm_total least = ADM_INFINITY;
    for (uint32_t i = state.first, end = expansion->offer_count; i < end; i++) {
        const struct adm_offer *offer = &expansion->offers[i];
        adm_total total = 0;
        ADM_TRY(estimate_target(depths, offer, &state, &total));
        total = adm_add(total, offer->cost);
        expansion->words[offer->start] = total;
        least = total < least ? total : least;
    }
    depths->path[depths->path_length - 1].bound = least;
    return ADM_OK;
}

/* Asks the model about a new state, and finishes it or opens it. Key 1 is the start. */
HOT adm_status visit(struct adm_depths *depths, uint32_t key, const void *state, adm_stage stage,
                     uint32_t moves, adm_total bound)
{
    adm_model *model = depths->model;
    adm_expansion *expansion = &depths->expansion;
    uint32_t first = expansion->offer_count;
    size_t words = expansion->word_count;
    expansion->moves_left = moves;
    expansion->skipping = moves ? ADM_SKIP_NEVER : ADM_SKIP_AT_SYS;
    ADM_TRY(adm_expansion_ask_more(expansion, model->expand, model->user, state, key));
    if (key > 1)
        ADM_TRY(adm_model_read(model, expansion, stage, &stage));
    bool env = expansion->flags & ADM_FLAG_ENV;
    bool goes_on = stage < ADM_STAGE_DONE && (expansion->offer_count > first || expansion->skipped);
    if (goes_on && (env || moves)) {
        enum adm_pruning least = env ? ADM_PRUNE_BOTH : ADM_PRUNE_SYS;
        return open_state(depths,
                          (struct adm_open_state){.key = key,
                                                  .first = first,
                                                  .next = first,
                                                  .stage = stage,
                                                  .moves = moves - !env,
                                                  .env = env,
                                                  .prunes = key > 1 && depths->pruning >= least,
                                                  .bound = bound,
                                                  .forced = {env ? 0 : ADM_INFINITY, ADM_INFINITY},
                                                  .cval = ADM_INFINITY});
    }
    expansion->offer_count = first;
    expansion->word_count = words;
    if (goes_on)
        return cut(depths, key, state, stage);
    bool done = stage == ADM_STAGE_DONE;
    finish_at(depths, key, (uint8_t)(env | (done ? ADM_FLAG_GOAL : 0)), done ? 0 : ADM_INFINITY);
    return ADM_OK;
}

/* The offer to follow next, or ADM_NONE if no other can change the state's values. */
HOT uint32_t pick(const struct adm_depths *depths, struct adm_open_state *state)
{
    const adm_expansion *expansion = &depths->expansion;
    uint32_t end = expansion->offer_count;
    if (!state->prunes)
        return state->next < end ? state->next++ : ADM_NONE;
    if (state->env) {
        bool settled = state->forced.aval == ADM_INFINITY && state->cval <= state->bound;
        return state->next < end && (!settled || depths->has_cycle) ? state->next++ : ADM_NONE;
    }
    adm_total least = depths->has_cycle ? ADM_INFINITY : state->forced.aval;
    if (least <= state->bound)
        return ADM_NONE;
    if (end - state->first > MOST_SORTED) {
        while (state->next < end && expansion->words[expansion->offers[state->next].start] >= least)
            state->next++;
        return state->next < end ? state->next++ : ADM_NONE;
    }
    uint32_t best = ADM_NONE;
    for (uint32_t i = state->first; i < end; i++) {
        adm_total total = expansion->words[expansion->offers[i].start];
        best = total < least ? i : best;
        least = total < least ? total : least;
    }
    return best;
}

/* Lets a state hear the values at the end of the offer that it followed. */
HOT void hear(struct adm_depths *depths, struct adm_open_state *state, uint32_t key)
{
    struct adm_offer *offer = &depths->expansion.offers[state->tried];
    adm_state target = depths->numbers[key];
    if (target == ADM_NONE) {
        depths->has_cycle = true;
        offer->name = OPEN | key;
        return;
    }
    offer->name = target;
    const struct adm_worth *worth = &depths->values->worth;
    adm_total cval = adm_add(adm_cval(worth, target), offer->cost);
    adm_total aval = adm_add(adm_aval(worth, target), offer->cost);
    adm_total tight = adm_add(adm_tight(worth, target), offer->cost);
    struct adm_forced *own = &state->forced;
    state->cval = cval < state->cval ? cval : state->cval;
    if (state->env) {
        own->aval = aval > own->aval ? aval : own->aval;
        own->tight = tight < own->tight ? tight : own->tight;
    } else if (aval < own->aval || (aval == own->aval && tight < own->tight)) {
        *own = (struct adm_forced){aval, tight};
    }
}

HOT adm_status close_state(struct adm_depths *depths, const struct adm_open_state *state)
{
    adm_expansion *expansion = &depths->expansion;
    adm_game *game = depths->values->game;
    ADM_TRY(adm_draft_reserve_edges(depths->memory, game, expansion->offer_count - state->first));
    struct adm_edge *edge = game->edges + game->edge_count;
    for (uint32_t i = state->first, end = expansion->offer_count; i < end; i++) {
        struct adm_offer offer = expansion->offers[i];
        *edge = (struct adm_edge){offer.name, offer.cost};
        edge += offer.name != UNTRIED;
    }
    game->edge_count = (uint32_t)(edge - game->edges);
    expansion->word_count = expansion->offers[state->first].start;
    expansion->offer_count = state->first;
    struct adm_forced forced = state->forced;
    forced.tight = forced.aval == ADM_INFINITY ? ADM_INFINITY : forced.tight;
    finish(depths, state->key, state->env, forced, state->cval);
    return ADM_OK;
}

static adm_status pause_for(struct adm_depths *depths, uint32_t key, uint32_t moves)
{
    depths->gave_up = key >= depths->most_states ||
                      (moves > 1 && depths->stop && depths->stop(depths->stop_user));
    return adm_tick(depths->model->context, "looking ahead", key - 2, 0);
}

/* Follows an offer of the last open state. Unless that opens another, the state hears of it. */
HOT adm_status follow(struct adm_depths *depths, struct adm_open_state *state, uint32_t moves)
{
    const struct adm_offer *offer = &depths->expansion.offers[state->tried];
    uint64_t *words = depths->expansion.words + offer->start;
    adm_total bound = state->env ? state->bound : words[0];
    bound = depths->pruning == ADM_PRUNE_BOTH && bound > offer->cost ? bound - offer->cost : 0;
    size_t count = adm_target_words(offer->size);
    while (count > ADM_LEAST_WORDS && !words[count])
        count--;
    words[0] = (uint64_t)state->stage << 32 | state->moves;
    uint32_t known = depths->keys.count;
    uint32_t key = 0;
    /* The constant lets the compiler unroll the usual case. */
    ADM_TRY(
        count == ADM_LEAST_WORDS
            ? adm_table_add_words(depths->memory, &depths->keys, words, ADM_LEAST_WORDS + 1, &key)
            : adm_table_add_words(depths->memory, &depths->keys, words, count + 1, &key));
    words[0] = ADM_INFINITY;
    if (key == known) {
        if (key % STOP_PERIOD == 2 || key >= depths->most_states) {
            ADM_TRY(pause_for(depths, key, moves));
            if (depths->gave_up)
                return ADM_OK;
        }
        if (key >= depths->room)
            ADM_TRY(make_room(depths, key + key / 2));
        depths->numbers[key] = ADM_NONE;
        ADM_TRY(visit(depths, key, spell_out(depths, offer), state->stage, state->moves, bound));
        if (depths->numbers[key] == ADM_NONE)
            return ADM_OK;
    }
    hear(depths, state, key);
    return ADM_OK;
}

static adm_status prepare(struct adm_depths *depths)
{
    adm_context *memory = depths->memory;
    uint32_t room = depths->expected;
    depths->has_frontier = depths->has_cycle = depths->gave_up = false;
    depths->path_length = depths->expansion.offer_count = 0;
    depths->expansion.word_count = 0;
    depths->values = NULL;
    if (!depths->current) {
        ADM_TRY(ADM_NEW(memory, depths->current, adm_target_words(depths->model->state_size)));
        ADM_TRY(ADM_RESERVE(memory, depths->path, 16));
    }
    adm_table_clear(&depths->keys);
    ADM_TRY(
        adm_table_expect(memory, &depths->keys, room, (8 * ADM_LEAST_WORDS + 9) * (size_t)room));
    ADM_TRY(adm_table_pad(memory, &depths->keys, 2));
    ADM_TRY(ADM_NEW(memory, depths->values, 1));
    atomic_init(&depths->values->references, 1);
    depths->values->zero_cycle = ADM_NONE;
    ADM_TRY(adm_draft_create(memory, &depths->values->game));
    ADM_TRY(make_room(depths, room));
    depths->values->game->first[0] = 0;
    depths->numbers[1] = ADM_NONE;
    finish_at(depths, BEYOND, ADM_FLAG_GOAL, 0);
    return adm_draft_reserve_edges(memory, depths->values->game, 3 * room);
}

adm_status adm_depths_search(struct adm_depths *depths, uint32_t moves)
{
    ADM_TRY(prepare(depths));
    ADM_TRY(visit(depths, 1, depths->start, depths->stage, moves, 0));
    while (depths->path_length && !depths->gave_up) {
        struct adm_open_state *state = &depths->path[depths->path_length - 1];
        state->tried = pick(depths, state);
        if (state->tried != ADM_NONE) {
            ADM_TRY(follow(depths, state, moves));
            continue;
        }
        ADM_TRY(close_state(depths, state));
        if (--depths->path_length)
            hear(depths, state - 1, state->key);
    }
    adm_game *game = depths->values->game;
    game->initial = game->state_count - 1;
    for (uint32_t e = 0; depths->has_cycle && !depths->gave_up && e < game->edge_count; e++)
        if (game->edges[e].state & OPEN)
            game->edges[e].state = depths->numbers[game->edges[e].state & ~OPEN];
    return ADM_OK;
}

void adm_depths_free(struct adm_depths *depths)
{
    adm_expansion_free(&depths->expansion);
    adm_expansion_free(&depths->glance);
    adm_table_free(&depths->keys);
    adm_block_free(depths->numbers);
    adm_block_free(depths->path);
    adm_block_free(depths->current);
    depths->numbers = NULL;
    depths->path = NULL;
    depths->current = NULL;
    depths->current_words = 0;
}
