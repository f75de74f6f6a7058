#include "points/tiles/same_space.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string_view>

#include "geospanner/io/error.hpp"
#include "gis/crs_lookup.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

std::string crs_for_message(const std::string& crs) {
  return crs.empty() ? "not stated" : quote(crs_title(crs));
}

}  // namespace

void require_same_space(const PointFile& first, const std::string& first_name,
                        const PointFile& tile, const std::string& tile_name) {
  const auto refuse = [&](std::string_view what, const auto& of_tile, const auto& of_first,
                          std::string_view mend) {
    throw Error(fmt::format("{}: its {} is {}, but that of {} is {}; {}", tile_name, what, of_tile,
                            first_name, of_first, mend));
  };
  const auto require_unit = [&](std::string_view what, const std::optional<LengthUnit>& of_tile,
                                const std::optional<LengthUnit>& of_first) {
    if (!of_tile || !of_first || conversion_factor(*of_tile, *of_first) == 1) return;
    refuse(what, of_tile->name, of_first->name, "convert the files to one unit");
  };
  if (!is_same_system(tile.crs, first.crs)) {
    const std::string theirs = crs_for_message(first.crs);
    const std::string ours = crs_for_message(tile.crs);
    refuse("coordinate system", ours, ours == theirs ? "another of that name" : theirs,
           "transform the files to one system, or name it with `crs` if they do share one");
  }
  if (tile.points.metric() != first.points.metric()) {
    refuse("metric", to_string(tile.points.metric()), to_string(first.points.metric()),
           "if the files do share one, name it with `metric`");
  }
  if (tile.points.dimension() != first.points.dimension()) {
    refuse("dimension", tile.points.dimension(), first.points.dimension(),
           fmt::format("`dims={}` keeps what both have",
                       std::min(tile.points.dimension(), first.points.dimension())));
  }
  require_unit("unit", tile.unit, first.unit);
  if (tile.points.dimension() > 2)
    require_unit("unit of height", tile.height_unit, first.height_unit);
}

}  // namespace geospanner::io
