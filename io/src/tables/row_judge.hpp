// Tells titles, the header and data apart, by how a row compares with the typical ones.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "tables/table_sample.hpp"

namespace geospanner::io {

/// A header stands within this many rows of the top, comments aside.
inline constexpr std::size_t max_preamble_rows = 50;

class RowJudge {
 public:
  /// All three must outlive the judge.
  RowJudge(const TableSample& sample, const IsColumnName& is_column_name, const IsValue& is_value);

  /// Of the typical rows.
  RowSize size() const { return size_; }
  const std::vector<bool>& numeric() const { return numeric_; }
  /// For each of `width` columns, whether most of what it holds in `rows` is numbers or values.
  std::vector<bool> numeric_columns(std::span<const SampleRow* const> rows,
                                    std::size_t width) const;

  /// The place of the header among the sample's rows. If one is `required`, any first row will do.
  std::optional<std::size_t> find_header(bool required) const;
  /// A header by its names.
  bool has_known_names(const SampleRow& row) const;
  /// A row that may be data, even damaged data, is no title.
  bool is_title(const SampleRow& row) const;
  /// R's write.table quotes a name before each row and gives that column no heading.
  bool lacks_row_name(const SampleRow& header) const;

 private:
  /// What a row holds in the numeric columns.
  struct Tally {
    std::size_t columns = 0;
    std::size_t numbers = 0;
    std::size_t fractions = 0;
    std::size_t words = 0;
    std::size_t mistyped = 0;  ///< words that begin like a number, as "1.O" does
  };

  Tally tally_of(const SampleRow& row) const;
  bool holds_value(std::string_view field) const;
  bool is_plain_data(const SampleRow& row) const;
  bool has_header_shape(const SampleRow& row) const;
  bool has_header_size(const SampleRow& row) const;
  bool has_spaced_name(const SampleRow& row) const;
  bool is_row_without_values(const SampleRow& row) const;

  const TableSample& sample_;
  const IsColumnName& is_column_name_;
  const IsValue& is_value_;
  std::vector<const SampleRow*> typical_;
  RowSize size_;
  std::vector<bool> numeric_;
};

}  // namespace geospanner::io
