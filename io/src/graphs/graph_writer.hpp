// Writing a graph, with the user's names and numbers for its vertices.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "geospanner/edge.hpp"
#include "graphs/spatial_weights_writer.hpp"
#include "graphs/vertex_names.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

inline constexpr const char* graph_extensions = ".csv, .mtx, .graphml, .dot, .gv, .gal or .gwt";

/// Takes the edges in pieces, so that they need never be in memory at once: begin(), write() any
/// number of times, end(). Only GAL and GWT, which list edges by vertex, hold them until the end.
class GraphWriter {
 public:
  /// The output's extension picks the format; without one it is CSV. Throws Error for others.
  GraphWriter(Output& output, unsigned threads);

  /// Otherwise begin() ignores its `edges`.
  bool needs_edge_count() const { return format_ == Format::matrix_market; }

  /// `names` must last until end(). Returns a note for the summary, or nothing.
  std::string begin(const VertexNames& names, std::size_t edges);
  void write(std::span<const Edge> edges);
  /// Returns a note, or nothing.
  std::string end();

 private:
  enum class Format { csv, matrix_market, graphml, dot, spatial_weights };

  static Format format_of(const std::string& path);
  std::string begin_matrix(std::size_t edges);
  void write_vertices();
  void append_vertex(std::string& text, Vertex v) const;
  void append_edge(std::string& text, const Edge& edge) const;

  Output* output_;
  unsigned threads_;
  Format format_;
  const VertexNames* names_ = nullptr;
  /// Whether a matrix's rows are the vertices' numbers plus row_shift_, or just count them.
  bool rows_are_numbers_ = false;
  int row_shift_ = 0;
  std::optional<SpatialWeightsWriter> neighbours_;
  EdgeList held_;
};

}  // namespace geospanner::io
