// The parts of the tree that a round works on, and which way each of them goes.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "parallel.hpp"
#include "proof/blocks/block.hpp"
#include "proof/floods/bundle_wave.hpp"
#include "proof/thresholds.hpp"
#include "space/kd_tree.hpp"
#include "space/sites_around.hpp"

namespace geospanner::detail {

/// The highest nodes that satisfy this are the *bundles*, whose sites fit the lanes of vector code.
bool is_bundle(const auto& node) {
  return node.is_leaf() || node.size() <= BundleWave::lanes;
}

/// A patch is a highest node that is small for the round, or a bundle. It is either *flooded*, or
/// *sifted* against the other sifted patches. A sifted patch pays rent for its searches, and is
/// flooded after all when that comes to a fraction of the price. Sparse parts of the tree *rest*
/// until the rounds come to their shortest pair.
template <class Space>
class Patches {
  using Node = typename KdTree<Space>::Node;

 public:
  Patches(const KdTree<Space>& tree, const Thresholds& thresholds)
      : tree_(tree), thresholds_(thresholds), states_(tree.node_count()) {}

  /// The lengths of the round's pairs.
  void set_scale(double shortest, double longest) {
    shortest_ = shortest;
    longest_ = longest;
  }

  bool is_patch(const Node& node) const {
    return is_bundle(node) ||
           (node.diameter < shortest_ && node.size() <= thresholds_.patch_fraction * tree_.size());
  }

  /// Calls floods(patch, sites within the radius), from several threads, for each patch that is not
  /// finished(node) or resting. It says whether the patch may be flooded from the start.
  template <class Finished, class Floods>
  void plan(double radius, const Finished& finished, const Floods& floods, NodeId id = 0) {
    const Node& node = tree_.node(id);
    State& state = states_[id];
    const bool is_finished = finished(id);
    if (!is_finished && state.shortest_pair == 0 && is_bundle(node) &&
        node.diameter > sparse * longest_) {
      state.shortest_pair = shortest_pair_at(tree_, node);
    }
    if (is_finished || is_resting(id)) {
      state.is_flooded = true;
      state.group_size = 0;
    } else if (is_patch(node)) {
      const Site middle = node.begin + node.size() / 2;
      const double reach = sites_within(tree_, middle, radius);
      // A flood costs about as much as a search of the reach for every twenty sites.
      const double price = (1 + node.size() / 20.0) * reach;
      state.credit = static_cast<std::int64_t>(thresholds_.flood_rent * price);
      state.group_size = static_cast<Site>(
          std::min({reach / 6, 512.0, thresholds_.group_fraction * tree_.size()}));
      // Around a tight cluster, nearly all that a flood would cover is too near to matter.
      const auto is_tight = [&] {
        return node.diameter < shortest_ && sites_within(tree_, middle, shortest_) > 0.9 * reach;
      };
      set_flooded(id, floods(id, reach) && !(reach > 100 && is_tight()));
    } else {
      const auto below = [&](NodeId child) {
        return [&, child] { plan(radius, finished, floods, child); };
      };
      parallel_both_if(node.size() > 256, below(tree_.left(id)), below(tree_.right(id)));
      state.shortest_pair =
          std::min(states_[tree_.left(id)].shortest_pair, states_[tree_.right(id)].shortest_pair);
      state.group_size = std::min(group_size(tree_.left(id)), group_size(tree_.right(id)));
      state.is_flooded = is_flooded(tree_.left(id)) && is_flooded(tree_.right(id));
    }
  }

  /// True only if no pair of the round has an end in the node.
  bool is_resting(NodeId id) const { return states_[id].shortest_pair > longest_; }

  /// True only if none of its open sites is sifted.
  bool is_flooded(NodeId id) const {
    return states_[id].is_flooded.load(std::memory_order_relaxed);
  }

  /// How many sites may share one wave: the more are in reach, the less their spread adds. For a
  /// patch, or a node above the patches.
  Site group_size(NodeId id) const { return states_[id].group_size; }

  /// Safe from any thread. The cost is in sites visited.
  void charge(const Block& block, std::size_t cost) {
    const auto rent = static_cast<std::int64_t>(cost / 2);
    for (const NodeId patch : {block.a, block.b}) {
      if (rent > 0 && (states_[patch].credit -= rent) < 0) set_flooded(patch, true);
    }
  }

 private:
  /// A bundle that is so many times as wide as the round's pairs are long is likely to have none.
  static constexpr double sparse = 64;

  struct State {
    /// A lower bound, or zero.
    double shortest_pair = 0;
    std::atomic<std::int64_t> credit = 0;
    std::atomic<bool> is_flooded = false;
    Site group_size = 0;
  };

  void set_flooded(NodeId patch, bool is_flooded) {
    tree_.descend(
        [&](NodeId id) {
          states_[id].is_flooded.store(is_flooded, std::memory_order_relaxed);
          return true;
        },
        patch);
  }

  const KdTree<Space>& tree_;
  Thresholds thresholds_;
  double shortest_ = 0;
  double longest_ = 0;
  std::vector<State> states_;
};

}  // namespace geospanner::detail
