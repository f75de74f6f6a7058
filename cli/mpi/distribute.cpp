#include "mpi/distribute.hpp"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "formats/graphs/edge_list.hpp"
#include "io/error.hpp"
#include "io/text.hpp"
#include "mpi/gather_in_order.hpp"

namespace geospanner::cli {
namespace {

GraphFile read_rows(const GraphInput& input, const Ranks& ranks) {
  if (ranks.count() > 1) require_rereadable(input.path, "the graph");
  LineReader lines(Input::open(input.path), input.options.text.encoding);
  if (graph_format(lines.input(), input.options) != "edges") {
    throw UserError(lines.name() +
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
      throw UserError("the graph has more than 2,147,483,647 vertices; split it");
    }
  }
  return all;
}

/// Rank r owns the vertices from borders[r] up to borders[r + 1].
std::vector<Vertex> balanced_borders(std::span<const std::uint32_t> degrees, std::size_t ranks) {
  const std::uint64_t total = std::accumulate(degrees.begin(), degrees.end(), std::uint64_t{0});
  std::vector<Vertex> borders;
  std::uint64_t before = 0;
  for (Vertex v = 0; v < degrees.size(); before += degrees[v++]) {
    while (borders.size() < ranks && before >= total * borders.size() / ranks) borders.push_back(v);
  }
  borders.resize(ranks + 1, static_cast<Vertex>(degrees.size()));
  return borders;
}

/// Both arcs of each edge, at the ranks that own their starts.
EdgeList deliver_arcs(std::span<const Edge> edges, const std::vector<Vertex>& borders,
                      Ranks& ranks) {
  std::vector<EdgeList> parcels(ranks.count());
  for (const Edge& edge : edges) {
    for (const Edge& arc : {edge, Edge{edge.v, edge.u, edge.length}}) {
      parcels[std::ranges::upper_bound(borders, arc.u) - borders.begin() - 1].push_back(arc);
    }
  }
  return ranks.deliver<Edge>({parcels.begin(), parcels.end()});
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

GraphShare deal_edges(Graph part, Ranks& ranks) {
  // Each vertex's degree, and then for an owned one the end of what is still free of its row.
  std::vector<std::uint32_t> ends(part.vertices);
  for (const Edge& edge : part.edges) {
    ++ends[edge.u];
    ++ends[edge.v];
  }
  ranks.add_up(ends);
  const std::vector<Vertex> borders = balanced_borders(ends, ranks.count());
  GraphShare share{part.vertices, borders[ranks.index()], borders[ranks.index() + 1], {}};
  std::size_t arcs = 0;
  for (Vertex v = share.first; v < share.last; ++v) ends[v] = arcs += ends[v];
  if (arcs > max_vertices) {
    throw UserError("a rank would hold over a billion edges; use more ranks");
  }
  share.arcs.resize(arcs);

  const std::size_t longest = std::ranges::max(ranks.all_gather(part.edges.size()));
  std::span<const Edge> rest = part.edges;
  for (std::size_t done = 0; done < longest; done += piece_size(ranks)) {
    const auto piece = rest.first(std::min(rest.size(), piece_size(ranks)));
    rest = rest.subspan(piece.size());
    for (const Edge& arc : deliver_arcs(piece, borders, ranks)) share.arcs[--ends[arc.u]] = arc;
  }
  return share;
}

void gather_edges(std::span<const Edge> edges, Ranks& ranks,
                  const std::function<void(std::span<const Edge>)>& take) {
  gather_in_order(
      edges, [](const Edge& edge) { return edge; }, ranks, take);
}

void require_rereadable(const std::string& path, const std::string& content) {
  std::error_code ignored;
  if (path != "-" && !std::filesystem::is_other(path, ignored)) return;
  throw UserError(input_name(path) + ": every rank reads " + content +
                  ", so it must be a file; save it first");
}

}  // namespace geospanner::cli
