// Whether a double quote at the start of a field encloses it, or is only text.
//
// CSV encloses fields that hold line ends. GeoNames, GBIF and many plain exports enclose nothing,
// and there a name such as "Old mill would swallow every row up to the next quote.
#pragma once

#include <cstddef>
#include <string_view>

#include "streams/byte_stream.hpp"

namespace geospanner::io {

enum class Quote { encloses, text, doubtful };

/// The position of the quote that closes a field, in the text after the one that opens it.
std::size_t find_closing_quote(std::string_view text);

/// Judges the quote at `open` in `line`, which that line does not close. `below` holds the lines
/// that follow, and stays unread. A whole row has `width` fields.
Quote judge_open_quote(std::string_view line, std::size_t open, ByteStream& below, char separator,
                       std::size_t width);

}  // namespace geospanner::io
