// Reading points from GIS files, through GDAL.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "geospanner/io/points.hpp"

namespace geospanner::io {

/// The points of one layer, each part of a multipoint in its turn. A feature with no geometry is a
/// point whose coordinates are NaN.
struct GisPoints {
  /// In the units of the coordinate system, with NaN for no height. Easting comes before northing
  /// and longitude before latitude, whatever that says.
  std::vector<double> xyz;
  /// One for each point when an id field was asked for, in UTF-8.
  std::vector<std::string> ids;
  /// As WKT; empty when the file names none.
  std::string crs;
  /// Lines for the summary.
  std::vector<std::string> notes;
  /// How many of the points with NaN are invalid; the first one's feature, from 1, and coordinates.
  std::size_t invalid = 0;
  std::size_t first_invalid = 0;
  std::string first_invalid_text;
};

/// Whether a lower-case `format` name, or an extension without its dot, is that of a GIS format.
bool is_gis_format(std::string_view name);

/// `format` passes is_gis_format. Throws Error, also in a build without GDAL.
GisPoints read_gis_points(const std::string& path, std::string_view format,
                          const PointReadOptions& options);

}  // namespace geospanner::io
