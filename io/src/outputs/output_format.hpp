// The format that an output's extension picks.
#pragma once

#include <string>

namespace geospanner::io {

enum class OutputFormat { csv, tsv, wkt, ply, obj, neighbours, svg, html, gis, unknown };

/// `plain` is the format of "-" and of other names without an extension. Throws Error for a
/// name that ends in .gz.
OutputFormat output_format(const std::string& path, OutputFormat plain = OutputFormat::csv);

/// Whether it holds each edge as a linestring.
constexpr bool holds_lines(OutputFormat format) {
  return format == OutputFormat::wkt || format == OutputFormat::gis;
}

/// Whether it shows the way that an edge takes, and not only its ends.
constexpr bool shows_routes(OutputFormat format) {
  return holds_lines(format) || format == OutputFormat::svg || format == OutputFormat::html;
}

/// For help and messages.
inline constexpr const char* network_extensions =
    "csv, tsv, wkt, ply, obj, gal, gwt, svg, html, geojson, gpkg, shp, fgb, kml or gpx";
inline constexpr const char* field_extensions =
    "csv, tsv, ply, svg, geojson, gpkg, shp, fgb, kml or gpx";

}  // namespace geospanner::io
