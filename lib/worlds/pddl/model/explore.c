#include "worlds/pddl/model/explore.h"

#include "worlds/pddl/grounding/size.h"
#include "worlds/pddl/model/forget.h"

#include <admissible/nominal.h>

/* In a whole game, states are named by their facts until that fills so much, and then by number. */
#define SPELLED_BYTES (32 << 20)

/* With more moves than this, a lazy look does not forget in each successor. */
#define FEW_MOVES 8

/* One state's expansion. */
struct visit {
    struct pddl_explorer *explorer;
    struct pddl_relaxed *relaxed; /* NULL if nothing is to be forgotten */
    const uint32_t *state;
    const uint32_t *view;
    adm_expansion *expansion;
    bool names_actions;
};

struct whole_game {
    struct pddl_explorer *explorer;
    uint32_t flags;
    size_t spelled; /* bytes of state names */
    uint32_t expanded;
};

static uint32_t operator_words(const struct pddl_ground *ground)
{
    return ground->operators.count / 32 + 1;
}

static adm_status forget(const struct visit *visit, uint32_t *state)
{
    bool is_lazy = adm_expansion_is_lazy(visit->expansion);
    return (is_lazy ? adm_pddl_forget_if_it_pays : adm_pddl_forget)(visit->relaxed, state);
}

/* Where the bits are the state's own, there is nothing new to forget. */
static adm_status add_edge(const struct visit *visit, const uint32_t *bits, uint32_t turn,
                           adm_cost cost, const char *name)
{
    uint32_t words = visit->explorer->ground->words;
    uint32_t *next = visit->explorer->next;
    pddl_copy_bits(next, bits, words);
    next[words] = turn;
    if (visit->relaxed && bits != visit->state)
        ADM_TRY(forget(visit, next));
    return adm_expansion_add_edge(visit->expansion, next, cost, visit->names_actions ? name : NULL);
}

static enum pddl_turn turn_after(const struct pddl_explorer *explorer,
                                 const struct pddl_operator *taken)
{
    return explorer->has_env && !pddl_action_of(explorer->ground, taken)->is_env ? PDDL_ENV_ACTS
                                                                                 : PDDL_SYS_ACTS;
}

/* The action's edge has paid for the cheapest outcome, so these pay the rest. */
static adm_status add_outcomes(const struct visit *visit, const struct pddl_operator *taken)
{
    struct pddl_explorer *explorer = visit->explorer;
    struct pddl_outcomes *outcomes = &explorer->outcomes;
    uint32_t words = explorer->ground->words;
    if (adm_expansion_skip_edges(visit->expansion))
        return ADM_OK;
    ADM_TRY(adm_pddl_outcomes_find(outcomes, taken, visit->view));
    memset(explorer->varying, 0, (words + 1) * sizeof *explorer->varying);
    for (uint32_t i = 1; i < outcomes->count; i++)
        for (uint32_t word = 0; word <= words; word++)
            explorer->varying[word] |=
                pddl_outcome(outcomes, i)[word] ^ pddl_outcome(outcomes, 0)[word];
    for (uint32_t i = 0; i < outcomes->count; i++) {
        const uint32_t *outcome = pddl_outcome(outcomes, i);
        if (visit->names_actions)
            ADM_TRY(adm_pddl_name_outcome(&explorer->namer, outcome, explorer->varying));
        ADM_TRY(add_edge(visit, outcome, turn_after(explorer, taken),
                         outcome[words] - outcomes->least_cost, explorer->namer.name.items));
        if (adm_pddl_outcome_is_nominal(&explorer->nominal, outcomes, i, explorer->varying))
            ADM_TRY(adm_expansion_mark_nominal(visit->expansion));
    }
    return ADM_OK;
}

