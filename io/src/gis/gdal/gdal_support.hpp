// What the module's files share: owners for GDAL's handles, and its messages as exceptions.
#pragma once

#include <gdal.h>
#include <ogr_api.h>
#include <ogr_srs_api.h>

#include <cpl_string.h>
#include <cstdint>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include "gis/module.hpp"

namespace geospanner::io::gdal {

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

/// A local file can name a remote one, as a GeoJSON "crs" link does. While it lives, this closes
/// each of GDAL's three ways out: plain fetches, the /vsicurl family, and PROJ's grids. The program
/// around may use GDAL too, and finds its own settings afterwards.
class Settings {
 public:
  Settings();
  Settings(const Settings&) = delete;
  Settings& operator=(const Settings&) = delete;
  ~Settings();

 private:
  CPLStringList earlier_options_;
};

/// Each use of GDAL has one. It collects GDAL's messages while it lives, in place of their being
/// printed.
class Messages {
 public:
  Messages();
  Messages(const Messages&) = delete;
  Messages& operator=(const Messages&) = delete;
  ~Messages();

  /// Throws Error, with GDAL's first error between `cause` and `mend`, if there was one or if
  /// not `succeeded`.
  void require(bool succeeded, const std::string& cause, const std::string& mend) const;

  /// From here on, GeoJSON coordinates that are not numbers are no error: the caller looks at them.
  void overlook_bad_coordinates() { overlooks_coordinates_ = true; }

  /// The first few, as lines for the summary.
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  static void collect(CPLErr level, CPLErrorNum, const char* text);

  Settings settings_;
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

  /// Its own, since other threads may have one too.
  const std::string path =
      "/vsimem/geospanner-" + std::to_string(reinterpret_cast<std::uintptr_t>(this)) + "/";
};

/// With easting or longitude first, whatever its authority says.
Crs parse_crs(const std::string& crs);

/// As GisModule::is_same.
bool is_same_crs(const Crs& crs, const Crs& other);

/// Empty for null.
std::string wkt_of(OGRSpatialReferenceH crs);

/// Null if GDAL cannot read it. `with_text` keeps the text of each GeoJSON feature.
Dataset open_dataset(const GisSource& source, const MemoryFolder& memory, bool with_text);

/// Null for none, and for GeoPackage's stand-ins for none, one of which is geographic.
OGRSpatialReferenceH declared_crs(OGRLayerH layer);

/// The layer that `source` names. Without a name, all the folders of KML, which are one map, the
/// routes and tracks of GPX, and in other formats the only layer that holds what is wanted.
std::vector<OGRLayerH> choose_layers(GDALDatasetH dataset, const GisSource& source,
                                     ShapeKind wanted);

/// Throws Error if GDAL has met an error, or if the layer promises more than the `features`
/// that it gave.
void require_whole_layer(const Messages& messages, const GisSource& source, OGRLayerH layer,
                         std::size_t features);

/// Most formats do not tell how many features are to come, so the fraction only tends to 1.
inline void tell_progress(const GisSource& source, std::size_t features) {
  if (features % 256 == 1)
    source.pulse(static_cast<double>(features) / (static_cast<double>(features) + 1e5));
}

GisPoints read_layer(const GisSource& source);
Shapes read_shapes(const GisSource& source, ShapeKind wanted);
Conversion find_conversion(const std::string& from, const std::string& to);
std::vector<std::string> write_layer(const GisLines& lines, const GisFileSink& sink);

}  // namespace geospanner::io::gdal
