// The arithmetic decoder: a range, a position in it, and the bytes that refine both.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "common/binary.hpp"
#include "points/clouds/laz/damage.hpp"

namespace geospanner::io::laz {

/// Whatever the bytes, position() < range() and range() >= 2^24 hold between reads.
class ArithmeticDecoder {
 public:
  explicit ArithmeticDecoder(std::string_view bytes)
      : next_(bytes.data()), end_(bytes.data() + bytes.size()) {
    if (bytes.size() < 4) throw Overrun();
    position_ = load<std::uint32_t>(next_, std::endian::big);
    next_ += 4;
    if (position_ == range_) throw Damage("a stream starts outside its range");
  }

  std::uint32_t range() const { return range_; }
  std::uint32_t position() const { return position_; }

  /// Moves into the part [low, high) of the range, which holds the position.
  void narrow(std::uint32_t low, std::uint32_t high) {
    position_ -= low;
    range_ = high - low;
    refill();
  }

  /// From 1 to 32 bits that have no model.
  std::uint32_t read_bits(unsigned count) {
    if (count < 20) return read_few_bits(count);
    const std::uint32_t low = read_few_bits(16);
    return read_few_bits(count - 16) << 16 | low;
  }

  /// Writers pad a stream so that this is 0 after its last read, and not before.
  std::size_t unread() const { return end_ - next_; }

 private:
  std::uint32_t read_few_bits(unsigned count) {
    const std::uint32_t unit = range_ >> count;
    const std::uint32_t bits = position_ / unit;
    if (bits >> count != 0) throw Damage("a number is wider than its field");
    narrow(bits * unit, bits * unit + unit);
    return bits;
  }

  /// How many bytes are due cannot be predicted, so four are loaded and a shift picks from them.
  void refill() {
    if (unread() < 4) [[unlikely]] {
      return refill_near_end();
    }
    const unsigned shift = std::countl_zero(range_) & 24;
    const auto ahead = load<std::uint32_t>(next_, std::endian::big);
    position_ = (std::uint64_t{position_} << 32 | ahead) << shift >> 32;
    range_ <<= shift;
    next_ += shift / 8;
  }

  void refill_near_end() {
    for (; range_ >> 24 == 0; range_ <<= 8) {
      if (next_ == end_) throw Overrun();
      position_ = position_ << 8 | load<std::uint8_t>(next_++);
    }
  }

  const char* next_;
  const char* end_;
  std::uint32_t range_ = 0xFFFF'FFFF;
  std::uint32_t position_ = 0;
};

}  // namespace geospanner::io::laz
