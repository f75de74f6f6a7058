// The connected parts of a graph.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geospanner/edge.hpp"

namespace geospanner {

struct Components {
  std::size_t count = 0;
  /// The part of each vertex. Parts are numbered from 0, in the order of their lowest vertices.
  std::vector<Vertex> of;
};

/// A vertex without an edge is a part of its own. Throws std::invalid_argument for an end that is
/// not below `vertices`.
Components connected_components(std::size_t vertices, std::span<const Edge> edges);

}  // namespace geospanner
