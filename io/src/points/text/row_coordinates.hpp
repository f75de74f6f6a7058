// The coordinates in one row of a table, be they numbers or angles over several cells.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "points/text/angle_columns.hpp"
#include "tables/table_reader.hpp"

namespace geospanner::io {

class RowCoordinates {
 public:
  /// `angles` describes the first two `columns` if they are degrees, and is otherwise empty.
  RowCoordinates(const TableReader& table, std::vector<std::size_t> columns,
                 std::vector<AngleColumns> angles);

  /// Those of the row on which the table stands; NaN for a row that has none. Throws Error.
  void append_to(std::vector<double>& coordinates);

 private:
  double number(std::size_t column) const;
  double degrees(const AngleColumns& angle);
  void append_hemisphere(std::string& text, std::size_t column, bool has_signs) const;
  void refuse_gaps() const;
  [[noreturn]] void fail_gap(std::size_t column, const std::string& more) const;

  const TableReader& table_;
  std::vector<std::size_t> columns_;
  std::vector<AngleColumns> angles_;
  bool spread_ = false;
  std::size_t packed_ = 0;
};

}  // namespace geospanner::io
