/* Following several moves of Env to a sensed state, by a depth-first search. Needs no libc. */
#include "strategy/run.h"

/* Where the search runs. The world's own graph is best, as it goes on where a task has ended. */
struct graph {
    const uint8_t *flags;
    const uint32_t *first;
    const struct adm_edge *edges;
    const adm_state *sensed; /* by edge, or NULL if that is its target */
};

/* A move of the way so far. */
struct step {
    adm_state from;
    adm_action action;
};

/* Takes the moves up to `last` on a copy of the run, and keeps that if it is dearer than `dearest`.
 * Once the play has ended, taking a move fails and changes nothing. */
static void weigh(const adm_cursor *start, const struct step *way, const struct step *last,
                  adm_cursor *dearest)
{
    adm_cursor after = *start;
    for (; way <= last; way++)
        adm_cursor_take(&after, way->action);
    const struct adm_run *one = (const struct adm_run *)&after;
    const struct adm_run *other = adm_run_of(dearest);
    const adm_total *cval = one->transducer->table.cval;
    if (!other || one->spent > other->spent ||
        (one->spent == other->spent && cval[one->state] > cval[other->state]))
        *dearest = after;
}

static adm_status search(adm_cursor *cursor, struct graph graph, adm_state from, adm_state state,
                         uint32_t most_moves)
{
    adm_cursor dearest = {{0}};
    struct step way[ADM_MAX_ENV_MOVES];
    way[0] = (struct step){from, ADM_NONE};
    for (uint32_t moves = 1; moves;) {
        struct step *last = &way[moves - 1];
        uint32_t edge = graph.first[last->from] + ++last->action;
        if (edge == graph.first[last->from + 1]) {
            moves--;
            continue;
        }
        adm_state to = graph.edges[edge].state;
        if ((graph.sensed ? graph.sensed[edge] : to) == state)
            weigh(cursor, way, last, &dearest);
        else if (moves < most_moves && graph.flags[to] & ADM_FLAG_ENV)
            way[moves++] = (struct step){to, ADM_NONE};
    }
    if (!adm_run_of(&dearest))
        return ADM_ERROR_NOT_SUCCESSOR;
    *cursor = dearest;
    return ADM_OK;
}

adm_status adm_cursor_observe_env(adm_cursor *cursor, adm_state state, uint32_t most_moves)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (!run || state >= run->transducer->shape.world_states || !most_moves ||
        most_moves > ADM_MAX_ENV_MOVES)
        return ADM_ERROR_ARGUMENT;
    const adm_transducer *t = run->transducer;
    struct graph graph = {t->flags, t->first, t->edges, t->product.sensed};
    adm_state from = run->state;
    if (t->world_first) {
        graph = (struct graph){t->world_flags, t->world_first, t->world_edges, NULL};
        from = run->sensed;
    }
    bool finished = adm_run_has(run, ADM_FLAG_GOAL);
    if (!finished && graph.flags[from] & ADM_FLAG_ENV)
        return search(cursor, graph, from, state, most_moves);
    if (state == run->sensed)
        return ADM_OK;
    return finished ? ADM_ERROR_FINISHED : ADM_ERROR_NOT_SUCCESSOR;
}
