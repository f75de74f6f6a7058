// The lines above the data of a TSPLIB file, be that points or a graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "text/text.hpp"

namespace geospanner::io {

/// "KEYWORD : value", with or without the colon. Both are in lower case, and a value is one word.
struct TsplibEntry {
  std::string keyword;
  std::string value;
};

inline TsplibEntry tsplib_entry_of(std::string_view line) {
  const std::size_t end = std::min(line.find_first_of(": \t"), line.size());
  std::string_view rest = line.substr(std::min(line.find_first_not_of(": \t", end), line.size()));
  return {lower(line.substr(0, end)), lower(take_word(rest))};
}

}  // namespace geospanner::io
