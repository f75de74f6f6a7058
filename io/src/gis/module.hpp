// The border between the library and the module that holds all its use of GDAL.
//
// GDAL brings over a hundred shared libraries with it, so the module is loaded only by a run that
// reads or writes a GIS file. It is built with the library and shares its C++ types.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/edge_details.hpp"
#include "common/point_field.hpp"
#include "common/shapes.hpp"
#include "geospanner/io/points.hpp"
#include "gis/gis_formats.hpp"
#include "gis/gis_points.hpp"
#include "gis/places.hpp"
#include "streams/pulse.hpp"

namespace geospanner::io {

struct GisSource {
  const GisFormat& format;
  /// An absolute path. It is not opened when `bytes` are given.
  std::string path;
  std::optional<std::string> bytes;
  std::string layer;
  std::string id_field;
  Pulse pulse;
};

struct GisLines {
  const GisFormat& format;
  std::string layer;
  const PointFile& file;
  /// The coordinate system of the points; empty when unknown.
  std::string crs;
  std::span<const Edge> edges;
  OutputUnits units;
  EdgeDetails details = {};
  /// With these, the points are written instead of any lines, and numbered from `first_number`.
  const PointFields* fields = nullptr;
  Vertex first_number = 0;
  Pulse pulse = [](double) {};
};

/// Takes one file of an output: its extension, without the dot, and all its bytes.
using GisFileSink = std::function<void(const std::string& extension, std::string_view bytes)>;

/// Each function throws Error with the cause and the mend; the caller adds the place.
struct GisModule {
  GisPoints (*read)(const GisSource& source);
  /// Touches no disk, since not every driver notices a failed write. Returns GDAL's warnings.
  std::vector<std::string> (*write)(const GisLines& lines, const GisFileSink& sink);
  /// PROJ's definition of a coordinate system that is given as "EPSG:n", a PROJ string or the like.
  std::string (*wkt_of)(const std::string& crs);
  /// `wanted` picks the layer. All that it holds is returned.
  Shapes (*read_shapes)(const GisSource& source, ShapeKind wanted);
  /// The default Converter.
  Conversion (*conversion)(const std::string& from, const std::string& to);
  /// Whether two systems differ in nothing but names and the order of their axes.
  bool (*is_same)(const std::string& crs, const std::string& other);
};

/// The module's one exported function. It returns null to a library of another version.
using GisModuleEntry = const GisModule* (*)(const char* version);
inline constexpr const char* gis_module_entry = "geospanner_gis_module";

/// Ends a message about something that needs the module, in a build without it.
inline constexpr const char* gis_module_advice =
    "run `./setup.sh build` in geospanner's source folder, or install it again with GDAL at hand";

/// Loads the module on first use. Throws Error if it cannot.
const GisModule& gis_module();

}  // namespace geospanner::io
