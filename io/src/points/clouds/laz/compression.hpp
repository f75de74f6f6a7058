// The record in which a LAZ file says how its points are compressed.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "points/clouds/las_point.hpp"
#include "streams/input.hpp"

namespace geospanner::io::laz {

struct Compression {
  /// Otherwise all points are one chunk, and there is no table of chunks.
  bool chunked = false;
  /// Of each chunk but the last; none if the chunks vary, as those of COPC do.
  std::optional<std::uint32_t> chunk_points;
};

/// Whether the record's `payload` names a compressor at all.
bool names_compressor(std::string_view payload);

/// Checks that `payload`, which stands at `offset` in `input`, describes `format` in a coding that
/// is read. Throws Error.
Compression read_compression(const Input& input, std::uint64_t offset, std::string_view payload,
                             const LasFormat& format);

}  // namespace geospanner::io::laz
