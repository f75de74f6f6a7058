// When the greedy rule is Kruskal's.
#pragma once

#include <cmath>
#include <cstddef>
#include <span>

#include "geospanner/edge.hpp"

namespace geospanner::detail {

/// A path has fewer edges than there are points, and only kept edges are longer than its pair.
inline bool any_path_will_do(std::size_t points, double stretch, std::span<const Edge> kept) {
  return kept.empty() ? stretch >= static_cast<double>(points) : std::isinf(stretch);
}

}  // namespace geospanner::detail
