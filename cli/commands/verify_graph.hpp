// The part of `geospanner verify` and `sparsify` that holds a spanner to its graph.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "app/graph_input.hpp"
#include "app/run.hpp"
#include "geospanner/verify_graph.hpp"

namespace geospanner::cli {

/// Puts the measures and the checks into the summary and the report, and the promise under `label`.
void assess_spanner(const Graph& graph, std::span<const Edge> spanner,
                    const VerifyGraphOptions& promise, std::string_view label, Run& run);

/// Reads both files and assesses.
void verify_graph(const GraphInput& graph, const std::string& edges_path,
                  const VerifyGraphOptions& promise, Run& run);

}  // namespace geospanner::cli
