// For messages that end in a command.
#pragma once

#include <string>
#include <string_view>

namespace geospanner::io {

/// `text` as one word for a shell.
inline std::string shell_word(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

}  // namespace geospanner::io
