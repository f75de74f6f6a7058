#include "text/text.hpp"

#include <algorithm>

namespace geospanner::io {

std::string_view trim_field(std::string_view field) {
  constexpr std::string_view no_break_space = "\u00A0";
  while (true) {
    field = trim(field);
    if (field.starts_with(no_break_space)) {
      field.remove_prefix(no_break_space.size());
    } else if (field.ends_with(no_break_space)) {
      field.remove_suffix(no_break_space.size());
    } else {
      return field;
    }
  }
}

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (is_capital(c)) c += 'a' - 'A';
  }
  return result;
}

bool is_one_of(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    if (take_word(words) == word) return true;
  }
  return false;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string result = "'";
  while (!text.empty() && result.size() <= longest) {
    const std::size_t length = character_length(text);
    const auto lead = static_cast<unsigned char>(text[0]);
    const bool control =
        lead < 0x20 || lead == 0x7F ||
        (length == 2 && lead == 0xC2 && static_cast<unsigned char>(text[1]) < 0xA0);
    result += length == 0 || control ? "?" : text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result + (text.empty() ? "'" : "...'");
}

std::string quote_all(std::span<const std::string> names) {
  constexpr std::size_t most = 20;
  std::string result;
  for (const std::string& name : names.first(std::min(names.size(), most))) {
    if (!result.empty()) result += ", ";
    result += quote(name);
  }
  return names.size() > most ? result + ", ..." : result;
}

std::string with_commas(std::size_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, 1, ',');
  return digits;
}

std::string count_of(std::size_t count, std::string_view noun) {
  return with_commas(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string with_plain_line_breaks(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    if (result.ends_with('\n') && text.starts_with(byte_order_mark)) {
      text.remove_prefix(byte_order_mark.size());
      continue;
    }
    if (!text.starts_with("\r\n")) result += text[0] == '\r' ? '\n' : text[0];
    text.remove_prefix(1);
  }
  return result;
}

std::string input_name(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

std::string extension_of(std::string_view path) {
  // A shell completes the name of a folder, such as a FileGDB, with a slash.
  if (path.ends_with('/')) path.remove_suffix(1);
  std::string name = lower(path.substr(path.rfind('/') + 1));
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

std::string output_extension(std::string_view path) {
  return lower(path).ends_with(".gz") ? "gz" : extension_of(path);
}

}  // namespace geospanner::io
