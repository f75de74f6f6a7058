// Small operations on text. None depends on the locale.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "text/utf8.hpp"

namespace geospanner::io {

constexpr bool is_blank(char c) {
  return c == ' ' || c == '\t';
}

constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

/// Of ASCII. Bytes beyond it are none of these, whether char is signed or not.
constexpr bool is_capital(char c) {
  return c >= 'A' && c <= 'Z';
}

constexpr bool is_small_letter(char c) {
  return c >= 'a' && c <= 'z';
}

constexpr bool is_letter(char c) {
  return is_capital(c) || is_small_letter(c);
}

/// Without blanks at either end.
constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Also without the no-break spaces that come with text pasted from the web.
std::string_view trim_field(std::string_view field);

/// Removes the first word from `text` and returns it; empty when only blanks are left.
constexpr std::string_view take_word(std::string_view& text) {
  std::size_t begin = 0;
  while (begin < text.size() && is_blank(text[begin])) ++begin;
  std::size_t end = begin;
  while (end < text.size() && !is_blank(text[end])) ++end;
  const std::string_view word = text.substr(begin, end - begin);
  text.remove_prefix(end);
  return word;
}

inline std::string join_with(std::span<const std::string> parts, std::string_view gap) {
  std::string whole;
  for (std::size_t i = 0; i < parts.size(); ++i) whole.append(i > 0 ? gap : "").append(parts[i]);
  return whole;
}

/// With ASCII letters in lower case.
std::string lower(std::string_view text);

/// Whether `word` is among `words`, which are separated by spaces.
bool is_one_of(std::string_view word, std::string_view words);

/// Text from a file, fit for a message: in single quotes, cut short, and free of control codes.
std::string quote(std::string_view text);

/// The first few of `names`, quoted and separated by commas.
std::string quote_all(std::span<const std::string> names);

/// An option with its value, as geospanner/io/error.hpp has them in messages.
inline std::string option(std::string_view name, std::string_view value) {
  return std::string("`").append(name).append("=").append(value).append("`");
}

/// As in "1,234,567".
std::string with_commas(std::size_t count);

/// As in "1 row" and "1,200 rows".
std::string count_of(std::size_t count, std::string_view noun);

/// With each line break as a bare LF, and no byte-order mark after it. A table gives names so, and
/// names from other sources must match themselves when they are read back from one.
std::string with_plain_line_breaks(std::string_view text);

/// For messages: the path, or "standard input".
std::string input_name(const std::string& path);

/// The extension in lower case, without its dot and ignoring ".gz": "csv" for "Towns.CSV.gz".
std::string extension_of(std::string_view path);

/// The same for an output, which is never packed: there ".gz" is the extension "gz".
std::string output_extension(std::string_view path);

}  // namespace geospanner::io
