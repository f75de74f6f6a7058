#include "gis/gis_points.hpp"

#include "geospanner/io/error.hpp"
#include "gis/gis_source.hpp"
#include "text/text.hpp"

namespace geospanner::io {
bool is_gis_format(std::string_view name) {
  return find_gis_format(name) != nullptr;
}

GisPoints read_gis_points(const std::string& path, std::string_view format,
                          const PointReadOptions& options) {
  GisSource source{*find_gis_format(format),           {}, {}, options.layer, options.id,
                   pulse_of(options.execution, "read")};
  attach(source, path);
  try {
    return gis_module().read(source);
  } catch (const Error& error) {
    throw Error(input_name(path) + ": " + error.what());
  }
}

}  // namespace geospanner::io
