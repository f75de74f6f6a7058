// From a network on sites to edges between vertices.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "buffer.hpp"
#include "geospanner/edge.hpp"
#include "parallel.hpp"
#include "proof/network.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// Leaves room for the edges of the copies.
template <class Space>
EdgeList edges_of(const KdTree<Space>& tree, const Network& network) {
  EdgeList edges;
  const auto count = [&](std::size_t site) {
    const auto is_upward = [&](const Network::Step& step) { return site < step.to; };
    return static_cast<std::size_t>(std::ranges::count_if(network[site], is_upward));
  };
  const auto allocate = [&](std::size_t total) {
    edges = reserved<Edge>(total + tree.copies().size());
    edges.resize(total);
  };
  parallel_lay_out(tree.size(), count, allocate, [&](Site site, std::size_t place) {
    for (const Network::Step& step : network[site]) {
      if (site < step.to) edges[place++] = tree.edge({site, step.to, step.length});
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
