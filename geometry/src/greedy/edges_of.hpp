// From edges between vertices to a network on sites, and back.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/large_vector.hpp"
#include "parallel.hpp"
#include "proof/search/network.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

template <class Space>
void keep_edges(const KdTree<Space>& tree, std::span<const Edge> kept, Network& network) {
  if (kept.empty()) return;
  const std::vector<Site> sites = tree.sites_by_vertex();
  for (const auto& [u, v, length] : kept) {
    if (sites[u] != sites[v]) network.keep({sites[u], sites[v], length});
  }
}

/// Those that were not kept. Leaves room for the edges of the copies.
template <class Space>
EdgeList edges_of(const KdTree<Space>& tree, const Network& network) {
  EdgeList edges;
  const auto is_wanted = [&](Site site, const Network::Step& step) {
    return site < step.to && !network.is_kept(site, step);
  };
  const auto count = [&](Site site) {
    std::size_t wanted = 0;
    for (const Network::Step& step : network[site]) wanted += is_wanted(site, step) ? 1 : 0;
    return wanted;
  };
  const auto allocate = [&](std::size_t total) {
    edges = large_vector<Edge>(total + tree.copies().size());
    edges.resize(total);
  };
  parallel_lay_out(tree.size(), count, allocate, [&](Site site, std::size_t place) {
    for (const Network::Step& step : network[site]) {
      if (is_wanted(site, step)) edges[place++] = tree.edge({site, step.to, step.length});
    }
  });
  return edges;
}

/// Room for the degree that most sites reach. It only saves allocations: rows grow as they must.
inline auto room_for(double stretch, std::size_t dimension) {
  const double in_plane = 2.5 + 2.5 / std::sqrt(stretch - 0.99);
  const double degree = dimension <= 2 ? in_plane : 1.3 * in_plane;
  return [room = static_cast<std::uint32_t>(std::min(degree, 16.0))](Site) { return room; };
}

}  // namespace geospanner::detail
