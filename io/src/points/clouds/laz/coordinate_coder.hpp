// X, Y and Z, which all point formats code in the same way.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "points/clouds/las_point.hpp"
#include "points/clouds/laz/integer_coder.hpp"

namespace geospanner::io::laz {

/// A cheap stand-in for the median of the latest steps along an axis.
class RunningMiddle {
 public:
  std::int32_t middle() const { return sorted_[2]; }

  void feed(std::int32_t value) {
    const std::int32_t* const kept = &sorted_[drops_largest_ ? 0 : 1];
    drops_largest_ = drops_largest_ ? value < middle() : value <= middle();
    // An insertion without branches: each place takes the value, held between its neighbours.
    const auto between = [&](int i) { return std::max(kept[i - 1], std::min(value, kept[i])); };
    sorted_ = {std::min(value, kept[0]), between(1), between(2), between(3),
               std::max(value, kept[3])};
  }

 private:
  std::array<std::int32_t, 5> sorted_{};
  bool drops_largest_ = true;
};

/// Points of one kind of return, such as the last of three, resemble each other. So steps in X and
/// Y are predicted from earlier ones of the same `group`, and Z from the latest of the same
/// `level`.
class CoordinateCoder {
 public:
  explicit CoordinateCoder(std::int32_t first_height) { heights_.fill(first_height); }

  /// Moves `point` on from the previous X and Y. `single`: its pulse has only one return.
  void read_xy(ArithmeticDecoder& decoder, unsigned group, bool single, LasPoint& point) {
    single_ = single ? 1 : 0;
    const Correction x = x_.read(decoder, single_);
    const Correction y = y_.read(decoder, context(x.size, 20));
    mean_size_ = (x.size + y.size) / 2;
    step(point.xyz[0], middles_[group][0], x);
    step(point.xyz[1], middles_[group][1], y);
  }

  /// After read_xy for the same point.
  void read_z(ArithmeticDecoder& decoder, unsigned level, LasPoint& point) {
    heights_[level] =
        wrapping_sum(heights_[level], z_.read(decoder, context(mean_size_, 18)).value);
    point.xyz[2] = heights_[level];
  }

 private:
  static std::int32_t wrapping_sum(std::uint32_t a, std::uint32_t b) {
    return static_cast<std::int32_t>(a + b);
  }

  static void step(std::int32_t& coordinate, RunningMiddle& steps, Correction correction) {
    const std::int32_t length = wrapping_sum(steps.middle(), correction.value);
    steps.feed(length);
    coordinate = wrapping_sum(coordinate, length);
  }

  unsigned context(unsigned size, unsigned largest) const {
    return single_ + (std::min(size, largest) & ~1U);
  }

  IntegerCoder<32, 2> x_;
  IntegerCoder<32, 22> y_;
  IntegerCoder<32, 20> z_;
  std::array<std::array<RunningMiddle, 2>, 16> middles_;
  std::array<std::int32_t, 8> heights_{};
  unsigned single_ = 0;
  unsigned mean_size_ = 0;
};

}  // namespace geospanner::io::laz
