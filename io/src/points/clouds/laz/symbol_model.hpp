// The adaptive model of an alphabet: each symbol has an interval of the range that follows its
// count.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "points/clouds/laz/arithmetic_decoder.hpp"

namespace geospanner::io::laz {

/// It takes memory only once it is read from. A chunk has hundreds of models and uses few, and
/// the chunks of a COPC file can be tiny.
class SymbolModel {
 public:
  SymbolModel() = default;
  explicit SymbolModel(unsigned symbols) : symbols_(symbols) {}

  unsigned read(ArithmeticDecoder& decoder) {
    if (reads_left_ == 0) [[unlikely]] {
      start_period();
    }
    --reads_left_;
    const std::uint32_t unit = decoder.range() >> precision;
    // The last symbol also owns what the rounding of `unit` leaves over.
    const std::uint32_t target = std::min(decoder.position() / unit, whole - 1);
    unsigned symbol = first_in_slot_[target >> slot_shift_];
    // One step is too common to be left to the branch predictor, and two are rare.
    symbol += intervals_[symbol + 1].start <= target ? 1 : 0;
    while (intervals_[symbol + 1].start <= target) ++symbol;
    ++intervals_[symbol].count;
    decoder.narrow(intervals_[symbol].start * unit,
                   symbol + 1 == symbols_ ? decoder.range() : intervals_[symbol + 1].start * unit);
    return symbol;
  }

 private:
  static constexpr unsigned precision = 15;
  static constexpr std::uint32_t whole = 1 << precision;

  struct Interval {
    /// Of `whole`. It stays frozen for a period of reads, while the count goes on.
    std::uint16_t start;
    std::uint16_t count;
  };

  void start_period();

  /// One for each symbol, and one that starts at `whole`.
  std::vector<Interval> intervals_;
  /// For each of some equal slots of `whole`, the symbol that owns its start.
  std::vector<std::uint16_t> first_in_slot_;
  unsigned symbols_ = 256;
  unsigned slot_shift_ = 0;
  unsigned total_ = 0;
  unsigned period_ = 0;
  unsigned reads_left_ = 0;
};

/// For arrays of models.
template <unsigned count>
struct Symbols : SymbolModel {
  Symbols() : SymbolModel(count) {}
};

}  // namespace geospanner::io::laz
