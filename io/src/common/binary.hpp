// Numbers in binary files, read and written the same way on every machine.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>

namespace geospanner::io {

/// The T whose bytes start at `from`, which need not be aligned.
template <class T>
T load(const char* from, std::endian order = std::endian::little) {
  std::array<char, sizeof(T)> bytes;
  std::memcpy(bytes.data(), from, sizeof(T));
  if (order != std::endian::native) std::reverse(bytes.begin(), bytes.end());
  return std::bit_cast<T>(bytes);
}

template <class T>
void append_binary(std::string& to, T value, std::endian order = std::endian::little) {
  auto bytes = std::bit_cast<std::array<char, sizeof(T)>>(value);
  if (order != std::endian::native) std::reverse(bytes.begin(), bytes.end());
  to.append(bytes.data(), bytes.size());
}

/// A type of number that a file's header declares.
class Scalar {
 public:
  /// `kind` is 'i', 'u' or 'f', for signed, unsigned and floating. None if there is no such type.
  static std::optional<Scalar> of(char kind, std::size_t size,
                                  std::endian order = std::endian::little) {
    const bool integer = (kind == 'i' || kind == 'u') && (size == 1 || size == 2);
    const bool wide = (kind == 'i' || kind == 'u' || kind == 'f') && (size == 4 || size == 8);
    return integer || wide ? std::optional(Scalar(kind, size, order)) : std::nullopt;
  }

  std::size_t size() const { return size_; }

  double read(const char* from) const {
    if (kind_ == 'f') return size_ == 4 ? load<float>(from, order_) : load<double>(from, order_);
    switch (size_) {
      case 1:
        return read_integer<std::int8_t>(from);
      case 2:
        return read_integer<std::int16_t>(from);
      case 4:
        return read_integer<std::int32_t>(from);
      default:
        return read_integer<std::int64_t>(from);
    }
  }

 private:
  Scalar(char kind, std::size_t size, std::endian order)
      : kind_(kind), size_(size), order_(order) {}

  template <class Signed>
  double read_integer(const char* from) const {
    return kind_ == 'i' ? static_cast<double>(load<Signed>(from, order_))
                        : static_cast<double>(load<std::make_unsigned_t<Signed>>(from, order_));
  }

  char kind_;
  std::size_t size_;
  std::endian order_;
};

}  // namespace geospanner::io
