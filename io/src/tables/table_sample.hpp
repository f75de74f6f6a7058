// The first rows of a table, and the separator that splits them best.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geospanner/io/text_options.hpp"
#include "streams/line_reader.hpp"

namespace geospanner::io {

/// Whether a field is a name that the caller expects in a header, such as "x" or "source". It tells
/// a header from a title or a comment, and from data in a table without numbers.
using IsColumnName = std::function<bool(std::string_view)>;

/// Whether a field that is no number shows a row to be data all the same, as 48°51′N does.
using IsValue = std::function<bool(std::string_view)>;

struct SampleRow {
  std::vector<std::string> fields;
  std::size_t filled = 0;  ///< the fields up to the last that is not empty
  std::uint64_t line = 0;  ///< from 1 at the start of the sample
  bool marked = false;     ///< opens with a comment mark
  bool starts_quoted = false;

  std::string_view operator[](std::size_t column) const {
    return column < fields.size() ? std::string_view(fields[column]) : std::string_view();
  }

  /// As NetworkX writes an edge, split at blanks: 1 2 {'colour': 'red', 'weight': 3.5}
  bool ends_in_dictionary() const {
    return filled > 2 && (fields[2].starts_with("{'") || fields[2] == "{}") &&
           !fields[1].ends_with(',') && fields[filled - 1].ends_with('}');
  }
};

struct TableSample {
  char separator = ',';
  /// Titles, header and data, with the comments that stand among them.
  std::vector<SampleRow> rows;
  /// 1 if the first line is Excel's "sep=;", which is not among the rows.
  std::uint64_t hint_lines = 0;
};

/// Looks ahead in `lines` without moving it. Unless `options` name the separator, it is found from
/// the text.
TableSample sample_table(LineReader& lines, const TextOptions& options,
                         const IsColumnName& is_column_name, const IsValue& is_value);

/// Whether a field says that there is no value: "", "NA", "null" and the like.
bool is_missing_value(std::string_view field);

/// What a spreadsheet leaves of a value that it has lost: "#N/A", "#DIV/0!" and the like.
bool is_spreadsheet_error(std::string_view field);

/// The later half of the rows that are not comments: these are data, whatever stands above them.
std::vector<const SampleRow*> typical_rows(const std::vector<SampleRow>& rows);

struct RowSize {
  std::size_t cells = 0;
  /// Less the columns at the end that are always empty.
  std::size_t filled = 0;
};

/// Of the rows with the commonest number of fields.
RowSize usual_size(std::span<const SampleRow* const> rows);

/// Whether the row has `width` fields, not counting empty ones beyond them.
inline bool has_width(const SampleRow& row, std::size_t width) {
  return row.filled <= width && width <= row.fields.size();
}

/// The same for a header, which also names the columns that the rows leave empty.
inline bool has_size(const SampleRow& row, RowSize size) {
  return row.filled <= size.cells && size.filled <= row.fields.size();
}

}  // namespace geospanner::io
