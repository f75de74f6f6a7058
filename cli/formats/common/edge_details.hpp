// What the writers of a network are told about its edges, beyond their ends and lengths.
#pragma once

#include <span>
#include <vector>

#include "geospanner/map.hpp"

namespace geospanner::cli {

/// Each list has one entry for each edge.
struct EdgeDetails {
  /// From u to v, both included, in the points' coordinates. Empty when all edges are straight.
  std::span<const Line> routes = {};
  /// Whether the edge was there before. Null unless --keep was given.
  const std::vector<bool>* kept = nullptr;
};

}  // namespace geospanner::cli
