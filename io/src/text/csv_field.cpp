#include "text/csv_field.hpp"

#include <cmath>

#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// Apostrophes in front are looked past, so that guarding a field can always be undone.
bool is_formula(std::string_view field) {
  const std::size_t first = field.find_first_not_of("' ");
  if (first == std::string_view::npos) return false;
  if (std::string_view("=+-@\t\r\n").find(field[first]) == std::string_view::npos) return false;
  const auto number = parse_number(field.substr(first));
  return !number || !std::isfinite(*number);
}

}  // namespace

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

}  // namespace geospanner::io
