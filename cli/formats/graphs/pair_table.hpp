// A table with two vertices in each row: the edges of a graph, or the pairs of a query. A square
// table of distances gives a pair for each cell instead.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/graphs/edge_columns.hpp"
#include "formats/graphs/graph_file.hpp"
#include "formats/graphs/square_table.hpp"
#include "io/line_reader.hpp"
#include "io/table_reader.hpp"

namespace geospanner::cli {

/// After construction `lines` stands before the first row, ready for keep_share.
class PairTable {
 public:
  PairTable(LineReader& lines, const GraphReadOptions& options);

  bool next();
  /// End 0 or 1 of this row. The view lasts until the next row.
  std::string_view end(std::size_t which) const;
  /// Such a table cannot be cut into shares: a row's place says which vertex it is.
  bool is_bare_square() const { return square_ == Square::bare; }
  bool weighted() const { return weight_.has_value(); }
  /// 1 if there are no weights.
  double weight() const;

  /// As in "column 'from' to column 'to', weight in column 'km'".
  std::string describe() const;
  std::vector<std::string> notes() const;
  [[noreturn]] void fail(std::string_view problem) const { table_.fail(problem); }

 private:
  void take_columns(const std::vector<std::string>& columns);
  void find_ends();
  void find_weight();
  bool next_cell();
  double weight_in_dictionary() const;
  void refuse_doubtful_header() const;
  void refuse_fractions(std::size_t column) const;
  std::vector<std::size_t> other_columns() const;
  [[noreturn]] void refuse(std::string_view problem) const;

  std::string name_;
  TableReader table_;
  ColumnPair ends_ = {0, 1};
  std::optional<std::size_t> weight_;
  bool ignores_weights_ = false;
  bool dictionaries_ = false;
  /// In a square table ends_[1] and weight_ are the current cell's column.
  Square square_ = Square::no;
  std::size_t rows_ = 0;
  /// The cell's row and column, where the table has no names.
  std::array<std::string, 2> numbers_;
};

}  // namespace geospanner::cli
