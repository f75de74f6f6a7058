// Where a great-circle edge leaves one side of a map and enters the other.
#pragma once

#include <cmath>
#include <numbers>
#include <optional>
#include <span>
#include <vector>

namespace geospanner::io {

/// In degrees, with the longitude from -180 to 180.
struct Place {
  double longitude = 0;
  double latitude = 0;
  double height = 0;
};

/// Leaves a longitude from -180 to 180 exactly as it is.
inline double wrapped_longitude(double longitude) {
  return std::abs(longitude) <= 180 ? longitude : std::remainder(longitude, 360);
}

/// Where the short way from a to b meets the antimeridian, on a's side of it; nothing if it does
/// not cross. An end that lies on the antimeridian is given the sign of the other end instead.
inline std::optional<Place> cut_at_antimeridian(Place& a, Place& b) {
  if (std::abs(a.longitude - b.longitude) <= 180) return std::nullopt;
  for (Place* end : {&a, &b}) {
    if (std::abs(end->longitude) == 180) {
      end->longitude = -end->longitude;
      return std::nullopt;
    }
  }
  constexpr double radians = std::numbers::pi / 180;
  const auto x = [](const Place& p) {
    return std::cos(p.latitude * radians) * std::cos(p.longitude * radians);
  };
  const auto offset = [](const Place& p) {
    return std::cos(p.latitude * radians) * std::abs(std::sin(p.longitude * radians));
  };
  const auto z = [](const Place& p) { return std::sin(p.latitude * radians); };
  // The chord meets the plane of the antimeridian right below the arc.
  const double fraction = offset(a) / (offset(a) + offset(b));
  const double latitude =
      std::atan2(std::lerp(z(a), z(b), fraction), std::abs(std::lerp(x(a), x(b), fraction))) /
      radians;
  return Place{std::copysign(180, a.longitude), latitude, std::lerp(a.height, b.height, fraction)};
}

/// A way through several places, in one part more for each time that it crosses.
inline std::vector<std::vector<Place>> parts_at_antimeridian(std::span<const Place> way) {
  std::vector<std::vector<Place>> parts;
  for (std::size_t i = 1; i < way.size(); ++i) {
    Place a = way[i - 1];
    Place b = way[i];
    const std::optional<Place> cut = cut_at_antimeridian(a, b);
    // It also crosses at a place that lies on the antimeridian, which then changes its sign.
    if (parts.empty() || parts.back().back().longitude != a.longitude) parts.push_back({a});
    if (cut) {
      parts.back().push_back(*cut);
      parts.push_back({{-cut->longitude, cut->latitude, cut->height}});
    }
    parts.back().push_back(b);
  }
  return parts;
}

}  // namespace geospanner::io
