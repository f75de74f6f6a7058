// The rows that one rank reads of an edge list.
#pragma once

#include "app/graph_input.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

/// This rank's part of the rows, between the vertices of the whole graph.
GraphFile read_part(const GraphInput& input, Ranks& ranks);

}  // namespace geospanner::cli
