#include "gis/gis_source.hpp"

#include <filesystem>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::io {

void attach(GisSource& source, const std::string& path) {
  // GDAL takes a relative name for a URL or a query when it looks like one.
  source.path = std::filesystem::absolute(path).string();
  const bool reserved = source.path.starts_with("/vsi");
  std::error_code ignored;
  const bool local = path == "-" || std::filesystem::exists(path, ignored);
  if (!local && (reserved || path.find("://") != std::string::npos)) {
    throw Error(path + ": only local files are opened; download or unpack it first");
  }
  const bool in_place = !reserved && path != "-" && std::filesystem::is_regular_file(path, ignored);
  // Input would refuse a zip archive, which a KMZ file is too, and the folder that a FileGDB is.
  if (in_place && is_one_of(source.format.name, "kmz zip")) return;
  if (!reserved && source.format.name == "gdb" && std::filesystem::is_directory(path, ignored))
    return;
  Input input = Input::open(path);
  if (in_place && input.size()) return;
  attach(source, input);
}

void attach(GisSource& source, Input& input) {
  if (source.format.name == "shp") {
    throw Error(input.name() + ": a Shapefile is several plain files; give the .shp by name");
  }
  source.bytes = input.take_all();
}

}  // namespace geospanner::io
