// What the values of a column show about it: the evidence for every choice that no heading settles.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "common/column_names.hpp"

namespace geospanner::io {

struct TableLayout;

/// What most cells of a column hold, missing values aside.
enum class Content { empty, text, numbers, angles, hemispheres, pairs, geometries };

struct ColumnContent {
  Content kind = Content::empty;
  /// How many cells are of that kind. The members below describe those.
  std::size_t cells = 0;
  /// Role::latitude or Role::longitude, if all hemispheres in the column agree.
  Role axis = Role::unknown;
  /// Whether most angles or pairs could hardly be anything else.
  bool evident = false;

  bool whole = false;
  /// Whether no number is written with a decimal mark, and whether nearly all are.
  bool integers = false;
  bool decimals = false;
  /// Whether any value is negative, or any hemisphere south or west.
  bool negative = false;
  double largest = 0;  ///< in size
  /// Whether most cells could be minutes or seconds.
  bool sexagesimal = false;

  bool constant = false;
  bool distinct = false;
  bool ascending = false;
  /// Whether each value is one more than the last.
  bool counts_rows = false;

  bool holds_numbers() const { return kind == Content::numbers || kind == Content::angles; }
};

/// One for each column, from the table's first rows.
std::vector<ColumnContent> find_contents(const TableLayout& layout);

/// Whether a cell evidently holds an angle, a pair of coordinates or a geometry.
bool is_spelled_position(std::string_view cell);

}  // namespace geospanner::io
