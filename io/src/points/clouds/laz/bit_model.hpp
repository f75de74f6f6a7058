// The adaptive model of one bit.
#pragma once

#include <algorithm>
#include <cstdint>

#include "points/clouds/laz/arithmetic_decoder.hpp"

namespace geospanner::io::laz {

class BitModel {
 public:
  bool read(ArithmeticDecoder& decoder) {
    const std::uint32_t split = zero_fraction_ * (decoder.range() >> precision);
    const bool bit = decoder.position() >= split;
    decoder.narrow(bit ? split : 0, bit ? decoder.range() : split);
    zeros_ += bit ? 0 : 1;
    if (--reads_left_ == 0) start_period();
    return bit;
  }

 private:
  static constexpr unsigned precision = 13;

  void start_period() {
    total_ += period_;
    if (total_ > 1 << precision) {
      total_ = (total_ + 1) / 2;
      zeros_ = (zeros_ + 1) / 2;
      if (zeros_ == total_) ++total_;
    }
    zero_fraction_ = zeros_ * ((1U << 31) / total_) >> (31 - precision);
    reads_left_ = period_ = std::min(5 * period_ / 4, 64U);
  }

  std::uint32_t zeros_ = 1;
  std::uint32_t total_ = 2;
  /// Of 2^precision. It stays frozen for a period of reads.
  std::uint32_t zero_fraction_ = 1 << (precision - 1);
  std::uint32_t period_ = 4;
  std::uint32_t reads_left_ = 4;
};

}  // namespace geospanner::io::laz
