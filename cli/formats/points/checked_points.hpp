// The step from what any reader has found to the points that a command takes.
#pragma once

#include <string>

#include "formats/points/point_file.hpp"
#include "formats/points/raw_points.hpp"

namespace geospanner::cli {

/// Applies the flags, leaves out the points with no position, brings heights to the unit of the
/// other coordinates, and checks them all. `name` is the file's.
PointFile make_point_file(RawPoints raw, const std::string& name, const PointReadOptions& options);

}  // namespace geospanner::cli
