// The EDGES argument beside a GRAPH: some of its edges, from any tool.
#pragma once

#include <string>

#include "app/graph_input.hpp"
#include "app/summary.hpp"

namespace geospanner::cli {

/// The edges name their ends as `whole` does, in any graph format. Those of a layer of lines may be
/// lines too. Their lengths are not to be used. Throws UserError for a vertex that `whole` lacks.
EdgeList read_subgraph(const std::string& path, const GraphOrLines& whole, const TextOptions& text,
                       Summary& summary);

}  // namespace geospanner::cli
