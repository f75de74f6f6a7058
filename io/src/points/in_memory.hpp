// What files and data in memory share, once the numbers are at hand.
#pragma once

#include <string>
#include <vector>

#include "points/raw_points.hpp"

namespace geospanner::io {

/// As in points_of_layer. Heights are used if all points have one.
RawPoints raw_layer_points(std::vector<double> xyz, std::string crs);

/// Notes an array whose shape suggests that its rows are no points.
void note_doubtful_array(RawPoints& raw, const PointReadOptions& options);

}  // namespace geospanner::io
