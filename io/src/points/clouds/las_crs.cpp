#include "points/clouds/las_crs.hpp"

#include <cmath>
#include <utility>

#include "common/binary.hpp"
#include "gis/crs_lookup.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::uint16_t wkt_record = 2112;
constexpr std::uint16_t geo_keys_record = 34735;
constexpr std::uint16_t geo_doubles_record = 34736;

constexpr std::uint16_t model_key = 1024;
constexpr std::uint16_t geographic_key = 2048;
constexpr std::uint16_t projected_key = 3072;
constexpr std::uint16_t vertical_key = 4096;
// A user-defined unit has its size under the next key.
constexpr std::uint16_t geocentric_unit_key = 2052;
constexpr std::uint16_t angular_unit_key = 2054;
constexpr std::uint16_t projected_unit_key = 3076;
constexpr std::uint16_t vertical_unit_key = 4099;

constexpr std::uint16_t projected_model = 1;
constexpr std::uint16_t geographic_model = 2;
constexpr std::uint16_t geocentric_model = 3;
constexpr std::uint16_t user_defined = 32767;

/// EPSG's units: in metres, and in degrees.
constexpr std::pair<std::uint16_t, double> linear_unit_codes[] = {
    {9001, 1},      {9002, 0.3048}, {9003, 1200.0 / 3937}, {9005, 0.3047972654},
    {9014, 1.8288}, {9030, 1852},   {9036, 1000},          {9093, 1609.344},
    {9096, 0.9144}, {1025, 0.001},  {1033, 0.01}};
constexpr std::pair<std::uint16_t, double> angular_unit_codes[] = {{9101, 57.29577951308232},
                                                                   {9102, 1},
                                                                   {9103, 1.0 / 60},
                                                                   {9104, 1.0 / 3600},
                                                                   {9105, 0.9},
                                                                   {9106, 0.9},
                                                                   {9122, 1}};

bool is_epsg_code(std::uint16_t value) {
  return value != 0 && value < user_defined;
}

}  // namespace

void LasCrs::add_record(std::uint16_t id, std::string_view payload) {
  if (id == geo_keys_record) read_geo_keys(payload);
  if (id == geo_doubles_record) doubles_ = payload;
  // Some writers leave the record empty, or put just '' in it.
  payload = payload.substr(0, payload.find('\0'));
  if (id == wkt_record && payload.find('[') != std::string_view::npos) wkt_ = to_utf8(payload);
}

/// After a heading of the same size, each entry is four 16-bit numbers: key, where the value is
/// (0 for right here), count and value.
void LasCrs::read_geo_keys(std::string_view directory) {
  constexpr std::size_t entry_size = 8;
  for (std::size_t at = entry_size; at + entry_size <= directory.size(); at += entry_size) {
    const auto key = load<std::uint16_t>(&directory[at]);
    const auto record = load<std::uint16_t>(&directory[at + 2]);
    const auto value = load<std::uint16_t>(&directory[at + 6]);
    if (record == 0) values_[key] = value;
    if (record == geo_doubles_record) places_[key] = value;
  }
}

std::uint16_t LasCrs::value_of(std::uint16_t key) const {
  const auto found = values_.find(key);
  return found == values_.end() ? 0 : found->second;
}

std::optional<double> LasCrs::size_of(std::uint16_t key) const {
  const auto place = places_.find(key + 1);
  if (value_of(key) != user_defined || place == places_.end() ||
      place->second >= doubles_.size() / sizeof(double)) {
    return std::nullopt;
  }
  const auto size = load<double>(&doubles_[place->second * sizeof(double)]);
  return std::isnormal(size) && size > 0 ? std::optional(size) : std::nullopt;
}

std::optional<LengthUnit> LasCrs::linear_unit(std::uint16_t key) const {
  for (const auto& [code, metres] : linear_unit_codes) {
    if (value_of(key) == code) return length_unit_of(metres);
  }
  const auto metres = size_of(key);
  return metres ? std::optional(length_unit_of(*metres)) : std::nullopt;
}

std::optional<double> LasCrs::angular_unit() const {
  for (const auto& [code, degrees] : angular_unit_codes) {
    if (value_of(angular_unit_key) == code) return degrees;
  }
  const auto angle = size_of(angular_unit_key);
  return angle ? std::optional(degrees_in(*angle)) : std::nullopt;
}

std::optional<LengthUnit> LasCrs::vertical_unit(RawPoints& raw) const {
  if (auto unit = linear_unit(vertical_unit_key)) return unit;
  // GeoTIFF 1.0 used these codes for ellipsoids and datums, which have no unit.
  const std::uint16_t code = value_of(vertical_key);
  if (!is_epsg_code(code) || (code >= 5001 && code <= 5106)) return std::nullopt;
  const std::string crs = "EPSG:" + std::to_string(code);
  auto unit = look_up_crs(crs).vertical;
  if (!unit) {
    raw.notes.push_back("the unit of heights in " + crs +
                        " is not known; if it is not that of x and y, pass `z_scale`");
  }
  return unit;
}

CoordinateSystem LasCrs::system_of_keys() const {
  using enum CoordinateSystem::Kind;
  const std::uint16_t model = value_of(model_key);
  if (model == geocentric_model) return {geocentric, {}, linear_unit(geocentric_unit_key)};
  const bool has_projection = value_of(projected_key) != 0;
  if (model == geographic_model ||
      (model == 0 && !has_projection && value_of(geographic_key) != 0)) {
    return {geographic, angular_unit()};
  }
  return {model == projected_model || has_projection ? projected : unknown, angular_unit(),
          linear_unit(projected_unit_key)};
}

void LasCrs::describe(bool prefers_wkt, RawPoints& raw) const {
  using enum CoordinateSystem::Kind;
  const CoordinateSystem keys = system_of_keys();
  const CoordinateSystem text = system_from_wkt(wkt_);
  const bool geodetic = keys.kind == geographic || keys.kind == geocentric;
  const std::uint16_t code = value_of(geodetic ? geographic_key : projected_key);
  // Where both are given, the lesser one still counts for the unit of heights, which is often in
  // only one of them.
  if (!wkt_.empty() && (prefers_wkt || !is_epsg_code(code))) {
    raw.crs = wkt_;
    if (text.kind == unknown) raw.geo_keys = keys;
    if (!text.vertical) raw.geo_keys.vertical = vertical_unit(raw);
    return;
  }
  raw.geo_keys = keys;
  raw.geo_keys.vertical = vertical_unit(raw);
  if (!raw.geo_keys.vertical) raw.geo_keys.vertical = text.vertical;
  const std::string crs = is_epsg_code(code) ? "EPSG:" + std::to_string(code) : "";
  // A geocentric file may name only the geographic system of its datum.
  if (!crs.empty() && (keys.kind != geocentric || look_up_crs(crs).kind != geographic)) {
    raw.crs = crs;
  } else if (keys.kind != unknown) {
    raw.notes.emplace_back(
        "the coordinate system has neither an EPSG code nor WKT, so GIS outputs will not carry it");
  }
}

}  // namespace geospanner::io
