// Matrix Market: a banner "%%MatrixMarket matrix LAYOUT FIELD SYMMETRY", comments, the sizes, then
// "row column [value]" in the coordinate layout, or every value column by column in the array one.
#include <fmt/format.h>

#include <charconv>
#include <set>
#include <utility>

#include "graphs/graph_readers.hpp"

namespace geospanner::io {
namespace {

constexpr std::string_view matrix_comments = "%#";

std::string unescape(std::string_view text) {
  std::string name;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned char byte = text[i];
    if (byte == '%' && i + 2 < text.size()) {
      const char* const digits = &text[i + 1];
      i += std::from_chars(digits, digits + 2, byte, 16).ptr - digits;
    }
    name += static_cast<char>(byte);
  }
  return with_plain_line_breaks(to_utf8(name));
}

class MatrixReader {
 public:
  MatrixReader(LineReader& lines, const GraphReadOptions& options)
      : lines_(lines), line_(lines), options_(options) {}

  GraphFile read() && {
    read_banner();
    read_comments();
    const std::size_t rows = line_.count("the number of rows");
    if (const std::size_t columns = line_.count("the number of columns"); columns != rows) {
      lines_.fail(
          fmt::format("the matrix has {} rows and {} columns; give a square one, with a "
                      "row and a column for each vertex",
                      rows, columns));
    }
    file_.graph.vertices = rows;
    is_array_ ? read_array() : read_coordinates();
    name_vertices();
    return std::move(file_);
  }

 private:
  void read_banner() {
    line_.next("#");
    const std::string banner = lower(line_.word());
    if (!is_one_of(banner, "%%matrixmarket %matrixmarket") || lower(line_.word()) != "matrix") {
      lines_.fail(
          "a Matrix Market file starts like '%%MatrixMarket matrix coordinate real general'; "
          "add that line, or name another `format`");
    }
    is_array_ = choice("the layout", "coordinate array") == "array";
    // Complex and skew-symmetric entries are no lengths, but they still show where the edges are.
    const bool any = options_.unweighted;
    const std::string field =
        choice("the field", std::string("real double integer unsigned-integer") +
                                (is_array_ ? "" : " pattern") + (any ? " complex" : ""));
    file_.weighted = field != "pattern";
    is_complex_ = field == "complex";
    const std::string symmetry = choice("the symmetry", std::string("general symmetric hermitian") +
                                                            (any ? " skew-symmetric" : ""));
    is_symmetric_ = symmetry != "general";
    is_skew_ = symmetry == "skew-symmetric";
    file_.layout = "Matrix Market";
  }

  std::string choice(std::string_view what, std::string_view allowed) {
    std::string word = lower(line_.word());
    if (is_one_of(word, allowed)) return word;
    lines_.fail(fmt::format(
        "{} is {}; for a graph with lengths it must be one of: {}{}", what, quote(word), allowed,
        is_one_of(word, "complex skew-symmetric") ? "; `unweighted` reads it without them" : ""));
  }

  /// Stops on the line of sizes.
  void read_comments() {
    while (line_.next("#")) {
      const std::string_view text = trim(lines_.line());
      if (text[0] != '%') return;
      if (text.starts_with(first_vertex_comment)) {
        first_ = lines_.count(text.substr(first_vertex_comment.size()), "the first vertex", 1);
      } else if (text.starts_with(vertex_name_comment)) {
        names_.push_back(unescape(text.substr(vertex_name_comment.size())));
        if (names_.back().find('\0') != std::string::npos) {
          lines_.fail("the vertex name holds a zero byte; remove the %00");
        }
      }
    }
  }

  void read_coordinates() {
    const std::size_t declared = line_.count("the number of entries");
    line_.end("the numbers of rows, columns and entries");
    Graph& graph = file_.graph;
    while (line_.next(matrix_comments)) {
      graph.edges.push_back({line_.vertex(graph.vertices), line_.vertex(graph.vertices),
                             file_.weighted ? line_.weight(options_) : 1});
      if (is_complex_) line_.weight(options_);
      line_.end(file_.weighted ? "a row, a column and a value"
                               : "a row and a column, as the banner says 'pattern'");
    }
    require_declared_count(lines_, graph.edges.size(), declared, "edge");
  }

  bool next_is_zero() {
    return lines_.number(GraphLine(line_).word(), "the weight", options_.text.decimal) == 0;
  }

  /// A symmetric array holds only the diagonal and what lies below it, and a skew one no diagonal.
  void read_array() {
    line_.end("the numbers of rows and columns");
    const std::size_t n = file_.graph.vertices;
    std::size_t values = 0;
    for (Vertex row = is_skew_, column = 0; line_.next(matrix_comments);) {
      for (; line_.has_more(); ++values) {
        bool zero = next_is_zero();
        const double length = line_.weight(options_);
        if (is_complex_) {
          zero = zero && next_is_zero();
          line_.word();
        }
        if (!zero) file_.graph.edges.push_back({row, column, length});
        if (++row < n) continue;
        ++column;
        row = is_symmetric_ ? column + is_skew_ : 0;
      }
    }
    require_declared_count(lines_, values,
                           is_symmetric_ ? n * (is_skew_ ? n - 1 : n + 1) / 2 : n * n, "value");
    file_.notes.emplace_back("a zero in a full matrix is taken as no edge");
  }

  void name_vertices() {
    if (names_.empty()) return number_vertices(file_, first_);
    const std::size_t distinct = std::set<std::string_view>(names_.begin(), names_.end()).size();
    for (const std::size_t count : {names_.size(), distinct}) {
      require_declared_count(lines_, count, file_.graph.vertices, "distinct vertex name");
    }
    file_.names = VertexNames::named(std::move(names_));
  }

  LineReader& lines_;
  GraphLine line_;
  const GraphReadOptions& options_;
  GraphFile file_;
  bool is_array_ = false;
  bool is_symmetric_ = false;
  bool is_skew_ = false;
  bool is_complex_ = false;
  Vertex first_ = 1;
  std::vector<std::string> names_;
};

}  // namespace

GraphFile read_matrix_market(LineReader& lines, const GraphReadOptions& options) {
  return MatrixReader(lines, options).read();
}

}  // namespace geospanner::io
