// Proving all pairs of a group of sites by one wave.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "proof/evidence.hpp"
#include "proof/floods/bundle_pairs.hpp"
#include "proof/floods/bundle_wave.hpp"
#include "proof/margin.hpp"
#include "proof/range.hpp"

namespace geospanner::detail {

/// Looks at every pair, but spends about a nanosecond on it. That beats all cunning while a site
/// has a few thousand others in reach, and wherever most pairs pass by a hair. One for each thread.
template <class Space>
class Flood {
  using Node = typename KdTree<Space>::Node;

 public:
  explicit Flood(const Evidence<Space>& evidence)
      : evidence_(evidence),
        tree_(evidence.tree),
        wave_(evidence.network),
        pairs_(tree_.point(0).size(), tree_.space().kind) {}

  /// Calls unproved(pair) for the pairs in the range that get no path within the stretch: those
  /// within a flooded node, and from it to sifted patches and to later flooded ones.
  template <class Unproved>
  void sift(NodeId id, const Range& range, double stretch, const Unproved& unproved) {
    const Node& group = tree_.node(id);
    const double per_length = steps / range.to.length;
    gather(group, range, per_length);
    wave_.start(group.begin, group.end, safe_stretch(stretch) / per_length);
    for (Site first = group.begin; first < group.end; first += BundleWave::lanes) {
      const Site count = std::min<Site>(BundleWave::lanes, group.end - first);
      pairs_.set_sources(first - group.begin, count);
      wave_.set_sources(first, first + count);
      prove(group, group.diameter * per_length / stretch, steps / stretch);
      for (const BundlePairs::Target& target : pairs_.targets()) {
        for (std::uint32_t sources = target.sources; sources != 0; sources &= sources - 1) {
          const Pair pair = tree_.pair(first + std::countr_zero(sources), target.site);
          if (!range.contains(tree_, pair) || !evidence_.border.owns(pair)) continue;
          if (evidence_.directions.pair_is_open(pair.a, pair.b)) unproved(pair);
        }
      }
    }
  }

 private:
  /// The label of a path that just serves the longest pair. It is well below `unreached`.
  static constexpr double steps = 30'000;
  /// A search for one pair takes as long as to sweep so many edges in and out.
  static constexpr double search_cost = 60;

  void gather(const Node& group, const Range& range, double per_length) {
    const Space& space = tree_.space();
    const auto centre = group.box.centre();
    const auto add = [&](const Node& node) {
      pairs_.add(node.begin, node.end, centre.size(), [&](Site site, std::size_t k) {
        return (tree_.point(site)[k] - centre[k]) * per_length;
      });
    };
    pairs_.start(group.diameter * per_length, space.least_norm(range.from.length) * per_length,
                 steps);
    add(group);
    tree_.descend([&](NodeId id) {
      const Node& node = tree_.node(id);
      if (&node == &group || !evidence_.directions.node_is_open(id)) return false;
      if (node.end <= group.begin && evidence_.patches.is_flooded(id)) return false;
      if (least_length(space, group.box, node.box) > range.to.length) return false;
      if (!node.is_leaf()) return true;
      if (greatest_length(space, group.box, node.box) >= range.from.length) add(node);
      return false;
    });
  }

  /// The sources first find each other. Then the wave goes as far as most paths do, and on for as
  /// long as the pairs that this is likely to prove are worth it. Both lengths are in labels.
  void prove(const Node& group, double diameter, double longest) {
    const int near_sweeps = !is_bundle(group) ? 2 : diameter < 0.6 * longest ? 1 : 0;
    for (int i = 0; i < near_sweeps; ++i) wave_.advance(0.4 * std::min(diameter, longest));
    double radius = longest;
    const auto advance = [&] {
      wave_.advance(radius *= 1.2);
      return static_cast<double>(pairs_.sift(wave_));
    };
    double left = advance();
    for (double hope = left / 2; hope * search_cost > static_cast<double>(wave_.edges());) {
      const double before = std::exchange(left, advance());
      hope = left * (1 - left / before) / 2;
    }
  }

  const Evidence<Space>& evidence_;
  const KdTree<Space>& tree_;
  BundleWave wave_;
  BundlePairs pairs_;
};

}  // namespace geospanner::detail
