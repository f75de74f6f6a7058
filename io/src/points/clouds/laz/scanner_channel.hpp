// The points of formats 6 to 10, each predicted from the latest of its scanner channel.
#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>

#include "points/clouds/laz/coordinate_coder.hpp"

namespace geospanner::io::laz {

/// The layers that are needed. A field whose layer is empty does not change within the chunk.
struct Layers {
  ArithmeticDecoder returns_and_xy;
  std::optional<ArithmeticDecoder> z;
  std::optional<ArithmeticDecoder> classes;
  std::optional<ArithmeticDecoder> flags;
};

/// What a channel remembers of its latest point.
struct Echo {
  LasPoint point;
  /// It is return `number` of the `returns` of its pulse.
  unsigned number;
  unsigned returns;
  /// The four flags of the class, then the scan direction and the edge of the flight line.
  unsigned flags;
};

class ScannerChannel {
 public:
  /// Which fields of a point differ from the latest.
  struct Changes {
    unsigned bits;

    unsigned number() const { return bits & 3; }
    bool returns() const { return (bits & 4) != 0; }
    bool time() const { return (bits & 16) != 0; }
    bool channel() const { return (bits & 64) != 0; }
  };

  explicit ScannerChannel(const Echo& first) : latest_(first), coordinates_(first.point.xyz[2]) {}

  const Echo& latest() const { return latest_; }

  /// The channel of the previous point reads this, and the next one.
  Changes read_changes(ArithmeticDecoder& decoder) {
    const unsigned context = (latest_.number == 1 ? 1 : 0) +
                             (latest_.number >= latest_.returns ? 2 : 0) + (time_changed_ ? 4 : 0);
    return {changes_[context].read(decoder)};
  }

  /// How many channels further the point's own is.
  unsigned read_channel_step(ArithmeticDecoder& decoder) { return channel_step_.read(decoder) + 1; }

  const LasPoint& read_point(Layers& layers, Changes changes) {
    auto& [point, number, returns, flags] = latest_;
    time_changed_ = changes.time();
    if (changes.returns()) returns = returns_[returns].read(layers.returns_and_xy);
    number = read_number(layers.returns_and_xy, changes) % 16;
    const unsigned group = 2 * (kinds[returns][number] - '0') + (time_changed_ ? 1 : 0);
    coordinates_.read_xy(layers.returns_and_xy, group, returns == 1, point);
    if (layers.z) {
      const int level = std::abs(static_cast<int>(returns) - static_cast<int>(number));
      coordinates_.read_z(*layers.z, std::min(level, 7), point);
    }
    if (layers.classes) {
      const unsigned only_return = number == 1 && returns <= 1 ? 1 : 0;
      point.point_class = classes_[point.point_class % 32 * 2 + only_return].read(*layers.classes);
    }
    if (layers.flags) {
      flags = flags_[flags].read(*layers.flags);
      point.withheld = (flags & LasFormat::withheld_flag) != 0;
    }
    return point;
  }

 private:
  /// The kind of a return, by its pulse's number of returns and its own number.
  static constexpr const char* kinds[16] = {
      "0123453445555555", "1013333333333333", "2124444444433333", "3345444444444444",
      "4344544444444444", "5344454444444444", "3344445444444444", "4344444544444444",
      "4344444454444444", "5344444445444444", "5344444444544444", "5334444444455444",
      "5334444444455544", "5334444444445554", "5334444444444555", "5334444444444455"};

  /// Modulo 16.
  unsigned read_number(ArithmeticDecoder& decoder, Changes changes) {
    constexpr unsigned small_steps[] = {0, 1, 15};
    if (changes.number() < 3) return latest_.number + small_steps[changes.number()];
    if (changes.time()) return numbers_[latest_.number].read(decoder);
    return latest_.number + 2 + number_jump_.read(decoder);
  }

  Echo latest_;
  bool time_changed_ = false;
  std::array<Symbols<128>, 8> changes_;
  Symbols<3> channel_step_;
  std::array<Symbols<16>, 16> returns_;
  std::array<Symbols<16>, 16> numbers_;
  Symbols<13> number_jump_;
  CoordinateCoder coordinates_;
  std::array<Symbols<256>, 64> classes_;
  std::array<Symbols<64>, 64> flags_;
};

}  // namespace geospanner::io::laz
