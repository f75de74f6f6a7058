// The lengths of shortest routes on a small map, by brute force and with tolerances.
#pragma once

#include "support/oracles.hpp"
#include "support/scenes.hpp"

namespace geospanner::test {

/// Between all points, and infinite where there is no route: for a point outside, even to itself.
/// Among polygons it tests the segment between every two points, corners and crossings against
/// every side. Along lines it tries every segment for each point and each end.
Distances plain_route_lengths(const Scene& scene);

}  // namespace geospanner::test
