// Whether the coordinates of two files mean the same, so that their points can be one cloud.
#pragma once

#include <string>

#include "points/point_file.hpp"

namespace geospanner::io {

/// Throws Error, about `tile`, if they differ in coordinate system, metric, dimension or unit.
void require_same_space(const PointFile& first, const std::string& first_name,
                        const PointFile& tile, const std::string& tile_name);

}  // namespace geospanner::io
