// The plane or the globe, as what a map lies on.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string_view>

#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail::routing {

/// A position in space: on the globe as Globe embeds it, and in the plane at height 0.
using Place = Vector<3>;

inline Place minus(const Place& a, const Place& b) {
  return Euclidean<3>::heading(b, a);
}
inline double dot(const Place& a, const Place& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
inline double magnitude(const Place& a) {
  return std::sqrt(dot(a, a));
}
inline Place cross(const Place& a, const Place& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
/// a + factor * step
inline Place moved(const Place& a, double factor, const Place& step) {
  return {a[0] + factor * step[0], a[1] + factor * step[1], a[2] + factor * step[2]};
}

inline Position position_of(const PointSet& points, std::size_t point) {
  return {points[point][0], points[point][1]};
}

/// Degrees place a position on a meridian exactly, and space does not. So on the globe, a position
/// this many metres from an arc counts as on it.
inline constexpr double globe_rounding = 1e-7;

class Surface {
 public:
  /// Throws std::invalid_argument unless the points are Euclidean in the plane or on the sphere.
  explicit Surface(const PointSet& points);

  bool is_globe() const { return is_globe_; }

  /// Throws std::invalid_argument, naming `kind` and `number`, for a position that no point of a
  /// PointSet could have.
  void require_positions(const Line& line, std::string_view kind, std::size_t number) const;

  Place place(const Position& position) const;
  /// On the globe, of any place but the centre. It is within the limits of a PointSet.
  Position position(const Place& place) const;

  /// As PointSet::distance, to the last bit.
  double length(const Place& a, const Place& b) const {
    return is_globe_ ? Globe::length(a, b) : Euclidean<3>::length(a, b);
  }
  /// Bounds on a length, given its chord.
  double at_least(double chord) const { return is_globe_ ? Globe::at_least(chord) : chord; }
  double at_most(double chord) const { return is_globe_ ? Globe::at_most(chord) : chord; }

  /// How far the segment with this chord can be from it, with rounding.
  double bulge(double squared_chord) const {
    return is_globe_ ? squared_chord * (0.25 / earth_radius) + globe_rounding : 0;
  }

 private:
  bool is_globe_;
};

}  // namespace geospanner::detail::routing
