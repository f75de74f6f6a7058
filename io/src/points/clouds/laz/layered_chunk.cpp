// After its first record, a layered chunk has its number of points, the length of each layer, and
// the layers.
#include <array>
#include <memory>
#include <optional>

#include "points/clouds/laz/chunk.hpp"
#include "points/clouds/laz/scanner_channel.hpp"

namespace geospanner::io::laz {
namespace {

std::size_t layer_count(const LasFormat& format) {
  const LasFields has = format.fields();
  return 9 + (has.colour ? 1 : 0) + (has.infrared ? 1 : 0) + (has.wave_packet ? 1 : 0) +
         format.extra_size();
}

struct LayerBytes {
  /// The first four, in the order of Layers.
  std::array<std::string_view, 4> needed;
  /// Of the last layer, and so of the chunk.
  std::size_t end;
};

LayerBytes find_layers(const LasFormat& format, std::string_view bytes) {
  const std::size_t count = layer_count(format);
  const std::size_t lengths = format.record_size + 4;
  LayerBytes layers{.needed = {}, .end = lengths + 4 * count};
  if (bytes.size() < layers.end) throw Overrun();
  for (std::size_t i = 0; i < count; ++i) {
    const auto length = load<std::uint32_t>(&bytes[lengths + 4 * i]);
    if (length > bytes.size() - layers.end) throw Overrun();
    if (i < layers.needed.size()) layers.needed[i] = bytes.substr(layers.end, length);
    layers.end += length;
  }
  return layers;
}

std::optional<ArithmeticDecoder> open_layer(std::string_view bytes) {
  return bytes.empty() ? std::nullopt : std::optional(ArithmeticDecoder(bytes));
}

void require_spent(const std::optional<ArithmeticDecoder>& layer) {
  if (layer && layer->unread() > 0) throw Damage("a layer goes on after the last point");
}

void decode_layers(Layers layers, const Echo& first, unsigned channel, std::uint32_t count,
                   std::vector<LasPoint>& points) {
  std::array<std::unique_ptr<ScannerChannel>, 4> channels;
  channels[channel] = std::make_unique<ScannerChannel>(first);
  for (std::uint32_t i = 1; i < count; ++i) {
    ScannerChannel& previous = *channels[channel];
    const ScannerChannel::Changes changes = previous.read_changes(layers.returns_and_xy);
    if (changes.channel()) {
      channel = (channel + previous.read_channel_step(layers.returns_and_xy)) % channels.size();
      if (!channels[channel])
        channels[channel] = std::make_unique<ScannerChannel>(previous.latest());
    }
    points.push_back(channels[channel]->read_point(layers, changes));
  }
  require_spent(layers.returns_and_xy);
  require_spent(layers.z);
  require_spent(layers.classes);
  require_spent(layers.flags);
}

}  // namespace

std::uint32_t layered_points(const LasFormat& format, std::string_view bytes) {
  if (bytes.size() < format.record_size + 4) throw Overrun();
  return load<std::uint32_t>(&bytes[format.record_size]);
}

std::size_t decode_layered(const LasFormat& format, Chunk chunk, std::vector<LasPoint>& points) {
  if (layered_points(format, chunk.bytes) != chunk.points || chunk.points == 0) {
    throw Damage("it counts other points than the file does");
  }
  const auto [needed, end] = find_layers(format, chunk.bytes);
  const unsigned returns = load<std::uint8_t>(&chunk.bytes[14]);
  const unsigned flags = load<std::uint8_t>(&chunk.bytes[15]);
  const Echo first{.point = format.point_of(chunk.bytes.data()),
                   .number = returns & 15,
                   .returns = returns >> 4,
                   .flags = (flags & 15) | (flags >> 6 << 4)};
  points.push_back(first.point);
  if (chunk.points == 1 && needed[0].empty()) return end;
  decode_layers({ArithmeticDecoder(needed[0]), open_layer(needed[1]), open_layer(needed[2]),
                 open_layer(needed[3])},
                first, flags >> 4 & 3, chunk.points, points);
  return end;
}

}  // namespace geospanner::io::laz
