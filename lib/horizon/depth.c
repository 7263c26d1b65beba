/*
 * The depth-first search of depth.h; adm_depth_search_run() at the end is its loop. A state is
 * *open* while it is on the path. The loop takes the last open state and follows its next edge. A
 * new target is visited: it is valued at once if plays end there, and else it is opened. When an
 * open state has no edge left to follow, it is closed, and its values are backed up to the state
 * before it.
 */
#include "horizon/depth.h"

#include "game/draft.h"

#define HOT __attribute__((always_inline)) static inline

enum {
    FRONTIER_GOAL = 0, /* the key and the number of the goal beyond the frontier */
    START_KEY = 1,
    FIRST_FOUND_KEY = 2,
    STOP_PERIOD = 32, /* states between two calls of the stop callback */
    MOST_SORTED = 16  /* a state with more edges tries them in order, not cheapest first */
};

/*
 * An *offer* is an edge as the model gave it: a cost and the bytes of a target (game/expansion.h).
 * The search keeps its own notes in two spare places of each:
 * - `name` is UNTRIED until the edge is followed, and then the target's number. If the target is
 *   still open it has no number yet, so this is ON_PATH plus its key until the search ends.
 * - The word before the target's bytes is, for an edge of Sys under pruning, its cost plus the
 *   target's estimate. It is infinite once the edge has been followed. For the moment of looking
 *   the target up, follow_edge() puts the first word of its key there.
 */
#define UNTRIED ADM_NONE
#define ON_PATH 0x80000000U

struct adm_open_state {
    uint32_t key;
    uint32_t first;  /* its first offer; the rest follow, up to those of the next open state */
    uint32_t next;   /* the offer to try next, if they are tried in order */
    uint32_t tried;  /* the offer that is being followed */
    adm_stage stage; /* after the task has read this state */
    uint32_t moves;  /* Sys's moves left at its targets */
    bool env;
    bool prunes;              /* whether it may leave edges out */
    adm_total bound;          /* cVal is at least this */
    struct adm_forced forced; /* this and cVal are over the edges followed so far */
    adm_total cval;
};

static adm_status make_room(struct adm_depth_search *search, uint32_t count)
{
    adm_context *memory = search->memory;
    adm_values *values = search->values;
    ADM_TRY(ADM_RESERVE(memory, values->game->flags, count));
    ADM_TRY(ADM_RESERVE(memory, values->game->first, (size_t)count + 1));
    ADM_TRY(ADM_RESERVE(memory, values->table.forced, count));
    ADM_TRY(ADM_RESERVE(memory, values->table.cval, count));
    ADM_TRY(ADM_RESERVE(memory, search->numbers, count));
    search->room = count;
    return ADM_OK;
}

/* Adds a valued state to the game. Its edges are those added since the state before it. */
HOT void add_state(struct adm_depth_search *search, uint32_t key, uint8_t flags,
                   struct adm_forced forced, adm_total cval)
{
    adm_values *values = search->values;
    adm_game *game = values->game;
    adm_state state = game->state_count++;
    game->first[state + 1] = game->edge_count;
    values->table.forced[state] = forced;
    values->table.cval[state] = cval;
    search->numbers[key] = state;
    game->flags[state] = flags;
}

/* Adds a state where no one has a choice, so that all its values are equal. */
HOT void add_leaf(struct adm_depth_search *search, uint32_t key, uint8_t flags, adm_total value)
{
    add_state(search, key, flags, (struct adm_forced){value, value}, value);
}

/* Adds a state where Sys has no moves left. If its estimate is infinite, it is a dead end. */
HOT adm_status add_frontier_state(struct adm_depth_search *search, uint32_t key, const void *state,
                                  adm_stage stage)
{
    adm_game *game = search->values->game;
    adm_total estimate = 0;
    ADM_TRY(adm_model_estimate(search->model, state, stage, &estimate));
    if (estimate != ADM_INFINITY) {
        search->has_frontier = true;
        ADM_TRY(adm_draft_reserve_edges(search->memory, game, 1));
        game->edges[game->edge_count++] = (struct adm_edge){FRONTIER_GOAL, (adm_cost)estimate};
    }
    /* It is given to Env, since a free edge of Sys would make lib/solve run extra passes. */
    add_leaf(search, key, ADM_FLAG_ENV, estimate);
    return ADM_OK;
}

