// Telling UTF-8 from other bytes, and making UTF-8 of those.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace geospanner::io {

inline constexpr std::string_view byte_order_mark = "\uFEFF";

/// The length of the UTF-8 character that starts `text`; 0 if it is malformed.
std::size_t character_length(std::string_view text);

constexpr bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}

bool is_utf8(std::string_view text);

/// `text` with every byte that is not part of a UTF-8 character read as Windows-1252.
std::string to_utf8(std::string_view text);

}  // namespace geospanner::io
