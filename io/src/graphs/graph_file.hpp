// Reading a graph from a file of any supported format.
#pragma once

#include <string>

#include "graphs/vertex_names.hpp"
#include "streams/input.hpp"
#include "streams/line_reader.hpp"

namespace geospanner::io {

/// What `format` takes, for help and messages.
inline constexpr const char* graph_format_names =
    "edges, metis, mtx, dimacs, gal, gwt, tsplib, graphml, adjlist or lgl";

/// One of those. Looks ahead in `input` without moving it. Throws Error for other formats.
std::string graph_format(Input& input, const GraphReadOptions& options);

/// Throws Error.
GraphFile read_graph(Input input, const GraphReadOptions& options);

}  // namespace geospanner::io
