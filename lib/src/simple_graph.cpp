#include "simple_graph.hpp"

#include <utility>
#include <vector>

#include "geospanner/large_vector.hpp"
#include "parallel.hpp"
#include "sort_edges.hpp"

namespace geospanner::detail {
namespace {

constexpr std::size_t lookup_grain = 1 << 14;

/// For each of `edges`, the place of the edge with the same ends in the finder's list.
Buffer<std::uint32_t> find_all(const EdgeFinder& finder, std::span<const Edge> edges) {
  Buffer<std::uint32_t> places(edges.size());
  parallel_each(edges.size(), lookup_grain,
                [&](std::size_t i) { places[i] = finder.find(edges[i].u, edges[i].v); });
  return places;
}

}  // namespace

EdgeFinder::EdgeFinder(std::span<const Edge> edges) : edges_(edges) {
  table_.reset(edges.size());
  for (auto i = static_cast<std::uint32_t>(edges.size()); i-- > 0;) slot(edges[i]) = i;
}

EdgeList simple_edges(const Graph& graph) {
  EdgeList edges = large_vector<Edge>(graph.edges.size());
  for (const Edge& edge : graph.edges) {
    if (edge.u != edge.v) edges.push_back(make_edge(edge.u, edge.v, edge.length));
  }
  sort_edges(edges);
  const auto firsts = find_all(EdgeFinder(edges), edges);
  std::size_t count = 0;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (firsts[i] == i) edges[count++] = edges[i];
  }
  edges.resize(count);
  return edges;
}

Subgraph locate(const Graph& graph, EdgeList edges) {
  const auto places = find_all(EdgeFinder(edges), graph.edges);
  auto kept = large_vector<std::size_t>(edges.size());
  kept.resize(edges.size());
  for (std::size_t i = places.size(); i-- > 0;) {
    const std::uint32_t place = places[i];
    if (place != EdgeFinder::absent && edges[place].length == graph.edges[i].length) {
      kept[place] = i;
    }
  }
  return {std::move(edges), std::move(kept)};
}

}  // namespace geospanner::detail
