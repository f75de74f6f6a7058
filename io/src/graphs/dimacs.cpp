// DIMACS: comments "c", a header "p sp n m", then arcs "a u v weight". Its relatives list edges as
// "e u v" (colouring and cliques) or as a bare "u v" (PACE), and describe vertices on lines "n".
#include "graphs/graph_readers.hpp"

namespace geospanner::io {

GraphFile read_dimacs(LineReader& lines, const GraphReadOptions& options) {
  constexpr std::string_view comment_marks = "cC#%";
  GraphLine line(lines);
  if (!line.next(comment_marks) || lower(line.word()) != "p") {
    lines.fail(
        "a DIMACS graph starts with 'p sp VERTICES ARCS'; add that line, or name another `format`");
  }
  const bool shortest_paths = lower(line.word()) == "sp";
  GraphFile file{{line.count("the number of vertices"), {}}, {}, shortest_paths, "DIMACS", {}};
  const std::size_t declared = line.count("the number of arcs");
  line.end("'p', the problem, and the numbers of vertices and arcs");

  Graph& graph = file.graph;
  while (line.next(comment_marks)) {
    const std::string kind = is_digit(trim(lines.line())[0]) ? "e" : lower(line.word());
    // The clique format adds coordinates "v", their metric "d" and parameters "x".
    if (kind == "n" || (!shortest_paths && is_one_of(kind, "v d x"))) {
      if (kind == "n") line.vertex(graph.vertices);
      if (file.notes.empty())
        file.notes.emplace_back("the lines that describe vertices are ignored");
      continue;
    }
    if (kind != "a" && kind != "e") {
      lines.fail(
          "the line is neither an arc 'a', an edge 'e', a vertex 'n' nor a comment 'c'; correct or "
          "remove it");
    }
    Edge edge{line.vertex(graph.vertices), line.vertex(graph.vertices), 1};
    if (graph.edges.empty() && line.has_more()) file.weighted = true;
    if (file.weighted) edge.length = line.weight(options);
    line.end(file.weighted ? "two vertices and a weight" : "two vertices, as the first edge does");
    graph.edges.push_back(edge);
  }
  require_declared_count(lines, graph.edges.size(), declared, "arc");
  number_vertices(file);
  return file;
}

}  // namespace geospanner::io
