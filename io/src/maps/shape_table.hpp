// Tables with a column of well-known text, and files of nothing but that.
#pragma once

#include <string>

#include "common/shapes.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

/// A geometry shows where it opens and closes, so it is found without splitting the row: the
/// separator, quotes and header do not matter, and commas in it need no quotes. `encoding` is
/// `encoding`. Throws Error, also for a row whose geometry is damaged beyond being found.
Shapes read_shape_table(Input input, const std::string& encoding);

/// With ends, a header names the two ends of an edge.
enum class TableOf { shapes, ends_and_shapes, other };

/// Whether the first rows of `input` hold lines or polygons. Nothing is consumed.
TableOf what_table_holds(Input& input, const std::string& encoding);

}  // namespace geospanner::io
