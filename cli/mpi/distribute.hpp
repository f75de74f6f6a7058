// Moving edges between ranks: from the file to their owners, and from the owners to the root.
#pragma once

#include <functional>
#include <span>
#include <string>

#include "app/graph_input.hpp"
#include "geospanner/baswana_sen_share.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

/// This rank's part of the rows of an edge list, between the vertices of the whole graph.
GraphFile read_part(const GraphInput& input, Ranks& ranks);

/// Gives each rank a range of vertices with about as many edges as the others, and sends it those.
GraphShare deal_edges(Graph part, Ranks& ranks);

/// Calls take() on the root with the union of all ranks' sorted edges, in order, a piece at a time.
void gather_edges(std::span<const Edge> edges, Ranks& ranks,
                  const std::function<void(std::span<const Edge>)>& take);

/// Refuses a pipe. `content` names what is read, as in "the graph".
void require_rereadable(const std::string& path, const std::string& content);

}  // namespace geospanner::cli
