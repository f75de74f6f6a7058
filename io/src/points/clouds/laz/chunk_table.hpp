// The table that says where each chunk starts, so that they can be decoded side by side.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "points/clouds/las_header.hpp"
#include "points/clouds/laz/chunk.hpp"
#include "points/clouds/laz/compression.hpp"

namespace geospanner::io::laz {

// `bytes` start at the header's offset of the points: a pointer to the table, the chunks, the
// table.

inline constexpr std::size_t table_pointer_size = 8;

struct ChunkTable {
  /// They hold just the points that the header counts.
  std::vector<Chunk> chunks;
  /// Whether more chunks with points follow them.
  bool has_more = false;
};

/// None if the table is missing, damaged or at odds with the header.
std::optional<ChunkTable> read_chunk_table(const LasHeader& header, const Compression& compression,
                                           std::string_view bytes);

/// Whether `count` chunks can end at `end`: there the table is due or begins, or the bytes end.
bool can_end_chunks(const LasHeader& header, std::string_view bytes, std::size_t end,
                    std::size_t count);

}  // namespace geospanner::io::laz
