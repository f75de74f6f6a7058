// What all threads know about a network.
#pragma once

#include <algorithm>

#include "proof/blocks/hubs.hpp"
#include "proof/border.hpp"
#include "proof/cones/open_directions.hpp"
#include "proof/patches.hpp"
#include "proof/search/network.hpp"
#include "proof/search/recent_witnesses.hpp"
#include "proof/thresholds.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

template <class Space>
struct Evidence {
  Evidence(const KdTree<Space>& kd_tree, const Network& edges, const Thresholds& sizes,
           const Scope& scope)
      : tree(kd_tree),
        network(edges),
        thresholds(sizes),
        border(kd_tree, scope),
        patches(kd_tree, sizes),
        hubs(kd_tree, patches, sizes.hub_allowance),
        directions(kd_tree, edges, hubs),
        witnesses(kd_tree) {}

  /// Prepares for the pairs with lengths from `from` to `to`. The last round's hubs serve as
  /// witnesses before they are forgotten. Calls keep_going() often, from several threads.
  void start_round(double stretch, double from, double to, const auto& keep_going) {
    directions.start_round(stretch, from, to);
    patches.set_scale(from, to);
    const auto finished = [&](NodeId id) { return !directions.node_is_open(id); };
    patches.plan(to * std::max(1.0, stretch / 2), finished, [&](NodeId patch, double reach) {
      keep_going();
      constexpr bool is_flat = Space::heading_dimension == 2;
      const double scans = reach / thresholds.scan_reach;
      if (scans >= (is_flat ? 1 : 10)) directions.narrow(patch, is_flat && scans > 15);
      return floods_pay && !directions.is_narrowed(patch) && reach <= flood_reach(stretch);
    });
    directions.sum_up([&](const auto& node) { return patches.is_patch(node); });
    hubs.reset(to);
  }

  double flood_reach(double stretch) const {
    const auto dimension = static_cast<double>(tree.point(0).size());
    return thresholds.flood_reach * std::clamp(0.5 / (stretch - 1), 1.0, 16.0) *
           std::clamp(4 * (dimension - 3), 1.0, 16.0);
  }

  const KdTree<Space>& tree;
  const Network& network;
  const Thresholds thresholds;
  const Border<Space> border;
  Patches<Space> patches;
  Hubs<Space> hubs;
  OpenDirections<Space> directions;
  RecentWitnesses<Space> witnesses;
  /// If not, a patch is flooded only once its searches have cost as much.
  bool floods_pay = true;
};

}  // namespace geospanner::detail
