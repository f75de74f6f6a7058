#include "geospanner/spanner_among.hpp"

#include <stdexcept>
#include <string>

#include "dijkstra.hpp"
#include "parallel.hpp"
#include "routing/graph_metric.hpp"
#include "routing/routed_greedy.hpp"
#include "routing/routed_stretch.hpp"
#include "validate.hpp"

namespace geospanner {
namespace {

detail::routing::SeatedGraph seated_at(const Graph& graph, std::span<const Vertex> chosen) {
  detail::require_graph(graph);
  detail::require_ends(chosen.size(), {});
  for (const Vertex v : chosen) detail::require_vertex(graph.vertices, v);
  return {graph, {chosen.begin(), chosen.end()}};
}

}  // namespace

EdgeList greedy_spanner_among(const Graph& graph, std::span<const Vertex> chosen, double stretch,
                              const Execution& execution) {
  detail::require_stretch(stretch);
  const detail::routing::GraphMetric metric(seated_at(graph, chosen));
  detail::ProgressMeter meter(execution, "greedy");
  return detail::with_threads(execution, [&] { return greedy_edges(metric, {stretch}, meter); });
}

Stretch measure_stretch_among(const Graph& graph, std::span<const Vertex> chosen,
                              std::span<const Edge> network, const Execution& execution) {
  detail::require_ends(chosen.size(), network);
  const detail::routing::GraphMetric metric(seated_at(graph, chosen));
  for (const Edge& edge : network) {
    if (metric.seated().connects(edge)) continue;
    throw std::invalid_argument("the graph does not connect the ends of the edge " +
                                std::to_string(edge.u) + "-" + std::to_string(edge.v));
  }
  detail::ProgressMeter meter(execution, "verify");
  return detail::with_threads(execution, [&] {
    EdgeList edges(network.begin(), network.end());
    metric.measure(edges, meter);
    return stretch_by_cells(metric, edges, detail::infinity, meter);
  });
}

}  // namespace geospanner
