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

/// Empty for null.
std::string wkt_of(OGRSpatialReferenceH crs);

/// The degrees in one unit of a geographic system, which is not always the degree; 1 for others.
double degrees_per_unit(OGRSpatialReferenceH crs);

/// The layer that --layer names. Without it, all the folders of KML, which are one map, and in
/// other formats the only layer that holds points.
std::vector<OGRLayerH> choose_layers(GDALDatasetH dataset, const GisSource& source);

GisPoints read_layer(const GisSource& source);
std::vector<std::string> write_layer(const GisLines& lines, const GisFileSink& sink);

}  // namespace geospanner::cli::gdal
