#include "formats/gis/gdal/places.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

namespace geospanner::cli::gdal {
namespace {

void transform_to_wgs84(Places& places, const PointFile& file) {
  Crs wgs84 = parse_crs("EPSG:4326");
  const Messages messages;
  const Transformation transformation(
      OCTNewCoordinateTransformation(places.crs.get(), wgs84.get()));
  const std::string mend = "check the coordinate system and set it with --crs, or write .gpkg";
  messages.require(transformation != nullptr,
                   "the format takes longitude and latitude, and the points have no way there",
                   mend);
  // Only a geocentric z is transformed. A height stays above its own datum.
  const bool geocentric = OSRIsGeocentric(places.crs.get()) != 0;
  OGRAxisOrientation third_axis = OAO_Up;
  if (OSRGetAxesCount(places.crs.get()) > 2) OSRGetAxis(places.crs.get(), nullptr, 2, &third_axis);
  for (std::size_t v = 0; v < places.all.size(); ++v) {
    Place& place = places.all[v];
    const bool moved = OCTTransform(transformation.get(), 1, &place.longitude, &place.latitude,
                                    geocentric ? &place.height : nullptr) != 0;
    if (!moved || !(std::abs(place.latitude) <= 90)) {
      const std::string what =
          v < file.points.size() ? fmt::format("point {}", file.number_of(v)) : "a route";
      messages.require(false, what + " has no longitude and latitude", mend);
    }
    if (third_axis == OAO_Down) place.height = 0 - place.height;
    place.longitude = wrapped_longitude(place.longitude);
  }
  places.crs = std::move(wgs84);
}

}  // namespace

Places places_of(const GisLines& lines) {
  const PointSet& points = lines.file.points;
  Places places;
  places.heights = points.dimension() == 3;
  if (!lines.crs.empty()) {
    places.crs = parse_crs(lines.crs);
  } else if (lines.format.name == "gpkg") {
    // Left to itself, GDAL would declare the stand-in for unknown degrees.
    places.crs = parse_crs("LOCAL_CS[\"Undefined Cartesian SRS\"]");
  }
  const double unit = degrees_per_unit(places.crs.get());
  places.all.reserve(points.size());
  for (std::size_t v = 0; v < points.size(); ++v) {
    const auto point = points[v];
    places.all.push_back({point[0] * lines.scale / unit, point[1] * lines.scale / unit,
                          places.heights ? lines.height(point[2]) : 0});
  }
  places.route_starts = {places.all.size()};
  for (const Line& route : lines.details.routes) {
    for (const Position& position : route) {
      places.all.push_back({position.x * lines.scale / unit, position.y * lines.scale / unit});
    }
    places.route_starts.push_back(places.all.size());
  }
  const bool sphere = points.metric() == Metric::sphere;
  if (lines.format.wgs84_only) {
    // Degrees that the user asked to treat as a plane do go the long way round.
    places.wraps = sphere || OSRIsGeographic(places.crs.get()) == 0;
    transform_to_wgs84(places, lines.file);
  } else {
    // Longitudes from 0 to 360 stay so, to lie on top of the input in a map.
    places.wraps = sphere && unit == 1 && std::ranges::all_of(places.all, [](const Place& place) {
                     return std::abs(place.longitude) <= 180;
                   });
  }
  return places;
}

std::vector<Place> way_of(std::size_t i, const GisLines& lines, const Places& places) {
  if (lines.details.routes.empty()) {
    return {places.all[lines.edges[i].u], places.all[lines.edges[i].v]};
  }
  const Place* const all = places.all.data();
  return {all + places.route_starts[i], all + places.route_starts[i + 1]};
}

}  // namespace geospanner::cli::gdal
