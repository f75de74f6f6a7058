#include "points/clouds/laz/compressed_points.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "points/clouds/laz/chunk_table.hpp"
#include "points/clouds/laz/damage.hpp"
#include "streams/threads.hpp"
#include "text/text.hpp"

namespace geospanner::io::laz {
namespace {

/// A point can cost far less than a bit, but the models' precision keeps it above this.
constexpr std::uint64_t max_points_per_byte = 2048;
/// For each thread, before they are handed on: enough chunks that the threads finish together.
constexpr std::uint64_t points_per_batch = 1 << 20;
/// Room for more is made only as they are decoded.
constexpr std::uint32_t trusted_chunk_points = 1 << 16;

[[noreturn]] void fail_in_points(const CompressedPoints& file, const char* at,
                                 const std::string& problem) {
  file.input.fail_at(file.header.points_offset + (at - file.bytes.data()),
                     problem + "; download, copy or export the file again");
}

[[noreturn]] void fail_chunk(const CompressedPoints& file, const char* start,
                             const Damage& damage) {
  fail_in_points(
      file, start,
      std::string("the chunk of compressed points that starts here is damaged: ") + damage.what());
}

[[noreturn]] void fail_at_end(const CompressedPoints& file) {
  fail_in_points(file, file.bytes.data() + file.bytes.size(),
                 "the compressed points end inside the " + count_of(file.header.points, "point") +
                     " that the header claims, so they are cut short or damaged");
}

std::size_t decode_chunk(const LasFormat& format, Chunk chunk, std::vector<LasPoint>& points) {
  points.clear();
  points.reserve(std::min(chunk.points, trusted_chunk_points));
  return (format.extended() ? decode_layered : decode_pointwise)(format, chunk, points);
}

/// There is no checksum. But a change to a stream alters all that follows, and with it the length.
void decode_whole_chunk(const CompressedPoints& file, Chunk chunk, std::vector<LasPoint>& points) {
  try {
    if (decode_chunk(file.header.format, chunk, points) < chunk.bytes.size()) {
      throw Damage("its bytes go on after its last point");
    }
  } catch (const Damage& damage) {
    fail_chunk(file, chunk.bytes.data(), damage);
  }
}

void decode_side_by_side(const CompressedPoints& file, std::span<const Chunk> chunks,
                         unsigned threads, const TakePoints& take) {
  const std::size_t lanes = usable_threads(threads);
  while (!chunks.empty()) {
    std::size_t count = 0;
    for (std::uint64_t points = 0;
         count < chunks.size() && (count < lanes || points < lanes * points_per_batch);) {
      points += chunks[count++].points;
    }
    std::vector<std::vector<LasPoint>> decoded(count);
    for_each_in_parallel(count, threads, [&](std::size_t i) {
      // Neighbours in `decoded` share a cache line, which each new point would write to.
      std::vector<LasPoint> points;
      decode_whole_chunk(file, chunks[i], points);
      decoded[i] = std::move(points);
    });
    for (const std::vector<LasPoint>& points : decoded) take(points);
    chunks = chunks.subspan(count);
  }
}

/// Without the table, a chunk starts where decoding the one before has ended.
void decode_in_turn(const CompressedPoints& file, const TakePoints& take) {
  const LasFormat& format = file.header.format;
  if (!file.compression.chunk_points && !format.extended()) {
    fail_in_points(file, file.bytes.data(),
                   "the table of chunks is missing or damaged, and their sizes with it");
  }
  std::vector<LasPoint> points;
  std::string_view rest = file.bytes.substr(table_pointer_size);
  std::size_t chunks = 0;
  for (std::uint64_t missing = file.header.points; missing > 0; missing -= points.size()) {
    try {
      const std::uint64_t count = file.compression.chunk_points ? *file.compression.chunk_points
                                                                : layered_points(format, rest);
      const Chunk chunk{rest, static_cast<std::uint32_t>(std::min(count, missing))};
      rest.remove_prefix(decode_chunk(format, chunk, points));
    } catch (const Overrun&) {
      fail_at_end(file);
    } catch (const Damage& damage) {
      fail_chunk(file, rest.data(), damage);
    }
    take(points);
    ++chunks;
  }
  // A layered chunk states its own lengths, and has been held to them.
  if (!format.extended() &&
      !can_end_chunks(file.header, file.bytes, file.bytes.size() - rest.size(), chunks)) {
    fail_in_points(file, rest.data(),
                   "the compressed points are damaged: no table of chunks follows them");
  }
}

}  // namespace

Oddity decode_points(const CompressedPoints& file, const RecordRange& wanted, unsigned threads,
                     const TakePoints& take_wanted) {
  const LasHeader& header = file.header;
  if (file.bytes.size() < header.format.record_size ||
      header.points > max_points_per_byte * file.bytes.size()) {
    fail_at_end(file);
  }
  std::uint64_t next = 0;
  const TakePoints take = [&](std::span<const LasPoint> points) {
    const auto place = [&](std::uint64_t record) {
      return std::clamp(record, next, next + points.size()) - next;
    };
    take_wanted(points.first(place(wanted.end)).subspan(place(wanted.begin)));
    next += points.size();
  };
  if (wanted.size() == 0) return Oddity::none;
  if (!file.compression.chunked) {
    if (header.points > UINT32_MAX) fail_at_end(file);
    const Chunk all[] = {{file.bytes, static_cast<std::uint32_t>(header.points)}};
    decode_side_by_side(file, all, threads, take);
    return Oddity::none;
  }
  const std::optional<ChunkTable> table = read_chunk_table(header, file.compression, file.bytes);
  if (!table) {
    decode_in_turn(file, take);
    return Oddity::no_chunk_table;
  }
  std::span<const Chunk> chunks = table->chunks;
  for (; next + chunks[0].points <= wanted.begin; chunks = chunks.subspan(1))
    next += chunks[0].points;
  std::size_t count = 0;
  for (std::uint64_t end = next; end < wanted.end; ++count) end += chunks[count].points;
  decode_side_by_side(file, chunks.first(count), threads, take);
  return table->has_more ? Oddity::uncounted_points : Oddity::none;
}

}  // namespace geospanner::io::laz
