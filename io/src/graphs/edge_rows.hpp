// Text with two vertices in each row: the edges of a graph, or the pairs of a query.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "graphs/graph_file.hpp"
#include "streams/line_reader.hpp"

namespace geospanner::io {

class EdgeRows {
 public:
  virtual ~EdgeRows() = default;

  /// Moves to the next row; false at the end.
  virtual bool next() = 0;
  /// End 0 or 1 of this row. The view lasts until the next row.
  virtual std::string_view end(std::size_t which) const = 0;
  virtual bool weighted() const = 0;
  /// 1 if there are no weights.
  virtual double weight() const = 0;
  /// Whether a row's place says which vertex it is, so that the text cannot be cut into shares.
  virtual bool depends_on_place() const { return false; }

  /// As in "column 'from' to column 'to', weight in column 'km'".
  virtual std::string describe() const = 0;
  virtual std::vector<std::string> notes() const = 0;
  /// Throws Error for the current row.
  virtual void fail(std::string_view problem) const = 0;
};

/// A table, or edges as Python prints them. `lines` then stands before the first row, ready for
/// keep_share, and must outlive the result.
std::unique_ptr<EdgeRows> open_edge_rows(LineReader& lines, const GraphReadOptions& options);

}  // namespace geospanner::io
