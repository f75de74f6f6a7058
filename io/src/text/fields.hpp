// The fields of one line, where no quotes are in the way.
#pragma once

#include <cstddef>
#include <string_view>

#include "text/text.hpp"

namespace geospanner::io {

inline constexpr std::size_t max_columns = 20'000;

/// As a separator: any run of spaces and tabs.
inline constexpr char blank_separator = ' ';

constexpr bool separates(char c, char separator) {
  return separator == blank_separator ? is_blank(c) : c == separator;
}

/// Whether a field ends where `rest` of its line begins, blanks aside.
constexpr bool ends_field(std::string_view rest, char separator) {
  const std::string_view after = trim(rest);
  return after.empty() || separates(rest[0], separator) ||
         rest[rest.find_first_not_of(' ')] == separator || after[0] == separator;
}

/// Calls `visit` with each field, without the blanks around it, for as long as it returns true.
template <class Visit>
void for_each_plain_field(std::string_view line, char separator, const Visit& visit) {
  if (separator == blank_separator) {
    std::string_view word = take_word(line);
    while (!word.empty() && visit(trim_field(word))) word = take_word(line);
    return;
  }
  while (true) {
    const std::size_t end = line.find(separator);
    if (!visit(trim_field(line.substr(0, end))) || end == std::string_view::npos) return;
    line.remove_prefix(end + 1);
  }
}

}  // namespace geospanner::io
