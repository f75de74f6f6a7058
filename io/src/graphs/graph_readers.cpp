#include "graphs/graph_readers.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::size_t max_bare_vertices = 1'000'000;

}  // namespace

std::string weight_problem(double weight) {
  if (weight >= 0 && std::isfinite(weight)) return {};
  return fmt::format(
      "the weight is {}, but a weight is a length: finite and not negative; correct it, or pass "
      "`unweighted` to count every edge as 1",
      std::isnan(weight) ? "NaN" : fmt::format("{}", weight));
}

bool GraphLine::next(std::string_view comment_marks, bool blanks_count) {
  while (lines_.next()) {
    rest_ = trim(lines_.line());
    if (rest_.empty() ? blanks_count : comment_marks.find(rest_[0]) == std::string_view::npos) {
      return true;
    }
  }
  rest_ = {};
  return false;
}

Vertex GraphLine::vertex(std::size_t vertices) {
  const std::int64_t number = lines_.integer(word(), "a vertex");
  if (number < 1 || static_cast<std::size_t>(number) > vertices) {
    lines_.fail(
        fmt::format("there is no vertex {}: the header declares {}, numbered from 1; correct "
                    "the number or the header",
                    number, vertices));
  }
  return static_cast<Vertex>(number - 1);
}

double GraphLine::weight(const GraphReadOptions& options) {
  const double weight = lines_.number(word(), "the weight", options.text.decimal);
  if (options.unweighted) return 1;
  if (const std::string problem = weight_problem(weight); !problem.empty()) lines_.fail(problem);
  return std::abs(weight);  // -0 is 0
}

void GraphLine::end(std::string_view shape) {
  if (!has_more() || trim(rest_)[0] == '%' || trim(rest_)[0] == '#') return;
  lines_.fail(fmt::format("{} is left over; the line should hold {}", quote(trim(rest_)), shape));
}

void require_declared_count(const LineReader& lines, std::size_t found, std::size_t declared,
                            std::string_view noun) {
  if (found == declared) return;
  throw Error(fmt::format("{}: the header declares {} but the file holds {}; {}", lines.name(),
                          count_of(declared, noun), with_commas(found),
                          found < declared
                              ? "if it was cut short, get it again; else correct the header"
                              : "correct the header"));
}

GraphFile catalogued_graph(VertexCatalogue catalogue, bool weighted, std::string layout) {
  GraphFile file{{}, {}, weighted, std::move(layout), {}};
  std::move(catalogue).finish(file.graph, file.names);
  return file;
}

void number_vertices(GraphFile& file, Vertex first) {
  Graph& graph = file.graph;
  const std::size_t declared = graph.vertices;
  file.declared_vertices = declared;
  file.first_number = first;
  if (graph.vertices <= 2 * graph.edges.size() + max_bare_vertices) {
    file.names = VertexNames::consecutive(first, graph.vertices);
    return;
  }
  for (Edge& edge : graph.edges) edge = {first + edge.u, first + edge.v, edge.length};
  VertexCatalogue(std::move(graph.edges)).finish(graph, file.names);
  file.notes.push_back(fmt::format("left out the {} declared vertices that have no edge",
                                   with_commas(declared - graph.vertices)));
}

}  // namespace geospanner::io
