#include "commands/verify_graph.hpp"

#include <fmt/format.h>

#include "app/subgraph_input.hpp"
#include "app/wording.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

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
  const GraphOrLines whole = graph.read(run);
  const GraphFile& file = whole.file;
  if (promise.surplus) graph.require_unweighted(file);
  const EdgeList edges = read_subgraph(edges_path, whole, graph.options.text, run.summary);
  run.report.seconds.read = stopwatch.lap();
  run.report.stretch = promise.stretch;
  try {
    assess_spanner(file.graph, edges, promise, "promised", run);
  } catch (const ForeignEdge& foreign) {
    throw UserError(fmt::format(
        "{}: the graph has no edge between {} and {}, and a spanner may only keep edges; give the "
        "graph first, and number the vertices as it does",
        input_name(edges_path), quote(file.names[foreign.edge.u]),
        quote(file.names[foreign.edge.v])));
  }
}

}  // namespace geospanner::cli
