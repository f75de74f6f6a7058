// Longitude and latitude in a table: in one cell each, or spread over columns of degrees, minutes,
// seconds and hemispheres.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "points/point_columns.hpp"

namespace geospanner::io {

/// For each column, Role::latitude or Role::longitude where hemispheres in it or beside it show
/// that, and the headings do not. Throws Error for hemispheres that fit no columns.
std::vector<Role> axes_shown_by_hemispheres(const Columns& columns, const std::string& file,
                                            const PointReadOptions& options);

/// The columns that make up one angle.
struct AngleColumns {
  Role axis = Role::unknown;
  /// Degrees, and then minutes and seconds if they have columns.
  std::vector<std::size_t> parts;
  std::optional<std::size_t> hemisphere;
  /// Whether the degrees have signs of their own, so that a hemisphere may be left out.
  bool signed_degrees = false;
  /// Whether the heading counts towards the west or south, as "Longitude (W)" does.
  bool reversed = false;
};

/// Finds what belongs to the degrees in `longitude` and `latitude`. Throws Error if a column
/// may belong to them or not, unless the user has `named` the two.
std::array<AngleColumns, 2> find_angle_columns(const Columns& columns, std::size_t longitude,
                                               std::size_t latitude, bool named,
                                               const std::string& file);

}  // namespace geospanner::io
