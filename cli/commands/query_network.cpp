#include "commands/query_network.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/graph_input.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

VertexNames names_of(const PointFile& file, Vertex first_number) {
  if (!file.ids.empty()) return VertexNames::named(file.ids);
  std::vector<std::int64_t> numbers(file.points.size());
  for (Vertex v = 0; v < numbers.size(); ++v) numbers[v] = file.number_of(v) + first_number;
  return VertexNames::numbered(std::move(numbers));
}

}  // namespace

Vertex QueriedNetwork::find(std::string_view name) const {
  const std::optional<Vertex> vertex = names.find(name);
  if (!vertex) {
    const bool partial = ground && ground->file.file_points > ground->file.points.size();
    throw UserError(fmt::format("there is no vertex {} in {}{}; name it as that file does{}",
                                quote(name), source,
                                partial ? ", or it has no position or was left out" : "",
                                names.size() == 0 ? "" : ", as in " + quote(names[0])));
  }
  if (names.is_shared(*vertex)) {
    throw UserError(fmt::format("several points have the id {}; drop --id and give their numbers",
                                quote(name)));
  }
  return *vertex;
}

QueriedNetwork read_queried_network(const EdgeInput& edges, const PointInput& points,
                                    const MapInput& map, bool unweighted, Run& run) {
  if (points.path.empty()) {
    auto [file, ground] = GraphInput::instead_of(points, map, edges.path, unweighted).read(run);
    return {std::move(file.graph), std::move(file.names), std::move(ground),
            input_name(edges.path)};
  }
  NetworkInput input = edges.read(run, points, map);
  return {{input.file.points.size(), std::move(input.edges)},
          names_of(input.file, edges.first_number()),
          std::move(input),
          input_name(points.path)};
}

}  // namespace geospanner::cli
