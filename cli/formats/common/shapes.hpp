// The lines and polygons of a file, as its reader yields them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "geospanner/map.hpp"

namespace geospanner::cli {

/// Numbered by their dimension.
enum class ShapeKind { points, lines, polygons };

constexpr const char* plural_of(ShapeKind kind) {
  return kind == ShapeKind::points ? "points" : kind == ShapeKind::lines ? "lines" : "polygons";
}

/// A feature with the fields u and v, as an edge is written. Its parts are lines[first] to
/// lines[last].
struct NumberedLine {
  std::int64_t u = 0;
  std::int64_t v = 0;
  std::size_t first = 0;
  std::size_t last = 0;
  /// Whether its field `kept` is 1.
  bool kept = false;
};

/// Each part of a feature stands for itself, in the file's order, and none is empty. Positions are
/// finite, have easting or longitude first, and have no height.
struct Shapes {
  std::vector<Line> lines;
  std::vector<Polygon> polygons;
  /// Points are only counted.
  std::size_t points = 0;
  /// The features or rows that have no geometry.
  std::size_t blanks = 0;
  std::vector<NumberedLine> numbered;
  /// As WKT or "EPSG:n"; empty when the file names none.
  std::string crs;
  /// Lines for the summary.
  std::vector<std::string> notes;

  std::size_t count(ShapeKind kind) const {
    if (kind == ShapeKind::points) return points;
    return kind == ShapeKind::lines ? lines.size() : polygons.size();
  }
};

/// Calls `visit` with each line, and with each ring of each polygon.
template <class AnyShapes, class Visit>
void for_each_path(AnyShapes& shapes, const Visit& visit) {
  for (auto& line : shapes.lines) visit(line);
  for (auto& polygon : shapes.polygons) {
    visit(polygon.outer);
    for (auto& hole : polygon.holes) visit(hole);
  }
}

}  // namespace geospanner::cli
