// A graph from a file in any format, a layer of lines among them, and a subgraph of it.
#include "maps/graph_or_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "common/detection.hpp"
#include "graphs/graph_file.hpp"
#include "graphs/spatial_weights_writer.hpp"
#include "maps/line_ends.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

GraphFile graph_of_lines(ShapeFile& source, const GraphReadOptions& options) {
  if (!options.weight.empty())
    throw Error(source.name() + ": lines are as long as they are drawn; drop `weight`");
  Shapes shapes = source.read(ShapeKind::lines);
  // Set one by one: of a temporary with designators, GCC 12 warns that it is uninitialised.
  PointReadOptions placement;
  placement.metric = options.metric;
  placement.crs = options.crs;
  PointFile none = no_points_for(shapes, placement);
  Scene scene =
      scene_of_lines(std::move(none), shapes, options.snap.value_or(0), options.execution);
  Graph& graph = scene.lines.value().graph;
  if (options.unweighted) {
    for (Edge& piece : graph.edges) piece.length = 1;
  }
  GraphFile file{graph,
                 VertexNames::consecutive(0, graph.vertices),
                 !options.unweighted,
                 "a layer of lines",
                 {}};
  file.scene = std::move(scene);
  return file;
}

/// The edges of `claimed`, between the vertices of `graph` that have the same names.
EdgeList translate(GraphFile claimed, const std::string& source, const GraphFile& graph) {
  std::vector<std::optional<Vertex>> known(claimed.names.size());
  WordFinder words(graph.names);
  for (Edge& edge : claimed.graph.edges) {
    for (Vertex* end : {&edge.u, &edge.v}) {
      std::optional<Vertex>& vertex = known[*end];
      if (!vertex) vertex = graph.names.find(claimed.names[*end]);
      if (!vertex) vertex = words.find(claimed.names[*end]);
      if (!vertex) {
        throw Error(
            fmt::format("{}: the graph has no vertex {}; name and number the vertices "
                        "as the graph does",
                        source, quote(claimed.names[*end])));
      }
      *end = *vertex;
    }
  }
  return std::move(claimed.graph.edges);
}

bool has_parallels_of_two_lengths(const Graph& graph) {
  const auto ends = [](const Edge& edge) {
    return std::pair<Vertex, Vertex>(std::minmax(edge.u, edge.v));
  };
  EdgeList edges = graph.edges;
  std::ranges::sort(edges, {}, ends);
  const auto differ = [&](const Edge& a, const Edge& b) {
    return ends(a) == ends(b) && a.length != b.length;
  };
  return std::ranges::adjacent_find(edges, differ) != edges.end();
}

SubgraphFile read_claimed_list(ShapeFile& source, const GraphFile& graph,
                               const TextOptions& given) {
  const auto read = [&](bool unweighted) {
    Input input = source.take_input();
    const TextOptions text = unless_own_output(input, given);
    return read_graph(std::move(input),
                      {.unweighted = unweighted, .text = text, .takes_format = false});
  };
  std::optional<GraphFile> claimed;
  if (graph.weighted && has_parallels_of_two_lengths(graph.graph)) {
    source.keep_bytes();
    try {
      claimed = read(false);
    } catch (const Error&) {
      // It does not show its lengths. Any other fault is met again below.
    }
  }
  if (!claimed) claimed = read(true);
  if (!claimed->weighted) {
    for (Edge& edge : claimed->graph.edges) edge.length = 0;
  }
  SubgraphFile part{{}, claimed->layout, claimed->notes};
  part.edges = translate(std::move(*claimed), source.name(), graph);
  return part;
}

SubgraphFile read_claimed_lines(ShapeFile& source, const PointFile& junctions) {
  Shapes shapes = source.read(ShapeKind::lines);
  place_shapes(shapes, junctions);
  const std::optional<EdgeFile> numbered = numbered_edges(shapes, junctions);
  return {numbered ? numbered->edges : edges_between(shapes, source.name(), junctions.points), "",
          shapes.notes};
}

}  // namespace

GraphSource::GraphSource(const std::string& path, GraphReadOptions options)
    : options_(std::move(options)),
      file_(path, {options_.text.encoding, options_.format, options_.layer, options_.execution}) {}

bool GraphSource::is_lines() {
  return options_.columns.empty() && file_.holds_shapes();
}

GraphFile GraphSource::read() && {
  if (is_lines()) return graph_of_lines(file_, options_);
  if (options_.snap || options_.metric || options_.crs || !options_.layer.empty()) {
    throw Error(file_.name() +
                ": `snap`, `metric`, `crs` and `layer` describe points or lines, and this graph "
                "has none; drop them");
  }
  return read_graph(file_.take_input(), options_);
}

GraphFile read_graph(const std::string& path, const GraphReadOptions& options) {
  return GraphSource(path, options).read();
}

SubgraphFile read_subgraph(const std::string& path, const GraphFile& whole, const TextOptions& text,
                           const Execution& execution) {
  ShapeFile source(path, {.encoding = text.encoding, .execution = execution});
  return whole.scene && source.holds_shapes() ? read_claimed_lines(source, whole.scene->file)
                                              : read_claimed_list(source, whole, text);
}

}  // namespace geospanner::io
