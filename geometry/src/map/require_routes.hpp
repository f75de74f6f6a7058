// The check of a caller's edges on a map.
#pragma once

#include <span>

#include "geospanner/routed_points.hpp"

namespace geospanner::detail {

/// Throws std::invalid_argument for an end that is not a point, and NoRoute.
void require_routes(const RoutedPoints& points, std::span<const Edge> edges);

}  // namespace geospanner::detail
