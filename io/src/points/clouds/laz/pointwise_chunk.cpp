#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

#include "points/clouds/laz/chunk.hpp"
#include "points/clouds/laz/coordinate_coder.hpp"
#include "points/clouds/laz/gps_time.hpp"
#include "points/clouds/laz/trailing_items.hpp"

namespace geospanner::io::laz {
namespace {

/// The group of a point, by its pulse's number of returns and its own return number.
constexpr std::uint8_t pointwise_groups[8][8] = {
    {15, 14, 13, 12, 11, 10, 9, 8},  {14, 0, 1, 3, 6, 10, 10, 9},
    {13, 1, 2, 4, 7, 11, 11, 10},    {12, 3, 4, 5, 8, 12, 12, 11},
    {11, 6, 7, 8, 9, 13, 13, 12},    {10, 10, 11, 12, 13, 14, 14, 13},
    {9, 10, 11, 12, 13, 14, 15, 14}, {8, 9, 10, 11, 12, 13, 14, 15}};

/// A byte whose previous value chooses the model of its next.
class ChainedByte {
 public:
  explicit ChainedByte(const char* first) : value_(load<std::uint8_t>(first)) {}

  unsigned value() const { return value_; }
  void read(ArithmeticDecoder& decoder) { value_ = models_[value_].read(decoder); }

 private:
  unsigned value_;
  std::array<Symbols<256>, 256> models_;
};

/// The 20 bytes that every record starts with.
class CoreItem {
 public:
  explicit CoreItem(const char* first)
      : returns_(first + 14), class_byte_(first + 15), user_data_(first + 17) {}

  unsigned class_byte() const { return class_byte_.value(); }

  /// Moves the coordinates of `point` on.
  void read(ArithmeticDecoder& decoder, LasPoint& point) {
    const unsigned changes = changes_.read(decoder);
    const auto changed = [&](unsigned bit) { return (changes >> bit & 1) != 0; };
    if (changed(5)) returns_.read(decoder);
    const int number = static_cast<int>(returns_.value() & 7);
    const int returns = static_cast<int>(returns_.value() >> 3 & 7);
    const unsigned group = pointwise_groups[returns][number];
    if (changed(4)) intensity_.read(decoder, std::min(group, 3U));
    if (changed(3)) class_byte_.read(decoder);
    if (changed(2)) angle_by_direction_[returns_.value() >> 6 & 1].read(decoder);
    if (changed(1)) user_data_.read(decoder);
    if (changed(0)) source_.read(decoder);
    coordinates_.read_xy(decoder, group, returns == 1, point);
    coordinates_.read_z(decoder, std::abs(returns - number), point);
  }

 private:
  Symbols<64> changes_;
  ChainedByte returns_;
  IntegerCoder<16, 4> intensity_;
  ChainedByte class_byte_;
  std::array<Symbols<256>, 2> angle_by_direction_;
  ChainedByte user_data_;
  IntegerCoder<16, 1> source_;
  CoordinateCoder coordinates_{0};
};

}  // namespace

std::size_t decode_pointwise(const LasFormat& format, Chunk chunk, std::vector<LasPoint>& points) {
  if (chunk.bytes.size() < format.record_size) throw Overrun();
  const std::string_view first = chunk.bytes.substr(0, format.record_size);
  ArithmeticDecoder decoder(chunk.bytes.substr(first.size()));
  const auto core = std::make_unique<CoreItem>(first.data());
  GpsTimeItem time;
  ColourItem colour;
  WavePacketItem wave_packet;
  ExtraBytesItem extra(first.substr(format.standard_size()));
  const LasFields has = format.fields();

  LasPoint point = format.point_of(first.data());
  points.push_back(point);
  for (std::uint32_t i = 1; i < chunk.points; ++i) {
    core->read(decoder, point);
    if (has.time) time.pass(decoder);
    if (has.colour) colour.pass(decoder);
    if (has.wave_packet) wave_packet.pass(decoder);
    extra.read(decoder);
    format.classify(point, core->class_byte(), extra.bytes());
    points.push_back(point);
  }
  return chunk.bytes.size() - decoder.unread();
}

}  // namespace geospanner::io::laz
