#include <fmt/format.h>

#include "geospanner/io/error.hpp"
#include "gis/gdal/gdal_support.hpp"
#include "text/text.hpp"

namespace geospanner::io::gdal {
namespace {

enum class Content { nothing, other, wanted };

Content content_of(OGRLayerH layer, ShapeKind wanted) {
  const OGRwkbGeometryType declared = OGR_L_GetGeomType(layer);
  if (declared == wkbNone) return Content::nothing;
  Content content = Content::nothing;
  OGR_L_ResetReading(layer);
  while (const Feature feature{OGR_L_GetNextFeature(layer)}) {
    OGRGeometryH geometry = OGR_F_GetGeometryRef(feature.get());
    if (geometry == nullptr || OGR_G_IsEmpty(geometry) != 0) continue;
    if (OGR_G_GetDimension(geometry) == static_cast<int>(wanted)) return Content::wanted;
    content = Content::other;
    if (wkbFlatten(declared) != wkbUnknown) break;
  }
  return content;
}

std::string names_of(const std::vector<OGRLayerH>& layers) {
  std::vector<std::string> names;
  names.reserve(layers.size());
  for (OGRLayerH layer : layers) names.push_back(fmt::format("'{}'", OGR_L_GetName(layer)));
  return join_with(names, ", ");
}

}  // namespace

std::vector<OGRLayerH> choose_layers(GDALDatasetH dataset, const GisSource& source,
                                     ShapeKind wanted) {
  const char* const kind = plural_of(wanted);
  const bool by_option = wanted == ShapeKind::points;
  const std::string& name = source.layer;
  std::vector<OGRLayerH> layers(GDALDatasetGetLayerCount(dataset));
  if (layers.empty()) {
    throw Error(fmt::format("the file has no layer; give one that holds {}", kind));
  }
  for (std::size_t i = 0; i < layers.size(); ++i) {
    layers[i] = GDALDatasetGetLayer(dataset, static_cast<int>(i));
  }
  if (!name.empty()) {
    if (OGRLayerH layer = GDALDatasetGetLayerByName(dataset, name.c_str())) return {layer};
    throw Error(fmt::format("there is no layer '{}'; give {}one of {}", name,
                            by_option ? "`layer` " : "", names_of(layers)));
  }
  if (layers.size() == 1 || source.format.name == "kml" || source.format.name == "kmz")
    return layers;
  OGRLayerH fallback = layers[0];
  std::vector<OGRLayerH> fitting;
  for (OGRLayerH layer : layers) {
    const Content content = content_of(layer, wanted);
    if (content == Content::wanted) fitting.push_back(layer);
    if (content == Content::other) fallback = layer;
  }
  if (fitting.size() > 1) {
    if (source.format.name == "gpx" && !by_option) return fitting;
    throw Error(fmt::format("the layers {} all hold {}; pick one {}", names_of(fitting), kind,
                            by_option ? "with `layer`" : "as in FILE:LAYER"));
  }
  return {fitting.empty() ? fallback : fitting[0]};
}

}  // namespace geospanner::io::gdal
