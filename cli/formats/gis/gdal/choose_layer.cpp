#include <fmt/format.h>

#include "formats/gis/gdal/gdal_support.hpp"
#include "io/error.hpp"

namespace geospanner::cli::gdal {
namespace {

enum class Content { nothing, other, points };

Content content_of(OGRLayerH layer) {
  const OGRwkbGeometryType declared = OGR_L_GetGeomType(layer);
  if (declared == wkbNone) return Content::nothing;
  Content content = Content::nothing;
  OGR_L_ResetReading(layer);
  while (const Feature feature{OGR_L_GetNextFeature(layer)}) {
    OGRGeometryH geometry = OGR_F_GetGeometryRef(feature.get());
    if (geometry == nullptr || OGR_G_IsEmpty(geometry) != 0) continue;
    if (OGR_G_GetDimension(geometry) == 0) return Content::points;
    content = Content::other;
    if (wkbFlatten(declared) != wkbUnknown) break;
  }
  return content;
}

std::string names_of(const std::vector<OGRLayerH>& layers) {
  std::vector<std::string> names;
  names.reserve(layers.size());
  for (OGRLayerH layer : layers) names.push_back(fmt::format("'{}'", OGR_L_GetName(layer)));
  return fmt::format("{}", fmt::join(names, ", "));
}

}  // namespace

std::vector<OGRLayerH> choose_layers(GDALDatasetH dataset, const GisSource& source) {
  const std::string& name = source.layer;
  std::vector<OGRLayerH> layers(GDALDatasetGetLayerCount(dataset));
  if (layers.empty()) throw UserError("the file has no layer; give one that holds points");
  for (std::size_t i = 0; i < layers.size(); ++i) {
    layers[i] = GDALDatasetGetLayer(dataset, static_cast<int>(i));
  }
  if (!name.empty()) {
    if (OGRLayerH layer = GDALDatasetGetLayerByName(dataset, name.c_str())) return {layer};
    throw UserError(
        fmt::format("there is no layer '{}'; give --layer one of {}", name, names_of(layers)));
  }
  if (layers.size() == 1 || source.format.name == "kml" || source.format.name == "kmz")
    return layers;
  OGRLayerH fallback = layers[0];
  std::vector<OGRLayerH> with_points;
  for (OGRLayerH layer : layers) {
    const Content content = content_of(layer);
    if (content == Content::points) with_points.push_back(layer);
    if (content == Content::other) fallback = layer;
  }
  if (with_points.size() > 1) {
    throw UserError(
        fmt::format("the layers {} all hold points; pick one with --layer", names_of(with_points)));
  }
  return {with_points.empty() ? fallback : with_points[0]};
}

}  // namespace geospanner::cli::gdal
