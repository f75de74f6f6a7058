// Lines and polygons in well-known text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "formats/common/shapes.hpp"

namespace geospanner::cli {

/// Where the first geometry of any type opens in `text`: at a word such as POLYGON, in any case,
/// that EMPTY or a bracket with coordinates follows. "Polygon (old)" is only a name.
std::optional<std::size_t> find_wkt(std::string_view text);

/// From PostGIS's prefix, if `before` ends in one such as "SRID=4326;".
std::optional<std::int64_t> srid_ending(std::string_view before);

/// Gives the next line, for a geometry that runs on; none at the end of the text.
using NextLine = std::function<std::optional<std::string_view>()>;

/// Adds the parts of the geometry that opens `text` to `shapes`, and returns what follows it on its
/// last line. Heights and measures are passed over. Throws UserError; the caller adds the place.
std::string_view parse_wkt(std::string_view text, const NextLine& next_line, Shapes& shapes);

}  // namespace geospanner::cli
