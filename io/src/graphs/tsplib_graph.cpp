// TSPLIB (Reinelt) where it gives a graph: "KEYWORD : value" lines, then a matrix of distances in
// EDGE_WEIGHT_SECTION, or the edges of a Hamiltonian cycle problem in EDGE_DATA_SECTION. In both
// sections, line ends mean nothing.
#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

#include "common/tsplib_entry.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/graph_readers.hpp"

namespace geospanner::io {
namespace {

/// Which cells of each row a matrix lists. A triangle by columns is the other one by rows.
struct MatrixShape {
  std::string_view names;
  bool below, diagonal, above;
};

constexpr MatrixShape matrix_shapes[] = {
    {"full_matrix", true, true, true},
    {"upper_row lower_col", false, false, true},
    {"lower_row upper_col", true, false, false},
    {"upper_diag_row lower_diag_col", false, true, true},
    {"lower_diag_row upper_diag_col", true, true, false},
};

class TsplibGraphReader {
 public:
  TsplibGraphReader(LineReader& lines, const GraphReadOptions& options)
      : lines_(lines), line_(lines), options_(options) {}

  GraphFile read() && {
    const std::string section = read_specification();
    if (file_.graph.vertices == 0) lines_.fail("DIMENSION is missing above this line; add it");
    section == "edge_weight_section" ? read_matrix() : read_edge_data();
    lines_.input().finish();
    number_vertices(file_);
    return std::move(file_);
  }

 private:
  /// Returns the section that holds the graph.
  std::string read_specification() {
    bool coordinates = false;
    for (auto line = lines_.next_statement(); !line.empty(); line = lines_.next_statement()) {
      const auto [keyword, value] = tsplib_entry_of(line);
      if (keyword == "dimension")
        file_.graph.vertices = lines_.count(value, "DIMENSION", max_vertices);
      if (keyword == "type") type_ = value;
      if (keyword == "edge_weight_format") weight_format_ = value;
      if (keyword == "edge_data_format") data_format_ = value;
      coordinates = coordinates || keyword == "node_coord_section";
      if (!is_one_of(keyword, "edge_weight_section edge_data_section")) continue;
      if (!value.empty()) lines_.fail("the data must begin on the next line; break the line");
      if (keyword == "edge_data_section" && (coordinates || !weight_format_.empty()) &&
          !options_.unweighted) {
        lines_.fail(
            "the lengths of these edges stand elsewhere in the file; write the edges with "
            "them as CSV, or pass `unweighted`");
      }
      return keyword;
    }
    if (coordinates) throw Error(lines_.name() + std::string(points_are_no_graph));
    lines_.fail(
        "the file ends without an EDGE_WEIGHT_SECTION; if it is not TSPLIB, name its "
        "format with `format`");
  }

  /// Whether a number follows, on this line or a later one. A keyword ends the section.
  bool has_number() {
    if (!line_.has_more() && !line_.next("#")) return false;
    const std::string word = lower(GraphLine(line_).word());
    return word != "eof" && word.find("_section") == std::string::npos;
  }

  void read_matrix() {
    const auto* shape = std::ranges::find_if(matrix_shapes, [&](const MatrixShape& candidate) {
      return is_one_of(weight_format_, candidate.names);
    });
    if (shape == std::end(matrix_shapes)) {
      lines_.fail("EDGE_WEIGHT_FORMAT is " + quote(weight_format_) +
                  "; it must be FULL_MATRIX or a triangle such as UPPER_ROW or LOWER_DIAG_COL");
    }
    if (type_ == "sop") {
      lines_.fail(
          "a sequential ordering problem mixes precedences into its matrix; write the "
          "distances as CSV");
    }
    const std::size_t n = file_.graph.vertices;
    const std::size_t cells =
        (shape->below + shape->above) * (n * (n - 1) / 2) + shape->diagonal * n;
    std::size_t values = 0;
    for (Vertex row = 0; values < cells && has_number(); ++row) {
      const std::size_t end = shape->above ? n : row + shape->diagonal;
      for (Vertex column = shape->below ? 0 : row + !shape->diagonal; column < end && has_number();
           ++column, ++values) {
        if (column != row) {
          file_.graph.edges.push_back({row, column, line_.weight(options_)});
        } else {
          lines_.number(line_.word(), "the diagonal", options_.text.decimal);
        }
      }
    }
    for (; values >= cells && has_number(); ++values) line_.word();
    require_declared_count(lines_, values, cells, "distance");
    file_.weighted = true;
    file_.layout = "TSPLIB matrix, " + weight_format_;
  }

  /// -1 ends the section, and each list of neighbours in it.
  bool ends_list() {
    if (!has_number())
      lines_.fail("the section ends without -1; if it was cut short, get it again");
    if (GraphLine(line_).word() != "-1") return false;
    line_.word();
    return true;
  }

  void read_edge_data() {
    if (!is_one_of(data_format_, "edge_list adj_list")) {
      lines_.fail("EDGE_DATA_FORMAT is " + quote(data_format_) +
                  "; it must be EDGE_LIST or ADJ_LIST");
    }
    Graph& graph = file_.graph;
    while (!ends_list()) {
      const Vertex u = line_.vertex(graph.vertices);
      while (!ends_list()) {
        graph.edges.push_back({u, line_.vertex(graph.vertices), 1});
        if (data_format_ == "edge_list") break;
      }
    }
    file_.layout = "TSPLIB, " + data_format_;
  }

  LineReader& lines_;
  GraphLine line_;
  const GraphReadOptions& options_;
  GraphFile file_;
  std::string type_;
  std::string weight_format_;
  std::string data_format_;
};

}  // namespace

GraphFile read_tsplib_graph(LineReader& lines, const GraphReadOptions& options) {
  return TsplibGraphReader(lines, options).read();
}

}  // namespace geospanner::io
