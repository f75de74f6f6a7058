// What a coordinate system means for lengths: its kind and its units.
#pragma once

#include <optional>
#include <string_view>

#include "common/units.hpp"

namespace geospanner::io {

/// What is not known is left unset.
struct CoordinateSystem {
  enum class Kind { unknown, projected, geographic, geocentric };

  Kind kind = Kind::unknown;
  /// In one unit of a geographic system, which is not always the degree.
  std::optional<double> degrees = {};
  /// Of x and y; of z too in a geocentric system.
  std::optional<LengthUnit> horizontal = {};
  std::optional<LengthUnit> vertical = {};
};

/// The degrees in an angle of that size; exactly 1 for a degree, however it was rounded.
double degrees_in(double radians);

/// Reads well-known text of version 1 or 2, also as Esri and LiDAR software bend it. What is
/// damaged or not WKT at all stays unknown.
CoordinateSystem system_from_wkt(std::string_view text);

/// The EPSG codes that are known without PROJ: WGS 84 and the like, UTM and the common heights.
std::optional<CoordinateSystem> common_system(int code);

}  // namespace geospanner::io
