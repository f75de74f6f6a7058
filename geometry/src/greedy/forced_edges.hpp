// A quick look at whether a spanner can fit in memory at all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>

#include "geospanner/edge.hpp"
#include "progress_meter.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// A pair with no third site inside its ellipse is an edge of every spanner.
template <class Space>
bool is_forced(const KdTree<Space>& tree, const Pair& pair, double stretch) {
  const Space& space = tree.space();
  const auto& a = tree.point(pair.a);
  const auto& b = tree.point(pair.b);
  const double budget = path_budget(stretch, pair.length);
  bool forced = true;
  tree.descend([&](NodeId id) {
    const auto& node = tree.node(id);
    if (!forced || least_length(space, a, node.box) + least_length(space, b, node.box) > budget) {
      return false;
    }
    for (Site site = node.begin; node.is_leaf() && site < node.end; ++site) {
      const double detour = space.length(a, tree.point(site)) + space.length(tree.point(site), b);
      if (site != pair.a && site != pair.b && detour <= budget) forced = false;
    }
    return true;
  });
  return forced;
}

/// Whether the spanner is all but sure to exceed max_result_edges. It samples from twice that many
/// pairs that are close in the tree. Were fewer than half of them forced, three quarters of the
/// sample would be with a probability below 1e-13.
template <class Space>
bool is_hopelessly_dense(const KdTree<Space>& tree, double stretch, double max_length,
                         ProgressMeter& meter) {
  const std::size_t window = 2 * max_result_edges / tree.size() + 1;
  if (2 * window >= tree.size()) return false;
  constexpr int samples = 256;
  std::mt19937_64 random;
  int spared = 0;
  for (int i = 0; i < samples && spared <= samples / 4; ++i) {
    meter.report(0);
    const auto a = static_cast<Site>(random() % tree.size());
    const auto b = static_cast<Site>((a + 1 + random() % window) % tree.size());
    const Pair pair = tree.pair(a, b);
    if (pair.length > max_length || !is_forced(tree, pair, stretch)) ++spared;
  }
  return spared <= samples / 4;
}

}  // namespace geospanner::detail
