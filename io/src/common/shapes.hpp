// What the readers and users of Shapes share.
#pragma once

#include "geospanner/io/maps.hpp"

namespace geospanner::io {

constexpr const char* plural_of(ShapeKind kind) {
  return kind == ShapeKind::points ? "points" : kind == ShapeKind::lines ? "lines" : "polygons";
}

/// Calls `visit` with each line, and with each ring of each polygon.
template <class AnyShapes, class Visit>
void for_each_path(AnyShapes& shapes, const Visit& visit) {
  for (auto& line : shapes.lines) visit(line);
  for (auto& polygon : shapes.polygons) {
    visit(polygon.outer);
    for (auto& hole : polygon.holes) visit(hole);
  }
}

}  // namespace geospanner::io
