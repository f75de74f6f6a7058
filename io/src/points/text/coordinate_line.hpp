// A point written as numbers between blanks, as in most text formats.
#pragma once

#include <string_view>

#include "points/raw_points.hpp"
#include "streams/line_reader.hpp"
#include "tables/table_layout.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {

/// A word such as NA, or 1.#QNAN and its kin, which Microsoft's C library prints.
inline bool stands_for_no_number(std::string_view word) {
  return !word.empty() && (is_missing_value(word) || word.find("1.#") <= 1);
}

/// As LineReader::number, but such a word gives missing_coordinate.
inline double number_or_missing(LineReader& lines, std::string_view word, std::string_view what,
                                char decimal) {
  if (const auto value = parse_number(word)) return *value;
  return stands_for_no_number(word) ? missing_coordinate : lines.number(word, what, decimal);
}

/// Moves one point from the start of `words`, which is part of the current line, to `raw`.
inline void take_point(LineReader& lines, std::string_view& words, const PointReadOptions& options,
                       RawPoints& raw) {
  raw.next_is_on(lines.line_number());
  if (trim(words).empty()) return raw.add_without_position();
  std::size_t left = raw.columns.size();
  raw.add_or_skip(options, [&] {
    while (left > 0) {
      --left;
      raw.coordinates.push_back(
          number_or_missing(lines, take_word(words), "a coordinate", options.text.decimal));
    }
  });
  for (; left > 0; --left) take_word(words);
}

/// Reports text that ends before the count in its header is reached.
[[noreturn]] inline void fail_too_few(LineReader& lines, std::size_t found, std::size_t promised,
                                      std::string_view noun) {
  lines.fail("the data ends after " + with_commas(found) + " of " + count_of(promised, noun) +
             "; the file is cut short or its count is wrong, so copy or export it again");
}

}  // namespace geospanner::io
