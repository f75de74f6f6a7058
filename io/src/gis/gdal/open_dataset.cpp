#include <cpl_conv.h>
#include <fmt/format.h>

#include <array>
#include <set>

#include "geospanner/io/error.hpp"
#include "gis/gdal/gdal_support.hpp"

namespace geospanner::io::gdal {

namespace {

/// GDAL's path to the one folder of the archive that holds Shapefiles, or is a FileGDB.
std::string folder_in_zip(const std::string& path) {
  const std::string archive = "/vsizip/{" + path + "}";
  const CPLStringList names(VSIReadDirRecursive(archive.c_str()));
  std::set<std::string> folders;
  for (int i = 0; i < names.size(); ++i) {
    const char* const extension = CPLGetExtension(names[i]);
    const bool is_data = EQUAL(extension, "shp") || EQUAL(extension, "gdbtable");
    if (is_data && !STARTS_WITH(names[i], "__MACOSX")) folders.insert(CPLGetPath(names[i]));
  }
  if (folders.size() == 1)
    return archive + (folders.begin()->empty() ? "" : "/") + *folders.begin();
  throw Error(
      fmt::format("it is a zip archive with {}; unpack it with unzip, and name a file",
                  folders.empty() ? "no Shapefile or FileGDB" : "layers in several folders"));
}

}  // namespace

Dataset open_dataset(const GisSource& source, const MemoryFolder& memory, bool with_text) {
  std::string path = source.path;
  if (source.bytes) {
    path = memory.path + "points." + std::string(source.format.name);
    // GDAL asks for a mutable buffer, but only reads it.
    auto* bytes = reinterpret_cast<GByte*>(const_cast<char*>(source.bytes->data()));
    VSIFCloseL(VSIFileFromMemBuffer(path.c_str(), bytes, source.bytes->size(), FALSE));
  }
  if (source.format.name == "zip") path = folder_in_zip(path);
  std::array<const char*, 3> options = {with_text ? "NATIVE_DATA=YES" : nullptr};
  // Left to itself, GDAL writes what it has learnt of a GML file beside it.
  if (source.format.name == "gml") options = {"WRITE_GFS=NO", "DOWNLOAD_SCHEMA=NO"};
  // The list of drivers keeps out those, such as VRT, that open whatever a file names.
  return Dataset(GDALOpenEx(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY,
                            source.format.drivers.data(), options.data(), nullptr));
}

OGRSpatialReferenceH declared_crs(OGRLayerH layer) {
  OGRSpatialReferenceH crs = OGR_L_GetSpatialRef(layer);
  const char* const name = crs == nullptr ? nullptr : OSRGetName(crs);
  return name != nullptr && STARTS_WITH_CI(name, "Undefined") ? nullptr : crs;
}

void require_whole_layer(const Messages& messages, const GisSource& source, OGRLayerH layer,
                         std::size_t features) {
  // A Shapefile counts its deleted records too.
  const GIntBig promised = source.format.name == "fgb" ? OGR_L_GetFeatureCount(layer, FALSE) : 0;
  messages.require(static_cast<GIntBig>(features) >= promised,
                   fmt::format("this cannot be read as {} at or before feature {}",
                               source.format.title, features + 1),
                   export_again);
}

}  // namespace geospanner::io::gdal
