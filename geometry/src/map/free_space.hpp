// Triangles that cover all that shortest routes between the points can use.
#pragma once

#include <vector>

#include "cgal/constrained_triangulation.hpp"
#include "map/outlines.hpp"
#include "progress_meter.hpp"

namespace geospanner::detail::routing {

struct FreeSpace {
  /// Of each node. Some may have no triangle.
  std::vector<Flat> flats;
  std::vector<Position> positions;
  std::vector<Vertex> nodes_of_points;
  /// As in ConstrainedTriangulation. A half-edge of a free triangle has a twin only in another.
  std::vector<Vertex> origins;
  std::vector<HalfEdge> twins;
  /// For each triangle.
  std::vector<bool> is_free;
};

/// The free triangles are the allowed area, up to a frame around everything, less the pockets that
/// a route could only enter and leave by one edge. Their corners are the points and the corners of
/// the area's boundary: borders between polygons leave no trace.
FreeSpace free_space(const Chart& chart, const Outlines& outlines, ProgressMeter& meter);

}  // namespace geospanner::detail::routing
