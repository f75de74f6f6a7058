// Heights in another unit than x and y.
#pragma once

#include <string>

#include "formats/points/raw_points.hpp"

namespace geospanner::cli {

/// Brings the third coordinate to the unit of the first two, by --z-scale or else by the units that
/// `raw` states, and says so in the notes.
void scale_heights(RawPoints& raw, const std::string& name, const PointReadOptions& options);

}  // namespace geospanner::cli
