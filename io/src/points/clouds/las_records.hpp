// The variable-length records of a LAS file, which stand before its points and after them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "points/clouds/las_crs.hpp"
#include "points/clouds/las_header.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

class LasRecords {
 public:
  /// Leaves `input` at the points.
  void read_leading(Input& input, const LasHeader& header);
  /// The extended records, from anywhere before them.
  void read_trailing(Input& input, const LasHeader& header);

  /// LasFormat::class_extension for points of `format`.
  std::optional<std::size_t> class_extension(const LasFormat& format) const;

  LasCrs crs;
  /// The record of LAZ, empty if there is none, and its place in the file.
  std::string compression;
  std::uint64_t compression_offset = 0;

 private:
  void read_record(Input& input, bool extended, std::uint64_t limit);

  /// Whether points of LAS 1.4 are kept in an older format, with their new fields as extra bytes.
  bool compatibility_mode_ = false;
  std::string extra_fields_;
};

}  // namespace geospanner::io
