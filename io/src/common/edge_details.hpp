// What the writers of a network are told about its edges, beyond their ends and lengths.
#pragma once

#include <algorithm>
#include <span>
#include <stdexcept>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/map.hpp"
#include "validate.hpp"

namespace geospanner::io {

/// Each list has one entry for each edge.
struct EdgeDetails {
  /// From u to v, both included, in the points' coordinates. Empty when all edges are straight.
  std::span<const Line> routes = {};
  /// Whether the edge was there before. Null unless that was asked, by `keep`.
  const std::vector<bool>* kept = nullptr;
};

/// Throws std::invalid_argument unless the edges join so many points, and there is a route of two
/// positions or more for each, or for none.
inline void require_network(std::size_t points, std::span<const Edge> edges,
                            std::span<const Line> routes) {
  geospanner::detail::require_ends(points, edges);
  const auto is_stub = [](const Line& route) { return route.size() < 2; };
  if ((!routes.empty() && routes.size() != edges.size()) || std::ranges::any_of(routes, is_stub)) {
    throw std::invalid_argument("each edge needs one route, of two positions or more");
  }
}

/// For each of `edges`, whether `part` has it. Both are in the order of Edge.
inline std::vector<bool> marks_of(std::span<const Edge> part, std::span<const Edge> edges) {
  std::vector<bool> marks;
  marks.reserve(edges.size());
  auto next = part.begin();
  for (const Edge& edge : edges) {
    while (next != part.end() && *next < edge) ++next;
    marks.push_back(next != part.end() && *next == edge);
  }
  return marks;
}

}  // namespace geospanner::io
