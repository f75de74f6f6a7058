// What the module's files share: owners for GDAL's handles, and its messages as exceptions.
#pragma once

#include <gdal.h>
#include <ogr_api.h>
#include <ogr_srs_api.h>

#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include "formats/gis/module.hpp"

namespace geospanner::cli::gdal {

template <auto release>
struct Releaser {
  template <class Handle>
  void operator()(Handle handle) const {
    release(handle);
  }
};

template <class Handle, auto release>
using Owner = std::unique_ptr<std::remove_pointer_t<Handle>, Releaser<release>>;

using Dataset = Owner<GDALDatasetH, GDALClose>;
using Feature = Owner<OGRFeatureH, OGR_F_Destroy>;
using Crs = Owner<OGRSpatialReferenceH, OSRRelease>;
using Text = Owner<char*, VSIFree>;
using Transformation = Owner<OGRCoordinateTransformationH, OCTDestroyCoordinateTransformation>;

inline constexpr const char* export_again = "export it again, or check it with ogrinfo";

/// Collects GDAL's messages while it lives, in place of their being printed.
class Messages {
 public:
  Messages();
  Messages(const Messages&) = delete;
  Messages& operator=(const Messages&) = delete;
  ~Messages();

  /// Throws UserError, with GDAL's first error between `cause` and `mend`, if there was one or if
  /// not `succeeded`.
  void require(bool succeeded, const std::string& cause, const std::string& mend) const;

  /// From here on, GeoJSON coordinates that are not numbers are no error: the caller looks at them.
  void overlook_bad_coordinates() { overlooks_coordinates_ = true; }

  /// The first few, as lines for the summary.
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  static void collect(CPLErr level, CPLErrorNum, const char* text);

  std::string error_;
  std::vector<std::string> warnings_;
  bool overlooks_coordinates_ = false;
};

/// A folder in GDAL's memory, removed with its files.
struct MemoryFolder {
  MemoryFolder();
  MemoryFolder(const MemoryFolder&) = delete;
  MemoryFolder& operator=(const MemoryFolder&) = delete;
  ~MemoryFolder();

  const std::string path = "/vsimem/geospanner/";
};

/// With easting or longitude first, whatever its authority says.
Crs parse_crs(const std::string& crs);

/// As GisModule::is_same.
bool is_same_crs(const Crs& crs, const Crs& other);

/// Empty for null.
std::string wkt_of(OGRSpatialReferenceH crs);

/// The degrees in one unit of a geographic system, which is not always the degree; 1 for others.
double degrees_per_unit(OGRSpatialReferenceH crs);

/// Null if GDAL cannot read it. `with_text` keeps the text of each GeoJSON feature.
Dataset open_dataset(const GisSource& source, const MemoryFolder& memory, bool with_text);

/// Null for none, and for GeoPackage's stand-ins for none, one of which is geographic.
OGRSpatialReferenceH declared_crs(OGRLayerH layer);

/// The layer that `source` names. Without a name, all the folders of KML, which are one map, the
/// routes and tracks of GPX, and in other formats the only layer that holds what is wanted.
std::vector<OGRLayerH> choose_layers(GDALDatasetH dataset, const GisSource& source,
                                     ShapeKind wanted);

/// Throws UserError if GDAL has met an error, or if the layer promises more than the `features`
/// that it gave.
void require_whole_layer(const Messages& messages, const GisSource& source, OGRLayerH layer,
                         std::size_t features);

GisPoints read_layer(const GisSource& source);
Shapes read_shapes(const GisSource& source, ShapeKind wanted);
bool convert_shapes(Shapes& shapes, const std::string& crs);
std::vector<std::string> write_layer(const GisLines& lines, const GisFileSink& sink);

}  // namespace geospanner::cli::gdal
