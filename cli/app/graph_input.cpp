#include "app/graph_input.hpp"

#include <fmt/core.h>

#include <utility>

#include "geospanner/additive_spanner.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {

Flag unweighted_flag(bool& into) {
  return switch_flag("--unweighted", "Count every edge of a graph as 1, whatever its weight", into);
}

GraphInput GraphInput::instead_of(const PointInput& points, std::string path, bool unweighted) {
  const PointReadOptions& given = points.options;
  if (given.metric || given.dims || !given.id.empty() || !given.layer.empty() ||
      !given.classes.empty() || !points.crs.empty() || given.z_scale || given.skip_invalid) {
    throw UserError(
        "--metric, --dims, --id, --layer, --classes, --crs, --z-scale and --skip-invalid "
        "describe points, and a graph has none; drop them");
  }
  return {std::move(path), {given.format, given.columns, unweighted, given.text}};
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

GraphFile GraphInput::read(Run& run) const {
  Stopwatch stopwatch;
  GraphFile file = read_graph(Input::open(path), options);
  run.report.seconds.read = stopwatch.lap();
  describe(file, file.graph.edges.size(), run);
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
  for (const std::string& note : file.notes) run.summary.add("note", note);
}

void GraphInput::require_unweighted(const GraphFile& file) const {
  if (is_unweighted(file.graph)) return;
  throw UserError(input_name(path) +
                  ": the graph is weighted, but an additive promise counts edges and says nothing "
                  "of lengths; give a stretch with -t instead, or pass --unweighted");
}

}  // namespace geospanner::cli
