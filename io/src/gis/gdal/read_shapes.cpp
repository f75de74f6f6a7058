#include <fmt/format.h>

#include <cmath>
#include <optional>
#include <utility>

#include "geospanner/io/error.hpp"
#include "gis/gdal/gdal_support.hpp"
#include "gis/gdal/geojson_text.hpp"

namespace geospanner::io::gdal {
namespace {

using Geometry = Owner<OGRGeometryH, OGR_G_DestroyGeometry>;

Line positions_of(OGRGeometryH curve) {
  Line line(OGR_G_GetPointCount(curve));
  if (line.empty()) return line;
  OGR_G_GetPoints(curve, &line[0].x, sizeof(Position), &line[0].y, sizeof(Position), nullptr, 0);
  for (const Position& position : line) {
    if (!std::isfinite(position.x) || !std::isfinite(position.y)) {
      throw Error("a coordinate is not a number; correct or remove the feature");
    }
  }
  return line;
}

void add_parts(OGRGeometryH geometry, Shapes& shapes) {
  if (OGR_G_IsEmpty(geometry) != 0) return;
  const OGRwkbGeometryType type = wkbFlatten(OGR_G_GetGeometryType(geometry));
  if (type == wkbPoint) {
    ++shapes.points;
  } else if (type == wkbLineString) {
    shapes.lines.push_back(positions_of(geometry));
  } else if (type == wkbPolygon || type == wkbTriangle) {
    Polygon polygon{positions_of(OGR_G_GetGeometryRef(geometry, 0)), {}};
    for (int i = 1; i < OGR_G_GetGeometryCount(geometry); ++i) {
      Line hole = positions_of(OGR_G_GetGeometryRef(geometry, i));
      if (!hole.empty()) polygon.holes.push_back(std::move(hole));
    }
    if (!polygon.outer.empty()) shapes.polygons.push_back(std::move(polygon));
  } else {
    for (int i = 0; i < OGR_G_GetGeometryCount(geometry); ++i) {
      add_parts(OGR_G_GetGeometryRef(geometry, i), shapes);
    }
  }
}

/// The whole number in a field, which GPX knows under a prefix and KML may hold as text.
std::optional<std::int64_t> number_in(OGRFeatureH feature, const std::string& name) {
  int field = OGR_F_GetFieldIndex(feature, name.c_str());
  if (field < 0) field = OGR_F_GetFieldIndex(feature, ("ogr_" + name).c_str());
  if (field < 0 || OGR_F_IsFieldSetAndNotNull(feature, field) == 0) return std::nullopt;
  const std::string_view text = OGR_F_GetFieldAsString(feature, field);
  const bool whole = text.size() < 16 && text.find_first_not_of("0123456789") == text.npos;
  return whole ? std::optional(OGR_F_GetFieldAsInteger64(feature, field)) : std::nullopt;
}

/// The middle point of each arc stays a position, as another line may end there.
Geometry with_short_sides(OGRGeometryH curved) {
  CPLStringList options;
  options.SetNameValue("ADD_INTERMEDIATE_POINT", "YES");
  return Geometry(OGR_G_GetLinearGeometry(curved, 0, options.List()));
}

/// Returns whether the feature had curves.
bool add_feature(OGRFeatureH feature, Shapes& shapes) {
  OGRGeometryH geometry = OGR_F_GetGeometryRef(feature);
  if (geometry == nullptr || OGR_G_IsEmpty(geometry) != 0) {
    ++shapes.blanks;
    return false;
  }
  const std::size_t first = shapes.lines.size();
  const bool curved = OGR_G_HasCurveGeometry(geometry, TRUE) != 0;
  if (OGR_G_HasCurveGeometry(geometry, FALSE) == 0) {
    add_parts(geometry, shapes);
  } else if (const Geometry straight = with_short_sides(geometry)) {
    add_parts(straight.get(), shapes);
  } else {
    throw Error("its curves cannot be followed; correct or remove the feature");
  }
  const auto u = number_in(feature, "u");
  const auto v = number_in(feature, "v");
  if (u && v && shapes.lines.size() > first) {
    shapes.numbered.push_back(
        {*u, *v, first, shapes.lines.size() - 1, number_in(feature, "kept") == 1});
  }
  return curved;
}

/// GDAL gives a GeoJSON feature with faulty coordinates no geometry, and need not say so.
void refuse_faulty_geojson(const GisSource& source, const MemoryFolder& memory) {
  const Dataset dataset = open_dataset(source, memory, true);
  OGRLayerH layer = dataset ? GDALDatasetGetLayer(dataset.get(), 0) : nullptr;
  for (std::size_t number = 1; layer != nullptr; ++number) {
    const Feature feature{OGR_L_GetNextFeature(layer)};
    if (!feature) return;
    if (OGR_F_GetGeometryRef(feature.get()) == nullptr &&
        !geojson_faulty_coordinates(feature.get()).empty()) {
      throw Error(fmt::format(
          "the coordinates of feature {} do not fit its type, or are not numbers; correct them",
          number));
    }
  }
}

}  // namespace

Shapes read_shapes(const GisSource& source, ShapeKind wanted) {
  const Messages messages;
  const MemoryFolder memory;
  const Dataset dataset = open_dataset(source, memory, false);
  messages.require(dataset != nullptr,
                   fmt::format("this cannot be read as {}", source.format.title), export_again);

  const std::vector<OGRLayerH> layers = choose_layers(dataset.get(), source, wanted);
  Shapes shapes;
  std::size_t curved = 0;
  for (OGRLayerH layer : layers) {
    std::size_t features = 0;
    OGR_L_ResetReading(layer);
    while (const Feature feature{OGR_L_GetNextFeature(layer)}) {
      tell_progress(source, ++features);
      try {
        curved += add_feature(feature.get(), shapes) ? 1 : 0;
      } catch (const Error& error) {
        throw Error(fmt::format("in feature {}, {}", features, error.what()));
      }
    }
    require_whole_layer(messages, source, layer, features);
  }
  if (shapes.blanks > 0 && EQUAL(source.format.drivers[0], "GeoJSON")) {
    refuse_faulty_geojson(source, memory);
  }

  shapes.crs = wkt_of(declared_crs(layers[0]));
  shapes.notes = messages.warnings();
  if (layers.size() == 1 && GDALDatasetGetLayerCount(dataset.get()) > 1) {
    shapes.notes.push_back(fmt::format("read from the layer '{}'", OGR_L_GetName(layers[0])));
  }
  if (curved > 0) {
    shapes.notes.push_back(fmt::format("features with arcs, which become short sides: {}", curved));
  }
  return shapes;
}

}  // namespace geospanner::io::gdal
