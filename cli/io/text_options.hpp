// The flags that settle what a text file leaves ambiguous.
#pragma once

#include <optional>
#include <string>

namespace geospanner::cli {

/// Whatever is left unset is found from the file.
struct TextOptions {
  std::string encoding = {};        ///< --encoding, as iconv names it
  char separator = 0;               ///< --separator; ' ' stands for any run of spaces and tabs
  char decimal = 0;                 ///< --decimal: '.' or ','
  std::optional<bool> header = {};  ///< --header: whether the first row names the columns
  std::optional<bool> quotes = {};  ///< --quotes: whether a field that opens with " is quoted
};

}  // namespace geospanner::cli
