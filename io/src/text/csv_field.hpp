// Names in the tables that geospanner writes: safe in a spreadsheet, and unchanged when read back.
#pragma once

#include <string>
#include <string_view>

namespace geospanner::io {

/// Appends one field of a comma-separated row, quoted where needed. A field that a spreadsheet
/// would run as a formula gets an apostrophe in front; numbers such as -5 stay as they are.
void append_csv_field(std::string& row, std::string_view field);

/// Takes off the apostrophe that append_csv_field puts before a formula.
std::string_view without_formula_guard(std::string_view field);

}  // namespace geospanner::io
