// How far each vertex is from the nearest of some sources.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "geospanner/execution.hpp"
#include "geospanner/graph.hpp"

namespace geospanner {

/// The source of a vertex that none reaches.
inline constexpr Vertex no_source = std::numeric_limits<Vertex>::max();

struct DistanceField {
  /// For each vertex, summed from its source; infinite where no source reaches.
  std::vector<double> distance;
  /// The nearest source of each vertex. Of equally near ones it is the lowest.
  std::vector<Vertex> source;
};

/// One search, from all sources at once. They may come in any order and with repeats. Throws
/// std::invalid_argument for one that is not a vertex.
DistanceField distance_field(const Graph& network, std::span<const Vertex> sources,
                             const Execution& execution = {});

}  // namespace geospanner
