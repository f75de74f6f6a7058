// Telling a square table of distances from a list of edges.
#pragma once

#include <string>

#include "tables/table_layout.hpp"

namespace geospanner::io {

enum class Square {
  no,
  /// Each row opens with the name of a column.
  labelled,
  /// Numbers alone, under a header or none: row i belongs to column i.
  bare,
};

/// Throws Error, naming `file`, for a table that is nearly square or could be either: as a list
/// of edges it would pass, with distances for vertices.
Square find_square(const TableLayout& layout, const std::string& file);

/// Whether the columns of numbers have about as many rows, and zeros on their diagonal.
bool looks_like_matrix(const TableLayout& layout);

}  // namespace geospanner::io
