// A caller's edges, fit for the algorithms.
#pragma once

#include <algorithm>
#include <span>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/measure_edges.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::detail {

/// Sorts edges that have u <= v, and drops loops and repeats.
DroppedEdges put_in_order(EdgeList& edges, const Execution& execution);

/// As measure_edges, on a copy.
EdgeList measured_edges(const PointSet& points, std::span<const Edge> edges,
                        const Execution& execution);

/// The same for edges that are kept, each of which may be longer than its ends are apart.
EdgeList measured_kept_edges(const PointSet& points, std::span<const Edge> edges,
                             const Execution& execution);

/// Each of the `given` edges with its own length, or that of its place in `measured` if that is
/// more; in order.
EdgeList no_shorter_than(std::span<const Edge> given, EdgeList measured,
                         const Execution& execution);

/// The edges that are in either list. Both are in order, and so is the result.
EdgeList united(std::span<const Edge> some, std::span<const Edge> others);

/// The beginning of a list that is in order.
inline std::span<const Edge> up_to(double length, std::span<const Edge> edges) {
  return {edges.begin(), std::ranges::upper_bound(edges, length, {}, &Edge::length)};
}

/// Summed in the order of the list.
inline double weight_of(std::span<const Edge> edges) {
  double weight = 0;
  for (const Edge& edge : edges) weight += edge.length;
  return weight;
}

}  // namespace geospanner::detail
