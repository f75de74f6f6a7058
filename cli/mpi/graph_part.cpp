#include "mpi/graph_part.hpp"

#include <algorithm>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"
#include "graphs/edge_list.hpp"
#include "mpi/rank_run.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

GraphFile read_rows(const GraphInput& input, Ranks& ranks) {
  if (ranks.count() > 1) require_rereadable(input.path, "the graph");
  require_same_files({input.path}, ranks);
  LineReader lines(Input::open(input.path), input.options.text.encoding);
  if (graph_format(lines.input(), input.options) != "edges") {
    throw Error(lines.name() +
                ": ranks can share only an edge list; `geospanner sparsify GRAPH "
                "--algorithm baswana-sen -t 1 -o edges.csv` converts it");
  }
  const std::unique_ptr<EdgeRows> rows = open_edge_rows(lines, input.options);
  EdgeRows& table = *rows;
  // Packed text can only be read from its start, so there the ranks take rows in turn.
  const bool whole_share =
      !table.depends_on_place() && lines.keep_share(ranks.index(), ranks.count());
  std::size_t row = 0;
  return read_edge_list(table, [&] {
    for (const std::size_t end : {0, 1}) {
      if (vertex_number(table.end(end))) continue;
      table.fail("the vertex " + quote(table.end(end)) +
                 " is not a plain whole number; number the vertices, or use `geospanner sparsify`");
    }
    return whole_share || row++ % ranks.count() == ranks.index();
  });
}

/// Each rank in turn shows its numbers to all, so that none holds more than the union and a part.
std::vector<std::int64_t> all_numbers(const VertexNames& own, Ranks& ranks) {
  const std::vector<std::size_t> sizes = ranks.all_gather(own.size());
  std::vector<std::int64_t> all;
  for (std::size_t rank = 0; rank < ranks.count(); ++rank) {
    std::vector<std::int64_t> part(sizes[rank]);
    for (Vertex v = 0; rank == ranks.index() && v < own.size(); ++v) part[v] = own.number(v);
    std::vector<int> counts(ranks.count());
    counts[rank] = static_cast<int>(part.size());
    ranks.complete(std::as_writable_bytes(std::span(part)), sizeof(std::int64_t), counts);
    std::vector<std::int64_t> merged;
    merged.reserve(all.size() + part.size());
    std::ranges::set_union(all, part, std::back_inserter(merged));
    all = std::move(merged);
    if (all.size() > max_vertices) {
      throw Error("the graph has more than 2,147,483,647 vertices; split it");
    }
  }
  return all;
}

}  // namespace

GraphFile read_part(const GraphInput& input, Ranks& ranks) {
  GraphFile file = read_rows(input, ranks);
  std::vector<std::int64_t> numbers = all_numbers(file.names, ranks);
  std::vector<Vertex> vertices(file.names.size());
  for (Vertex v = 0, place = 0; v < vertices.size(); vertices[v++] = place) {
    while (numbers[place] != file.names.number(v)) ++place;
  }
  for (Edge& edge : file.graph.edges) edge = {vertices[edge.u], vertices[edge.v], edge.length};
  file.graph.vertices = numbers.size();
  file.names = VertexNames::numbered(std::move(numbers));
  return file;
}

}  // namespace geospanner::cli
