// Which columns of a table, or fields of a record, are a point's coordinates.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "points/column_content.hpp"
#include "points/raw_points.hpp"

namespace geospanner::io {

/// What the source of a table says about columns that no heading names.
struct ColumnCustom {
  /// They begin with x, y and z.
  bool xyz_first = false;
  /// As in Table.
  bool all_if_in_doubt = false;
};

struct Columns {
  /// One name a column, or none at all.
  std::vector<std::string> names;
  /// For each column, whether it holds numbers.
  std::vector<bool> numeric;
  ColumnCustom custom = {};
  /// For each column of a table, what its first values show; empty for the fields of a record.
  std::vector<ColumnContent> contents = {};
  /// For each column, the axis that something else than a heading shows it to be; or none at all.
  std::vector<Role> shown = {};
  /// The row of units below the header, if there is one.
  std::vector<std::string> units = {};

  /// The heading, or else the number from 1.
  std::string name(std::size_t column) const;
  /// For messages: 'lon', 'lat'.
  std::string list(const std::vector<std::size_t>& columns) const;
  /// For advice: `columns=lon,lat`, with `suffix` after the last.
  std::string option(const std::vector<std::size_t>& columns, std::string_view suffix = "") const;
};

struct ColumnChoice {
  std::vector<std::size_t> coordinates;
  std::optional<std::size_t> id;
};

/// Goes by `columns`, else by the names, else by which columns hold numbers; where that leaves a
/// doubt it throws Error. Describes the choice in `raw`, whose file is called `file`.
ColumnChoice choose_columns(const Columns& columns, const std::string& file,
                            const PointReadOptions& options, RawPoints& raw);

/// Whether some names are those of two coordinates.
bool names_coordinates(const std::vector<std::string>& names);

/// The distinct columns that `columns` lists in `wanted`.
std::vector<std::size_t> find_columns(const std::string& file,
                                      const std::vector<std::string>& names, std::size_t width,
                                      const std::vector<std::string>& wanted);

}  // namespace geospanner::io
