// A graph from a table of its edges.
#pragma once

#include <functional>

#include "formats/graphs/edge_rows.hpp"
#include "formats/graphs/graph_file.hpp"

namespace geospanner::cli {

/// Reads the remaining rows. `wanted`, if given, sees each row first and may pass it over.
GraphFile read_edge_list(EdgeRows& rows, const std::function<bool()>& wanted = {});

}  // namespace geospanner::cli
