// Making an edge list from elsewhere fit the definitions.
#pragma once

#include <cstddef>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

struct DroppedEdges {
  std::size_t loops = 0;
  std::size_t repeats = 0;
};

/// Gives the edges their true lengths and u < v, puts them in the order (length, u, v), and drops
/// loops and repeats. Throws std::invalid_argument for an end that is not a point.
DroppedEdges measure_edges(const PointSet& points, EdgeList& edges,
                           const Execution& execution = {});

}  // namespace geospanner