/* Copies an offer's target, which may lack its last zeros, to `current` at its full size. */
HOT const void *unpack_target(struct adm_depth_search *search, const struct adm_offer *offer)
{
    const uint64_t *words = search->expansion.words + offer->start + 1;
    uint64_t *current = search->current;
    size_t count = adm_target_words(offer->size);
    memcpy(current, words, ADM_LEAST_WORDS * sizeof *words);
    for (size_t i = ADM_LEAST_WORDS, end = search->current_words; i < count || i < end; i++)
        current[i] = i < count ? words[i] : 0;
    search->current_words = count;
    return current;
}

/* A lower bound on cVal of an offer's target. */
HOT adm_status estimate_target(struct adm_depth_search *search, const struct adm_offer *offer,
                               const struct adm_open_state *from, adm_total *estimate)
{
    adm_model *model = search->model;
    const void *state = unpack_target(search, offer);
    adm_stage stage = from->stage;
    if (model->task) {
        search->label_query.moves_left = from->moves;
        ADM_TRY(adm_expansion_ask(&search->label_query, model->expand, model->user, state, 0));
        ADM_TRY(adm_model_read(model, &search->label_query, stage, &stage));
    }
    *estimate = stage == ADM_STAGE_FAILED ? ADM_INFINITY : 0;
    return stage < ADM_STAGE_DONE ? adm_model_estimate(model, state, stage, estimate) : ADM_OK;
}

/* Puts a state on the path. For pruning, each edge of Sys gets its cost plus estimate. */
HOT adm_status open_state(struct adm_depth_search *search, struct adm_open_state state)
{
    adm_expansion *expansion = &search->expansion;
    ADM_TRY(ADM_RESERVE(search->memory, search->path, (size_t)search->path_length + 1));
    search->path[search->path_length++] = state;
    if (state.env || search->pruning == ADM_PRUNE_NONE)
        return ADM_OK;
    adm_total least = ADM_INFINITY;
    for (uint32_t i = state.first, end = expansion->offer_count; i < end; i++) {
        const struct adm_offer *offer = &expansion->offers[i];
        adm_total total = 0;
        ADM_TRY(estimate_target(search, offer, &state, &total));
        total = adm_add(total, offer->cost);
        expansion->words[offer->start] = total;
        least = total < least ? total : least;
    }
    search->path[search->path_length - 1].bound = least;
    return ADM_OK;
}

/*
 * Asks the model about a new state, and lets the task read it; it has read the start already. The
 * state is opened if plays go on from it. Otherwise it is a frontier state, a goal or a dead end,
 * and is added to the game at once. `bound` is a lower bound on its cVal.
 */
HOT adm_status visit(struct adm_depth_search *search, uint32_t key, const void *state,
                     adm_stage stage, uint32_t moves, adm_total bound)
{
    adm_model *model = search->model;
    adm_expansion *expansion = &search->expansion;
    uint32_t first = expansion->offer_count;
    size_t words = expansion->word_count;
    expansion->moves_left = moves;
    expansion->skipping = moves ? ADM_SKIP_NEVER : ADM_SKIP_AT_SYS;
    ADM_TRY(adm_expansion_ask_more(expansion, model->expand, model->user, state, key));
    if (key != START_KEY)
        ADM_TRY(adm_model_read(model, expansion, stage, &stage));
    bool env = expansion->flags & ADM_FLAG_ENV;
    bool goes_on = stage < ADM_STAGE_DONE && (expansion->offer_count > first || expansion->skipped);
    if (goes_on && (env || moves)) {
        enum adm_pruning needed = env ? ADM_PRUNE_BOTH : ADM_PRUNE_SYS;
        return open_state(
            search, (struct adm_open_state){.key = key,
                                            .first = first,
                                            .next = first,
                                            .stage = stage,
                                            .moves = moves - !env,
                                            .env = env,
                                            .prunes = key != START_KEY && search->pruning >= needed,
                                            .bound = bound,
                                            .forced = {env ? 0 : ADM_INFINITY, ADM_INFINITY},
                                            .cval = ADM_INFINITY});
    }
    expansion->offer_count = first;
    expansion->word_count = words;
    if (goes_on)
        return add_frontier_state(search, key, state, stage);
    bool done = stage == ADM_STAGE_DONE;
    add_leaf(search, key, (uint8_t)(env | (done ? ADM_FLAG_GOAL : 0)), done ? 0 : ADM_INFINITY);
    return ADM_OK;
}

/*
 * The offer to follow next, or ADM_NONE if no other can change the state's values. Under pruning,
 * Sys tries the least cost plus estimate first, and only those below its aVal so far. Once a cycle
 * has been seen the values so far may be wrong, so they prune nothing.
 */
