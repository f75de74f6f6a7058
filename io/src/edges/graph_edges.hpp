// The edges of a graph file, as a network on points.
#pragma once

#include <string>

#include "edges/edge_file.hpp"
#include "graphs/graph_file.hpp"

namespace geospanner::io {

/// Finds the point of each vertex, by its number or its id, and says which. The edges have the
/// file's lengths, or 0. Throws Error, naming `file`.
EdgeFile edges_of_graph(GraphFile graph, const std::string& file, const PointFile& points,
                        bool one_based);

}  // namespace geospanner::io
