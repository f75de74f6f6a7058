// The neighbour graph before the spanning tree is added to it.
#pragma once

#include <cstddef>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::detail {

/// As knn_graph, but it may fall apart.
EdgeList nearest_neighbour_edges(const PointSet& points, std::size_t neighbours,
                                 const Execution& execution);

}  // namespace geospanner::detail
