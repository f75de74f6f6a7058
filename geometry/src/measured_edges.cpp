#include "measured_edges.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include "geospanner/large_vector.hpp"
#include "parallel.hpp"
#include "sort_edges.hpp"
#include "validate.hpp"

namespace geospanner {

DroppedEdges detail::put_in_order(EdgeList& edges, const Execution& execution) {
  const std::size_t loops = std::erase_if(edges, [](const Edge& edge) { return edge.u == edge.v; });
  with_threads(execution, [&] { sort_edges(edges); });
  const std::size_t listed = edges.size();
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return {loops, listed - edges.size()};
}

DroppedEdges measure_edges(const PointSet& points, EdgeList& edges, const Execution& execution) {
  detail::require_ends(points.size(), edges);
  detail::with_threads(execution, [&] {
    detail::parallel_each(edges.size(), 1 << 14, [&](std::size_t i) {
      edges[i] = make_edge(edges[i].u, edges[i].v, points.distance(edges[i].u, edges[i].v));
    });
  });
  return detail::put_in_order(edges, execution);
}

EdgeList detail::measured_edges(const PointSet& points, std::span<const Edge> edges,
                                const Execution& execution) {
  EdgeList measured(edges.begin(), edges.end());
  measure_edges(points, measured, execution);
  return measured;
}

EdgeList detail::measured_kept_edges(const PointSet& points, std::span<const Edge> edges,
                                     const Execution& execution) {
  require_graph(points.size(), edges);
  if (edges.empty()) return {};
  EdgeList measured(edges.begin(), edges.end());
  for (Edge& edge : measured) edge.length = points.distance(edge.u, edge.v);
  return no_shorter_than(edges, std::move(measured), execution);
}

EdgeList detail::no_shorter_than(std::span<const Edge> given, EdgeList measured,
                                 const Execution& execution) {
  for (std::size_t i = 0; i < given.size(); ++i) {
    measured[i] = make_edge(given[i].u, given[i].v, std::max(given[i].length, measured[i].length));
  }
  put_in_order(measured, execution);
  return measured;
}

EdgeList detail::united(std::span<const Edge> some, std::span<const Edge> others) {
  EdgeList all = large_vector<Edge>(some.size() + others.size());
  std::set_union(some.begin(), some.end(), others.begin(), others.end(), std::back_inserter(all));
  return all;
}

}  // namespace geospanner
