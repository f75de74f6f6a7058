// Lengths in a projection, and lengths on the ground.
#pragma once

#include <optional>
#include <string>

#include "geospanner/io/points.hpp"
#include "points/raw_points.hpp"

namespace geospanner::io {

/// Brings points of two projected coordinates, in `unit`, and those that were set aside, to
/// longitude and latitude on WGS 84.
void convert_to_degrees(RawPoints& raw, SetAside& aside, const std::optional<LengthUnit>& unit,
                        const std::string& name, const Converter& converter);

/// Adds a note where the scale of the points' projection is off by over 1% among them.
void note_scale(PointFile& file, const Converter& converter);

}  // namespace geospanner::io
