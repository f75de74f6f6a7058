// Moving edges from the ranks that read them to their owners.
#pragma once

#include "geospanner/baswana_sen_share.hpp"
#include "geospanner/graph.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

/// Gives each rank a range of vertices with about as many edges as the others, and sends it those.
GraphShare deal_edges(Graph part, Ranks& ranks);

}  // namespace geospanner::cli
