// The limits of a coordinate, for points and for maps.
#pragma once

#include <cmath>
#include <cstddef>

#include "geospanner/point_set.hpp"

namespace geospanner::detail {

/// What is wrong with a coordinate, or nullptr.
inline const char* coordinate_fault(double value, std::size_t axis, Metric metric) {
  const double size = std::abs(value);
  if (!std::isfinite(value)) return "a coordinate that is not finite";
  if (size > max_coordinate) return "a coordinate beyond 1e150; scale the points down";
  if (size != 0 && size < min_coordinate) {
    return "a coordinate between 0 and 1e-130; scale the points up, or round it to 0";
  }
  if (metric != Metric::sphere) return nullptr;
  if (axis == 0 && size > 360) return "a longitude beyond 360 degrees";
  if (axis == 1 && size > 90) return "a latitude beyond 90 degrees; are the columns swapped?";
  return nullptr;
}

}  // namespace geospanner::detail
