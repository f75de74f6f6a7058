// From points of any dimension, or on the globe, to a sheet of paper.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"
#include "gis/antimeridian.hpp"

namespace geospanner::io {

/// On paper, with y upward.
struct Spot {
  double x = 0;
  double y = 0;
};

/// A pen's way through several spots.
using Stroke = std::vector<Spot>;

/// A cloud is seen along its third axis, or along another if it is much flatter that way. The globe
/// is mapped with equal areas: a region by Lambert's azimuthal projection about its middle, and the
/// world by Hammer's.
class Projection {
 public:
  /// `points` must outlive it. A `map` of polygons rules out that of the world, whose border would
  /// cut them.
  explicit Projection(const PointSet& points, const Map* map = nullptr);

  Spot operator()(Vertex v) const;

  /// The straight way from u to v. On the globe it is an arc, in two strokes if it leaves the map.
  std::vector<Stroke> line(Vertex u, Vertex v) const;

  /// The same through several positions, for points with two coordinates.
  std::vector<Stroke> line(const Line& way) const;

  /// Meridians and parallels around the points; none off the globe.
  std::vector<Stroke> graticule() const;

  bool shows_globe() const { return points_.metric() == Metric::sphere; }
  bool shows_whole_globe() const { return whole_globe_; }

 private:
  void choose_axes();
  void choose_map(bool uncut);
  Place place(Vertex v) const;
  Spot on_map(const Place& place) const;
  Stroke arc(const Place& from, const Place& to) const;

  const PointSet& points_;
  std::array<std::size_t, 2> axes_ = {0, 1};
  bool whole_globe_ = false;
  Place centre_;
  /// In degrees, from the centre to the farthest point.
  double reach_ = 0;
};

}  // namespace geospanner::io
