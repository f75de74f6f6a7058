#include "io/table_layout.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "io/numbers.hpp"
#include "io/row_reader.hpp"
#include "io/table_sample.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

/// A header stands within this many rows of the top, comments aside.
constexpr std::size_t max_preamble_rows = 50;

std::vector<bool> numeric_columns(const std::vector<const SampleRow*>& rows, std::size_t width) {
  std::vector<std::ptrdiff_t> numbers(width), words(width);
  for (const SampleRow* row : rows) {
    for (std::size_t column = 0; column < std::min(width, row->filled); ++column) {
      if (!is_missing_value((*row)[column])) {
        ++(is_number((*row)[column]) ? numbers : words)[column];
      }
    }
  }
  std::vector<bool> numeric(width);
  for (std::size_t column = 0; column < width; ++column) {
    numeric[column] = numbers[column] > 0 && numbers[column] >= words[column];
  }
  return numeric;
}

/// Tells titles, the header and data apart, by how a row compares with the typical ones.
class RowJudge {
 public:
  RowJudge(const TableLayout& layout, const IsColumnName& is_column_name, bool rows_start_quoted)
      : layout_(layout), is_column_name_(is_column_name), rows_start_quoted_(rows_start_quoted) {}

  bool is_plain_data(const SampleRow& row) const {
    if (row.ends_in_dictionary()) return true;
    const Tally tally = tally_of(row);
    return tally.numbers > 0 && tally.words == 0 &&
           row.filled >= std::min<std::size_t>(layout_.width, 2) && !is_pandas_header(row);
  }

  /// A header by its names.
  bool has_known_names(const SampleRow& row) const {
    if (!is_column_name_) return false;
    const auto known =
        std::count_if(row.fields.begin(), row.fields.end(), std::cref(is_column_name_));
    return known >= std::clamp<std::ptrdiff_t>(layout_.width, 1, 2);
  }

  /// A header by its shape: words stand where the data has numbers.
  bool has_header_shape(const SampleRow& row) const {
    if (is_pandas_header(row)) return true;
    const Tally tally = tally_of(row);
    return tally.numbers == 0 && tally.mistyped == 0 &&
           tally.words >= std::min<std::size_t>(tally.columns, 2) && tally.words > 0 &&
           (has_width(row, layout_.width) || lacks_row_name(row));
  }

  /// A row that may be damaged data is no title: it must be reported, not passed over.
  bool is_title(const SampleRow& row) const {
    const Tally tally = tally_of(row);
    if (tally.columns == 0 || is_number(row[0]) || is_missing_value(row[0])) return false;
    if (is_digit(row[0][0]) && row[0].find(' ') == std::string_view::npos) return false;
    if (has_spaced_name(row) || row.ends_in_dictionary()) return false;
    return tally.numbers == 0 || (!has_width(row, layout_.width) && tally.words > 0);
  }

  /// R's write.table quotes a name before each row and gives that column no heading.
  bool lacks_row_name(const SampleRow& header) const {
    return header.starts_quoted && header.fields.size() + 1 == layout_.width && rows_start_quoted_;
  }

  /// Without numbers, data looks like any other text, so a header must be at the very top.
  std::size_t header_reach() const {
    const auto& numeric = layout_.numeric;
    return std::count(numeric.begin(), numeric.end(), true) > 0 ? max_preamble_rows : 3;
  }

 private:
  /// What a row holds in the numeric columns.
  struct Tally {
    std::size_t columns = 0;
    std::size_t numbers = 0;
    std::size_t words = 0;
    std::size_t mistyped = 0;  ///< words that begin like a number, as "1.O" does
  };

  Tally tally_of(const SampleRow& row) const {
    Tally tally;
    for (std::size_t column = 0; column < layout_.width; ++column) {
      if (!layout_.numeric[column]) continue;
      ++tally.columns;
      const std::string_view field = row[column];
      if (is_missing_value(field)) continue;
      const bool number = is_number(field);
      ++(number ? tally.numbers : tally.words);
      tally.mistyped += !number && (is_digit(field[0]) || field[0] == '-');
    }
    return tally;
  }

  /// Whether the row would fit but for a separator inside its name, as in "New York 1.5 2".
  bool has_spaced_name(const SampleRow& row) const {
    if (layout_.numeric[0] || row.filled <= layout_.width) return false;
    for (std::size_t column = 1; column < layout_.width; ++column) {
      if (layout_.numeric[column] && !is_number(row[column + row.filled - layout_.width])) {
        return false;
      }
    }
    return true;
  }

