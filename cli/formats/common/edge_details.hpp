// What the writers of a network are told about its edges, beyond their ends and lengths.
#pragma once

#include <span>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/map.hpp"

namespace geospanner::cli {

/// Each list has one entry for each edge.
struct EdgeDetails {
  /// From u to v, both included, in the points' coordinates. Empty when all edges are straight.
  std::span<const Line> routes = {};
  /// Whether the edge was there before. Null unless that was asked, by --keep.
  const std::vector<bool>* kept = nullptr;
};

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

}  // namespace geospanner::cli
