#include "points/clouds/laz/compression.hpp"

#include <cstddef>
#include <string>
#include <vector>

#include "common/binary.hpp"
#include "text/text.hpp"

namespace geospanner::io::laz {
namespace {

/// Each has a model of 1.6 kB in every thread. The layered formats skip theirs, and have no limit.
constexpr std::size_t max_pointwise_extra_bytes = 8192;

/// A piece of a record that has a coding of its own.
struct Item {
  unsigned type;
  std::size_t size;
  unsigned oldest_version;
  unsigned newest_version;
};

std::vector<Item> items_of(const LasFormat& format) {
  const LasFields has = format.fields();
  std::vector<Item> items;
  if (format.extended()) {
    items.push_back({10, 30, 2, 4});
    if (has.colour) items.push_back(has.infrared ? Item{12, 8, 2, 4} : Item{11, 6, 2, 4});
    if (has.wave_packet) items.push_back({13, 29, 3, 4});
    if (format.extra_size() > 0) items.push_back({14, format.extra_size(), 2, 4});
  } else {
    items.push_back({6, 20, 2, 2});
    if (has.time) items.push_back({7, 8, 2, 2});
    if (has.colour) items.push_back({8, 6, 2, 2});
    if (has.wave_packet) items.push_back({9, 29, 1, 2});
    if (format.extra_size() > 0) items.push_back({0, format.extra_size(), 2, 2});
  }
  return items;
}

}  // namespace

bool names_compressor(std::string_view payload) {
  return payload.size() >= 2 && load<std::uint16_t>(payload.data()) != 0;
}

Compression read_compression(const Input& input, std::uint64_t offset, std::string_view payload,
                             const LasFormat& format) {
  constexpr std::size_t first_item = 34;
  constexpr std::size_t item_size = 6;
  const auto field = [&](std::size_t at) -> unsigned { return load<std::uint16_t>(&payload[at]); };
  const auto require = [&](bool holds, std::size_t at, const std::string& problem) {
    if (holds) return;
    input.fail_at(offset + at, problem + "; unless the file is damaged, `laszip -i in.laz -o " +
                                   "out.las` unpacks it to LAS, which is read");
  };
  const std::string of_format = " point format " + std::to_string(format.number) + " of " +
                                count_of(format.record_size, "byte");

  require(payload.size() >= first_item && payload.size() == first_item + item_size * field(32), 0,
          "the LAZ record is not as long as its items");
  const unsigned compressor = field(0);
  require(format.extended() ? compressor == 3 : compressor <= 2, 0,
          "LAZ compressor " + std::to_string(compressor) + " does not go with" + of_format);
  require(field(2) == 0, 2, "the LAZ coder is not the arithmetic one");

  const std::vector<Item> items = items_of(format);
  const std::string mismatch = "the LAZ items are not those of" + of_format;
  require(field(32) == items.size(), 32, mismatch);
  for (std::size_t i = 0, at = first_item; i < items.size(); ++i, at += item_size) {
    require(field(at) == items[i].type && field(at + 2) == items[i].size, at, mismatch);
    const unsigned version = field(at + 4);
    require(version >= items[i].oldest_version && version <= items[i].newest_version, at + 4,
            version == 1 ? "the points are in the LAZ coding from before 2011, which is not read"
                         : "version " + std::to_string(version) + " of a LAZ item is not known");
  }
  require(format.extended() || format.extra_size() <= max_pointwise_extra_bytes, payload.size() - 4,
          "a point has more than " + count_of(max_pointwise_extra_bytes, "extra byte"));

  Compression compression{.chunked = compressor != 1, .chunk_points = {}};
  const auto points = load<std::uint32_t>(&payload[12]);
  if (points != 0 && points != UINT32_MAX) compression.chunk_points = points;
  return compression;
}

}  // namespace geospanner::io::laz
