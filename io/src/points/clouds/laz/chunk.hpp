// A chunk: a run of points that decodes on its own. The first is stored as a plain LAS record.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "points/clouds/las_point.hpp"

namespace geospanner::io::laz {

struct Chunk {
  std::string_view bytes;
  /// At least 1.
  std::uint32_t points;
};

// Each decoder appends the chunk's points, and returns how many of its bytes they took. Throws
// Damage.

/// Formats 0 to 5: one stream holds all fields, point after point.
std::size_t decode_pointwise(const LasFormat& format, Chunk chunk, std::vector<LasPoint>& points);

/// Formats 6 to 10: each field has a stream of its own, a layer. Those not needed are skipped.
std::size_t decode_layered(const LasFormat& format, Chunk chunk, std::vector<LasPoint>& points);

/// How many points the layered chunk at the start of `bytes` says it has.
std::uint32_t layered_points(const LasFormat& format, std::string_view bytes);

}  // namespace geospanner::io::laz
