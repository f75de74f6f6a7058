// What the text of a GeoJSON feature says and GDAL loses. Its file must be open with NATIVE_DATA.
#pragma once

#include <ogr_api.h>

#include <string>

namespace geospanner::io::gdal {

/// Its "id" member, or nothing. GDAL makes a number up where a feature has none, or shares it.
std::string geojson_id(OGRFeatureH feature);

/// For a feature to which GDAL gives no geometry: its coordinates as they are written, unless they
/// are all null, empty or NA. Then it has no position, and otherwise it is invalid.
std::string geojson_faulty_coordinates(OGRFeatureH feature);

}  // namespace geospanner::io::gdal
