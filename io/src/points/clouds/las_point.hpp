// The point records of LAS, formats 0 to 10, and what is used of them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "common/binary.hpp"

namespace geospanner::io {

struct LasPoint {
  /// Before the header's scale and offset.
  std::array<std::int32_t, 3> xyz;
  std::uint8_t point_class;
  /// The specification's word for deleted.
  bool withheld;
};

/// What a record holds besides its point.
struct LasFields {
  std::size_t size;
  bool time = false;
  bool colour = false;
  bool infrared = false;
  bool wave_packet = false;
};

/// By point format.
inline constexpr LasFields las_fields[] = {
    {.size = 20},
    {.size = 28, .time = true},
    {.size = 26, .colour = true},
    {.size = 34, .time = true, .colour = true},
    {.size = 57, .time = true, .wave_packet = true},
    {.size = 63, .time = true, .colour = true, .wave_packet = true},
    {.size = 30, .time = true},
    {.size = 36, .time = true, .colour = true},
    {.size = 38, .time = true, .colour = true, .infrared = true},
    {.size = 59, .time = true, .wave_packet = true},
    {.size = 67, .time = true, .colour = true, .infrared = true, .wave_packet = true}};

struct LasFormat {
  /// Among the flags of an extended format.
  static constexpr unsigned withheld_flag = 4;

  unsigned number = 0;
  /// With the extra bytes that a writer may add.
  std::size_t record_size = 0;
  /// In LAS 1.0 the class fills its byte. Later, the top three bits are flags.
  bool class_has_flags = true;
  /// The extra byte that is added to the class, where LAS 1.4 points are kept in an older format.
  std::optional<std::size_t> class_extension;

  /// Formats 6 to 10, which came with LAS 1.4.
  bool extended() const { return number >= 6; }
  LasFields fields() const { return las_fields[number]; }
  std::size_t standard_size() const { return las_fields[number].size; }
  std::size_t extra_size() const { return record_size - standard_size(); }

  LasPoint point_of(const char* record) const {
    LasPoint point{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      point.xyz[axis] = load<std::int32_t>(record + 4 * axis);
    }
    if (extended()) {
      point.point_class = load<std::uint8_t>(record + 16);
      point.withheld = (record[15] & withheld_flag) != 0;
    } else {
      classify(point, load<std::uint8_t>(record + 15), record + standard_size());
    }
    return point;
  }

  /// For formats 0 to 5.
  void classify(LasPoint& point, unsigned class_byte, const char* extra_bytes) const {
    point.point_class = class_has_flags ? class_byte & 31 : class_byte;
    point.withheld = class_has_flags && class_byte >= 128;
    if (class_extension) point.point_class += load<std::uint8_t>(extra_bytes + *class_extension);
  }
};

}  // namespace geospanner::io
