#include "tables/quoting.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "streams/line_reader.hpp"
#include "text/fields.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// For each field of a line in which quotes are only text, whether it is a number.
using RowShape = std::vector<bool>;

RowShape shape_of(std::string_view line, char separator) {
  RowShape shape;
  for_each_plain_field(line, separator, [&](std::string_view field) {
    shape.push_back(is_number(field));
    return shape.size() < max_columns;
  });
  return shape;
}

/// In how many fields from `first` on both rows have a number.
std::size_t shared_numbers(const RowShape& a, const RowShape& b, std::size_t first) {
  std::size_t count = 0;
  for (std::size_t i = first; i < std::min(a.size(), b.size()); ++i) count += a[i] && b[i];
  return count;
}

/// The text up to the quote that would close the field, and on to the end of that line.
struct Enclosed {
  std::string_view lines;
  std::size_t close = 0;
};

/// None if no quote follows, or if the next one stands inside a field.
std::optional<Enclosed> find_enclosed(ByteStream& below, char separator) {
  for (std::size_t window = 256; window <= 2 * max_line_length; window *= 2) {
    const std::string_view text = below.peek_at_most(window);
    const std::size_t close = find_closing_quote(text);
    const std::size_t end = text.find_first_of("\r\n", close);
    if (end == std::string_view::npos && text.size() == window) continue;
    if (close == std::string_view::npos) break;
    const std::string_view lines = text.substr(0, end);
    if (!ends_field(lines.substr(close + 1), separator)) break;
    return Enclosed{lines, close};
  }
  return std::nullopt;
}

}  // namespace

std::size_t find_closing_quote(std::string_view text) {
  std::size_t close = text.find('"');
  while (close != std::string_view::npos && text.substr(close, 2) == "\"\"") {
    close = text.find('"', close + 2);
  }
  return close;
}

Quote judge_open_quote(std::string_view line, std::size_t open, ByteStream& below, char separator,
                       std::size_t width) {
  const auto enclosed = find_enclosed(below, separator);
  if (!enclosed) return Quote::text;

  // The first line of a row that goes on is short, and its quote closes in another column.
  const RowShape own = shape_of(line, separator);
  const std::size_t column = shape_of(line.substr(0, open + 1), separator).size() - 1;
  std::string_view lines = enclosed->lines;
  std::string_view last = lines.substr(0, enclosed->close + 1);
  last.remove_prefix(last.find_last_of("\r\n") + 1);
  const bool same_column = column > 0 && shape_of(last, separator).size() == column + 1;
  // Prose holds commas and blanks, but hardly ever both tabs and line ends.
  const bool holds_tab = line.find('\t', open) != std::string_view::npos && 2 * own.size() > width;
  if (separator == '\t' && (same_column || holds_tab)) return Quote::text;
  if (own.size() < 2 || (own.size() < width && !same_column)) return Quote::encloses;

  std::size_t spanned = 0;
  std::size_t rows = 0;
  std::size_t rows_past_quote = 0;
  while (!lines.empty()) {
    const std::string_view next = lines.substr(0, lines.find_first_of("\r\n"));
    lines.remove_prefix(std::min(next.size() + 1, lines.size()));
    if (trim(next).empty()) continue;
    const RowShape other = shape_of(next, separator);
    const std::size_t shared = shared_numbers(own, other, 0);
    const bool alike = separator == '\t'
                           ? other.size() == own.size()
                           : other == own && (shared > 0 || (same_column && own.size() > 2));
    ++spanned;
    rows += shared >= 2 || alike;
    rows_past_quote += other.size() == own.size() && shared_numbers(own, other, column) > 0;
  }
  if (rows == 0) return Quote::encloses;
  const bool all_rows = spanned >= 2 && rows_past_quote == spanned;
  return separator == '\t' || all_rows ? Quote::text : Quote::doubtful;
}

}  // namespace geospanner::io
