// What is left of the checks when some edges were not the rule's choice.
#pragma once

#include <cstddef>
#include <span>

#include "geospanner/checks.hpp"

namespace geospanner::detail {

/// As check_bounds. But kept edges can close short cycles, weigh anything and stand in for edges of
/// the spanning tree, so with them the network is only measured.
inline Assessment check_bounds_unless_kept(bool has_kept_edges, std::size_t vertices,
                                           std::span<const Edge> network, std::span<const Edge> mst,
                                           BoundsOptions options) {
  if (!has_kept_edges) return check_bounds(vertices, network, mst, options);
  options.stretch.reset();
  Assessment assessment = check_bounds(vertices, network, mst, options);
  for (Check& check : assessment.checks) {
    check = {.name = check.name, .reason = "kept edges need not obey the greedy rule"};
  }
  return assessment;
}

}  // namespace geospanner::detail
