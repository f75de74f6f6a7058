// The edges of a graph file, as a network on points.
#pragma once

#include <string>

#include "formats/edges/edge_file.hpp"
#include "formats/graphs/graph_file.hpp"

namespace geospanner::cli {

/// Finds the point of each vertex, by its number or its id, and says which. The edges have no
/// lengths yet. Throws UserError, naming `file`.
EdgeFile edges_of_graph(GraphFile graph, const std::string& file, const PointFile& points,
                        bool one_based);

}  // namespace geospanner::cli