  /// pandas heads an index and unnamed columns with ",0,1".
  static bool is_pandas_header(const SampleRow& row) {
    for (std::size_t column = 1; column < row.filled; ++column) {
      if (row[column] != std::to_string(column - 1)) return false;
    }
    return row.line == 1 && row.filled > 2 && row[0].empty();
  }

  const TableLayout& layout_;
  const IsColumnName& is_column_name_;
  bool rows_start_quoted_;
};

std::optional<std::size_t> find_header(const std::vector<SampleRow>& rows, const RowJudge& judge,
                                       bool required) {
  std::optional<std::size_t> first, by_names, by_shape;
  std::size_t seen = 0;
  for (std::size_t i = 0; i < rows.size() && seen < judge.header_reach(); ++i) {
    if (rows[i].marked) continue;
    if (seen++ == 0) first = i;
    if (judge.is_plain_data(rows[i]) || (by_names && rows[i].fields == rows[*by_names].fields)) {
      break;
    }
    if (judge.has_header_shape(rows[i])) by_shape = i;
    // A title may mention "x and y", so a later header of the right shape takes its place.
    if (judge.has_known_names(rows[i]) && (!by_names || by_shape == i)) by_names = i;
  }
  if (by_names) return by_names;
  return by_shape || !required ? by_shape : first;
}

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
  if (prose || !has_width(row, layout.width) || !judge.has_known_names(row)) return std::nullopt;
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
        is_one_of(unit,
                  "m km cm mm ft metres meters feet deg degrees ° degrees_east degrees_north");
    if (!known && !unit.empty() && unit != "-") return false;
    any = any || known;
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

void keep_data(TableLayout& layout, std::span<SampleRow> rows) {
  for (SampleRow& row : rows) {
    if (!row.marked || layout.is_data({row.fields.begin(), row.fields.end()})) {
      layout.sample.push_back(std::move(row));
    }
  }
  // A few damaged values among the typical rows must not hide a column of numbers.
  std::vector<const SampleRow*> data;
  data.reserve(layout.sample.size());
  for (const SampleRow& row : layout.sample) data.push_back(&row);
  const std::vector<bool> numeric = numeric_columns(data, layout.width);
  for (std::size_t column = 0; column < layout.width; ++column) {
    if (numeric[column]) layout.numeric[column] = true;
  }
}

}  // namespace

bool is_missing_value(std::string_view field) {
  return field.empty() ||
         (field.size() <= 4 && is_one_of(lower(field), "na n/a #n/a null none - ?"));
}

bool TableLayout::is_data(const std::vector<std::string_view>& marked_row) const {
  const std::string_view first = marked_row[0];
  const std::size_t mark = comment_mark_length(first);
  // A spreadsheet's "#N/A" or "#DIV/0!" is a lost value, not a comment.
  if (first == "#N/A" || (first.starts_with('#') && first.ends_with('!') && first.size() <= 8)) {
    return marked_row.size() >= width;
  }
  if (separator == blank_separator || width < 2 || numeric[0] || marked_row.size() < width) {
    return false;
  }
  if (first.size() == mark || is_blank(first[mark])) return false;
  for (std::size_t column = 1; column < marked_row.size(); ++column) {
    const std::string_view field = marked_row[column];
    if (!field.empty() && (column >= width || (numeric[column] && !is_number(field)))) return false;
  }
  return !marked_row[1].empty();
}

TableLayout find_layout(LineReader& lines, const TextOptions& options,
                        const IsColumnName& is_column_name) {
  TableSample sample = sample_table(lines, options.separator, is_column_name);
  std::vector<SampleRow>& rows = sample.rows;
  const auto typical = typical_rows(rows);

  TableLayout layout;
  layout.separator = sample.separator;
  layout.preamble_lines = sample.hint_lines;
  layout.width = usual_width(typical);
  layout.numeric = numeric_columns(typical, layout.width);
  const RowJudge judge(layout, is_column_name, !typical.empty() && typical.back()->starts_quoted);

  const bool header_allowed = options.header.value_or(true);
  const auto header =
      header_allowed ? find_header(rows, judge, options.header.has_value()) : std::nullopt;
  const std::size_t start = header ? read_preamble(layout, rows, *header, judge)
                                   : read_loose_preamble(layout, rows, judge, header_allowed);
  keep_data(layout, std::span(rows).subspan(start));
  return layout;
}

}  // namespace geospanner::cli
