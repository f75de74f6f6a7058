// What a spanning forest says about the parts of a spanner.
#pragma once

#include <cstddef>
#include <limits>
#include <span>

#include "geospanner/spanner.hpp"
#include "joining_edges.hpp"
#include "measured_edges.hpp"

namespace geospanner::detail {

/// Sets `components` and `connecting_length`, given `kept`. `tree` is the base graph's, at any
/// length.
inline void count_components(Spanner& spanner, std::size_t points, std::span<const Edge> tree,
                             double max_length) {
  std::size_t parts = points;
  EdgeList joining;
  if (!spanner.kept.empty()) {
    parts -= joining_edges(points, {}, spanner.kept).size();
    tree = joining = joining_edges(points, spanner.kept, tree);
  }
  spanner.components = parts - up_to(max_length, tree).size();
  if (!tree.empty()) spanner.connecting_length = tree.back().length;
  if (parts > tree.size() + 1) spanner.connecting_length = std::numeric_limits<double>::infinity();
}

}  // namespace geospanner::detail
