// The greedy rule where any path will do, which is Kruskal's.
#pragma once

#include <cmath>
#include <cstddef>
#include <span>

#include "disjoint_sets.hpp"
#include "geospanner/edge.hpp"

namespace geospanner::detail {

/// A path has fewer edges than there are points, and only kept edges are longer than its pair.
inline bool any_path_will_do(std::size_t points, double stretch, std::span<const Edge> kept) {
  return kept.empty() ? stretch >= static_cast<double>(points) : std::isinf(stretch);
}

/// The candidates whose ends neither the kept edges nor earlier candidates have joined.
inline EdgeList joining_edges(std::size_t points, std::span<const Edge> kept,
                              std::span<const Edge> candidates) {
  DisjointSets joined(points);
  for (const Edge& edge : kept) joined.unite(edge.u, edge.v);
  EdgeList edges;
  for (const Edge& edge : candidates) {
    if (joined.unite(edge.u, edge.v)) edges.push_back(edge);
  }
  return edges;
}

}  // namespace geospanner::detail
