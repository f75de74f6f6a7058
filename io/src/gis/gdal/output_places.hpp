// The places of a network in the coordinate system that its format takes.
#pragma once

#include "gis/gdal/gdal_support.hpp"

namespace geospanner::io::gdal {

struct OutputPlaces : Places {
  Crs crs = {};
};

/// Throws Error if the format takes longitude and latitude, and a place has none.
OutputPlaces places_of(const GisLines& lines);

}  // namespace geospanner::io::gdal
