// The first rows of a table, and the separator that splits them best.
#pragma once

#include <span>
#include <vector>

#include "io/table_layout.hpp"

namespace geospanner::cli {

struct TableSample {
  char separator = ',';
  /// Titles, header and data, with the comments that stand among them.
  std::vector<SampleRow> rows;
  /// 1 if the first line is Excel's "sep=;", which is not among the rows.
  std::uint64_t hint_lines = 0;
};

/// Looks ahead in `lines` without moving it. A `separator` of 0 is found from the text.
TableSample sample_table(LineReader& lines, char separator, const IsColumnName& is_column_name);

/// The later half of the rows that are not comments: these are data, whatever stands above them.
std::vector<const SampleRow*> typical_rows(const std::vector<SampleRow>& rows);

/// The commonest number of fields, less the columns at the end that are always empty.
std::size_t usual_width(std::span<const SampleRow* const> rows);

/// Whether the row has `width` fields, not counting empty ones beyond them.
inline bool has_width(const SampleRow& row, std::size_t width) {
  return row.filled <= width && width <= row.fields.size();
}

}  // namespace geospanner::cli
