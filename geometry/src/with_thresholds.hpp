// The public functions that rest on the sieve, with its thresholds laid open for the tests.
#pragma once

#include <span>

#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"
#include "geospanner/verify.hpp"
#include "proof/thresholds.hpp"

namespace geospanner::detail {

EdgeList greedy_spanner(const PointSet& points, double stretch, const Execution& execution,
                        const Thresholds& thresholds);

Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const Execution& execution, const Thresholds& thresholds);

}  // namespace geospanner::detail
