#include "gis/gdal/geojson_text.hpp"

#include <cpl_json.h>

#include <algorithm>
#include <array>

namespace geospanner::io::gdal {
namespace {

CPLJSONObject json_of_feature(OGRFeatureH feature) {
  const char* const text = OGR_F_GetNativeData(feature);
  CPLJSONDocument document;
  if (text == nullptr || !document.LoadMemory(std::string(text))) return {};
  return document.GetRoot();
}

bool holds_no_value(const CPLJSONObject& value) {
  using enum CPLJSONObject::Type;
  if (value.GetType() == Array) {
    const CPLJSONArray items = value.ToArray();
    for (int i = 0; i < items.Size(); ++i) {
      if (!holds_no_value(items[i])) return false;
    }
    return true;
  }
  const std::string text = value.ToString();
  return std::ranges::any_of(std::array{"", "NA", "N/A", "NaN", "null"},
                             [&](const char* word) { return EQUAL(text.c_str(), word); });
}

}  // namespace

std::string geojson_id(OGRFeatureH feature) {
  return json_of_feature(feature).GetString("id");
}

std::string geojson_faulty_coordinates(OGRFeatureH feature) {
  const CPLJSONObject coordinates = json_of_feature(feature).GetObj("geometry/coordinates");
  return holds_no_value(coordinates) ? "" : coordinates.Format(CPLJSONObject::PrettyFormat::Plain);
}

}  // namespace geospanner::io::gdal
