#include "commands/verify_graph.hpp"

#include <fmt/format.h>

#include "app/wording.hpp"
#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

std::string promise_text(const VerifyGraphOptions& promise) {
  if (promise.surplus)
    return "no distance grows by more than " + count_of(*promise.surplus, "edge");
  if (promise.stretch) return stretch_promise(*promise.stretch, "the graph");
  return "nothing; -t T or --additive B holds the edges to a promise";
}

}  // namespace

void assess_spanner(const Graph& graph, std::span<const Edge> spanner,
                    const VerifyGraphOptions& promise, std::string_view label, Run& run) {
  Stopwatch stopwatch;
  run.report.assessment = verify(graph, spanner, promise);
  run.report.seconds.verify = stopwatch.lap();
  if (promise.surplus) {
    run.report.extra.emplace_back("additive", std::uint64_t{*promise.surplus});
    if (const auto measured = run.report.assessment->check("stretch").value) {
      run.report.extra.emplace_back("measured_additive", *measured);
    }
  }
  run.summary.add_network(run.report, "of the graph's " + with_commas(graph.edges.size()));
  run.summary.add_result(label, promise_text(promise));
  run.summary.add_findings(run.report);
}

void verify_graph(const GraphInput& graph, const std::string& edges_path,
                  const VerifyGraphOptions& promise, Run& run) {
  Stopwatch stopwatch;
  const GraphFile file = graph.read(run);
  if (promise.surplus) graph.require_unweighted(file);
  const auto [edges, layout, notes] =
      read_subgraph(edges_path, file, graph.options.text, run.execution());
  run.summary.add("edges",
                  fmt::format("{} {}in {}, with the graph's lengths", with_commas(edges.size()),
                              layout.empty() ? "along the lines " : "", input_name(edges_path)));
  if (!layout.empty()) run.summary.add("read as", layout);
  run.summary.add_notes(notes);
  run.report.seconds.read = stopwatch.lap();
  run.report.stretch = promise.stretch;
  try {
    assess_spanner(file.graph, edges, promise, "promised", run);
  } catch (const ForeignEdge& foreign) {
    throw Error(fmt::format(
        "{}: the graph has no edge between {} and {}, and a spanner may only keep edges; give the "
        "graph first, and number the vertices as it does",
        input_name(edges_path), quote(file.names[foreign.edge.u]),
        quote(file.names[foreign.edge.v])));
  }
}

}  // namespace geospanner::cli