HOT uint32_t next_edge(const struct adm_depth_search *search, struct adm_open_state *state)
{
    const adm_expansion *expansion = &search->expansion;
    uint32_t end = expansion->offer_count;
    if (!state->prunes)
        return state->next < end ? state->next++ : ADM_NONE;
    if (state->env) {
        bool is_final = state->forced.aval == ADM_INFINITY && state->cval <= state->bound;
        return state->next < end && (!is_final || search->has_cycle) ? state->next++ : ADM_NONE;
    }
    adm_total to_beat = search->has_cycle ? ADM_INFINITY : state->forced.aval;
    if (to_beat <= state->bound)
        return ADM_NONE;
    if (end - state->first > MOST_SORTED) {
        while (state->next < end &&
               expansion->words[expansion->offers[state->next].start] >= to_beat)
            state->next++;
        return state->next < end ? state->next++ : ADM_NONE;
    }
    uint32_t best = ADM_NONE;
    for (uint32_t i = state->first; i < end; i++) {
        adm_total total = expansion->words[expansion->offers[i].start];
        best = total < to_beat ? i : best;
        to_beat = total < to_beat ? total : to_beat;
    }
    return best;
}

/*
 * Updates a state's values with those of `key`, the target of the edge that it followed. For aVal
 * Env takes the greatest and Sys the least. For cVal both take the least.
 */
HOT void back_up(struct adm_depth_search *search, struct adm_open_state *state, uint32_t key)
{
    struct adm_offer *offer = &search->expansion.offers[state->tried];
    adm_state target = search->numbers[key];
    if (target == ADM_NONE) {
        search->has_cycle = true;
        offer->name = ON_PATH | key;
        return;
    }
    offer->name = target;
    const struct adm_value_table *table = &search->values->table;
    adm_total cval = adm_add(adm_cval(table, target), offer->cost);
    adm_total aval = adm_add(adm_aval(table, target), offer->cost);
    adm_total tight = adm_add(adm_tight(table, target), offer->cost);
    struct adm_forced *own = &state->forced;
    state->cval = cval < state->cval ? cval : state->cval;
    if (state->env) {
        own->aval = aval > own->aval ? aval : own->aval;
        own->tight = tight < own->tight ? tight : own->tight;
    } else if (aval < own->aval || (aval == own->aval && tight < own->tight)) {
        *own = (struct adm_forced){aval, tight};
    }
}

/* Marks the edges that close_state() is about to add for a state of Env. */
static adm_status add_marks(struct adm_depth_search *search, uint32_t first)
{
    const adm_expansion *expansion = &search->expansion;
    adm_game *game = search->values->game;
    for (uint32_t i = first, edge = game->edge_count; i < expansion->offer_count; i++) {
        if (expansion->offers[i].name == UNTRIED)
            continue;
        if (expansion->offers[i].nominal)
            ADM_TRY(adm_marks_add(search->memory, &game->marks, edge));
        edge++;
    }
    return ADM_OK;
}

/* Adds the last open state to the game, with the edges that it followed, and pops its offers. */
HOT adm_status close_state(struct adm_depth_search *search, const struct adm_open_state *state)
{
    adm_expansion *expansion = &search->expansion;
    adm_game *game = search->values->game;
    ADM_TRY(adm_draft_reserve_edges(search->memory, game, expansion->offer_count - state->first));
    if (expansion->has_marks && state->env)
        ADM_TRY(add_marks(search, state->first));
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
    add_state(search, state->key, state->env, forced, state->cval);
    return ADM_OK;
}

/*
 * Gives up at the cap on states, or if the stop callback says so and this is not depth 1. It also
 * reports progress.
 */
static adm_status check_limits(struct adm_depth_search *search, uint32_t key, uint32_t moves)
{
    search->gave_up = key >= search->most_states ||
                      (moves > 1 && search->stop && search->stop(search->stop_user));
    return adm_progress_step(search->model->context, "looking ahead", key - FIRST_FOUND_KEY, 0);
}

/*
 * Follows the offer `tried` of the last open state, and visits its target if that is new. The
 * target's values are backed up now, unless it was opened: then that happens when it is closed.
 */
