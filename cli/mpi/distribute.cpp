#include "mpi/distribute.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "geospanner/io/error.hpp"
#include "mpi/gather_in_order.hpp"

namespace geospanner::cli {
namespace {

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
    throw Error("a rank would hold over a billion edges; use more ranks");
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

}  // namespace geospanner::cli
