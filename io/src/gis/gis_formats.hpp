// The GIS formats, and what sets each apart.
#pragma once

#include <array>
#include <string_view>

namespace geospanner::io {

struct GisFormat {
  /// The extension, without its dot.
  std::string_view name;
  /// For people.
  const char* title;
  /// The GDAL drivers that may read it, in no order. The first writes it.
  std::array<const char*, 3> drivers;
  /// Whether its specification allows WGS 84 longitude and latitude only.
  bool wgs84_only;
  bool writable;
};

inline constexpr std::array<GisFormat, 12> gis_formats = {{
    {"geojson", "GeoJSON", {"GeoJSON"}, true, true},
    {"gpkg", "GeoPackage", {"GPKG"}, false, true},
    {"shp", "Shapefile", {"ESRI Shapefile"}, false, true},
    {"fgb", "FlatGeobuf", {"FlatGeobuf"}, false, true},
    {"kml", "KML", {"KML", "LIBKML"}, true, true},
    {"gpx", "GPX", {"GPX"}, true, true},
    {"json", "GeoJSON", {"GeoJSON"}, true, false},
    // To GDAL, a sequence of one feature is plain GeoJSON.
    {"geojsonl", "GeoJSON sequence", {"GeoJSONSeq", "GeoJSON"}, true, false},
    {"kmz", "KMZ", {"LIBKML"}, true, false},
    {"gml", "GML", {"GML"}, false, false},
    {"gdb", "FileGDB", {"OpenFileGDB"}, false, false},
    {"zip", "a zipped Shapefile or FileGDB", {"ESRI Shapefile", "OpenFileGDB"}, false, false},
}};

/// Null when no format has that lower-case name.
constexpr const GisFormat* find_gis_format(std::string_view name) {
  if (name == "geopackage") name = "gpkg";
  if (name == "shapefile") name = "shp";
  if (name == "flatgeobuf") name = "fgb";
  for (const GisFormat& format : gis_formats) {
    if (format.name == name) return &format;
  }
  return nullptr;
}

}  // namespace geospanner::io
