// The region that a projection shows truly, and layers cut to it.
//
// A *region* is a box in the layers' own coordinates. In degrees it may reach past the
// antimeridian.
#pragma once

#include "map/chart.hpp"
#include "reproject/paths.hpp"
#include "space/box.hpp"

namespace geospanner::detail::routing {

using Region = Box<Flat>;

/// Where the projection takes them. If it joins the map's edges or makes a point of a pole, all
/// ways to write such a place give the very same position.
Line images_of(Line positions, const Reprojection& reprojection);

/// Puts the images in place of the positions. Throws std::invalid_argument if one has none.
void project(std::span<Line* const> paths, const Reprojection& reprojection);

/// Whether a grid over the region comes out finite, in one piece, and nowhere folded.
bool is_shown_truly(const Region& region, const Reprojection& reprojection);

/// A region that is shown truly, holds the positions, and has grown from there as far as it can.
/// Unless they are degrees, it ends just outside `extent`.
std::optional<Region> region_round(const Line& positions, const Region& extent,
                                   const Reprojection& reprojection);

/// Whether a side in degrees means the short way, over the antimeridian. One from edge to edge of
/// the map does not: so files draw the bottom of Antarctica.
inline bool wraps(const Position& a, const Position& b) {
  return std::abs(b.x - a.x) > 180 && std::abs(b.x - a.x) != 360;
}

/// A polygon that leaves the region and returns stays one ring, which runs along the border.
void cut_to(const Region& region, bool in_degrees, const LayerRef& layer);

}  // namespace geospanner::detail::routing
