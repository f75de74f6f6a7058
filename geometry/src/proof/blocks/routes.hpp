// The known paths that may serve many pairs of one block: a few hubs, and a proxy.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

#include "dijkstra.hpp"
#include "proof/blocks/block.hpp"
#include "proof/blocks/hubs.hpp"
#include "proof/margin.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// A path from a to b certifies (u, v) if t |ua| + path + t |bv| <= t |uv|, since the two ends are
/// then shorter pairs.
struct Proxy {
  Site a = 0;
  Site b = 0;
  double path = infinity;

  /// The left side of that, for a stretch that has its rounding margin taken off.
  template <class Space>
  double route(const KdTree<Space>& tree, const Pair& pair, double stretch) const {
    if (path == infinity) return infinity;
    const auto walk = [&](Site from, Site to) {
      return tree.space().at_most(norm_between(tree.space(), tree.point(from), tree.point(to)));
    };
    return plus_margin(path + stretch * (walk(pair.a, a) + walk(pair.b, b)));
  }

  /// Whether it serves every pair of a block, in double precision: along a line they all tie. By
  /// the triangle inequality |uv| >= |ov| - |ou|, where o is the rearmost site of the first side.
  template <class Space>
  bool serves(const KdTree<Space>& tree, const Block& block, double stretch) const {
    const auto length = [&](Site from, Site to) { return tree.pair(from, to).length; };
    const auto most = [&](NodeId side, const auto& term) {
      std::pair<double, Site> found{-infinity, 0};
      for (Site site = tree.node(side).begin; site < tree.node(side).end; ++site) {
        found = std::max(found, {term(site), site});
      }
      return found;
    };
    const Site rear = most(block.a, [&](Site u) { return length(u, b); }).second;
    const double near = most(block.a, [&](Site u) { return length(u, a) + length(rear, u); }).first;
    const double far =
        most(block.b, [&](Site v) { return length(b, v) - less_margin(length(rear, v)); }).first;
    // Places are rounded off the globe by nanometres.
    return near + path / stretch + far < (std::is_same_v<Space, Globe> ? -1e-7 : 0);
  }
};

/// The hubs that have served one block lately. A new one replaces the oldest.
class HubsAtHand {
 public:
  void clear() { added_ = 0; }

  const HubRoute& add(HubRoute hub) { return hubs_[added_++ % hubs_.size()] = std::move(hub); }

  /// The one with the shortest route for a pair, if that is below the budget.
  const HubRoute* best_for(const Pair& pair, double budget) const {
    const HubRoute* best = nullptr;
    for (std::size_t i = 0; i < std::min(added_, hubs_.size()); ++i) {
      const double route = hubs_[i].a[pair.a] + hubs_[i].b[pair.b];
      best = route < budget ? &hubs_[i] : best;
      budget = std::min(budget, route);
    }
    return best;
  }

 private:
  std::array<HubRoute, 24> hubs_;
  std::size_t added_ = 0;
};

}  // namespace geospanner::detail
