#include <cpl_conv.h>
#include <cpl_string.h>
#include <fmt/format.h>

#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "common/shell_word.hpp"
#include "geospanner/io/error.hpp"
#include "gis/gdal/gdal_support.hpp"
#include "gis/gdal/geojson_text.hpp"
#include "text/text.hpp"

namespace geospanner::io::gdal {
namespace {

bool is_geojson(const GisSource& source) {
  return EQUAL(source.format.drivers[0], "GeoJSON");
}

/// GeoJSON lets a feature have an id beside its properties.
bool wants_geojson_id(const GisSource& source) {
  return is_geojson(source) && EQUAL(source.id_field.c_str(), "id");
}

/// The field that `id` names, which may be the feature id that GDAL keeps apart from the fields.
class IdField {
 public:
  IdField(OGRLayerH layer, const GisSource& source)
      : layer_(layer),
        name_(source.id_field.c_str()),
        index_(OGR_FD_GetFieldIndex(OGR_L_GetLayerDefn(layer), name_)),
        native_(index_ < 0 && wants_geojson_id(source)),
        found_(index_ >= 0 ||
               (!native_ && (EQUAL(name_, "fid") || EQUAL(name_, OGR_L_GetFIDColumn(layer))))) {}

  /// Whether there is such a field, as far as the features so far show.
  bool found() const { return found_; }

  std::string of(OGRFeatureH feature) {
    if (native_) {
      std::string id = geojson_id(feature);
      found_ = found_ || !id.empty();
      return id;
    }
    if (index_ < 0) return found_ ? std::to_string(OGR_F_GetFID(feature)) : "";
    const char* const text = OGR_F_GetFieldAsString(feature, index_);
    // A Shapefile need not say how its text is encoded.
    return CPLIsUTF8(text, -1) != 0 ? text : Text(CPLRecode(text, "CP1252", CPL_ENC_UTF8)).get();
  }

  [[noreturn]] void refuse() const {
    OGRFeatureDefnH fields = OGR_L_GetLayerDefn(layer_);
    std::vector<std::string> names = {"fid"};
    for (int i = 0; i < OGR_FD_GetFieldCount(fields); ++i) {
      names.emplace_back(OGR_Fld_GetNameRef(OGR_FD_GetFieldDefn(fields, i)));
    }
    throw Error(
        fmt::format("there is no field '{}'; give `id` one of {}", name_, join_with(names, ", ")));
  }

 private:
  OGRLayerH layer_;
  const char* name_;
  int index_;
  bool native_;
  bool found_;
};

std::string refusal_of_geometry(const GisSource& source, OGRLayerH layer, OGRGeometryH geometry) {
  const std::string_view column = OGR_L_GetGeometryColumn(layer);
  const std::string query = fmt::format(R"(SELECT ST_Centroid("{}") FROM "{}")",
                                        column.empty() ? "geometry" : column, OGR_L_GetName(layer));
  return fmt::format(
      "it holds no point, but features such as a {}; pick another `layer`, or make points with "
      "QGIS's Centroids or Extract Vertices, or with: ogr2ogr centroids.gpkg {} -dialect sqlite "
      "-sql {}",
      OGR_G_GetGeometryName(geometry), source.bytes ? "FILE" : shell_word(source.path),
      shell_word(query));
}

/// The points of the layers as they come, each with room for a height.
struct Gathered {
  std::vector<double> xyz;
  std::size_t placed = 0;
  std::size_t multipoints = 0;
  /// The features that hold lines or polygons, with points or without.
  std::size_t other_features = 0;

  std::size_t size() const { return xyz.size() / 3; }

  void add_without_position() {
    xyz.insert(xyz.end(), 3, std::numeric_limits<double>::quiet_NaN());
  }

