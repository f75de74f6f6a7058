// The map beneath a network, made ready to be filled and stroked.
#pragma once

#include <vector>

#include "geospanner/map.hpp"
#include "pictures/svg_path.hpp"

namespace geospanner::io {

/// The polygon's rings, closed. Holes run against the outer ring, which runs anticlockwise, so that
/// polygons fill their union under the rule of non-zero winding. `on_globe` is for longitudes.
std::vector<Line> wound_rings(const Polygon& polygon, bool on_globe);

/// What of a ring lies in `window`, with the window's border in place of the rest.
Stroke clipped_ring(Stroke ring, const Box& window);

/// Without the spots that lie within `tolerance` of the one kept before. The ends stay.
Stroke thinned(const Stroke& stroke, double tolerance);

}  // namespace geospanner::io
