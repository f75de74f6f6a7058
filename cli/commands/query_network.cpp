#include "commands/query_network.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/graph_input.hpp"
#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::cli {

Vertex QueriedNetwork::find(std::string_view name) const {
  const std::optional<Vertex> vertex = names.find(name);
  if (!vertex) {
    const bool partial = scene && scene->file.file_points > scene->file.points.size();
    throw Error(fmt::format("there is no vertex {} in {}{}; name it as that file does{}",
                            quote(name), source,
                            partial ? ", or it has no position or was left out" : "",
                            names.size() == 0 ? "" : ", as in " + quote(names[0])));
  }
  if (names.is_shared(*vertex)) {
    throw Error(fmt::format("several points have the id {}; drop --id and give their numbers",
                            quote(name)));
  }
  return *vertex;
}

QueriedNetwork read_queried_network(const EdgeInput& edges, const PointInput& points,
                                    const MapInput& map, bool unweighted, Run& run) {
  if (points.path.empty()) {
    GraphFile file = GraphInput::instead_of(points, map, edges.path, unweighted).read(run);
    return {std::move(file.graph), std::move(file.names), std::move(file.scene),
            input_name(edges.path)};
  }
  NetworkFile input = edges.read(run, points, map);
  return {{input.file.points.size(), std::move(input.edges)},
          names_of(input.file, edges.first_number()),
          std::move(input),
          input_name(points.path)};
}

}  // namespace geospanner::cli
