// The header of a LAS or LAZ file.
#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "points/clouds/las_point.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

struct LasHeader {
  bool prefers_wkt = false;
  std::uint32_t points_offset = 0;
  std::uint32_t records = 0;
  LasFormat format;
  /// Whether the format bears the mark of LAZ.
  bool compressed = false;
  std::uint64_t points = 0;
  std::array<double, 3> scale{};
  std::array<double, 3> offset{};
  std::uint64_t waveforms_offset = 0;
  std::uint64_t extended_offset = 0;
  std::uint32_t extended_records = 0;
};

/// Reads and checks it, and leaves `input` at the first variable-length record.
LasHeader read_las_header(Input& input, std::uint64_t most_points);

/// For a field of the header that cannot be right.
[[noreturn]] void fail_las_header(const Input& input, std::uint64_t byte,
                                  const std::string& problem);

}  // namespace geospanner::io
