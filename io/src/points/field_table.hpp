// Writing the values of points as a table.
#pragma once

#include "common/point_field.hpp"
#include "geospanner/io/points.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

/// `vertex` and the fields, and then under `id` the ids of the points among them. Every point of
/// the file has a row: one that was left out has infinite lengths and nothing else. Vertices are
/// numbered from `first_number`, and `separator` is a comma or a tab.
void write_field_table(Output& output, const PointFile& file, const PointFields& fields,
                       Vertex first_number, char separator, unsigned threads);

}  // namespace geospanner::io
