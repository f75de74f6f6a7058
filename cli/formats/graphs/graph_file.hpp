// Reading a graph from a file of any supported format.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/graphs/vertex_names.hpp"
#include "geospanner/graph.hpp"
#include "io/input.hpp"
#include "io/line_reader.hpp"
#include "io/text_options.hpp"

namespace geospanner::cli {

struct GraphReadOptions {
  std::string format;                ///< --format; empty to go by content and name
  std::vector<std::string> columns;  ///< --columns: the two ends, and perhaps the weight
  bool unweighted = false;           ///< --unweighted
  TextOptions text;
  /// False for EDGES, where --format speaks of the other file.
  bool takes_format_flag = true;
};

/// What a file that lists its vertices shows of how they relate to the rows of a point file.
struct VertexLabels {
  /// How many vertices the header counts.
  std::optional<std::size_t> declared = {};
  /// The column of ids that the header names.
  std::string id_column = {};
  /// Whether the vertices are listed by increasing number, as rows are.
  bool ascending = true;
  /// Whether the numbers could count from 0 as well as from 1.
  bool first_is_guessed = false;
  /// Whether the file itself counts the vertices in their order, whatever they are called.
  bool counted = false;
};

struct GraphFile {
  /// The edges as they were listed, with length 1 where they have no weight.
  Graph graph;
  VertexNames names;
  bool weighted = false;
  /// For the summary: the format and, for a table, the columns that were used.
  std::string layout;
  /// Lines for the summary: what was left out or inferred.
  std::vector<std::string> notes;
  /// Where a header declares numbered vertices: how many, and the number of the first. `graph` may
  /// lack those without an edge.
  std::optional<std::size_t> declared_vertices = {};
  Vertex first_number = 0;
  VertexLabels labels = {};
};

/// What --format takes, for help and messages.
inline constexpr const char* graph_format_names =
    "edges, metis, mtx, dimacs, gal, gwt, tsplib, graphml, adjlist or lgl";

/// One of those. Looks ahead in `input` without moving it. Throws UserError for other formats.
std::string graph_format(Input& input, const GraphReadOptions& options);

/// Throws UserError.
GraphFile read_graph(Input input, const GraphReadOptions& options);

}  // namespace geospanner::cli
