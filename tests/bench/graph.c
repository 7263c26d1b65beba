#include "bench.h"

#include <stdlib.h>

struct graph graph_forward(const adm_game *game)
{
    uint32_t states = adm_game_state_count(game);
    struct graph graph = {states, allocate_or_exit(states + 1, sizeof *graph.first),
                          allocate_or_exit((size_t)adm_game_edge_count(game), sizeof *graph.edges)};
    for (adm_state v = 0; v < states; v++) {
        struct graph_edge *edge = graph.edges + graph.first[v];
        for (adm_action a = 0; a < adm_game_action_count(game, v); a++, edge++)
            adm_game_edge(game, v, a, &edge->state, &edge->cost);
        graph.first[v + 1] = (uint32_t)(edge - graph.edges);
    }
    return graph;
}

struct graph graph_reverse(const adm_game *game)
{
    uint32_t source = adm_game_state_count(game);
    struct graph graph = {
        source + 1, allocate_or_exit(source + 3, sizeof *graph.first),
        allocate_or_exit((size_t)adm_game_edge_count(game) + source, sizeof *graph.edges)};
    /* The first round counts each state's edges, and the second places them. */
    for (int placing = 0; placing < 2; placing++) {
        for (adm_state v = 0; v < source; v++) {
            bool goal = adm_game_is_goal(game, v);
            adm_state to = source;
            adm_cost cost = 0;
            for (adm_action a = 0; goal ? a == 0 : !adm_game_edge(game, v, a, &to, &cost); a++)
                if (placing)
                    graph.edges[graph.first[to + 1]++] = (struct graph_edge){v, cost};
                else
                    graph.first[to + 2]++;
        }
        for (adm_state v = 0; v <= source && !placing; v++)
            graph.first[v + 2] += graph.first[v + 1];
    }
    return graph;
}

void graph_free(struct graph graph)
{
    free(graph.first);
    free(graph.edges);
}

uint32_t graph_sweep(const struct graph *graph)
{
    uint32_t *queue = allocate_or_exit(graph->states, sizeof *queue);
    bool *seen = allocate_or_exit(graph->states, sizeof *seen);
    uint32_t count = 0;
    queue[count++] = graph->states - 1;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t e = graph->first[queue[i]]; e < graph->first[queue[i] + 1]; e++)
            if (!seen[graph->edges[e].state]) {
                seen[graph->edges[e].state] = true;
                queue[count++] = graph->edges[e].state;
            }
    free(seen);
    free(queue);
    return count;
}
