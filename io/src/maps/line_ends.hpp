// Lines that stand for edges between known vertices.
#pragma once

#include <optional>
#include <string>

#include "common/shapes.hpp"
#include "edges/edge_file.hpp"
#include "geospanner/io/points.hpp"

namespace geospanner::io {

// In each, the shapes are in the coordinates of the vertices, and the edges have no lengths yet.

/// The edges of a layer that was written as a network on these vertices: every feature has the
/// fields u and v, and runs from the one to the other. Otherwise none, as for the street layers
/// whose u and v number their own nodes.
std::optional<EdgeFile> numbered_edges(const Shapes& shapes, const PointFile& vertices);

/// Whether each edge has a line that runs between its points, either way, give or take a twentieth
/// of their distance. A line may come in two parts, as over the antimeridian.
bool follow_lines(const EdgeList& edges, std::span<const Line> lines, const PointSet& points);

/// An edge from each vertex that a line passes exactly to the next. Throws Error, naming
/// `name`, for a line that does not begin and end at vertices.
EdgeList edges_between(const Shapes& shapes, const std::string& name, const PointSet& vertices);

}  // namespace geospanner::io
