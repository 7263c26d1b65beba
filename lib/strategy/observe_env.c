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
    adm_action action; /* ADM_NONE before the first is tried, so that adding 1 gives 0 */
};

/* The run after a way, and what all of that way costs. */
struct explanation {
    adm_cursor after;
    adm_total cost;
};

/* Follows the way up to `last`, and keeps the result if that is dearer than `dearest`. */
static void weigh(const adm_cursor *start, const struct graph *graph, const struct step *way,
                  const struct step *last, struct explanation *dearest)
{
    struct explanation own = {*start, 0};
    for (; way <= last; way++) {
        own.cost += graph->edges[graph->first[way->from] + way->action].cost;
        adm_cursor_take(&own.after, way->action); /* It does nothing once the play has ended. */
    }
    const struct adm_run *run = (const struct adm_run *)&own.after;
    const struct adm_run *other = adm_run_of(&dearest->after);
    const adm_total *cval = run->transducer->table.cval;
    if (!other || own.cost > dearest->cost ||
        (own.cost == dearest->cost && cval[run->state] > cval[other->state]))
        *dearest = own;
}

static adm_status search(adm_cursor *cursor, const struct graph *graph, adm_state from,
                         adm_state state, uint32_t most_moves)
{
    struct explanation dearest = {0};
    struct step way[ADM_MAX_ENV_MOVES];
    way[0] = (struct step){from, ADM_NONE};
    for (uint32_t moves = 1; moves;) {
        struct step *last = &way[moves - 1];
        uint32_t edge = graph->first[last->from] + ++last->action;
        if (edge == graph->first[last->from + 1]) {
            moves--;
            continue;
        }
        adm_state to = graph->edges[edge].state;
        if ((graph->sensed ? graph->sensed[edge] : to) == state)
            weigh(cursor, graph, way, last, &dearest);
        else if (moves < most_moves && graph->flags[to] & ADM_FLAG_ENV)
            way[moves++] = (struct step){to, ADM_NONE};
    }
    if (!adm_run_of(&dearest.after))
        return ADM_ERROR_NOT_SUCCESSOR;
    *cursor = dearest.after;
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
        return search(cursor, &graph, from, state, most_moves);
    if (state == run->sensed)
        return ADM_OK;
    return finished ? ADM_ERROR_FINISHED : ADM_ERROR_NOT_SUCCESSOR;
}
