#include "points/clouds/laz/chunk_table.hpp"

#include <algorithm>

#include "common/binary.hpp"
#include "points/clouds/laz/integer_coder.hpp"

namespace geospanner::io::laz {
namespace {

/// A version, which is 0, and the number of chunks.
constexpr std::size_t table_head_size = 8;

/// Where in `bytes` the table is said to be, which may be anywhere.
std::uint64_t table_position(const LasHeader& header, std::string_view bytes) {
  auto pointer = load<std::uint64_t>(bytes.data());
  // A writer that could not seek back has put the pointer at the very end.
  if (pointer == UINT64_MAX)
    pointer = load<std::uint64_t>(&bytes[bytes.size() - table_pointer_size]);
  return pointer - header.points_offset;
}

std::optional<ChunkTable> read_entries(const LasHeader& header, const Compression& compression,
                                       std::string_view chunks, std::string_view table) {
  const std::size_t shortest = header.format.record_size + 4;
  const auto entries = load<std::uint32_t>(&table[4]);
  // An entry may hold no points, and then its chunk has 4 bytes, or at the end none.
  if (load<std::uint32_t>(table.data()) != 0 || entries > chunks.size() / 4 + 1) return {};

  ArithmeticDecoder decoder(table.substr(table_head_size));
  IntegerCoder<32, 2> coder;
  ChunkTable result;
  std::uint64_t missing = header.points;
  std::uint32_t points = compression.chunk_points.value_or(0);
  std::uint32_t length = 0;
  for (std::uint32_t i = 0; i < entries; ++i, chunks.remove_prefix(length)) {
    if (!compression.chunk_points) points += coder.read(decoder, 0).value;
    length += coder.read(decoder, 1).value;
    if (length > chunks.size()) return {};
    if (points == 0 || length < shortest) continue;
    if (missing == 0) {
      result.has_more = true;
      continue;
    }
    if (!compression.chunk_points && points > missing) return {};
    const auto held = static_cast<std::uint32_t>(std::min<std::uint64_t>(points, missing));
    result.chunks.push_back({chunks.substr(0, length), held});
    missing -= held;
  }
  if (missing > 0) return {};
  return result;
}

}  // namespace

std::optional<ChunkTable> read_chunk_table(const LasHeader& header, const Compression& compression,
                                           std::string_view bytes) {
  if (bytes.size() < table_pointer_size + table_head_size) return {};
  const std::uint64_t at = table_position(header, bytes);
  if (at < table_pointer_size || at > bytes.size() - table_head_size) return {};
  try {
    return read_entries(header, compression, bytes.substr(0, at).substr(table_pointer_size),
                        bytes.substr(at));
  } catch (const Damage&) {
    return {};
  }
}

bool can_end_chunks(const LasHeader& header, std::string_view bytes, std::size_t end,
                    std::size_t count) {
  return end == bytes.size() || end == table_position(header, bytes) ||
         (bytes.size() - end >= table_head_size && load<std::uint32_t>(&bytes[end]) == 0 &&
          load<std::uint32_t>(&bytes[end + 4]) == count);
}

}  // namespace geospanner::io::laz
