// A caller's edges, fit for the algorithms.
#pragma once

#include <span>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::detail {

/// As measure_edges, on a copy.
EdgeList measured_edges(const PointSet& points, std::span<const Edge> edges,
                        const Execution& execution);

}  // namespace geospanner::detail
