// The step from what any reader has found to the points that a command takes.
#pragma once

#include <string>

#include "points/point_file.hpp"
#include "points/raw_points.hpp"

namespace geospanner::io {

/// A caller's options, checked, with a bare code in `crs` as that of EPSG.
PointReadOptions settled(PointReadOptions options);

/// Applies the options, leaves out the points with no position, brings heights to the unit of the
/// other coordinates, and checks them all. `name` is the file's.
PointFile make_point_file(RawPoints raw, const std::string& name, const PointReadOptions& options);

}  // namespace geospanner::io
