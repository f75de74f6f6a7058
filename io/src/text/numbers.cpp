#include "text/numbers.hpp"

#include <fast_float/fast_float.h>
#include <fmt/compile.h>

#include <charconv>
#include <cmath>
#include <limits>

#include "text/text.hpp"

namespace geospanner::io {
namespace {

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool take_group_mark(std::string_view& text, char decimal) {
  for (const std::string_view mark :
       {decimal == '.' ? "," : ".", " ", "'", "\u00A0", "\u202F", "\u2009", "\u2019"}) {
    if (take_prefix(text, mark)) return true;
  }
  return false;
}

bool has_nonzero_mantissa(std::string_view text) {
  const std::size_t first = text.find_first_not_of("+-0.");
  return first != std::string_view::npos && is_digit(text[first]);
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  const char* const end = text.data() + text.size();
  double value = 0;
  const auto [stop, error] = fast_float::from_chars(text.data(), end, value);
  if (error == std::errc::invalid_argument) return std::nullopt;
  if (stop != end) {
    // Fortran always signs its exponent; without the sign, "1D3" is more likely a name.
    if (end - stop < 3 || (*stop != 'D' && *stop != 'd') || (stop[1] != '+' && stop[1] != '-')) {
      return std::nullopt;
    }
    std::string copy(text);
    copy[stop - text.data()] = 'e';
    return parse_number(copy);
  }
  if (value == 0 && has_nonzero_mantissa(text)) {
    return std::copysign(std::numeric_limits<double>::denorm_min(), value);
  }
  return value;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  const char* const end = text.data() + text.size();
  std::int64_t value = 0;
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error == std::errc() && stop == end) return value;
  // From 2^53 on, a double no longer tells neighbouring integers apart.
  const auto number = parse_number(text);
  if (!number || !(std::abs(*number) < 0x1p53) || *number != std::trunc(*number)) {
    return std::nullopt;
  }
  return static_cast<std::int64_t>(*number);
}

std::string with_plain_digits(std::string_view text) {
  // U+FF01 to U+FF3F repeat ASCII in its order, and differ in their last byte alone.
  constexpr std::string_view wide = "\xEF\xBC";
  std::string result;
  while (!text.empty()) {
    const bool is_wide = text.size() > wide.size() && text.starts_with(wide);
    const char twin =
        is_wide ? static_cast<char>(static_cast<unsigned char>(text[2]) - 0x60) : '\0';
    const bool of_number = is_digit(twin) || twin == '+' || twin == '-' || twin == '.';
    result += of_number ? twin : text[0];
    text.remove_prefix(of_number ? wide.size() + 1 : 1);
  }
  return result;
}

std::optional<double> parse_local_number(std::string_view text, char decimal) {
  std::string narrowed;
  if (text.find('\xEF') != std::string_view::npos) text = narrowed = with_plain_digits(text);
  std::string plain;
  if (take_prefix(text, "-") || take_prefix(text, "\u2212")) {
    plain = "-";
  } else if (take_prefix(text, "+")) {
    plain = "+";
  }
  const std::string_view lead = take_digits(text);
  plain += lead;
  if (!lead.empty() && lead.size() <= 3 && lead[0] != '0') {
    while (take_group_mark(text, decimal)) {
      const std::string_view group = take_digits(text);
      if (group.size() != 3) return std::nullopt;
      plain += group;
    }
  }
  if (take_prefix(text, {&decimal, 1})) plain += '.';
  if (text.find('.') != std::string_view::npos) return std::nullopt;
  return parse_number(plain += text);
}

Readings read_both_ways(std::string_view text, char decimal) {
  Readings readings;
  if (decimal != ',') readings.as_point = parse_local_number(text, '.');
  if (decimal != '.') readings.as_comma = parse_local_number(text, ',');
  return readings;
}

bool is_number(std::string_view text) {
  return parse_number(text) || parse_local_number(text, ',') || parse_local_number(text, '.');
}

char* write_number(char* to, double value) {
  return fmt::format_to(to, FMT_COMPILE("{}"), value);
}

char* write_integer(char* to, std::uint64_t value) {
  return std::to_chars(to, to + max_number_length, value).ptr;
}

void append_number(std::string& text, double value) {
  char digits[max_number_length];
  text.append(digits, write_number(digits, value) - digits);
}

void append_integer(std::string& text, std::uint64_t value) {
  char digits[max_number_length];
  text.append(digits, write_integer(digits, value) - digits);
}

}  // namespace geospanner::io
