// Kruskal's rule.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "disjoint_sets.hpp"
#include "geospanner/edge.hpp"

namespace geospanner::detail {

/// The candidates whose ends neither the kept edges nor earlier candidates have joined.
inline EdgeList joining_edges(std::size_t vertices, std::span<const Edge> kept,
                              std::span<const Edge> candidates) {
  DisjointSets joined(vertices);
  joined.unite_ends(kept);
  EdgeList edges;
  edges.reserve(std::min(vertices, candidates.size()));
  for (const Edge& edge : candidates) {
    if (edges.size() + 1 == vertices) break;
    if (joined.unite(edge.u, edge.v)) edges.push_back(edge);
  }
  return edges;
}

}  // namespace geospanner::detail
