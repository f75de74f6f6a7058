// Degrees as people write them, and two coordinates in one piece of text.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "common/column_names.hpp"

namespace geospanner::io {

struct Hemisphere {
  /// Role::latitude or Role::longitude.
  Role axis = Role::unknown;
  bool negative = false;
};

/// Reads "N", "s", "West" or "Southern". "O" is east in German and west in French, so it is none.
std::optional<Hemisphere> parse_hemisphere(std::string_view text);

struct Angle {
  double degrees = 0;
  /// What a hemisphere shows; Role::unknown without one.
  Role axis = Role::unknown;
  /// 1 for degrees alone, 2 with minutes, 3 with seconds.
  std::size_t parts = 1;
  /// Whether a mark such as ° follows the degrees.
  bool marked = false;
  /// Whether the parts stand without a gap, as in 485124N.
  bool packed = false;
  /// Whether the text could hardly be anything else. "12:30:15" may be a time, and "N12" a name.
  bool evident = false;
};

/// Reads 48°51′24″N, N 48 51.4, 48d51m24s, -0:07:39, 48-51-24N, 48,85 S, 485124N and their kin.
/// None if minutes or seconds are out of range, or if a minus contradicts N or E.
std::optional<Angle> parse_angle(std::string_view text);

struct CoordinatePair {
  /// In the order of the text.
  std::array<double, 3> values{};
  /// 3 if a height follows.
  std::size_t size = 2;
  /// What hemispheres show about the first value; Role::unknown without them.
  Role first_axis = Role::unknown;
  /// Whether the values are written as angles.
  bool angles = false;
  /// Whether it has the form in which the latitude comes first by custom: two values with a comma
  /// or the like between them, and not in the square brackets of GeoJSON.
  bool customary = false;
  /// False for what may be a telephone number or a range, such as "555 1234".
  bool evident = false;
};

/// Reads "(37.7, -122.4)", "[1 2 3]", "48,85; 2,35", "48°51′N 2°21′E" and "geo:48.85,2.35". An
/// address may stand on lines above a pair in round brackets.
std::optional<CoordinatePair> parse_pair(std::string_view text);

}  // namespace geospanner::io
