#include "geospanner/distance_field.hpp"

#include <cstddef>
#include <functional>
#include <queue>
#include <tuple>

#include "adjacency.hpp"
#include "dijkstra.hpp"
#include "progress_meter.hpp"
#include "validate.hpp"

namespace geospanner {

// The queue is ordered by source too, so that each vertex is taken once even where edges have no
// length.
DistanceField distance_field(const Graph& network, std::span<const Vertex> sources,
                             const Execution& execution) {
  detail::require_graph(network);
  DistanceField field{std::vector(network.vertices, detail::infinity),
                      std::vector(network.vertices, no_source)};
  using Arrival = std::tuple<double, Vertex, Vertex>;
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> queue;
  const auto arrive = [&](double distance, Vertex source, Vertex v) {
    if (std::tie(distance, source) >= std::tie(field.distance[v], field.source[v])) return;
    field.distance[v] = distance;
    field.source[v] = source;
    queue.emplace(distance, source, v);
  };
  for (const Vertex source : sources) {
    detail::require_vertex(network.vertices, source);
    arrive(0, source, source);
  }

  const detail::Adjacency adjacency(network.vertices, network.edges);
  detail::ProgressMeter meter(execution, "distance field");
  for (std::size_t taken = 0; !queue.empty();) {
    const auto [distance, source, v] = queue.top();
    queue.pop();
    if (distance != field.distance[v] || source != field.source[v]) continue;
    if (taken++ % 4096 == 0) meter.report(static_cast<double>(taken) / network.vertices);
    for (const detail::Arc& arc : adjacency[v]) arrive(distance + arc.length, source, arc.to);
  }
  return field;
}

}  // namespace geospanner
