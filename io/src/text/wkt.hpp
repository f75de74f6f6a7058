// Points, lines and polygons in well-known text.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "geospanner/io/maps.hpp"

namespace geospanner::io {

/// Where the first geometry of any type opens in `text`: at a word such as POLYGON, in any case,
/// that EMPTY or a bracket with coordinates follows. "Polygon (old)" is only a name.
std::optional<std::size_t> find_wkt(std::string_view text);

/// From PostGIS's prefix, if `before` ends in one such as "SRID=4326", with its semicolon or not.
std::optional<std::int64_t> srid_ending(std::string_view before);

/// Whether a whole cell looks like a geometry, even a damaged one.
bool looks_like_wkt(std::string_view cell);

/// Whether it is a geometry without any point, such as "POINT EMPTY".
bool is_empty_wkt(std::string_view cell);

struct WktPoint {
  std::array<double, 3> coordinates{};
  /// 2 or 3. A measure (M) is not a coordinate.
  std::size_t dimension = 0;
  /// 0 for none.
  std::int64_t srid = 0;
};

/// Reads "POINT (1 2)", "POINT Z (1 2 3)" and their kin, in any case, and a MULTIPOINT of one
/// point.
std::optional<WktPoint> parse_wkt_point(std::string_view cell);

/// Gives the next line, for a geometry that runs on; none at the end of the text.
using NextLine = std::function<std::optional<std::string_view>()>;

/// Adds the parts of the geometry that opens `text` to `shapes`, and returns what follows it on its
/// last line. Heights and measures are passed over. Throws Error; the caller adds the place.
std::string_view parse_wkt(std::string_view text, const NextLine& next_line, Shapes& shapes);

}  // namespace geospanner::io
