// Writing points, and any edges between them, as PLY or OBJ.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "common/point_field.hpp"
#include "geospanner/edge.hpp"
#include "geospanner/io/points.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

// In each, `edges` join indices of points.points, and `threads` is as in Execution.

/// Throws Error unless PLY and OBJ can hold these points: they have at most three coordinates.
/// The two writers call it too; call it earlier to spare a wasted computation.
void require_mesh_dimension(const Output& output, std::size_t dimension);

/// Binary PLY with coordinates in double, and an `edge` element, with `kept` if that is given.
void write_ply_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads = 0, const std::vector<bool>* kept = nullptr);

/// Binary PLY with a property for each field. Its name begins with "scalar_", by which CloudCompare
/// knows a scalar field. Points are numbered from `first_number`, and -1 is none.
void write_ply_fields(Output& output, const PointFile& points, const PointFields& fields,
                      Vertex first_number, unsigned threads = 0);

/// OBJ with coordinates that read back exactly, and an `l` line for each edge.
void write_obj_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads = 0);

}  // namespace geospanner::io
