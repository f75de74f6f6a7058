#include "points/clouds/laz/symbol_model.hpp"

#include <bit>
#include <numeric>

namespace geospanner::io::laz {

void SymbolModel::start_period() {
  if (intervals_.empty()) {
    intervals_.assign(symbols_ + 1, {.start = whole, .count = 1});
    first_in_slot_.resize(std::min(2 * std::bit_ceil(symbols_), 256U));
    slot_shift_ = precision - std::countr_zero(first_in_slot_.size());
    total_ = symbols_;
    period_ = (symbols_ + 6) / 2;
  } else {
    total_ += period_;
    period_ = std::min(5 * period_ / 4, 8 * (symbols_ + 6));
  }
  reads_left_ = period_;

  if (total_ > whole) {
    total_ = 0;
    for (unsigned symbol = 0; symbol < symbols_; ++symbol) {
      intervals_[symbol].count = (intervals_[symbol].count + 1) / 2;
      total_ += intervals_[symbol].count;
    }
  }

  const std::uint32_t scale = (1U << 31) / total_;
  for (unsigned symbol = 0, below = 0; symbol < symbols_; below += intervals_[symbol++].count) {
    intervals_[symbol].start = scale * below >> (31 - precision);
  }

  // The owner of a slot's start is the last symbol that starts at or before it.
  std::fill(first_in_slot_.begin(), first_in_slot_.end(), 0);
  for (unsigned symbol = 1; symbol < symbols_; ++symbol) {
    const unsigned slot = ((intervals_[symbol].start - 1U) >> slot_shift_) + 1;
    if (slot < first_in_slot_.size()) first_in_slot_[slot] = symbol;
  }
  std::partial_sum(first_in_slot_.begin(), first_in_slot_.end(), first_in_slot_.begin(),
                   [](std::uint16_t a, std::uint16_t b) { return std::max(a, b); });
}

}  // namespace geospanner::io::laz
