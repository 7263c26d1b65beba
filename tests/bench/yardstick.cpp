// One Dijkstra by the Boost Graph Library, with 32-bit indices, as it would best be used.
#include "bench.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

#include <utility>
#include <vector>

struct Weight {
    uint32_t cost;
};
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Weight,
                                                 boost::no_property, uint32_t, uint32_t>;

struct yardstick {
    Graph graph;
    std::vector<uint64_t> distance;
};

yardstick *yardstick_create(const graph *graph)
{
    std::vector<std::pair<uint32_t, uint32_t>> ends;
    std::vector<Weight> weights;
    for (uint32_t v = 0; v < graph->states; v++)
        for (uint32_t e = graph->first[v]; e < graph->first[v + 1]; e++) {
            ends.emplace_back(v, graph->edges[e].state);
            weights.push_back({graph->edges[e].cost});
        }
    return new yardstick{
        Graph(boost::edges_are_sorted, ends.begin(), ends.end(), weights.begin(), graph->states),
        std::vector<uint64_t>(graph->states)};
}

void yardstick_run(yardstick *yardstick)
{
    const Graph &graph = yardstick->graph;
    auto distance = boost::make_iterator_property_map(yardstick->distance.begin(),
                                                      boost::get(boost::vertex_index, graph));
    boost::dijkstra_shortest_paths_no_color_map(
        graph, boost::num_vertices(graph) - 1,
        boost::weight_map(boost::get(&Weight::cost, graph)).distance_map(distance));
}

uint64_t yardstick_distance(const yardstick *yardstick, uint32_t state)
{
    return yardstick->distance[state];
}

void yardstick_destroy(yardstick *yardstick)
{
    delete yardstick;
}