/* Adds the edge of the operator whose outcomes have just been found. */
static adm_status add_action(const struct visit *visit, uint32_t number)
{
    struct pddl_explorer *explorer = visit->explorer;
    const struct pddl_operator *taken = &explorer->ground->operators.items[number];
    const struct pddl_outcomes *outcomes = &explorer->outcomes;
    bool certain = outcomes->count == 1;
    ADM_TRY(add_edge(visit, certain ? pddl_outcome(outcomes, 0) : visit->state,
                     certain ? turn_after(explorer, taken) : PDDL_ENV_RESOLVES + number,
                     outcomes->least_cost, adm_pddl_name_operator(&explorer->namer, taken)));
    bool is_nominal = explorer->nominal.operators && pddl_bit(explorer->nominal.operators, number);
    return is_nominal ? adm_expansion_mark_nominal(visit->expansion) : ADM_OK;
}

const uint32_t *adm_pddl_view(struct pddl_explorer *explorer, const uint32_t *state)
{
    const struct pddl_ground *ground = explorer->ground;
    if (ground->view_words == ground->words)
        return state;
    memcpy(explorer->view, state, ground->words * sizeof *state);
    adm_pddl_derive(&explorer->deriver, explorer->view);
    return explorer->view;
}

static void find_view(struct visit *visit)
{
    visit->view = adm_pddl_view(visit->explorer, visit->state);
}

/* They often come in order. If not, a set sorts them. */
static void sort_moves(struct pddl_explorer *explorer)
{
    uint32_t *moves = explorer->moves.items;
    uint32_t count = explorer->moves.count;
    uint32_t sorted = 1;
    while (sorted < count && moves[sorted - 1] < moves[sorted])
        sorted++;
    if (sorted >= count)
        return;
    for (uint32_t i = 0; i < count; i++)
        pddl_set_bit(explorer->applicable, moves[i]);
    for (uint32_t i = 0, number = 0; i < count; i++) {
        number = pddl_next_bit(explorer->applicable, operator_words(explorer->ground), number);
        pddl_clear_bit(explorer->applicable, number);
        moves[i] = number;
    }
}

/*
 * Lists in `moves` the operators whose precondition holds, trying only those that watch a true bit.
 * It gives up as soon as one is certain to apply, if the edges may then be skipped.
 */
static adm_status find_candidates(const struct visit *visit, bool of_env, bool *skipped)
{
    struct pddl_explorer *explorer = visit->explorer;
    const struct pddl_ground *ground = explorer->ground;
    bool has_edge = of_env || !visit->expansion;
    explorer->moves.count = 0;
    for (uint32_t word = 0; word <= ground->view_words; word++) {
        uint32_t checked = explorer->moves.count;
        adm_pddl_try_watchers(&explorer->watchers, word, of_env, visit->view, &explorer->moves);
        while (!has_edge && checked < explorer->moves.count) {
            const struct pddl_operator *candidate =
                &ground->operators.items[explorer->moves.items[checked++]];
            ADM_TRY(adm_pddl_outcomes_find(&explorer->outcomes, candidate, visit->view));
            has_edge = explorer->outcomes.count > 0;
            *skipped = has_edge && adm_expansion_skip_edges(visit->expansion);
            if (*skipped)
                return ADM_OK;
        }
    }
    sort_moves(explorer);
    return ADM_OK;
}

/* Forgets once in the state itself, in place of once in each of many successors. */
static adm_status forget_late(struct visit *visit)
{
    struct pddl_explorer *explorer = visit->explorer;
    visit->state = memcpy(explorer->source, visit->state, pddl_size_of_state(explorer->ground));
    ADM_TRY(forget(visit, explorer->source));
    visit->relaxed = NULL;
    find_view(visit);
    return ADM_OK;
}

static adm_status add_actions(struct visit *visit, bool of_env)
{
    struct pddl_explorer *explorer = visit->explorer;
    bool skipped = of_env && adm_expansion_skip_edges(visit->expansion);
    if (!skipped)
        ADM_TRY(find_candidates(visit, of_env, &skipped));
    if (skipped)
        return ADM_OK;
    if (visit->relaxed && explorer->moves.count > FEW_MOVES &&
        adm_expansion_is_lazy(visit->expansion))
        ADM_TRY(forget_late(visit));
    if (of_env)
        ADM_TRY(add_edge(visit, visit->state, PDDL_SYS_ACTS, 0, PDDL_PASS));
    if (of_env && explorer->nominal.pass)
        ADM_TRY(adm_expansion_mark_nominal(visit->expansion));
    for (uint32_t i = 0; i < explorer->moves.count; i++) {
        uint32_t number = explorer->moves.items[i];
        ADM_TRY(adm_pddl_outcomes_find(&explorer->outcomes,
                                       &explorer->ground->operators.items[number], visit->view));
        if (explorer->outcomes.count)
            ADM_TRY(add_action(visit, number));
    }
    return ADM_OK;
}

