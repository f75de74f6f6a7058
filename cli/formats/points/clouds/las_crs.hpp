// The coordinate system of a LAS file, given as well-known text or as GeoTIFF keys.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/points/raw_points.hpp"

namespace geospanner::cli {

class LasCrs {
 public:
  /// Takes a projection record; one of an unknown kind is ignored.
  void add_record(std::uint16_t id, std::string_view payload);

  /// Sets the coordinate system of `raw`, and its metric if that system is geographic.
  void describe(bool prefers_wkt, RawPoints& raw) const;

 private:
  void read_geo_keys(std::string_view directory);

  std::string wkt_;
  std::uint16_t model_ = 0;
  std::uint16_t geographic_code_ = 0;
  std::uint16_t projected_code_ = 0;
};

}  // namespace geospanner::cli
