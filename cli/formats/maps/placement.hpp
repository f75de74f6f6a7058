// Bringing a layer into the coordinates of the points.
#pragma once

#include <string>

#include "formats/common/numbered_points.hpp"
#include "formats/common/shapes.hpp"

namespace geospanner::cli {

/// Converts the shapes to the points' coordinate system and unit, and notes that. Where either
/// system is not known, the two are taken to be the same. Throws UserError, naming `name`, for a
/// position that is beyond the limits of points, and for shapes that are nowhere near the points.
void place_shapes(Shapes& shapes, const std::string& name, const PointFile& points);

}  // namespace geospanner::cli
