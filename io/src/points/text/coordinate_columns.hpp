// Points in a table whose coordinates have columns of their own.
#pragma once

#include <string>

#include "points/point_columns.hpp"
#include "streams/line_reader.hpp"
#include "tables/table_reader.hpp"

namespace geospanner::io {

/// Chooses among `columns`, and reads all rows of `table`, which stands on `lines`.
void read_coordinate_columns(TableReader& table, LineReader& lines, Columns columns,
                             const PointReadOptions& options, RawPoints& raw);

}  // namespace geospanner::io
