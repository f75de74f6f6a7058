// What may follow the time in a record of formats 0 to 5. All items share one stream, so each must
// be read to reach the next point.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "points/clouds/laz/integer_coder.hpp"

namespace geospanner::io::laz {

class ColourItem {
 public:
  void pass(ArithmeticDecoder& decoder) {
    constexpr unsigned not_grey = 1 << 6;
    const unsigned changed = changes_.read(decoder);
    for (const unsigned byte : {0, 1, 2, 4, 3, 5}) {
      if (byte == 2 && (changed & not_grey) == 0) return;
      if ((changed >> byte & 1) != 0) bytes_[byte].read(decoder);
    }
  }

 private:
  Symbols<128> changes_;
  std::array<Symbols<256>, 6> bytes_;
};

class WavePacketItem {
 public:
  void pass(ArithmeticDecoder& decoder) {
    descriptor_.read(decoder);
    offset_kind_ = offset_kinds_[offset_kind_].read(decoder);
    if (offset_kind_ == 2) offset_.read(decoder);
    if (offset_kind_ == 3) {
      decoder.read_bits(32);
      decoder.read_bits(32);
    }
    size_.read(decoder);
    return_point_.read(decoder);
    for (unsigned axis = 0; axis < 3; ++axis) direction_.read(decoder, axis);
  }

 private:
  Symbols<256> descriptor_;
  std::array<Symbols<4>, 4> offset_kinds_;
  unsigned offset_kind_ = 0;
  IntegerCoder<32, 1> offset_;
  IntegerCoder<32, 1> size_;
  IntegerCoder<32, 1> return_point_;
  IntegerCoder<32, 3> direction_;
};

/// These are kept, because one of them may extend the class.
class ExtraBytesItem {
 public:
  explicit ExtraBytesItem(std::string_view first) : bytes_(first), steps_(first.size()) {}

  void read(ArithmeticDecoder& decoder) {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      bytes_[i] = static_cast<char>(bytes_[i] + steps_[i].read(decoder));
    }
  }

  const char* bytes() const { return bytes_.data(); }

 private:
  std::string bytes_;
  std::vector<Symbols<256>> steps_;
};

}  // namespace geospanner::io::laz
