// A table with two vertices in each row: the edges of a graph, or the pairs of a query. A square
// table of distances gives a pair for each cell instead.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "graphs/edge_columns.hpp"
#include "graphs/edge_rows.hpp"
#include "graphs/graph_detection.hpp"
#include "graphs/graph_file.hpp"
#include "graphs/square_table.hpp"
#include "streams/line_reader.hpp"
#include "tables/table_reader.hpp"

namespace geospanner::io {

class PairTable : public EdgeRows {
 public:
  PairTable(LineReader& lines, const GraphReadOptions& options);

  bool next() override;
  std::string_view end(std::size_t which) const override;
  bool weighted() const override { return weight_.has_value(); }
  double weight() const override;
  bool depends_on_place() const override { return square_ == Square::bare; }
  std::string describe() const override;
  std::vector<std::string> notes() const override;
  [[noreturn]] void fail(std::string_view problem) const override { table_.fail(problem); }

 private:
  void take_columns(const std::vector<std::string>& columns);
  void find_ends();
  void find_weight();
  void watch_for_strays();
  bool next_cell();
  std::optional<double> least_cost() const;
  void refuse_doubtful_header() const;
  void refuse_packed_weights(std::size_t column) const;
  void refuse_fractions(std::size_t column) const;
  std::vector<std::size_t> other_columns() const;
  [[noreturn]] void refuse(std::string_view problem) const;

  std::string name_;
  /// Found before table_ reads on.
  Konect konect_;
  TableReader table_;
  ColumnPair ends_ = {0, 1};
  /// Whether most vertices at each end are numbers.
  std::array<bool, 2> numbered_ = {};
  std::optional<std::size_t> weight_;
  /// Whether weights may be written as 1:02:03.
  bool durations_ = false;
  /// pgRouting's columns for the two directions of an edge.
  std::optional<ColumnPair> costs_;
  /// In a square table ends_[1] and weight_ are the current cell's column.
  Square square_ = Square::no;
  std::size_t rows_ = 0;
  /// Names that the table does not spell out: a cell's row and column, or a number with its side.
  std::array<std::string, 2> made_names_;
};

}  // namespace geospanner::io
