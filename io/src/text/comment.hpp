// Comments at the end of a line.
#pragma once

#include <cstddef>
#include <string_view>

#include "text/text.hpp"

namespace geospanner::io {

/// Where the # of a comment stands, or npos. That of Microsoft's 1.#QNAN or 1.#INF starts none.
inline std::size_t find_comment(std::string_view line) {
  std::size_t mark = line.find('#');
  while (mark != std::string_view::npos && line.substr(0, mark).ends_with("1.") &&
         is_one_of(line.substr(mark + 1, 3), "QNA SNA IND INF")) {
    mark = line.find('#', mark + 1);
  }
  return mark;
}

}  // namespace geospanner::io
