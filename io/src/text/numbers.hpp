// Numbers in text, read and written the same way under every locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace geospanner::io {

/// The double nearest to the whole of `text`, written as programs write numbers: "-1.5", "+2e3",
/// Fortran's "1D-3", "inf" or "nan". A number too large gives infinity, and one too small gives the
/// smallest double of its sign, never zero.
std::optional<double> parse_number(std::string_view text);

/// A whole number, also when written as "12.0" or "1.2e+01", as NumPy and spreadsheets do.
std::optional<std::int64_t> parse_integer(std::string_view text);

/// With the full-width digits, signs and point of East Asian keyboards as those of ASCII.
std::string with_plain_digits(std::string_view text);

/// A number as people write it, with `decimal` ('.' or ',') as its decimal mark. Thousands may be
/// grouped by the other mark, a space or an apostrophe, the sign may be a typeset minus, and digits
/// may be of full width.
std::optional<double> parse_local_number(std::string_view text, char decimal);

struct Readings {
  std::optional<double> as_point;
  std::optional<double> as_comma;
};

/// `text` under each decimal mark, or under `decimal` alone unless that is 0.
Readings read_both_ways(std::string_view text, char decimal = 0);

/// Whether `text` is a number under either decimal mark.
bool is_number(std::string_view text);

/// Ends the message about a number such as "1,234".
inline constexpr std::string_view ambiguous_mark_advice =
    ", and the file does not show whether such a mark starts decimals or groups thousands; pass "
    "`decimal=comma` or `decimal=point`";

/// Room enough for either function below.
inline constexpr std::size_t max_number_length = 32;

/// Writes the shortest text that reads back as exactly `value`, and returns its end.
char* write_number(char* to, double value);
char* write_integer(char* to, std::uint64_t value);

void append_number(std::string& text, double value);
void append_integer(std::string& text, std::uint64_t value);

}  // namespace geospanner::io
