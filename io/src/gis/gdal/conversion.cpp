// From one coordinate system to another, by PROJ.
#include <cmath>
#include <memory>

#include "gis/gdal/gdal_support.hpp"

namespace geospanner::io::gdal {

Conversion find_conversion(const std::string& from, const std::string& to) {
  const Crs source = parse_crs(from);
  const Crs target = parse_crs(to);
  const Messages messages;
  // Heights play no part, and a geoid that is not installed must not stand in the way.
  for (const Crs* system : {&source, &target}) OSRDemoteTo2D(system->get(), nullptr);
  if (is_same_crs(source, target)) return {};
  const auto transformation =
      std::make_shared<Transformation>(OCTNewCoordinateTransformation(source.get(), target.get()));
  messages.require(*transformation != nullptr,
                   "there is no way from the one coordinate system to the other",
                   "check both, or convert it with ogr2ogr");
  const Owner<OGRCoordinateTransformationOptionsH, OCTDestroyCoordinateTransformationOptions>
      strict(OCTNewCoordinateTransformationOptions());
  OCTCoordinateTransformationOptionsSetBallparkAllowed(strict.get(), FALSE);
  const Transformation known(
      OCTNewCoordinateTransformationEx(source.get(), target.get(), strict.get()));
  const auto move = [transformation](std::span<Position> positions) {
    const Messages unprinted;
    for (Position& position : positions) {
      if (OCTTransform(transformation->get(), 1, &position.x, &position.y, nullptr) == 0)
        position.x = HUGE_VAL;
    }
  };
  return {move, known == nullptr};
}

}  // namespace geospanner::io::gdal
