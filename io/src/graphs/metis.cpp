// METIS: a header "n m [fmt [ncon]]", then a line for each vertex that lists its neighbours. The
// digits of fmt say whether lines open with a size, with ncon weights of the vertex, and whether a
// weight follows each neighbour. An empty line is a vertex without edges.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <iterator>

#include "geospanner/io/error.hpp"
#include "graphs/graph_readers.hpp"

namespace geospanner::io {
namespace {

constexpr std::string_view metis_comments = "%#";

struct MetisHeader {
  std::size_t vertices = 0;
  std::size_t edges = 0;
  std::size_t vertex_values = 0;
  bool weighted = false;
};

MetisHeader read_header(LineReader& lines, GraphLine& line) {
  line.next(metis_comments);
  MetisHeader header{line.count("the number of vertices"), line.count("the number of edges")};
  const std::size_t code = line.has_more() ? line.count("the format code") : 0;
  if (code > 111 || code % 10 > 1 || code / 10 % 10 > 1) {
    lines.fail(
        fmt::format("the METIS format code {} is not up to three digits of 0 or 1; if this "
                    "is a list of edges, pass `format=edges`",
                    code));
  }
  const std::size_t weights = line.has_more() ? line.count("the number of vertex weights") : 1;
  line.end("vertices, edges, and at most a format code and a number of vertex weights");
  header.vertex_values = code / 100 + code / 10 % 10 * std::max<std::size_t>(weights, 1);
  header.weighted = code % 10 == 1;
  return header;
}

/// The same for the same edges in any order.
std::uint64_t fingerprint(const EdgeList& edges) {
  std::uint64_t sum = 0;
  for (const Edge& edge : edges) {
    const auto bytes = std::bit_cast<std::array<char, sizeof(Edge)>>(edge);
    sum += std::hash<std::string_view>()({bytes.data(), bytes.size()});
  }
  return sum;
}

/// Each edge is listed at both its ends. That also shows up a lost or a stray empty line.
void require_symmetry(const LineReader& lines, EdgeList& upward, EdgeList& downward) {
  if (fingerprint(upward) == fingerprint(downward)) return;
  std::sort(upward.begin(), upward.end());
  std::sort(downward.begin(), downward.end());
  EdgeList odd;
  std::set_symmetric_difference(upward.begin(), upward.end(), downward.begin(), downward.end(),
                                std::back_inserter(odd));
  throw Error(fmt::format(
      "{}: the lines of vertices {} and {} disagree on the edge between them; list each edge alike "
      "at both ends, and mind that an empty line is a vertex and that the file may be cut short",
      lines.name(), odd[0].u + 1, odd[0].v + 1));
}

}  // namespace

GraphFile read_metis(LineReader& lines, const GraphReadOptions& options) {
  GraphLine line(lines);
  const MetisHeader header = read_header(lines, line);
  EdgeList upward, downward, loops;
  // Editors drop empty lines from the end of a file, so the last vertices may have none.
  for (Vertex u = 0; u < header.vertices && line.next(metis_comments, true); ++u) {
    for (std::size_t i = 0; i < header.vertex_values; ++i) {
      lines.number(line.word(), "a size or weight of the vertex", options.text.decimal);
    }
    while (line.has_more()) {
      const Vertex v = line.vertex(header.vertices);
      const double length = header.weighted ? line.weight(options) : 1;
      (u < v ? upward : u > v ? downward : loops).push_back(make_edge(u, v, length));
    }
  }
  if (line.next(metis_comments)) {
    lines.fail(
        fmt::format("this is past the {} vertices that the header declares; correct the header, "
                    "or remove stray empty lines, which count as vertices",
                    header.vertices));
  }
  require_symmetry(lines, upward, downward);
  // Writers list a loop once or twice, and count it or not.
  require_declared_count(lines,
                         std::clamp(header.edges, upward.size(), upward.size() + loops.size()),
                         header.edges, "edge");
  upward.insert(upward.end(), loops.begin(), loops.end());

  GraphFile file{{header.vertices, std::move(upward)}, {}, header.weighted, "METIS", {}};
  if (header.vertex_values > 0) {
    file.notes.emplace_back("sizes and weights of vertices are ignored");
  }
  number_vertices(file);
  return file;
}

}  // namespace geospanner::io
