// The part of `geospanner verify` and `sparsify` that holds a spanner to its graph.
#pragma once

#include <span>
#include <string>

#include "app/graph_input.hpp"
#include "app/run.hpp"
#include "geospanner/verify_graph.hpp"

namespace geospanner::cli {

/// Puts the promise, the measures and the checks into the summary and the report.
void assess_spanner(const Graph& graph, std::span<const Edge> spanner,
                    const VerifyGraphOptions& promise, Run& run);

/// Reads both files and assesses. The edges name their ends as the graph does, in any graph format.
/// Those of a layer of lines may be lines too.
void verify_graph(const GraphInput& graph, const std::string& edges_path,
                  const VerifyGraphOptions& promise, Run& run);

}  // namespace geospanner::cli
