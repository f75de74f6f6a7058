// A point written as numbers between blanks, as in most text formats.
#pragma once

#include <string_view>

#include "formats/points/raw_points.hpp"
#include "io/line_reader.hpp"
#include "io/text.hpp"

namespace geospanner::cli {

/// Moves one point from the start of `words`, which is part of the current line, to `raw`.
inline void take_point(LineReader& lines, std::string_view& words, const TextOptions& options,
                       RawPoints& raw) {
  raw.next_is_on(lines.line_number());
  for (std::size_t axis = 0; axis < raw.columns.size(); ++axis) {
    raw.coordinates.push_back(lines.number(take_word(words), "a coordinate", options.decimal));
  }
}

/// Reports text that ends before the count in its header is reached.
[[noreturn]] inline void fail_too_few(LineReader& lines, std::size_t found, std::size_t promised,
                                      std::string_view noun) {
  lines.fail("the data ends after " + with_commas(found) + " of " + count_of(promised, noun) +
             "; the file is cut short or its count is wrong, so copy or export it again");
}

}  // namespace geospanner::cli
