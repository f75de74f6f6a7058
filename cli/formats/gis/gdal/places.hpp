// The points and routes of a network, in the coordinates of its output.
#pragma once

#include <cstddef>
#include <vector>

#include "formats/gis/antimeridian.hpp"
#include "formats/gis/gdal/gdal_support.hpp"

namespace geospanner::cli::gdal {

/// The points as they are written. A Place holds easting and northing where they are projected.
struct Places {
  /// The points, and then the positions of one route after another.
  std::vector<Place> all;
  /// Where each route starts in `all`, and where the last one ends.
  std::vector<std::size_t> route_starts;
  Crs crs;
  bool heights = false;
  /// Whether an edge goes the short way round the globe, and so may cross the antimeridian.
  bool wraps = false;
};

/// Throws UserError if the format takes longitude and latitude, and a place has none.
Places places_of(const GisLines& lines);

/// The places that edge i passes.
std::vector<Place> way_of(std::size_t i, const GisLines& lines, const Places& places);

}  // namespace geospanner::cli::gdal
