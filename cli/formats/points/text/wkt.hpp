// Points in well-known text.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace geospanner::cli {

struct WktPoint {
  std::array<double, 3> coordinates{};
  /// 2 or 3. A measure (M) is not a coordinate.
  std::size_t dimension = 0;
  /// From PostGIS's prefix "SRID=4326;", or 0.
  std::int64_t srid = 0;
};

/// Whether `text` opens like a geometry of any type.
bool looks_like_wkt(std::string_view text);

/// Whether `text` is a geometry without any point, such as "POINT EMPTY".
bool is_empty_wkt(std::string_view text);

/// Reads "POINT (1 2)", "POINT Z (1 2 3)" and their kin, in any case, and a MULTIPOINT of one
/// point.
std::optional<WktPoint> parse_wkt_point(std::string_view text);

}  // namespace geospanner::cli
