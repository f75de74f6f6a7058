#include "formats/gis/crs_lookup.hpp"

#include <optional>
#include <string_view>

#include "formats/gis/module.hpp"
#include "io/error.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

std::optional<CoordinateSystem> system_of_common_code(std::string_view text) {
  if (text.starts_with("epsg:")) text.remove_prefix(5);
  const auto code = text.size() <= 6 ? parse_integer(text) : std::nullopt;
  return code ? common_system(static_cast<int>(*code % 1'000'000)) : std::nullopt;
}

std::optional<CoordinateSystem> system_of_common_codes(std::string_view text) {
  if (!text.starts_with("epsg:")) return std::nullopt;
  const std::size_t plus = text.find('+');
  auto system = system_of_common_code(text.substr(0, plus));
  if (!system || plus == std::string_view::npos) return system;
  const auto heights = system_of_common_code(text.substr(plus + 1));
  if (!heights || heights->kind != CoordinateSystem::Kind::unknown) return std::nullopt;
  system->vertical = heights->vertical;
  return system;
}

}  // namespace

CoordinateSystem look_up_crs(const std::string& crs) {
  if (crs.empty()) return {};
  if (auto common = system_of_common_codes(lower(crs))) return *common;
  CoordinateSystem system = system_from_wkt(crs);
  if (system.kind != CoordinateSystem::Kind::unknown || !has_gis_module()) return system;
  try {
    return system_from_wkt(gis_module().wkt_of(crs));
  } catch (const UserError&) {
    return system;
  }
}

std::string crs_title(const std::string& crs) {
  const std::size_t open = crs.find('"');
  if (open == std::string::npos) return crs;
  return crs.substr(open + 1, crs.find('"', open + 1) - open - 1);
}

}  // namespace geospanner::cli
