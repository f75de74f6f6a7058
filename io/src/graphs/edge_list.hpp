// A graph from a table of its edges.
#pragma once

#include <functional>

#include "graphs/edge_rows.hpp"
#include "graphs/graph_file.hpp"

namespace geospanner::io {

/// Reads the remaining rows. `wanted`, if given, sees each row first and may pass it over.
GraphFile read_edge_list(EdgeRows& rows, const std::function<bool()>& wanted = {});

}  // namespace geospanner::io
