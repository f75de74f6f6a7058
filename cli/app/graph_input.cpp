#include "app/graph_input.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/scene_summary.hpp"
#include "geospanner/additive_spanner.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/graph_file.hpp"
#include "text/text.hpp"

namespace geospanner::cli {

Flag unweighted_flag(bool& into) {
  return switch_flag("--unweighted", "Count every edge of a graph as 1, whatever its weight", into);
}

GraphInput GraphInput::instead_of(const PointInput& points, const MapInput& map, std::string path,
                                  bool unweighted) {
  map.refuse_with(true, "a graph", "give the points that the edges join, or drop it");
  points.refuse_without_points();
  const PointReadOptions& given = points.options;
  return {std::move(path),
          {given.format, given.columns, unweighted, given.text, "", map.snap, given.metric,
           given.crs, given.layer}};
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
      snap_flag(options.snap),
      choice_flag<Metric>("--metric", "For lines. Default: sphere in a geographic system",
                          named({Metric::euclidean, Metric::sphere}), options.metric),
      crs_flag("The coordinate system of lines, as in EPSG:32633", options.crs),
      text_flag("--layer", "NAME", "The layer of a GIS file", options.layer),
  };
}

GraphSource GraphInput::open(Run& run) const {
  GraphReadOptions chosen = options;
  chosen.execution = run.execution();
  return {path, std::move(chosen)};
}

GraphFile GraphInput::read(Run& run, GraphSource source) const {
  const Stopwatch stopwatch;
  GraphFile file = std::move(source).read();
  run.report.seconds.read = stopwatch.seconds();
  if (file.scene) describe_scene(*file.scene, {}, run);
  describe(file, file.graph.edges.size(), run);
  if (file.scene && options.unweighted) run.report.unit.reset();
  return file;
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
  throw Error(input_name(path) +
              ": the graph is weighted, but an additive promise counts edges and says nothing "
              "of lengths; give a stretch with -t instead, or pass --unweighted");
}

}  // namespace geospanner::cli
