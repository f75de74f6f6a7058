// Where points lie, for the purpose of sharing them out.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <span>

#include "geospanner/point_set.hpp"

namespace geospanner::cli {

/// Under every metric, no two points are nearer than their locations are along any one axis.
using Location = std::array<double, 3>;

/// The first three coordinates, or on the globe a position in space, to a few nanometres.
inline Location location_of(std::span<const double> point, Metric metric) {
  Location location{};
  if (metric != Metric::sphere) {
    std::copy_n(point.begin(), std::min(point.size(), location.size()), location.begin());
    return location;
  }
  const double longitude = point[0] * (std::numbers::pi / 180);
  const double latitude = point[1] * (std::numbers::pi / 180);
  const double off_axis = earth_radius * std::cos(latitude);
  return {off_axis * std::cos(longitude), off_axis * std::sin(longitude),
          earth_radius * std::sin(latitude)};
}

/// What a location's rounding may add to a distance.
inline double location_error(Metric metric) {
  return metric == Metric::sphere ? 1e-6 : 0;
}

/// The box around some locations. It starts empty, and is then near nothing.
struct Territory {
  static constexpr double far = std::numeric_limits<double>::infinity();
  Location low = {far, far, far};
  Location high = {-far, -far, -far};

  void include(const Territory& other) {
    for (std::size_t k = 0; k < low.size(); ++k) {
      low[k] = std::min(low[k], other.low[k]);
      high[k] = std::max(high[k], other.high[k]);
    }
  }

  bool is_within(double reach, const Territory& other) const {
    for (std::size_t k = 0; k < low.size(); ++k) {
      const double gap = std::max(low[k] - other.high[k], other.low[k] - high[k]);
      if (gap > reach || gap == far) return false;
    }
    return true;
  }

  std::size_t longest_axis() const {
    std::size_t axis = 0;
    for (std::size_t k = 1; k < low.size(); ++k) {
      if (high[k] - low[k] > high[axis] - low[axis]) axis = k;
    }
    return axis;
  }
};

}  // namespace geospanner::cli
