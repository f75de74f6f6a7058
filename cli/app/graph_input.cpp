#include "app/graph_input.hpp"

#include <fmt/format.h>

#include <utility>

#include "geospanner/additive_spanner.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

GraphOrLines graph_of_lines(Ground ground, bool unweighted) {
  Graph& graph = ground.lines.value().graph;
  if (unweighted) {
    for (Edge& piece : graph.edges) piece.length = 1;
  }
  GraphFile file{
      graph, VertexNames::consecutive(0, graph.vertices), !unweighted, "a layer of lines", {}};
  return {std::move(file), std::move(ground)};
}

}  // namespace

Flag unweighted_flag(bool& into) {
  return switch_flag("--unweighted", "Count every edge of a graph as 1, whatever its weight", into);
}

GraphInput GraphInput::instead_of(const PointInput& points, const MapInput& map, std::string path,
                                  bool unweighted) {
  map.refuse_with(true, "a graph", "give the points that the edges join, or drop it");
  points.refuse_without_points();
  const PointReadOptions& given = points.options;
  return {std::move(path),
          {given.format, given.columns, unweighted, given.text},
          {map.snap, given.metric, points.crs},
          given.layer};
}

Flags GraphInput::flags() {
  const Flags flags = {
      text_flag("--format", "NAME",
                std::string("When the file does not tell:\n") + graph_format_names, options.format),
      list_flag("--columns", "U,V[,W]",
                "The ends and the weight in an edge list, by name or number from 1;\n1,2,KEY for "
                "an attribute in NetworkX's lists or GraphML",
                options.columns),
      unweighted_flag(options.unweighted),
  };
  return flags + text_flags(options.text);
}

Flags GraphInput::line_flags() {
  return {
      snap_flag(lines.snap),
      choice_flag<Metric>("--metric", "For lines. Default: sphere in a geographic system",
                          named({Metric::euclidean, Metric::sphere}), lines.metric),
      crs_flag("The coordinate system of lines, as in EPSG:32633", lines.crs),
      text_flag("--layer", "NAME", "The layer of a GIS file", layer),
  };
}

GraphOrLines GraphInput::read(Run& run, ShapeFile source) const {
  Stopwatch stopwatch;
  GraphOrLines graph;
  if (is_lines(source)) {
    graph = graph_of_lines(read_lone_lines(source, lines, run), options.unweighted);
  } else if (lines.snap || lines.metric || !lines.crs.empty() || !layer.empty()) {
    throw UserError(source.name() +
                    ": --snap, --metric, --crs and --layer describe points or lines, and this "
                    "graph has none; drop them");
  } else {
    graph.file = read_graph(source.take_input(), options);
  }
  run.report.seconds.read = stopwatch.lap();
  describe(graph.file, graph.file.graph.edges.size(), run);
  if (graph.ground && options.unweighted) run.report.unit.reset();
  return graph;
}

void GraphInput::describe(const GraphFile& file, std::size_t edges, Run& run) const {
  const std::size_t vertices = file.names.size();
  run.report.points = vertices;
  run.report.base = "graph";
  run.report.base_edges = edges;
  run.report.label = [names = file.names](Vertex v) { return names[v]; };
  run.summary.add("graph",
                  fmt::format("{} {} and {} in {}", with_commas(vertices),
                              vertices == 1 ? "vertex" : "vertices",
                              count_of(edges, file.weighted ? "weighted edge" : "unweighted edge"),
                              input_name(path)));
  run.summary.add("read as", file.layout);
  run.summary.add(
      "", "undirected: an arc is an edge, the shortest of parallel edges counts, loops do not");
  run.summary.add_notes(file.notes);
}

void GraphInput::require_unweighted(const GraphFile& file) const {
  if (is_unweighted(file.graph)) return;
  throw UserError(input_name(path) +
                  ": the graph is weighted, but an additive promise counts edges and says nothing "
                  "of lengths; give a stretch with -t instead, or pass --unweighted");
}

}  // namespace geospanner::cli
