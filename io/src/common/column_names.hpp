// What a column's heading says about its content.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "common/units.hpp"

namespace geospanner::io {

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
  /// Of the ground or of a tree? A coordinate only when `dims` asks for one more.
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

/// Whether a heading only stands in for a name, as "a", "V2" and "col_3" do.
bool is_placeholder(std::string_view heading);

/// The unit of length in "Elevation (ft)", "z_m" or "height in US survey feet".
std::optional<LengthUnit> unit_of_heading(std::string_view heading);

/// Of several in one heading, the later one counts.
enum class AnglePiece {
  none,
  degrees,
  minutes,
  seconds,
  /// Of an axis, its hemisphere. On its own, it may be that of the wind or of a bus.
  direction,
  hemisphere,
  /// "lat_max", which shows that "lat_min" holds no minutes.
  maximum,
};

constexpr bool is_one_piece_of_angle(AnglePiece piece) {
  return piece == AnglePiece::minutes || piece == AnglePiece::seconds ||
         piece == AnglePiece::hemisphere;
}

/// What a heading such as "LatM", "lon (sec)" or "N/S" says if it belongs to an angle.
struct AngleHeading {
  /// Role::latitude, Role::longitude or Role::unknown.
  Role axis = Role::unknown;
  AnglePiece piece = AnglePiece::none;
  /// As in "Longitude (W)" and "lat_deg_south".
  bool reversed = false;
};

AngleHeading angle_heading_of(std::string_view heading);

enum class PairOrder { x_y, lat_lon, lon_lat };

/// The order that a heading such as "LatLng", "location (lon, lat)" or "xy" gives to pairs.
std::optional<PairOrder> pair_order_of(std::string_view heading);

/// Whether a heading speaks of a place on the globe, as "Location" and "geo_point_2d" do.
bool names_a_place(std::string_view heading);

/// The n of a heading such as "x3" or "dim_3", which numbers an axis.
std::optional<std::size_t> axis_number(std::string_view heading);

/// 0 for a heading of an edge's first end, such as "u", "source" or "FromNodeId"; 1 for its second.
std::optional<std::size_t> edge_end_of(std::string_view heading);

}  // namespace geospanner::io
