// The public functions that rest on the sieve, with its thresholds laid open for the tests.
#pragma once

#include <span>

#include "geospanner/execution.hpp"
#include "geospanner/greedy_share.hpp"
#include "geospanner/point_set.hpp"
#include "geospanner/verify.hpp"
#include "proof/thresholds.hpp"
#include "scope.hpp"

namespace geospanner::detail {

EdgeList greedy_spanner(const PointSet& points, double stretch, const Execution& execution,
                        const Thresholds& thresholds, const Scope& scope = {});

EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph, double stretch,
                        const Execution& execution, const Thresholds& thresholds,
                        const Scope& scope = {});

EdgeList greedy_share(const Share& share, double stretch, double max_length, Peers& peers,
                      const Execution& execution, const Thresholds& thresholds);

/// The scope's kept edges are part of the network.
Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const Execution& execution, const Thresholds& thresholds,
                        const Scope& scope = {});

Stretch measure_stretch_exhaustively(const PointSet& points, std::span<const Edge> network,
                                     const Execution& execution, const Scope& scope);

}  // namespace geospanner::detail
