// The options that settle what a text file leaves ambiguous.
#pragma once

#include <optional>
#include <string>

namespace geospanner::io {

/// Whatever is left unset is found from the file.
struct TextOptions {
  std::string encoding = {};        ///< as iconv names it
  char separator = 0;               ///< ' ' stands for any run of spaces and tabs
  char decimal = 0;                 ///< '.' for a point, ',' for a comma
  std::optional<bool> header = {};  ///< whether the first row names the columns
  std::optional<bool> quotes = {};  ///< whether a field that opens with " is quoted
};

}  // namespace geospanner::io
