// The reader of each graph format, and what they share.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "graphs/graph_file.hpp"
#include "graphs/vertex_catalogue.hpp"
#include "streams/line_reader.hpp"
#include "text/text.hpp"

namespace geospanner::io {

GraphFile read_metis(LineReader& lines, const GraphReadOptions& options);
GraphFile read_matrix_market(LineReader& lines, const GraphReadOptions& options);
GraphFile read_dimacs(LineReader& lines, const GraphReadOptions& options);
GraphFile read_gal(LineReader& lines, const GraphReadOptions& options);
GraphFile read_gwt(LineReader& lines, const GraphReadOptions& options);
GraphFile read_tsplib_graph(LineReader& lines, const GraphReadOptions& options);
GraphFile read_graphml(LineReader& lines, const GraphReadOptions& options);
GraphFile read_adjacency_list(LineReader& lines, const GraphReadOptions& options);
GraphFile read_lgl(LineReader& lines, const GraphReadOptions& options);

inline constexpr std::string_view points_are_no_graph =
    ": it holds points, not a graph; `read_points` takes those";
inline constexpr std::string_view other_graph_advice =
    "save it as a CSV list of edges, or as GraphML, as NetworkX's write_graphml does";
inline constexpr std::string_view multiline_adjacency_problem =
    "a dictionary follows a lone vertex, as in a multi-line adjacency list; save the graph with "
    "NetworkX's write_edgelist or write_graphml";

/// The comments by which a Matrix Market file keeps vertices that are not numbered from 1:
/// "% geospanner: first vertex 0", or "% geospanner: vertex NAME" for each row in turn. In a name,
/// %XX stands for a byte.
inline constexpr std::string_view first_vertex_comment = "% geospanner: first vertex ";
inline constexpr std::string_view vertex_name_comment = "% geospanner: vertex ";

/// Why a weight is refused, with the mend; empty for a good one.
std::string weight_problem(double weight);

/// The words of one line, taken from left to right. Every error names the line.
class GraphLine {
 public:
  explicit GraphLine(LineReader& lines) : lines_(lines) {}

  /// Moves to the next line that does not open with one of `comment_marks`, and is not blank unless
  /// `blanks_count`. False at the end.
  bool next(std::string_view comment_marks, bool blanks_count = false);

  bool has_more() const { return !trim(rest_).empty(); }
  std::string_view word() { return take_word(rest_); }
  std::size_t count(std::string_view what) { return lines_.count(word(), what, max_vertices); }
  /// Written from 1 to `vertices`, and returned from 0.
  Vertex vertex(std::size_t vertices);
  /// Any number, which gives 1, under `unweighted`.
  double weight(const GraphReadOptions& options);
  /// Refuses further words. `shape` says what the line should hold.
  void end(std::string_view shape);

 private:
  LineReader& lines_;
  std::string_view rest_;
};

/// Refuses a file that holds another number of `noun`s than its header declares.
void require_declared_count(const LineReader& lines, std::size_t found, std::size_t declared,
                            std::string_view noun);

/// For a format without a header that numbers the vertices.
GraphFile catalogued_graph(VertexCatalogue catalogue, bool weighted, std::string layout);

/// Names the vertices first, first + 1, ... If the header declares far more than the edges touch,
/// only those are kept, so that a header alone cannot claim gigabytes.
void number_vertices(GraphFile& file, Vertex first = 1);

}  // namespace geospanner::io
