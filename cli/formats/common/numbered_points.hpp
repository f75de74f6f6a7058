// The points of a file, as readers yield them and writers take them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/common/units.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::cli {

struct PointFile {
  /// The points that take part, in file order.
  PointSet points;
  /// The number in the file of each of `points`, ascending; empty when none was left out.
  std::vector<Vertex> numbers;
  /// How many points the file holds, those left out included.
  std::size_t file_points = 0;
  /// One for each of `points` under --id, in UTF-8; otherwise empty.
  std::vector<std::string> ids;
  /// The coordinate columns that were used, for the summary.
  std::vector<std::string> columns;
  /// The coordinate system as WKT or "EPSG:n"; empty when unknown.
  std::string crs;
  /// Lines for the summary: what was left out or inferred, and why.
  std::vector<std::string> notes;
  /// Of x and y, and so of lengths; none for degrees, or when unknown. It can overrule that of
  /// `crs`.
  std::optional<LengthUnit> unit;
  /// Of the heights as they are in `points`, which is `unit` wherever that is known.
  std::optional<LengthUnit> height_unit;

  /// The number that the user knows points[v] by.
  Vertex number_of(Vertex v) const { return numbers.empty() ? v : numbers[v]; }
  /// The reverse, for a number below file_points; none if that point was left out.
  std::optional<Vertex> vertex_numbered(Vertex number) const {
    if (points.size() == file_points) return number;
    const auto found = std::lower_bound(numbers.begin(), numbers.end(), number);
    if (found == numbers.end() || *found != number) return std::nullopt;
    return found - numbers.begin();
  }
};

}  // namespace geospanner::cli
