// What the first rows of a table show about the whole: its separator, header and kinds of column.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "geospanner/io/text_options.hpp"
#include "streams/line_reader.hpp"
#include "tables/table_sample.hpp"

namespace geospanner::io {

struct TableLayout {
  char separator = ',';
  /// The number of columns; 0 for a table without rows or header.
  std::size_t width = 0;
  /// How many fields most rows have, with the empty ones at their end.
  std::size_t cells = 0;
  /// One name a column, or none at all.
  std::vector<std::string> header;
  /// The row of units below the header, if there is one.
  std::vector<std::string> units;
  IsValue is_value;
  /// For each column, whether most of its values are numbers, or pass for them by IsValue.
  std::vector<bool> numeric;
  /// The first rows of data, up to about a thousand.
  std::vector<SampleRow> sample;
  /// The titles above the table, and a row of units below its header.
  std::vector<SampleRow> titles;
  /// How many lines come before the data, the header included.
  std::uint64_t preamble_lines = 0;
  /// Whether the text stands for a table of points in memory. All its rows are data.
  bool in_memory = false;
  /// Whether each row goes on after its columns, for any length.
  bool ends_in_list = false;

  /// Whether a row that opens with a comment mark is data after all, as "#12 Main St,3.5,4" is.
  bool is_data(const std::vector<std::string_view>& marked_row) const;
};

/// Looks ahead in `lines` without moving it.
TableLayout find_layout(LineReader& lines, const TextOptions& options,
                        const IsColumnName& is_column_name, const IsValue& is_value = {});

}  // namespace geospanner::io