  /// A point, or those of a multipoint or of a collection, as KML puts a pin beside a polygon.
  void add_points(OGRGeometryH geometry) {
    const OGRwkbGeometryType type = wkbFlatten(OGR_G_GetGeometryType(geometry));
    if (type == wkbMultiPoint || type == wkbGeometryCollection) {
      for (int i = 0; i < OGR_G_GetGeometryCount(geometry); ++i) {
        add_points(OGR_G_GetGeometryRef(geometry, i));
      }
    } else if (type == wkbPoint && OGR_G_IsEmpty(geometry) != 0) {
      add_without_position();
    } else if (type == wkbPoint) {
      const double x = OGR_G_GetX(geometry, 0);
      const double y = OGR_G_GetY(geometry, 0);
      if (!std::isfinite(x) && !std::isfinite(y)) return add_without_position();
      xyz.insert(xyz.end(), {x, y,
                             OGR_G_Is3D(geometry) != 0 ? OGR_G_GetZ(geometry, 0)
                                                       : std::numeric_limits<double>::quiet_NaN()});
      ++placed;
    }
  }

  void add(OGRGeometryH geometry) {
    if (geometry == nullptr) return add_without_position();
    const std::size_t before = size();
    add_points(geometry);
    if (OGR_G_GetDimension(geometry) > 0) {
      ++other_features;
    } else if (size() == before) {
      add_without_position();
    }
    if (size() > before + 1) ++multipoints;
  }
};

void add_notes(const Gathered& gathered, std::vector<std::string>& notes) {
  if (gathered.other_features > 0) {
    notes.push_back(fmt::format("features with lines or polygons, which are not read: {}",
                                gathered.other_features));
  }
  if (gathered.multipoints > 0) {
    notes.push_back(
        fmt::format("multipoints, each of whose points is a vertex: {}", gathered.multipoints));
  }
}

void check_geojson_text(OGRFeatureH feature, std::size_t number, GisPoints& points) {
  const std::string text = geojson_faulty_coordinates(feature);
  if (text.empty() || points.invalid++ > 0) return;
  points.first_invalid = number;
  points.first_invalid_text = text;
}

/// None if a GeoJSON feature has no geometry, and its text is not there to tell why.
std::optional<GisPoints> read_features(const GisSource& source, bool with_text) {
  Messages messages;
  if (is_geojson(source)) messages.overlook_bad_coordinates();
  const MemoryFolder memory;
  const Dataset dataset = open_dataset(source, memory, with_text);
  const std::string unreadable = fmt::format("this cannot be read as {}", source.format.title);
  messages.require(dataset != nullptr, unreadable, export_again);

  const std::vector<OGRLayerH> layers = choose_layers(dataset.get(), source, ShapeKind::points);
  GisPoints points;
  Gathered gathered;
  std::string refusal;
  bool has_ids = source.id_field.empty();
  for (OGRLayerH layer : layers) {
    IdField id_field(layer, source);
    std::size_t features = 0;
    OGR_L_ResetReading(layer);
    while (const Feature feature{OGR_L_GetNextFeature(layer)}) {
      tell_progress(source, ++features);
      OGRGeometryH geometry = OGR_F_GetGeometryRef(feature.get());
      if (geometry == nullptr && is_geojson(source)) {
        if (!with_text) return std::nullopt;
        check_geojson_text(feature.get(), features, points);
      }
      gathered.add(geometry);
      if (refusal.empty() && gathered.other_features > 0) {
        refusal = refusal_of_geometry(source, layer, geometry);
      }
      if (!source.id_field.empty()) points.ids.resize(gathered.size(), id_field.of(feature.get()));
    }
    require_whole_layer(messages, source, layer, features);
    has_ids = has_ids || id_field.found();
  }
  if (gathered.placed == 0 && !refusal.empty()) throw Error(refusal);
  if (!has_ids && gathered.size() > 0) IdField(layers[0], source).refuse();

  points.crs = wkt_of(declared_crs(layers[0]));
  points.notes = messages.warnings();
  if (layers.size() > 1) {
    points.notes.push_back(
        fmt::format("read from all {} folders in turn; `layer` picks one", layers.size()));
  } else if (GDALDatasetGetLayerCount(dataset.get()) > 1) {
    points.notes.push_back(fmt::format("read from the layer '{}'", OGR_L_GetName(layers[0])));
  }
  add_notes(gathered, points.notes);
  points.xyz = std::move(gathered.xyz);
  return points;
}

}  // namespace

GisPoints read_layer(const GisSource& source) {
  // Keeping the text of each feature is slow, and few files need it.
  for (bool with_text = wants_geojson_id(source);; with_text = true) {
    if (auto points = read_features(source, with_text)) return std::move(*points);
  }
}

}  // namespace geospanner::io::gdal
