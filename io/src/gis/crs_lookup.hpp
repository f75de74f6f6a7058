// Finding out what a named coordinate system is.
#pragma once

#include <string>

#include "common/coordinate_system.hpp"
#include "geospanner/io/conversion.hpp"

namespace geospanner::io {

/// `crs` is WKT, which speaks for itself, or "EPSG:n", "EPSG:n+m" or anything else that PROJ takes.
/// GDAL is loaded only for what common_system does not know. If GDAL is missing or does not know
/// `crs` either, all stays unknown.
CoordinateSystem look_up_crs(const std::string& crs);

inline bool is_geographic_crs(const std::string& crs) {
  return look_up_crs(crs).kind == CoordinateSystem::Kind::geographic;
}

/// Whether the two have the same EPSG code or the same text, or else PROJ finds them alike. Without
/// GDAL, false may only mean that they are spelled differently.
bool is_same_system(const std::string& crs, const std::string& other);

/// By `converter`, or else by the GDAL module. Throws Error if there is no way, or no module.
Conversion conversion_between(const std::string& from, const std::string& to,
                              const Converter& converter);

/// The note on a conversion that is_ballpark.
std::string ballpark_note(const std::string& from, const std::string& to);

/// For people: the name that WKT gives a system, or else `crs` itself.
std::string crs_title(const std::string& crs);

}  // namespace geospanner::io
