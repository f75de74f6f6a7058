#include "gis/crs_lookup.hpp"

#include <optional>
#include <string_view>

#include "geospanner/io/error.hpp"
#include "gis/module.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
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

/// The EPSG codes that `wkt` gives at that depth of brackets, joined by '+'.
std::string epsg_codes_at(std::string_view wkt, int wanted_depth) {
  std::string codes;
  for (int depth = 0; !wkt.empty(); wkt.remove_prefix(1)) {
    if (wkt[0] == '[') ++depth;
    if (wkt[0] == ']') --depth;
    if (depth != wanted_depth) continue;
    if (!wkt.starts_with(",authority[epsg,") && !wkt.starts_with(",id[epsg,")) continue;
    const std::string_view code = wkt.substr(wkt.find(',', 1) + 1);
    codes.append(codes.empty() ? "" : "+").append(code.substr(0, code.find_first_of(",]")));
  }
  return codes;
}

/// Programs spell one system in many ways, but agree on its code. With no code, it is the text.
std::string identity_of_crs(const std::string& crs) {
  std::string text = lower(crs);
  std::erase_if(text, [](char c) { return is_blank(c) || c == '\n' || c == '\r' || c == '"'; });
  // A compound system is its two parts, whether or not it has a code of its own.
  const bool compound = text.starts_with("comp");
  const std::string codes = epsg_codes_at(text, compound ? 2 : 1);
  const bool whole = !codes.empty() && compound == (codes.find('+') != std::string::npos);
  return whole ? "epsg:" + codes : text;
}

}  // namespace

CoordinateSystem look_up_crs(const std::string& crs) {
  if (crs.empty()) return {};
  if (auto common = system_of_common_codes(lower(crs))) return *common;
  CoordinateSystem system = system_from_wkt(crs);
  if (system.kind != CoordinateSystem::Kind::unknown || !has_gis_module()) return system;
  try {
    return system_from_wkt(gis_module().wkt_of(crs));
  } catch (const Error&) {
    return system;
  }
}

bool is_same_system(const std::string& crs, const std::string& other) {
  if (identity_of_crs(crs) == identity_of_crs(other)) return true;
  if (crs.empty() || other.empty() || !has_gis_module()) return false;
  try {
    return gis_module().is_same(crs, other);
  } catch (const Error&) {
    return false;
  }
}

Conversion conversion_between(const std::string& from, const std::string& to,
                              const Converter& converter) {
  if (converter) return converter(from, to);
  if (has_gis_module()) return gis_module().conversion(from, to);
  if (is_same_system(from, to)) return {};
  throw Error("converting it from " + quote(crs_title(from)) + " to " + quote(crs_title(to)) +
              " needs the GDAL module; convert it first, or " + gis_module_advice);
}

std::string ballpark_note(const std::string& from, const std::string& to) {
  return "no datum shift is known from " + crs_title(from) + " to " + crs_title(to) +
         ", so none is made, and positions may be hundreds of metres off";
}

std::string crs_title(const std::string& crs) {
  const std::size_t open = crs.find('"');
  if (open == std::string::npos) return crs;
  return crs.substr(open + 1, crs.find('"', open + 1) - open - 1);
}

}  // namespace geospanner::io
