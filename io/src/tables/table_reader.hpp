// A delimited table, read row by row as people and programs save it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"
#include "geospanner/io/text_options.hpp"
#include "streams/line_reader.hpp"
#include "tables/row_reader.hpp"
#include "tables/table_layout.hpp"
#include "tables/totals.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {

/// The column that an option names by its heading, in any case, or by its number from 1. `header`
/// may be empty. Throws Error, listing the choices.
std::size_t find_column(const std::string& file, const std::vector<std::string>& header,
                        std::size_t width, std::string_view name, std::string_view option);

/// A fault that shows in one row but concerns them all, so that skipping the row is no mend.
class TableError : public Error {
 public:
  using Error::Error;
};

/// Finds the separator, the header and the decimal mark from the first rows, and passes over
/// titles, comments and empty rows. It holds one row at a time:
///
///     LineReader lines(Input::open(path), options.encoding);
///     TableReader table(lines, options, is_column_name);
///     while (table.next()) use(table.text(0), table.number(1));
///
/// After construction `lines` stands before the first row of data, ready for keep_share.
class TableReader {
 public:
  TableReader(LineReader& lines, const TextOptions& options,
              const IsColumnName& is_column_name = {})
      : TableReader(lines, options, find_layout(lines, options, is_column_name)) {}
  /// For a caller that has had a look at the layout first.
  TableReader(LineReader& lines, const TextOptions& options, TableLayout layout);

  const TableLayout& layout() const { return layout_; }
  /// One name a column, or none at all.
  const std::vector<std::string>& header() const { return layout_.header; }
  std::size_t width() const { return layout_.width; }

  std::size_t find_column(std::string_view name, std::string_view option) const;
  /// For messages: "column 'lat'", or "column 2" where it has no name.
  std::string describe(std::size_t column) const;

  /// Lets rows differ in width, which is otherwise an error.
  void allow_ragged_rows() { ragged_ = true; }

  /// Says that no column after `last` is in use. Rows may then end in free text or stop early, as
  /// long as they show that no value has slipped into another column.
  void use_columns_up_to(std::size_t last);

  /// Refuses the file's last row if is_total takes it for one, from these columns.
  void refuse_totals(std::vector<std::size_t> columns, SumAbove sum_above = {}) {
    summed_ = std::move(columns);
    sum_above_ = std::move(sum_above);
  }

  /// Moves to the next row of data; false at the end.
  bool next();
  /// The two halves of next(), for a caller that can go on after a row of the wrong width.
  bool next_unchecked();
  void check_width();
  /// How many rows of nothing but separators stand just above this one.
  std::size_t empty_rows_above() const { return rows_.empty_rows_above(); }
  /// The number of fields in this row, up to the last that is not empty.
  std::size_t filled() const { return rows_.filled(); }
  /// UTF-8, and empty beyond the row's end. The view lasts until the next row.
  std::string_view text(std::size_t column) const {
    return column < rows_.fields().size() ? rows_.fields()[column] : std::string_view();
  }
  /// As text(), for a name that will be written out again. A name in a code page that is evidently
  /// not Windows-1252 is an error.
  std::string_view label(std::size_t column) const;
  /// May be NaN or infinite. Anything but a number is an error, and so is an ambiguous "1,234".
  double number(std::size_t column) const;
  /// The same if the field is a number as programs write them, and otherwise none.
  std::optional<double> plain_number(std::size_t column) const {
    const bool point =
        decimal_ == '.' || (decimal_ == 0 && !marks_[std::min(column, width())].decimal_comma);
    return point ? parse_number(text(column)) : std::nullopt;
  }
  std::int64_t integer(std::size_t column) const;

  std::uint64_t line_number() const { return rows_.line_number(); }
  /// Throws Error with "NAME, line N: problem" for the current row.
  [[noreturn]] void fail(std::string_view problem) const;
  /// The same with a TableError.
  [[noreturn]] void fail_table(std::string_view problem) const;

  /// Lines for the summary: what has been passed over or assumed so far.
  std::vector<std::string> notes() const;

 private:
  /// What the values of a column that can be read only one way show about the others.
  struct Marks {
    bool decimal_point = false;
    bool decimal_comma = false;
    bool grouped = false;

    void learn_from(std::string_view field);
  };

  bool next_of_data();
  std::string place() const;
  void learn_marks();
  double local_number(std::size_t column) const;
  bool is_value(std::string_view field) const;
  bool ends_in_free_text() const;
  bool stops_after_used_columns() const;
  bool repeats_header() const;
  bool opens_with_counts() const;
  [[noreturn]] void fail_width() const;

  LineReader& lines_;
  TableLayout layout_;
  RowReader rows_;
  char decimal_;
  std::vector<Marks> marks_;
  bool ragged_ = false;
  std::optional<std::size_t> last_used_;
  std::vector<std::size_t> summed_;
  SumAbove sum_above_;
  /// The latest row, if it says that it is a total.
  std::optional<SampleRow> total_;
  /// The first column of text after the last in use, or else the width; and whether one is before.
  std::size_t free_text_ = 0;
  bool text_before_ = false;
  std::size_t uneven_rows_ = 0;
  std::size_t stray_quotes_ = 0;
  std::size_t data_rows_ = 0;
  std::size_t comments_ = 0;
  std::size_t end_comments_ = 0;
  std::size_t marked_rows_ = 0;
  std::size_t repeated_headers_ = 0;
};

}  // namespace geospanner::io