HOT adm_status follow_edge(struct adm_depth_search *search, struct adm_open_state *state,
                           uint32_t moves)
{
    const struct adm_offer *offer = &search->expansion.offers[state->tried];
    uint64_t *words = search->expansion.words + offer->start;
    /* A lower bound on the target's cVal, which only Env's pruning needs. */
    adm_total bound = state->env ? state->bound : words[0];
    bound = search->pruning == ADM_PRUNE_BOTH && bound > offer->cost ? bound - offer->cost : 0;
    /* The spare word takes the stage and moves, so that the target can be looked up in place. */
    size_t count = adm_target_words(offer->size);
    while (count > ADM_LEAST_WORDS && !words[count])
        count--;
    words[0] = (uint64_t)state->stage << 32 | state->moves;
    uint32_t new_key = search->keys.count;
    uint32_t key = 0;
    /* The constant lets the compiler unroll the usual case. */
    ADM_TRY(
        count == ADM_LEAST_WORDS
            ? adm_table_add_words(search->memory, &search->keys, words, ADM_LEAST_WORDS + 1, &key)
            : adm_table_add_words(search->memory, &search->keys, words, count + 1, &key));
    words[0] = ADM_INFINITY;
    if (key == new_key) {
        if (key % STOP_PERIOD == FIRST_FOUND_KEY || key >= search->most_states) {
            ADM_TRY(check_limits(search, key, moves));
            if (search->gave_up)
                return ADM_OK;
        }
        if (key >= search->room)
            ADM_TRY(make_room(search, key + key / 2));
        search->numbers[key] = ADM_NONE;
        ADM_TRY(
            visit(search, key, unpack_target(search, offer), state->stage, state->moves, bound));
        if (search->numbers[key] == ADM_NONE)
            return ADM_OK;
    }
    back_up(search, state, key);
    return ADM_OK;
}

/*
 * Begins a game that has only the goal beyond the frontier. Its key and the start's are reserved.
 */
static adm_status prepare(struct adm_depth_search *search)
{
    adm_context *memory = search->memory;
    uint32_t room = search->expected;
    search->has_frontier = search->has_cycle = search->gave_up = false;
    search->path_length = search->expansion.offer_count = 0;
    search->expansion.word_count = 0;
    search->values = NULL;
    if (!search->current) {
        ADM_TRY(ADM_NEW(memory, search->current, adm_target_words(search->model->state_size)));
        ADM_TRY(ADM_RESERVE(memory, search->path, 16));
    }
    adm_table_clear(&search->keys);
    ADM_TRY(
        adm_table_expect(memory, &search->keys, room, (8 * ADM_LEAST_WORDS + 9) * (size_t)room));
    ADM_TRY(adm_table_pad(memory, &search->keys, 2));
    ADM_TRY(ADM_NEW(memory, search->values, 1));
    atomic_init(&search->values->references, 1);
    search->values->zero_cycle = ADM_NONE;
    ADM_TRY(adm_draft_create(memory, &search->values->game));
    ADM_TRY(make_room(search, room));
    search->values->game->first[0] = 0;
    search->numbers[START_KEY] = ADM_NONE;
    add_leaf(search, FRONTIER_GOAL, ADM_FLAG_GOAL, 0);
    return adm_draft_reserve_edges(memory, search->values->game, 3 * room);
}

static adm_status run(struct adm_depth_search *search, uint32_t moves)
{
    ADM_TRY(prepare(search));
    ADM_TRY(visit(search, START_KEY, search->start, search->stage, moves, 0));
    while (search->path_length && !search->gave_up) {
        struct adm_open_state *state = &search->path[search->path_length - 1];
        state->tried = next_edge(search, state);
        if (state->tried != ADM_NONE) {
            ADM_TRY(follow_edge(search, state, moves));
            continue;
        }
        ADM_TRY(close_state(search, state));
        if (--search->path_length)
            back_up(search, state - 1, state->key);
    }
    adm_game *game = search->values->game;
    game->initial = game->state_count - 1;
    /* The targets of the edges that closed a cycle have their numbers by now. */
    for (uint32_t e = 0; search->has_cycle && !search->gave_up && e < game->edge_count; e++)
        if (game->edges[e].state & ON_PATH)
            game->edges[e].state = search->numbers[game->edges[e].state & ~ON_PATH];
    return ADM_OK;
}

/*
 * The edges of Env that cannot change aVal or cVal can still change the nominal values. That shows
 * only once the model has marked one, so the search may have to begin again.
 */
adm_status adm_depth_search_run(struct adm_depth_search *search, uint32_t moves)
{
    for (;;) {
        ADM_TRY(run(search, moves));
        if (search->pruning != ADM_PRUNE_BOTH || !search->expansion.has_marks)
            return ADM_OK;
        search->pruning = ADM_PRUNE_SYS;
        adm_values_destroy(search->values);
    }
}

void adm_depth_search_free(struct adm_depth_search *search)
{
    adm_expansion_free(&search->expansion);
    adm_expansion_free(&search->label_query);
    adm_table_free(&search->keys);
    adm_block_free(search->numbers);
    adm_block_free(search->path);
    adm_block_free(search->current);
    search->numbers = NULL;
    search->path = NULL;
    search->current = NULL;
    search->current_words = 0;
}