adm_status adm_pddl_list_moves(struct pddl_explorer *explorer, const uint32_t *state)
{
    const struct pddl_ground *ground = explorer->ground;
    struct visit visit = {.explorer = explorer, .state = state};
    pddl_numbers *moves = &explorer->moves;
    bool of_env = state[ground->words] == PDDL_ENV_ACTS;
    bool skipped = false;
    uint32_t kept = 0;
    find_view(&visit);
    ADM_TRY(find_candidates(&visit, of_env, &skipped));
    for (uint32_t i = 0; i < moves->count; i++) {
        ADM_TRY(adm_pddl_outcomes_find(&explorer->outcomes,
                                       &ground->operators.items[moves->items[i]], visit.view));
        if (explorer->outcomes.count)
            moves->items[kept++] = moves->items[i];
    }
    moves->count = kept;
    if (!of_env)
        return ADM_OK;
    moves->count++;
    memmove(moves->items + 1, moves->items, kept * sizeof *moves->items);
    moves->items[0] = ground->operators.count;
    return ADM_OK;
}

void adm_pddl_add_labels(const struct pddl_explorer *explorer, const uint32_t *view,
                         adm_expansion *expansion)
{
    for (uint32_t i = 0; explorer->labels && i < explorer->labels->count; i++) {
        const struct pddl_label *label = &explorer->labels->items[i];
        if (label->bit == ADM_NONE ? pddl_holds(explorer->ground, label->condition, view)
                                   : pddl_bit(view, label->bit))
            adm_expansion_add_label(expansion, label->name);
    }
}

static adm_status describe(struct visit *visit)
{
    struct pddl_explorer *explorer = visit->explorer;
    const struct pddl_ground *ground = explorer->ground;
    uint32_t turn = visit->state[ground->words];
    find_view(visit);
    adm_expansion_set_owner(visit->expansion,
                            turn == PDDL_SYS_ACTS ? ADM_PLAYER_SYS : ADM_PLAYER_ENV);
    adm_pddl_add_labels(explorer, visit->view, visit->expansion);
    if (turn >= PDDL_ENV_RESOLVES)
        return add_outcomes(visit, &ground->operators.items[turn - PDDL_ENV_RESOLVES]);
    if (pddl_holds(ground, ground->goal, visit->view)) {
        adm_expansion_set_goal(visit->expansion);
        if (!explorer->labels)
            return ADM_OK;
    }
    return add_actions(visit, turn == PDDL_ENV_ACTS);
}

adm_status adm_pddl_check_state(const struct pddl_ground *ground, const uint32_t *state)
{
    if (state[ground->words] >= PDDL_ENV_RESOLVES + ground->operators.count ||
        pddl_next_bit(state, ground->words, ground->state_bits) != ADM_NONE)
        return ADM_FAIL(ground->lifted->context, ADM_ERROR_ARGUMENT,
                        "these bytes are no state of the PDDL problem");
    return ADM_OK;
}

adm_status adm_pddl_expand(struct pddl_explorer *explorer, struct pddl_relaxed *relaxed,
                           const uint32_t *state, adm_expansion *expansion)
{
    struct visit visit = {explorer, relaxed,   state,
                          NULL,     expansion, adm_expansion_wants_action_names(expansion)};
    ADM_TRY(adm_pddl_check_state(explorer->ground, state));
    if (adm_expansion_wants_name(expansion)) {
        ADM_TRY(adm_pddl_name_state(&explorer->namer, state));
        adm_pddl_abridge(&explorer->namer, state);
        ADM_TRY(adm_expansion_set_name(expansion, explorer->namer.name.items));
    }
    return describe(&visit);
}

