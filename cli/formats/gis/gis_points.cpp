#include "formats/gis/gis_points.hpp"

#include "formats/gis/gis_source.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
bool is_gis_format(std::string_view name) {
  return find_gis_format(name) != nullptr;
}

GisPoints read_gis_points(const std::string& path, std::string_view format,
                          const std::string& layer, const std::string& id_field) {
  GisSource source{*find_gis_format(format), {}, {}, layer, id_field};
  attach(source, path);
  try {
    return gis_module().read(source);
  } catch (const UserError& error) {
    throw UserError(input_name(path) + ": " + error.what());
  }
}

}  // namespace geospanner::cli
