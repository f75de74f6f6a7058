// The mesh formats, PLY and OBJ, whose files can hold edges as well as points.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "points/raw_points.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

/// Neither format can name a coordinate system, so this comment marks points on the globe.
inline constexpr std::string_view degrees_comment = "x and y are longitude and latitude in degrees";

struct Wireframe {
  RawPoints vertices;
  /// Indices of vertices, from 0, checked against their number.
  std::vector<std::array<Vertex, 2>> edges;
  bool has_faces = false;
  /// The places in `edges` of those whose property `kept` is 1.
  std::vector<std::size_t> kept = {};
};

/// The `edge` element of a PLY file.
Wireframe read_ply_wireframe(Input input, const TextOptions& options);
/// The `l` lines of an OBJ file.
Wireframe read_obj_wireframe(Input input, const TextOptions& options);

}  // namespace geospanner::io
