// The complete graph, up to a length.
#pragma once

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::detail {

/// As complete_graph, but only the pairs that are at most `max_length` apart.
EdgeList pairs_up_to(const PointSet& points, double max_length, const Execution& execution);

}  // namespace geospanner::detail
