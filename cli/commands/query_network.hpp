// The network that `query` is asked about, and the names of its vertices.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "app/edge_input.hpp"
#include "geospanner/io/graphs.hpp"

namespace geospanner::cli {

struct QueriedNetwork {
  Graph graph;
  /// With points, their ids under --id, and otherwise their numbers.
  VertexNames names;
  /// None for a graph that has neither --points nor lines.
  std::optional<Scene> scene;
  /// For messages: the file that names the vertices.
  std::string source;

  /// Throws Error unless exactly one vertex has that name.
  Vertex find(std::string_view name) const;
  auto finder() const {
    return [this](std::string_view name) { return find(name); };
  }
};

/// A graph, unless `points` has a path.
QueriedNetwork read_queried_network(const EdgeInput& edges, const PointInput& points,
                                    const MapInput& map, bool unweighted, Run& run);

}  // namespace geospanner::cli
