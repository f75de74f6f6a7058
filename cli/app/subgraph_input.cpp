#include "app/subgraph_input.hpp"

#include <fmt/format.h>

#include <optional>
#include <utility>
#include <vector>

#include "formats/common/detection.hpp"
#include "formats/graphs/spatial_weights_writer.hpp"
#include "formats/maps/line_ends.hpp"
#include "formats/maps/placement.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

/// The edges of `claimed`, between the vertices of `graph` that have the same names.
EdgeList translate(GraphFile claimed, const std::string& path, const GraphFile& graph) {
  std::vector<std::optional<Vertex>> known(claimed.names.size());
  // GAL and GWT have underscores for blanks.
  std::optional<VertexNames> words;
  const auto find_as_one_word = [&](const std::string& name) {
    if (!words) words = as_words(graph.names);
    const std::optional<Vertex> vertex = words->find(name);
    return vertex && !words->is_shared(*vertex) ? vertex : std::nullopt;
  };
  for (Edge& edge : claimed.graph.edges) {
    for (Vertex* end : {&edge.u, &edge.v}) {
      std::optional<Vertex>& vertex = known[*end];
      if (!vertex) vertex = graph.names.find(claimed.names[*end]);
      if (!vertex) vertex = find_as_one_word(claimed.names[*end]);
      if (!vertex) {
        throw UserError(
            fmt::format("{}: the graph has no vertex {}; name and number the vertices "
                        "as the graph does",
                        input_name(path), quote(claimed.names[*end])));
      }
      *end = *vertex;
    }
  }
  return std::move(claimed.graph.edges);
}

EdgeList read_claimed_list(ShapeFile& source, const GraphFile& graph, const TextOptions& given,
                           Summary& summary) {
  Input input = source.take_input();
  const TextOptions text = unless_own_output(input, given);
  GraphFile claimed = read_graph(std::move(input), {"", {}, true, text, false});
  summary.add("edges", fmt::format("{} in {}, with the graph's lengths",
                                   with_commas(claimed.graph.edges.size()), source.name()));
  summary.add("read as", claimed.layout);
  summary.add_notes(claimed.notes);
  return translate(std::move(claimed), source.name(), graph);
}

EdgeList read_claimed_lines(ShapeFile& source, const PointFile& junctions, Summary& summary) {
  Shapes shapes = source.read(ShapeKind::lines);
  place_shapes(shapes, source.name(), junctions);
  const std::optional<EdgeFile> numbered = numbered_edges(shapes, junctions);
  EdgeList edges =
      numbered ? numbered->edges : edges_between(shapes, source.name(), junctions.points);
  summary.add("edges", fmt::format("{} along the lines in {}, with the graph's lengths",
                                   with_commas(edges.size()), source.name()));
  summary.add_notes(shapes.notes);
  return edges;
}

}  // namespace

EdgeList read_subgraph(const std::string& path, const GraphOrLines& whole, const TextOptions& text,
                       Summary& summary) {
  ShapeFile source(path, {text.encoding});
  return whole.ground && source.holds_shapes()
             ? read_claimed_lines(source, whole.ground->file, summary)
             : read_claimed_list(source, whole.file, text, summary);
}

}  // namespace geospanner::cli
