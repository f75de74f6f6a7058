// The walk over a table of points, whichever cells hold their coordinates.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "geospanner/io/error.hpp"
#include "points/raw_points.hpp"
#include "tables/table_reader.hpp"

namespace geospanner::io {

/// Calls `append` on each row, to append the coordinates of one point from the columns `used`. A
/// Error makes that row invalid; a TableError ends the reading.
template <class Append>
void read_point_rows(TableReader& table, const std::vector<std::size_t>& used,
                     std::optional<std::size_t> id, const PointReadOptions& options, RawPoints& raw,
                     const Append& append) {
  table.use_columns_up_to(std::max(std::ranges::max(used), id.value_or(0)));
  // In a table of nothing but coordinates, an empty row is how a missing point is written. In any
  // other, a point would still have its name, so such a row only makes room.
  const bool only_coordinates = used.size() == table.width();
  std::size_t point = 0;
  while (table.next_unchecked()) {
    for (std::size_t above = only_coordinates ? table.empty_rows_above() : 0; above > 0; --above) {
      raw.lines.record(point++, table.line_number() - above);
      raw.add_without_position();
      if (id) raw.ids.emplace_back();
    }
    raw.lines.record(point++, table.line_number());
    const std::size_t before = raw.coordinates.size();
    try {
      table.check_width();
      append();
    } catch (const TableError&) {
      throw;
    } catch (const Error& error) {
      raw.coordinates.resize(before);
      raw.add_invalid(error.what(), options);
    }
    if (id) raw.ids.emplace_back(table.label(*id));
  }
}

}  // namespace geospanner::io
