#include "gis/gdal/output_places.hpp"

#include <fmt/format.h>

#include <cmath>
#include <string>
#include <utility>

namespace geospanner::io::gdal {
namespace {

void transform_to_wgs84(OutputPlaces& places, const PointFile& file) {
  Crs wgs84 = parse_crs("EPSG:4326");
  const Messages messages;
  const Transformation transformation(
      OCTNewCoordinateTransformation(places.crs.get(), wgs84.get()));
  const std::string mend = "check the coordinate system and set it with `crs`, or write .gpkg";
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

OutputPlaces places_of(const GisLines& lines) {
  const PointSet& points = lines.file.points;
  OutputPlaces places{{points, lines.details.routes, lines.units}};
  if (!lines.crs.empty()) {
    places.crs = parse_crs(lines.crs);
  } else if (lines.format.name == "gpkg") {
    // Left to itself, GDAL would declare the stand-in for unknown degrees.
    places.crs = parse_crs("LOCAL_CS[\"Undefined Cartesian SRS\"]");
  }
  if (lines.format.wgs84_only) {
    // Degrees that the user asked to treat as a plane do go the long way round.
    places.wraps = points.metric() == Metric::sphere || OSRIsGeographic(places.crs.get()) == 0;
    transform_to_wgs84(places, lines.file);
  }
  return places;
}

}  // namespace geospanner::io::gdal
