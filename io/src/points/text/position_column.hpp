// Points that each stand in one cell: as well-known text, or as a pair such as "(37.7, -122.4)".
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "points/point_columns.hpp"
#include "tables/table_reader.hpp"

namespace geospanner::io {

struct PositionColumn {
  std::size_t column = 0;
  /// As `columns` gives it, in "where:lon-lat".
  std::optional<PairOrder> order;
};

/// `name` from `columns`, without an order at its end.
std::string_view without_pair_order(std::string_view name);

/// None if the coordinates have columns of their own. Throws Error if that is in doubt.
std::optional<PositionColumn> find_position_column(const Columns& columns, const std::string& file,
                                                   const PointReadOptions& options);

void read_position_column(TableReader& table, const Columns& columns,
                          const PositionColumn& position, const std::string& file,
                          const PointReadOptions& options, RawPoints& raw);

}  // namespace geospanner::io
