#include <fmt/format.h>

#include <cmath>

#include "formats/gis/gdal/gdal_support.hpp"
#include "io/error.hpp"

namespace geospanner::cli::gdal {

bool convert_shapes(Shapes& shapes, const std::string& crs) {
  const Crs from = parse_crs(shapes.crs);
  const Crs to = parse_crs(crs);
  const Messages messages;
  // Heights play no part, and a geoid that is not installed must not stand in the way.
  for (const Crs* system : {&from, &to}) OSRDemoteTo2D(system->get(), nullptr);
  if (is_same_crs(from, to)) return false;

  const Transformation transformation(OCTNewCoordinateTransformation(from.get(), to.get()));
  messages.require(transformation != nullptr,
                   "there is no way from its coordinate system to that of the points",
                   "check both, or convert it with ogr2ogr");
  for_each_path(shapes, [&](Line& path) {
    for (Position& position : path) {
      const Position given = position;
      const bool moved = OCTTransform(transformation.get(), 1, &position.x, &position.y, nullptr);
      if (moved && std::isfinite(position.x) && std::isfinite(position.y)) continue;
      throw UserError(
          fmt::format("the position {} {} has no place in the points' coordinate system; check the "
                      "layer's own, or clip it to the region with `ogr2ogr -clipsrc`",
                      given.x, given.y));
    }
  });
  return true;
}

}  // namespace geospanner::cli::gdal
