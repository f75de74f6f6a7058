#include "measured_edges.hpp"

#include <algorithm>
#include <vector>

#include "geospanner/measure_edges.hpp"
#include "parallel.hpp"
#include "sort_edges.hpp"
#include "validate.hpp"

namespace geospanner {

DroppedEdges measure_edges(const PointSet& points, EdgeList& edges, const Execution& execution) {
  detail::require_ends(points.size(), edges);
  const std::size_t loops = std::erase_if(edges, [](const Edge& edge) { return edge.u == edge.v; });
  detail::with_threads(execution, [&] {
    detail::parallel_each(edges.size(), 1 << 14, [&](std::size_t i) {
      edges[i] = make_edge(edges[i].u, edges[i].v, points.distance(edges[i].u, edges[i].v));
    });
    detail::sort_edges(edges);
  });
  const std::size_t listed = edges.size();
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return {loops, listed - edges.size()};
}

EdgeList detail::measured_edges(const PointSet& points, std::span<const Edge> edges,
                                const Execution& execution) {
  EdgeList measured(edges.begin(), edges.end());
  measure_edges(points, measured, execution);
  return measured;
}

}  // namespace geospanner
