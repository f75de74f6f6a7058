// What is left of the checks when some edges were not the rule's choice.
#pragma once

#include <cstddef>
#include <span>
#include <utility>

#include "geospanner/checks.hpp"
#include "geospanner/verify.hpp"

namespace geospanner::detail {

/// As check_bounds. But kept edges can close short cycles, weigh anything and stand in for edges of
/// the spanning tree, so with them the network is only measured.
inline Assessment check_bounds_unless_kept(bool has_kept_edges, std::size_t vertices,
                                           std::span<const Edge> network, std::span<const Edge> mst,
                                           BoundsOptions options) {
  if (!has_kept_edges) return check_bounds(vertices, network, mst, options);
  options.stretch.reset();
  Assessment assessment = check_bounds(vertices, network, mst, options);
  assessment.checks = skipped_bounds("kept edges need not obey the greedy rule");
  return assessment;
}

/// What `verify` returns, once it has measured the network and found the spanning tree.
inline Assessment verdict(std::size_t vertices, std::span<const Edge> network, bool has_kept_edges,
                          std::span<const Edge> mst, Stretch stretch,
                          const VerifyOptions& options) {
  Assessment assessment = check_bounds_unless_kept(has_kept_edges, vertices, network, mst,
                                                   {.stretch = options.stretch,
                                                    .origin = options.origin,
                                                    .merge_coincident = true,
                                                    .execution = options.execution});
  assessment.checks.insert(assessment.checks.begin(), check_stretch(stretch, options.stretch));
  assessment.stretch = std::move(stretch);
  return assessment;
}

}  // namespace geospanner::detail
