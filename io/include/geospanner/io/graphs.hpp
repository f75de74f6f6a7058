// Graphs from and to files, with the user's names and numbers for their vertices.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geospanner/graph.hpp"
#include "geospanner/io/maps.hpp"

namespace geospanner::io {

/// Either ascending numbers or names, one for each vertex. The order of the vertices breaks
/// ties between edges, so numbered vertices keep the order of their numbers.
class VertexNames {
 public:
  VertexNames() = default;
  static VertexNames consecutive(std::int64_t first, std::size_t count);
  static VertexNames numbered(std::vector<std::int64_t> ascending);
  static VertexNames named(std::vector<std::string> names);

  std::size_t size() const { return size_; }
  bool are_numbers() const { return names_.empty(); }
  /// Requires are_numbers().
  std::int64_t number(Vertex v) const { return numbers_.empty() ? first_ + v : numbers_[v]; }

  std::string operator[](Vertex v) const;
  void append_csv(std::string& row, Vertex v) const;

  std::optional<Vertex> find(std::string_view text) const;
  /// Whether another vertex has the name of v, as points can under the option `id`.
  bool is_shared(Vertex v) const;

 private:
  std::size_t size_ = 0;
  /// Serves instead of numbers_ when they have no gaps.
  std::int64_t first_ = 0;
  std::vector<std::int64_t> numbers_;
  std::vector<std::string> names_;
  std::vector<Vertex> by_name_;
};

/// The points' ids, or else their numbers in the file, counting from `first_number`.
VertexNames names_of(const PointFile& points, Vertex first_number = 0);

/// The reason of a Check, with label(12) in place of "#12".
std::string with_labels(std::string_view reason, const std::function<std::string(Vertex)>& label);

struct GraphReadOptions {
  /// Empty to go by content and name.
  std::string format = {};
  /// In an edge list: the two ends, and perhaps the weight.
  std::vector<std::string> columns = {};
  /// Every edge has length 1.
  bool unweighted = false;
  TextOptions text = {};
  /// The column or attribute that is the weight, where `columns` does not say.
  std::string weight = {};
  /// These four are for a layer of lines, and refused for any other graph.
  std::optional<double> snap = {};
  std::optional<Metric> metric = {};
  std::optional<std::string> crs = {};
  std::string layer = {};
  Execution execution = {};
  /// False where `format` is not the user's to give, so that no message suggests it.
  bool takes_format = true;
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
  /// For people: the format and, for a table, the columns that were used.
  std::string layout;
  /// For people: what was left out or inferred.
  std::vector<std::string> notes;
  /// Where a header declares numbered vertices: how many, and the number of the first. `graph` may
  /// lack those without an edge.
  std::optional<std::size_t> declared_vertices = {};
  Vertex first_number = 0;
  VertexLabels labels = {};
  /// For a layer of lines: where the vertices lie, and the courses of the edges.
  std::optional<Scene> scene = {};
};

/// An edge list, METIS, Matrix Market, DIMACS, GAL, GWT, TSPLIB, GraphML, an adjacency list, LGL,
/// or a layer of lines.
GraphFile read_graph(const std::string& path, const GraphReadOptions& options = {});

struct SubgraphFile {
  /// Between the vertices of the whole, for VerifyGraphOptions::own_lengths: a length is 0 unless
  /// it has to tell parallel edges apart.
  EdgeList edges;
  /// As in GraphFile; empty for lines.
  std::string layout;
  std::vector<std::string> notes;
};

/// Edges that name their ends as `whole` does, in any graph format. Those of a layer of lines may
/// be lines too.
SubgraphFile read_subgraph(const std::string& path, const GraphFile& whole,
                           const TextOptions& text = {}, const Execution& execution = {});

/// What the first edges of a graph show of one attribute.
struct EdgeAttribute {
  /// Empty for a column without a heading.
  std::string name;
  /// As written, but for the missing ones.
  std::vector<std::string> values = {};
};

/// Which attribute is the weight, as read_graph decides it where edges carry them by key: the one
/// that the options name, else "weight", else one whose name means a length or a duration, else the
/// only one that is a measure. One that some of those first `edges` lack needs a telling name.
/// Throws Error, about `source`, where that leaves doubt.
std::optional<std::string> choose_weight_key(const std::vector<EdgeAttribute>& attributes,
                                             std::size_t edges, const GraphReadOptions& options,
                                             const std::string& source);

/// As csv, mtx, graphml, dot, gv, gal or gwt, by the extension. Returns notes.
std::vector<std::string> write_graph(const std::string& path, const VertexNames& names,
                                     std::span<const Edge> edges, const Execution& execution = {});

}  // namespace geospanner::io
