// Integers, coded as corrections to a prediction: first how many bits, then which.
#pragma once

#include <array>
#include <cstdint>

#include "points/clouds/laz/bit_model.hpp"
#include "points/clouds/laz/symbol_model.hpp"

namespace geospanner::io::laz {

/// Values are unsigned here and wherever they are predicted, because sums wrap in valid files.
struct Correction {
  std::uint32_t value;
  /// Its number of bits, which chooses the context of some later reads.
  unsigned size;
};

template <unsigned width, unsigned contexts>
class IntegerCoder {
 public:
  IntegerCoder() {
    for (unsigned size = 1; size < modelled_bits; ++size) of_size_[size] = SymbolModel(1 << size);
  }

  /// The prediction has no bearing on what is read, so a value that is not wanted needs none.
  Correction read(ArithmeticDecoder& decoder, unsigned context = 0) {
    const unsigned size = sizes_[context].read(decoder);
    if (size == 0) return {zero_or_one_.read(decoder) ? 1U : 0U, size};
    if (size == 32) return {1U << 31, size};
    std::uint32_t bits = of_size_[size].read(decoder);
    if (size > modelled_bits) {
      bits = bits << (size - modelled_bits) | decoder.read_bits(size - modelled_bits);
    }
    // The upper half of the codes are the positive corrections, and the lower half the negative.
    const std::uint32_t negative = (bits >> (size - 1)) ^ 1;
    return {bits + 1 - (negative << size), size};
  }

 private:
  static constexpr unsigned modelled_bits = 8;

  std::array<Symbols<width + 1>, contexts> sizes_;
  BitModel zero_or_one_;
  std::array<SymbolModel, width + 1> of_size_;
};

}  // namespace geospanner::io::laz
