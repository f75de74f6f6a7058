#include <cpl_conv.h>
#include <cpl_string.h>
#include <fmt/format.h>

#include <cmath>
#include <span>
#include <vector>

#include "geospanner/io/error.hpp"
#include "gis/antimeridian.hpp"
#include "gis/gdal/gdal_support.hpp"
#include "gis/gdal/output_places.hpp"

namespace geospanner::io::gdal {
namespace {

using FieldDefinition = Owner<OGRFieldDefnH, OGR_Fld_Destroy>;

OGRGeometryH geometry_through(OGRwkbGeometryType type, std::span<const Place> way, bool heights) {
  OGRGeometryH line = OGR_G_CreateGeometry(type);
  for (const Place& place : way) {
    if (heights) {
      OGR_G_AddPoint(line, place.longitude, place.latitude, place.height);
    } else {
      OGR_G_AddPoint_2D(line, place.longitude, place.latitude);
    }
  }
  return line;
}

/// A linestring, or a multilinestring where the way is cut. The caller owns it.
OGRGeometryH geometry_of(std::span<const std::vector<Place>> parts, const Places& places) {
  if (parts.size() == 1) return geometry_through(wkbLineString, parts[0], places.heights);
  OGRGeometryH whole = OGR_G_CreateGeometry(wkbMultiLineString);
  for (const auto& part : parts) {
    OGR_G_AddGeometryDirectly(whole, geometry_through(wkbLineString, part, places.heights));
  }
  return whole;
}

/// Whether every feature has to be a multilinestring, because the format has one type a layer.
bool needs_parts(const GisLines& lines, const Places& places) {
  if (lines.format.name == "gpx") return true;  // That makes tracks, which can be cut.
  if (!places.wraps || lines.format.wgs84_only) return false;
  for (std::size_t i = 0; i < lines.edges.size(); ++i) {
    if (places.parts_of(i, lines.edges[i]).size() > 1) return true;
  }
  return false;
}

CPLStringList dataset_options(std::string_view format) {
  CPLStringList options;
  if (format == "gpx") options.AddString("GPX_USE_EXTENSIONS=YES");
  return options;
}

CPLStringList layer_options(std::string_view format) {
  CPLStringList options;
  if (format == "geojson") options.AddString("SIGNIFICANT_FIGURES=17");
  if (format == "shp") options.AddString("ENCODING=UTF-8");
  if (format == "fgb") options.AddString("SPATIAL_INDEX=NO");  // It would reorder the edges.
  return options;
}

/// Returns its index.
int add_field(OGRLayerH layer, const GisFormat& format, const std::string& name,
              OGRFieldType type) {
  const FieldDefinition field(OGR_Fld_Create(name.c_str(), type));
  if (type == OFTReal && format.name == "shp") {
    // A Shapefile holds numbers as text, by default too narrow for a length in metres.
    OGR_Fld_SetWidth(field.get(), 32);
    OGR_Fld_SetPrecision(field.get(), 15);
  }
  OGR_L_CreateField(layer, field.get(), TRUE);
  return OGR_FD_GetFieldCount(OGR_L_GetLayerDefn(layer)) - 1;
}

/// GDAL's writer of GPX takes a text that opens and closes like a tag, escaped or not, for markup.
/// So such a text gets this noncharacter at its end, and the finished file loses it again.
constexpr std::string_view markup_guard = "\uFDD0";

void set_id(OGRFeatureH feature, int field, const GisLines& lines, Vertex v) {
  std::string id = lines.file.ids[v];
  if (lines.format.name == "gpx" && (id.ends_with('>') || id.ends_with(';'))) id += markup_guard;
  OGR_F_SetFieldString(feature, field, id.c_str());
}

std::string without_guards(std::string_view gpx) {
  std::string plain;
  for (std::size_t at = 0; (at = gpx.find(markup_guard)) != std::string_view::npos;) {
    plain += gpx.substr(0, at);
    gpx.remove_prefix(at + markup_guard.size());
  }
  return plain += gpx;
}

/// Adds u, v, length, any ids and kept, in that order, and returns the index of the first.
int add_fields(OGRLayerH layer, const GisLines& lines) {
  const auto add = [&](const char* name, OGRFieldType type) {
    return add_field(layer, lines.format, name, type);
  };
  const int first = add("u", OFTInteger);
  add("v", OFTInteger);
  add("length", OFTReal);
  if (!lines.file.ids.empty()) {
    add("u_id", OFTString);
    add("v_id", OFTString);
  }
  if (lines.details.kept != nullptr) add("kept", OFTInteger);
  return first;
}

bool add_features(OGRLayerH layer, const GisLines& lines, const Places& places, bool in_parts) {
  const PointFile& file = lines.file;
  const int field = add_fields(layer, lines);
  const int kept_field = field + (file.ids.empty() ? 3 : 5);
  for (std::size_t i = 0; i < lines.edges.size(); ++i) {
    if (i % 256 == 0) lines.pulse(static_cast<double>(i) / static_cast<double>(lines.edges.size()));
    const Edge& edge = lines.edges[i];
    const Feature feature(OGR_F_Create(OGR_L_GetLayerDefn(layer)));
    OGR_F_SetFieldInteger64(feature.get(), field, file.number_of(edge.u));
    OGR_F_SetFieldInteger64(feature.get(), field + 1, file.number_of(edge.v));
    OGR_F_SetFieldDouble(feature.get(), field + 2, edge.length);
    if (!file.ids.empty()) {
      set_id(feature.get(), field + 3, lines, edge.u);
      set_id(feature.get(), field + 4, lines, edge.v);
    }
    if (const auto* kept = lines.details.kept) {
      OGR_F_SetFieldInteger(feature.get(), kept_field, (*kept)[i] ? 1 : 0);
    }
    OGRGeometryH geometry = geometry_of(places.parts_of(i, edge), places);
    OGR_F_SetGeometryDirectly(feature.get(),
                              in_parts ? OGR_G_ForceToMultiLineString(geometry) : geometry);
    if (OGR_L_CreateFeature(layer, feature.get()) != OGRERR_NONE) return false;
  }
  return true;
}

/// What a point lacks is null. So is an infinite length, in the formats that hold numbers as text.
bool add_points(OGRLayerH layer, const GisLines& lines, const Places& places) {
  const PointFile& file = lines.file;

  const int first = add_field(layer, lines.format, "vertex", OFTInteger);
  for (const PointField& field : *lines.fields) {
    add_field(layer, lines.format, field.name, field.is_length() ? OFTReal : OFTInteger);
  }
  if (!file.ids.empty()) add_field(layer, lines.format, "vertex_id", OFTString);
  const bool holds_infinity = lines.format.name == "gpkg" || lines.format.name == "fgb";
  for (Vertex v = 0; v < file.points.size(); ++v) {
    if (v % 256 == 0) lines.pulse(v / static_cast<double>(file.points.size()));
    const Feature feature(OGR_F_Create(OGR_L_GetLayerDefn(layer)));
    int index = first;
    OGR_F_SetFieldInteger64(feature.get(), index++, file.number_of(v) + lines.first_number);
    for (const PointField& field : *lines.fields) {
      const double value = field.values[v];
      if (value == PointField::none || (std::isinf(value) && !holds_infinity)) {
        OGR_F_SetFieldNull(feature.get(), index++);
      } else if (field.is_length()) {
        OGR_F_SetFieldDouble(feature.get(), index++, value);
      } else {
        OGR_F_SetFieldInteger64(feature.get(), index++,
                                whole_at(field, v, file, lines.first_number));
      }
    }
    if (!file.ids.empty()) set_id(feature.get(), index, lines, v);
    OGR_F_SetGeometryDirectly(feature.get(),
                              geometry_through(wkbPoint, {&places.all[v], 1}, places.heights));
    if (OGR_L_CreateFeature(layer, feature.get()) != OGRERR_NONE) return false;
  }
  return true;
}

bool write_dataset(const std::string& path, const GisLines& lines, const OutputPlaces& places) {
  const std::string_view format = lines.format.name;
  GDALDriverH driver = GDALGetDriverByName(lines.format.drivers[0]);
  if (driver == nullptr) return false;
  const Dataset dataset(
      GDALCreate(driver, path.c_str(), 0, 0, 0, GDT_Unknown, dataset_options(format).List()));
  if (!dataset) return false;

  const bool in_parts = needs_parts(lines, places);
  const OGRwkbGeometryType type = lines.fields != nullptr ? wkbPoint
                                  : in_parts              ? wkbMultiLineString
                                                          : wkbLineString;
  // RFC 7946 has no "crs" member, which GDAL would write if it were told of one.
  OGRLayerH layer = GDALDatasetCreateLayer(
      dataset.get(), lines.layer.c_str(), format == "geojson" ? nullptr : places.crs.get(),
      places.heights ? OGR_GT_SetZ(type) : type, layer_options(format).List());
  return layer != nullptr && OGR_L_StartTransaction(layer) == OGRERR_NONE &&
         (lines.fields != nullptr ? add_points(layer, lines, places)
                                  : add_features(layer, lines, places, in_parts)) &&
         OGR_L_CommitTransaction(layer) == OGRERR_NONE;
}

}  // namespace

std::vector<std::string> write_layer(const GisLines& lines, const GisFileSink& sink) {
  const OutputPlaces places = places_of(lines);
  const Messages messages;
  const MemoryFolder memory;
  const std::string path = memory.path + "edges." + std::string(lines.format.name);
  messages.require(write_dataset(path, lines, places),
                   fmt::format("GDAL cannot write this as {}", lines.format.title),
                   "try another format");

  const CPLStringList names(VSIReadDir(memory.path.c_str()));
  for (int i = 0; i < names.size(); ++i) {
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer((memory.path + names[i]).c_str(), &size, FALSE);
    const std::string_view content(reinterpret_cast<const char*>(bytes), size);
    if (lines.format.name == "gpx") {
      sink("gpx", without_guards(content));
    } else {
      sink(CPLGetExtension(names[i]), content);
    }
  }
  return messages.warnings();
}

}  // namespace geospanner::io::gdal
