#include "formats/points/clouds/las_crs.hpp"

#include "formats/common/binary.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::uint16_t wkt_record = 2112;
constexpr std::uint16_t geo_keys_record = 34735;

constexpr std::uint16_t model_key = 1024;
constexpr std::uint16_t geographic_key = 2048;
constexpr std::uint16_t projected_key = 3072;
constexpr std::uint16_t geographic_model = 2;
constexpr std::uint16_t user_defined = 32767;

/// A projected system holds the geographic one that it is based on.
bool wkt_is_geographic(const std::string& wkt) {
  const std::string text = lower(wkt);
  const auto holds = [&](std::string_view part) { return text.find(part) != std::string::npos; };
  if (holds("projcs") || holds("projcrs") || holds("projectedcrs")) return false;
  return holds("geogcs") || holds("geogcrs") || holds("geographiccrs") || holds("cs[ellipsoidal");
}

}  // namespace

void LasCrs::add_record(std::uint16_t id, std::string_view payload) {
  if (id == geo_keys_record) read_geo_keys(payload);
  // Some writers leave the record empty, or put just '' in it.
  payload = payload.substr(0, payload.find('\0'));
  if (id == wkt_record && payload.find('[') != std::string_view::npos) wkt_ = to_utf8(payload);
}

/// After a heading of the same size, each entry is four 16-bit numbers: key, where the value is
/// (0 for right here), count and value.
void LasCrs::read_geo_keys(std::string_view directory) {
  constexpr std::size_t entry_size = 8;
  for (std::size_t at = entry_size; at + entry_size <= directory.size(); at += entry_size) {
    if (load<std::uint16_t>(&directory[at + 2]) != 0) continue;
    const auto key = load<std::uint16_t>(&directory[at]);
    const auto value = load<std::uint16_t>(&directory[at + 6]);
    if (key == model_key) model_ = value;
    if (key == geographic_key) geographic_code_ = value;
    if (key == projected_key) projected_code_ = value;
  }
}

void LasCrs::describe(bool prefers_wkt, RawPoints& raw) const {
  bool geographic =
      model_ == geographic_model || (model_ == 0 && projected_code_ == 0 && geographic_code_ != 0);
  const std::uint16_t code = geographic ? geographic_code_ : projected_code_;
  const bool has_code = code != 0 && code < user_defined;
  if (!wkt_.empty() && (prefers_wkt || !has_code)) {
    raw.crs = wkt_;
    geographic = wkt_is_geographic(wkt_);
  } else if (has_code) {
    raw.crs = "EPSG:" + std::to_string(code);
  } else if (model_ != 0 || code != 0) {
    raw.notes.emplace_back(
        "the coordinate system has neither an EPSG code nor WKT, so GIS outputs will not carry it");
  }
  if (geographic) raw.set_degrees("the coordinate system is geographic");
}

}  // namespace geospanner::cli
