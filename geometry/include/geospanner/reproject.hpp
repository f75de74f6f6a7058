// Lines and polygons from one coordinate system into another, with their meaning kept.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

/// What is changed in place. Sides are straight in the coordinates that it comes in.
struct LayerRef {
  std::vector<Line>& lines;
  std::vector<Polygon>& polygons;
};

/// Moves positions, and leaves those not finite that have no place.
using PositionMover = std::function<void(std::span<Position>)>;

struct Reprojection {
  PositionMover forward;
  PositionMover back;
  /// Whether the layers are in degrees of longitude and latitude.
  bool from_degrees = false;
};

/// Adds a position to each side that another polygon's corner lies on, and to each segment that
/// another line ends on. What touches then shares a position, and no rounding can part the two.
void share_contacts(std::span<const LayerRef> layers, bool in_degrees);

/// Brings layers of one system to that of the points, whose first two coordinates count. What
/// touches still touches. A side gains corners only where its chord would stray far from its true
/// course, or pass a point or a corner on the wrong side.
///
/// No plane shows the whole globe. Layers that reach where the projection tears or ends are cut to
/// a region round the points, and then what lies beyond that region is returned. It belongs among
/// the obstacles, so that no route slips round a cut.
///
/// Throws std::invalid_argument if a position has no place, and no such region is found.
std::optional<Polygon> reproject(std::span<const LayerRef> layers, const PointSet& points,
                                 const Reprojection& reprojection);

}  // namespace geospanner
