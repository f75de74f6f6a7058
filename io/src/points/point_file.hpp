// Reading points from a file of any supported format.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "geospanner/io/points.hpp"
#include "points/portion.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

/// As read_points, for one file and options that are settled.
PointFile read_point_file(const std::string& path, const PointReadOptions& options);

/// The same for input that is already open, in any format but those of GIS.
PointFile read_points(Input input, const PointReadOptions& options);

/// What `format` takes, but for the GIS formats.
std::vector<std::string> point_format_names();

/// The one of those that a lower-case extension or other name stands for; empty if none.
std::string_view point_format_named(std::string_view name);

}  // namespace geospanner::io
