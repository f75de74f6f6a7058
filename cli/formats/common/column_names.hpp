// What a column's heading says about its content.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace geospanner::cli {

enum class Role {
  unknown,
  x,
  y,
  z,
  easting,
  northing,
  longitude,
  latitude,
  elevation,
  /// Of the ground or of a tree? A coordinate only when --dims asks for one more.
  height,
  /// Well-known text, as in POINT (1 2).
  geometry,
  /// An id, a name or a measure: never a coordinate.
  attribute,
};

struct Meaning {
  Role role = Role::unknown;
  /// True for "Lat", "x [m]" and "POINT_X"; false for "pickup_lat" and "normal_x".
  bool exact = false;
};

/// Case, punctuation and units do not matter.
Meaning meaning_of(std::string_view heading);

/// The n of a heading such as "x3" or "dim_3", which numbers an axis.
std::optional<std::size_t> axis_number(std::string_view heading);

/// 0 for a heading of an edge's first end, such as "u", "source" or "FromNodeId"; 1 for its second.
std::optional<std::size_t> edge_end_of(std::string_view heading);

}  // namespace geospanner::cli
