#include "io/text.hpp"

#include <algorithm>
#include <cmath>

#include "io/numbers.hpp"

namespace geospanner::cli {
namespace {

/// The length of the UTF-8 character that starts `text`; 0 if it is malformed.
std::size_t character_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
  // These bounds rule out overlong forms, surrogates and codes past U+10FFFF.
  const unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < low || byte(1) > high) return 0;
  for (std::size_t i = 2; i < length; ++i) {
    if ((byte(i) & 0xC0) != 0x80) return 0;
  }
  return length;
}

/// Apostrophes in front are looked past, so that guarding a field can always be undone.
bool is_formula(std::string_view field) {
  const std::size_t first = field.find_first_not_of("' ");
  if (first == std::string_view::npos) return false;
  if (std::string_view("=+-@\t\r\n").find(field[first]) == std::string_view::npos) return false;
  const auto number = parse_number(field.substr(first));
  return !number || !std::isfinite(*number);
}

}  // namespace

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
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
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

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

std::string to_utf8(std::string_view text) {
  // Windows-1252 is Latin-1 but for these codes from 0x80. Unlike iconv, this maps every byte.
  constexpr std::u16string_view from_0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(from_0x80.size() == 32);
  std::string result;
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    unsigned code = static_cast<unsigned char>(text[0]);
    result += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
    if (length > 0) continue;
    if (code < 0xA0) code = from_0x80[code - 0x80];
    if (code < 0x800) {
      result += static_cast<char>(0xC0 | code >> 6);
    } else {
      result += static_cast<char>(0xE0 | code >> 12);
      result += static_cast<char>(0x80 | (code >> 6 & 0x3F));
    }
    result += static_cast<char>(0x80 | (code & 0x3F));
  }
  return result;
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
  std::string name = lower(path.substr(path.rfind('/') + 1));
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

void append_csv_field(std::string& row, std::string_view field) {
  // Semicolons and tabs separate fields for some spreadsheets, and #%/` can open a comment.
  const bool quoted = field.find_first_of(",;|\t\"\r\n#%/`") != std::string_view::npos ||
                      trim_field(field).size() != field.size() ||
                      field.starts_with(byte_order_mark);
  if (quoted) row += '"';
  if (is_formula(field)) row += '\'';
  for (const char c : field) {
    if (c == '"') row += '"';
    row += c;
  }
  if (quoted) row += '"';
}

std::string_view without_formula_guard(std::string_view field) {
  return field.starts_with('\'') && is_formula(field) ? field.substr(1) : field;
}

}  // namespace geospanner::cli
