#include "formats/points/heights.hpp"

#include <fmt/core.h>

#include "io/error.hpp"

namespace geospanner::cli {

void scale_heights(RawPoints& raw, const std::string& name, const PointReadOptions& options) {
  const std::size_t dimension = raw.columns.size();
  if (dimension < 3) {
    if (!options.z_scale) return;
    throw UserError(name + ": --z-scale is for heights, and none are used; leave it out");
  }
  double factor = 1;
  if (options.z_scale) {
    factor = *options.z_scale;
    raw.notes.push_back(fmt::format("heights are multiplied by {}, as --z-scale asks", factor));
  } else if (raw.horizontal_unit && raw.vertical_unit) {
    factor = conversion_factor(*raw.vertical_unit, *raw.horizontal_unit);
    if (factor == 1) return;
    raw.notes.push_back(fmt::format("heights are converted from {} to {}", raw.vertical_unit->name,
                                    raw.horizontal_unit->name));
  }
  for (std::size_t i = 2; i < raw.coordinates.size(); i += dimension) raw.coordinates[i] *= factor;
}

}  // namespace geospanner::cli
