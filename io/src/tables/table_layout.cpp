#include "tables/table_layout.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tables/row_judge.hpp"
#include "tables/row_reader.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// The names in a comment such as "# x y z" or "//X,Y,Z", unless it reads like a sentence.
std::optional<SampleRow> header_in_comment(SampleRow row, const TableLayout& layout,
                                           const RowJudge& judge) {
  std::string& first = row.fields[0];
  first = std::string(
      trim(std::string_view(first).substr(std::min(first.find_first_not_of("#%/"), first.size()))));
  if (first.empty() && layout.separator == blank_separator) {
    row.fields.erase(row.fields.begin());
    --row.filled;
  }
  const bool prose = std::any_of(row.fields.begin(), row.fields.end(), [](const std::string& word) {
    return is_one_of(lower(word), "and then of the are is in vs") || word.ends_with(':');
  });
  if (prose || !has_size(row, judge.size()) || !judge.has_known_names(row)) return std::nullopt;
  return row;
}

/// Whether the row is like "-,m,m" or "[deg],[deg]", which some programs put below the header, or
/// is the rule of a Markdown table.
bool holds_units(const SampleRow& row) {
  bool any = false;
  for (const std::string& field : row.fields) {
    std::string unit = lower(field);
    std::erase_if(unit, [](char c) { return c == '[' || c == ']' || c == '(' || c == ')'; });
    const bool rule = unit.size() >= 3 && unit.find_first_not_of("-:") == std::string::npos;
    const bool known =
        rule ||
        is_one_of(
            unit,
            "m km cm mm ft ftus usft metres meters feet deg degrees ° degrees_east degrees_north");
    if (!known && !unit.empty() && unit != "-") return false;
    any = any || known || unit == "-";
  }
  return any;
}

void set_header(TableLayout& layout, SampleRow row, const RowJudge& judge) {
  if (judge.lacks_row_name(row)) {
    row.fields.insert(row.fields.begin(), "");
    ++row.filled;
  }
  layout.width = std::clamp(layout.width, row.filled, row.fields.size());
  layout.preamble_lines = row.line;
  for (const std::string& name : row.fields) {
    layout.preamble_lines += std::count(name.begin(), name.end(), '\n');
  }
  layout.header = std::move(row.fields);
  layout.header.resize(layout.width);
  layout.numeric.resize(layout.width);
}

/// Takes the titles, the header and a row of units. Returns the first row of data.
std::size_t read_preamble(TableLayout& layout, const std::vector<SampleRow>& rows,
                          std::size_t header, const RowJudge& judge) {
  for (std::size_t i = 0; i < header; ++i) {
    if (!rows[i].marked) layout.titles.push_back(rows[i]);
  }
  set_header(layout, rows[header], judge);
  const std::size_t next = header + 1;
  if (next == rows.size() || !holds_units(rows[next])) return next;
  layout.preamble_lines = rows[next].line;
  layout.units = rows[next].fields;
  layout.titles.push_back(rows[next]);
  return next + 1;
}

/// Without a header row: passes over titles, and takes names from a comment just above the data.
/// Returns the first row of data.
std::size_t read_loose_preamble(TableLayout& layout, const std::vector<SampleRow>& rows,
                                const RowJudge& judge, bool header_allowed) {
  std::size_t start = 0;
  for (; start < rows.size(); ++start) {
    const SampleRow& row = rows[start];
    if (row.marked) continue;
    if (!header_allowed || layout.titles.size() == max_preamble_rows || !judge.is_title(row)) break;
    layout.titles.push_back(row);
    layout.preamble_lines = row.line;
  }
  if (header_allowed && start > 0 && rows[start - 1].marked) {
    if (auto names = header_in_comment(rows[start - 1], layout, judge)) {
      set_header(layout, std::move(*names), judge);
    }
  }
  return start;
}

void keep_data(TableLayout& layout, std::span<const SampleRow> rows, const RowJudge& judge) {
  for (const SampleRow& row : rows) {
    if (!row.marked || layout.is_data({row.fields.begin(), row.fields.end()})) {
      layout.sample.push_back(row);
      // A last column that is mostly empty is a column all the same.
      if (layout.header.empty() && row.fields.size() == layout.cells) {
        layout.width = std::max(layout.width, row.filled);
      }
    }
  }
  layout.numeric.resize(layout.width);
  // A few damaged values among the typical rows must not hide a column of numbers.
  std::vector<const SampleRow*> data;
  data.reserve(layout.sample.size());
  for (const SampleRow& row : layout.sample) data.push_back(&row);
  const std::vector<bool> numeric = judge.numeric_columns(data, layout.width);
  for (std::size_t column = 0; column < layout.width; ++column) {
    if (numeric[column]) layout.numeric[column] = true;
  }
}

}  // namespace

bool TableLayout::is_data(const std::vector<std::string_view>& marked_row) const {
  const std::string_view first = marked_row[0];
  const std::size_t mark = comment_mark_length(first);
  if (is_spreadsheet_error(first)) return marked_row.size() >= width;
  if (separator == blank_separator || width < 2 || numeric[0] || marked_row.size() < width) {
    return false;
  }
  if (first.size() == mark || is_blank(first[mark])) return false;
  for (std::size_t column = 1; column < marked_row.size(); ++column) {
    const std::string_view field = marked_row[column];
    if (is_missing_value(field)) continue;
    if (column >= width ||
        (numeric[column] && !is_number(field) && !(is_value && is_value(field)))) {
      return false;
    }
  }
  return !marked_row[1].empty();
}

TableLayout find_layout(LineReader& lines, const TextOptions& options,
                        const IsColumnName& is_column_name, const IsValue& is_value) {
  const TableSample sample = sample_table(lines, options, is_column_name, is_value);
  const std::vector<SampleRow>& rows = sample.rows;
  const RowJudge judge(sample, is_column_name, is_value);

  TableLayout layout;
  layout.separator = sample.separator;
  layout.preamble_lines = sample.hint_lines;
  layout.width = judge.size().filled;
  layout.cells = judge.size().cells;
  layout.numeric = judge.numeric();
  layout.is_value = is_value;

  const bool header_allowed = options.header.value_or(true);
  const auto header = header_allowed ? judge.find_header(options.header.has_value()) : std::nullopt;
  const std::size_t start = header ? read_preamble(layout, rows, *header, judge)
                                   : read_loose_preamble(layout, rows, judge, header_allowed);
  keep_data(layout, std::span(rows).subspan(start), judge);
  return layout;
}

}  // namespace geospanner::io
