// Polygons and lines as plain values.
#pragma once

#include <vector>

namespace geospanner {

/// In the coordinates of the points: on Metric::sphere, longitude and latitude in degrees. The
/// limits of PointSet apply.
struct Position {
  double x = 0;
  double y = 0;

  friend bool operator==(const Position&, const Position&) = default;
};

/// Straight from each position to the next; on the sphere, by the shorter great-circle arc.
using Line = std::vector<Position>;

/// What `outer` winds around and no hole does. A ring may run either way, repeat positions and
/// cross itself, and need not repeat its first position at the end.
struct Polygon {
  Line outer;
  std::vector<Line> holes = {};
};

/// Where routes may go. Polygons may overlap and share borders: only their union counts.
struct Map {
  /// Routes stay out of the interior of these. They may touch them.
  std::vector<Polygon> avoid = {};
  /// If there are any, routes stay in these, boundary included. What lies outside is one more
  /// obstacle, so no route slips between it and a polygon of `avoid` that shares its border.
  std::vector<Polygon> within = {};
  /// If there are any, routes follow these, as join_lines joins them. Not with polygons.
  std::vector<Line> along = {};
  /// For `along`: see join_lines.
  double snap = 0;
};

}  // namespace geospanner
