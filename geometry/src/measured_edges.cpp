#include "measured_edges.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include "buffer.hpp"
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

EdgeList detail::measured_kept_edges(const PointSet& points, std::span<const Edge> edges) {
  require_graph(points.size(), edges);
  EdgeList measured;
  measured.reserve(edges.size());
  for (const auto& [u, v, length] : edges) {
    if (u != v) measured.push_back(make_edge(u, v, std::max(length, points.distance(u, v))));
  }
  if (!std::is_sorted(measured.begin(), measured.end()))
    std::sort(measured.begin(), measured.end());
  measured.erase(std::unique(measured.begin(), measured.end()), measured.end());
  return measured;
}

EdgeList detail::united(std::span<const Edge> some, std::span<const Edge> others) {
  EdgeList all = reserved<Edge>(some.size() + others.size());
  std::set_union(some.begin(), some.end(), others.begin(), others.end(), std::back_inserter(all));
  return all;
}

}  // namespace geospanner