static adm_status name_state(struct whole_game *whole, const uint32_t *state,
                             adm_expansion *expansion)
{
    struct pddl_namer *namer = &whole->explorer->namer;
    if (whole->spelled < SPELLED_BYTES) {
        ADM_TRY(adm_pddl_name_state(namer, state));
        whole->spelled += namer->name.count;
        return adm_expansion_set_name(expansion, namer->name.items);
    }
    char name[16] = "";
    char *start = name + sizeof name - 1;
    for (uint32_t rest = whole->expanded; rest; rest /= 10)
        *--start = (char)('0' + rest % 10);
    *--start = 's';
    return adm_expansion_set_name(expansion, start);
}

static adm_status expand_whole(void *user, const void *state, adm_expansion *expansion)
{
    struct whole_game *whole = user;
    const pddl_labels *labels = whole->explorer->labels;
    struct visit visit = {
        whole->explorer, NULL, state, NULL, expansion, !(whole->flags & ADM_PDDL_NO_ACTION_NAMES)};
    if (!(whole->flags & ADM_PDDL_NO_STATE_NAMES))
        ADM_TRY(name_state(whole, state, expansion));
    for (uint32_t i = 0; labels && !whole->expanded && i < labels->count; i++)
        adm_expansion_add_atom(expansion, labels->items[i].name);
    whole->expanded++;
    return describe(&visit);
}

adm_status adm_pddl_explore(struct pddl_explorer *explorer, const uint32_t *start, uint32_t flags,
                            adm_game **game)
{
    const struct pddl_ground *ground = explorer->ground;
    struct whole_game whole = {.explorer = explorer, .flags = flags};
    ADM_TRY(adm_pddl_check_size(ground, start));
    return adm_game_explore(ground->lifted->context, start, 1, pddl_size_of_state(ground),
                            expand_whole, &whole, game);
}

adm_status adm_pddl_explorer_make(struct pddl_explorer *explorer, const struct pddl_ground *ground)
{
    adm_context *context = ground->lifted->context;
    size_t size = pddl_size_of_state(ground);
    explorer->ground = explorer->namer.ground = ground;
    ADM_TRY(adm_pddl_watchers_reserve(&explorer->watchers, ground));
    ADM_TRY(adm_pddl_reserve(context, &explorer->moves.items, (size_t)ground->operators.count + 1,
                             sizeof(uint32_t)));
    adm_pddl_watchers_fill(&explorer->watchers);
    ADM_TRY(adm_pddl_deriver_make(&explorer->deriver, ground));
    ADM_TRY(adm_pddl_outcomes_reserve(&explorer->outcomes, &explorer->deriver));
    ADM_TRY(
        adm_pddl_zeroed(context, &explorer->applicable, operator_words(ground), sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &explorer->view, ground->view_words, sizeof(uint32_t)));
    ADM_TRY(adm_pddl_reserve(context, &explorer->source, 1, size));
    ADM_TRY(adm_pddl_reserve(context, &explorer->next, 1, size));
    ADM_TRY(adm_pddl_reserve(context, &explorer->varying, 1, size));
    ADM_TRY(adm_pddl_zeroed(context, &explorer->start, 1, size));
    for (uint32_t fact = 0; fact < ground->lifted->initial_count; fact++)
        if (ground->bits[fact] != PDDL_ALWAYS)
            pddl_set_bit(explorer->start, ground->bits[fact]);
    return ADM_OK;
}

void adm_pddl_explorer_free(struct pddl_explorer *explorer)
{
    adm_pddl_watchers_free(&explorer->watchers);
    adm_pddl_deriver_free(&explorer->deriver);
    adm_pddl_outcomes_free(&explorer->outcomes);
    adm_pddl_nominal_free(&explorer->nominal);
    adm_block_free(explorer->namer.name.items);
    adm_block_free(explorer->start);
    adm_block_free(explorer->view);
    adm_block_free(explorer->source);
    adm_block_free(explorer->moves.items);
    adm_block_free(explorer->next);
    adm_block_free(explorer->varying);
    adm_block_free(explorer->applicable);
}
