#include "commands/verify_graph.hpp"

#include <fmt/core.h>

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

std::string promise_text(const VerifyGraphOptions& promise) {
  if (promise.surplus)
    return "no distance grows by more than " + count_of(*promise.surplus, "edge");
  if (promise.stretch) return fmt::format("stretch at most {} over the graph", *promise.stretch);
  return "nothing; -t T or --additive B holds the edges to a promise";
}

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
  for (const std::string& note : claimed.notes) summary.add("note", note);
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
  for (const std::string& note : shapes.notes) summary.add("note", note);
  return edges;
}

}  // namespace

void assess_spanner(const Graph& graph, std::span<const Edge> spanner,
                    const VerifyGraphOptions& promise, Run& run) {
  Stopwatch stopwatch;
  run.report.assessment = verify(graph, spanner, promise);
  run.report.seconds.verify = stopwatch.lap();
  if (promise.surplus) {
    run.report.extra.emplace_back("additive", std::uint64_t{*promise.surplus});
    if (const auto measured = run.report.assessment->check("stretch").value) {
      run.report.extra.emplace_back("measured_additive", *measured);
    }
  }
  run.summary.add("promised", promise_text(promise));
  run.summary.add_assessment(run.report);
}

void verify_graph(const GraphInput& graph, const std::string& edges_path,
                  const VerifyGraphOptions& promise, Run& run) {
  Stopwatch stopwatch;
  const GraphOrLines whole = graph.read(run);
  const GraphFile& file = whole.file;
  if (promise.surplus) graph.require_unweighted(file);
  ShapeFile source(edges_path, {graph.options.text.encoding});
  const EdgeList edges = whole.ground && source.holds_shapes()
                             ? read_claimed_lines(source, whole.ground->file, run.summary)
                             : read_claimed_list(source, file, graph.options.text, run.summary);
  run.report.seconds.read = stopwatch.lap();
  run.report.stretch = promise.stretch;
  try {
    assess_spanner(file.graph, edges, promise, run);
  } catch (const ForeignEdge& foreign) {
    throw UserError(fmt::format(
        "{}: the graph has no edge between {} and {}, and a spanner may only keep edges; give the "
        "graph first, and number the vertices as it does",
        input_name(edges_path), quote(file.names[foreign.edge.u]),
        quote(file.names[foreign.edge.v])));
  }
}

}  // namespace geospanner::cli
