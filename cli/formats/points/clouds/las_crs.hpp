// The coordinate system of a LAS file, given as well-known text or as GeoTIFF keys.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/points/raw_points.hpp"

namespace geospanner::cli {

class LasCrs {
 public:
  /// Takes each record of the users "LASF_Projection" and "liblas", plain or extended, in any
  /// order: WKT, or the GeoTIFF keys and their numbers. One of another kind is ignored.
  void add_record(std::uint16_t id, std::string_view payload);

  /// Call once the points are read. Sets the coordinate system of `raw` and its units.
  void describe(bool prefers_wkt, RawPoints& raw) const;

 private:
  void read_geo_keys(std::string_view directory);

  std::string wkt_;
  std::uint16_t model_ = 0;
  std::uint16_t geographic_code_ = 0;
  std::uint16_t projected_code_ = 0;
};

}  // namespace geospanner::cli
