#include "tables/row_judge.hpp"

#include <algorithm>
#include <string>

#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// pandas heads an index and unnamed columns with ",0,1".
bool is_pandas_header(const SampleRow& row) {
  for (std::size_t column = 1; column < row.filled; ++column) {
    if (row[column] != std::to_string(column - 1)) return false;
  }
  return row.line == 1 && row.filled > 2 && row[0].empty();
}

}  // namespace

RowJudge::RowJudge(const TableSample& sample, const IsColumnName& is_column_name,
                   const IsValue& is_value)
    : sample_(sample),
      is_column_name_(is_column_name),
      is_value_(is_value),
      typical_(typical_rows(sample.rows)),
      size_(usual_size(typical_)),
      numeric_(numeric_columns(typical_, size_.filled)) {}

bool RowJudge::holds_value(std::string_view field) const {
  return is_number(field) || (is_value_ && is_value_(field));
}

std::vector<bool> RowJudge::numeric_columns(std::span<const SampleRow* const> rows,
                                            std::size_t width) const {
  std::vector<std::ptrdiff_t> numbers(width), words(width);
  for (const SampleRow* row : rows) {
    for (std::size_t column = 0; column < std::min(width, row->filled); ++column) {
      if (!is_missing_value((*row)[column])) {
        ++(holds_value((*row)[column]) ? numbers : words)[column];
      }
    }
  }
  std::vector<bool> numeric(width);
  for (std::size_t column = 0; column < width; ++column) {
    numeric[column] = numbers[column] > 0 && numbers[column] >= words[column];
  }
  return numeric;
}

RowJudge::Tally RowJudge::tally_of(const SampleRow& row) const {
  Tally tally;
  for (std::size_t column = 0; column < numeric_.size(); ++column) {
    if (!numeric_[column]) continue;
    ++tally.columns;
    const std::string_view field = row[column];
    if (is_missing_value(field)) continue;
    if (holds_value(field)) {
      ++tally.numbers;
      tally.fractions += !parse_integer(field);
    } else {
      ++tally.words;
      tally.mistyped += is_digit(field[0]) || field[0] == '-';
    }
  }
  return tally;
}

bool RowJudge::is_plain_data(const SampleRow& row) const {
  if (row.ends_in_dictionary()) return true;
  const Tally tally = tally_of(row);
  return tally.numbers > 0 && tally.words == 0 &&
         row.filled >= std::min<std::size_t>(size_.filled, 2) && !is_pandas_header(row);
}

bool RowJudge::has_known_names(const SampleRow& row) const {
  if (!is_column_name_) return false;
  // Codes such as "NO" and "H" in a row of measurements head nothing.
  const bool measures = tally_of(row).fractions > 0;
  std::size_t known = 0;
  for (std::size_t column = 0; column < row.filled; ++column) {
    const bool above_numbers = column < numeric_.size() && numeric_[column];
    known += (above_numbers || !measures) && is_column_name_(row[column]);
  }
  return known >= std::clamp<std::size_t>(size_.filled, 1, 2);
}

/// Words stand where the data has numbers.
bool RowJudge::has_header_shape(const SampleRow& row) const {
  if (is_pandas_header(row)) return true;
  const Tally tally = tally_of(row);
  return tally.numbers == 0 && tally.mistyped == 0 &&
         tally.words >= std::min<std::size_t>(tally.columns, 2) && tally.words > 0 &&
         (has_header_size(row) || lacks_row_name(row));
}

bool RowJudge::has_header_size(const SampleRow& row) const {
  // Where free text makes the rows ragged, any one of them may show the number of columns.
  const auto columns = static_cast<std::size_t>(std::count(numeric_.begin(), numeric_.end(), true));
  return has_size(row, size_) || std::ranges::any_of(sample_.rows, [&](const SampleRow& other) {
           return !other.marked && other.fields.size() == row.filled &&
                  tally_of(other).numbers == columns;
         });
}

bool RowJudge::is_title(const SampleRow& row) const {
  const Tally tally = tally_of(row);
  if (tally.columns == 0 || holds_value(row[0]) || is_missing_value(row[0])) return false;
  if (is_digit(row[0][0]) && row[0].find(' ') == std::string_view::npos) return false;
  if (has_spaced_name(row) || row.ends_in_dictionary()) return false;
  if (is_row_without_values(row)) {
    // A spreadsheet pads a title with separators, so a name alone needs its like further down.
    const auto is_alike = [&](const SampleRow* other) { return is_row_without_values(*other); };
    return row.filled == 1 && std::ranges::none_of(typical_, is_alike);
  }
  return tally.numbers == 0 || (!has_width(row, size_.filled) && tally.words > 0);
}

bool RowJudge::is_row_without_values(const SampleRow& row) const {
  const Tally tally = tally_of(row);
  return !numeric_[0] && has_size(row, size_) && tally.numbers == 0 && tally.words == 0;
}

/// Whether the row would fit but for a separator inside its name, as in "New York 1.5 2".
bool RowJudge::has_spaced_name(const SampleRow& row) const {
  const std::size_t width = size_.filled;
  if (numeric_[0] || row.filled <= width) return false;
  for (std::size_t column = 1; column < width; ++column) {
    if (numeric_[column] && !holds_value(row[column + row.filled - width])) return false;
  }
  return true;
}

bool RowJudge::lacks_row_name(const SampleRow& header) const {
  return header.starts_quoted && header.fields.size() + 1 == size_.filled && !typical_.empty() &&
         typical_.back()->starts_quoted;
}

std::optional<std::size_t> RowJudge::find_header(bool required) const {
  const std::vector<SampleRow>& rows = sample_.rows;
  // Without numbers, data looks like any other text, so a header must be at the very top.
  const bool numbers = std::count(numeric_.begin(), numeric_.end(), true) > 0;
  const std::size_t reach = numbers ? max_preamble_rows : 3;
  std::optional<std::size_t> first, by_names, by_shape;
  std::size_t seen = 0;
  for (std::size_t i = 0; i < rows.size() && seen < reach; ++i) {
    if (rows[i].marked) continue;
    if (seen++ == 0) first = i;
    if (is_plain_data(rows[i]) || (by_names && rows[i].fields == rows[*by_names].fields)) break;
    if (has_header_shape(rows[i])) by_shape = i;
    // A title may mention "x and y", so a later header of the right shape takes its place.
    if (has_known_names(rows[i]) && (!by_names || by_shape == i)) by_names = i;
  }
  if (by_names) return by_names;
  return by_shape || !required ? by_shape : first;
}

}  // namespace geospanner::io
