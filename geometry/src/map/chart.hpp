// A plane in which the segments of a surface are straight.
#pragma once

#include <optional>
#include <span>

#include "map/surface.hpp"

namespace geospanner::detail::routing {

using Flat = Vector<2>;

/// The plane is its own chart. The globe has the gnomonic projection, which shows one hemisphere.
class Chart {
 public:
  /// A chart that shows all these places, if there is one.
  static std::optional<Chart> showing(const Surface& surface, std::span<const Place> places);

  const Surface& surface() const { return surface_; }

  Flat flat(const Place& place) const;
  Position position(const Flat& flat) const;
  /// The factor by which a place is moved away from the globe's centre to reach the chart.
  double scale(const Place& place) const {
    return surface_.is_globe() ? earth_radius / dot(place, up_) : 1;
  }
  /// How far from a segment a position near `flat` may be and still count as on it.
  double rounding(const Flat& flat) const {
    if (!surface_.is_globe()) return 0;
    return globe_rounding / earth_radius * (1 + flat[0] * flat[0] + flat[1] * flat[1]);
  }

 private:
  Chart(const Surface& surface, const Place& up);

  Surface surface_;
  /// Unit vectors: the chart's two axes, and the direction of its middle.
  Place across_, along_, up_;
};

}  // namespace geospanner::detail::routing
