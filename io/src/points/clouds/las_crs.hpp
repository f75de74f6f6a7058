// The coordinate system of a LAS file, given as well-known text or as GeoTIFF keys.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "points/raw_points.hpp"

namespace geospanner::io {

class LasCrs {
 public:
  /// Takes each record of the users "LASF_Projection" and "liblas", plain or extended, in any
  /// order: WKT, or the GeoTIFF keys and their numbers. One of another kind is ignored.
  void add_record(std::uint16_t id, std::string_view payload);

  /// Call once the points are read. Sets the coordinate system of `raw` and its units.
  void describe(bool prefers_wkt, RawPoints& raw) const;

 private:
  void read_geo_keys(std::string_view directory);
  /// 0 for a key that is not there.
  std::uint16_t value_of(std::uint16_t key) const;
  std::optional<double> size_of(std::uint16_t key) const;

  CoordinateSystem system_of_keys() const;
  std::optional<LengthUnit> linear_unit(std::uint16_t key) const;
  std::optional<double> angular_unit() const;
  std::optional<LengthUnit> vertical_unit(RawPoints& raw) const;

  std::string wkt_;
  std::map<std::uint16_t, std::uint16_t> values_;
  /// For the keys whose values are doubles, their places in doubles_.
  std::map<std::uint16_t, std::uint16_t> places_;
  std::string doubles_;
};

}  // namespace geospanner::io
