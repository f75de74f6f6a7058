// The search for the witnesses of one site.
#pragma once

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

#include "proof/blocks/hubs.hpp"
#include "proof/cones/witnesses.hpp"
#include "proof/search/network.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// Hands witnesses to use(batch), sixteen at a time. One for each thread.
template <class Space>
class Scan {
  static constexpr std::size_t D = Space::heading_dimension;
  static constexpr std::size_t batch = Cones<D>::count;

 public:
  Scan(const KdTree<Space>& tree, const Network& network) : tree_(tree), network_(network) {}

  /// Follows up to `most` walks from the site, breadth first, while `use` returns true. Any path
  /// makes a witness, so it need not know which sites it has seen: it only never turns straight
  /// back.
  template <class Use>
  void walk(Site site, std::size_t most, const Use& use) {
    walks_.resize(std::max(walks_.size(), most + 1 + widest));
    walks_[0] = {0, site, site};
    std::size_t found = network_[site].empty() ? 0 : 1;
    for (std::size_t next = 0, used = 1; used + batch <= most + 1;) {
      const std::size_t wanted = used + batch;
      for (; next < found && found < wanted; ++next) found = extend(walks_[next], found);
      if (used >= found) return;
      witnesses_.count = std::min(found, wanted) - used;
      for (std::size_t i = 0; i < witnesses_.count; ++i, ++used) {
        set(i, site, walks_[used].end, walks_[used].length);
      }
      if (!use(witnesses_)) return;
    }
  }

  /// The hubs that reach a site are its witnesses too, and see much further than a walk.
  template <class Use>
  void visit_hubs(Site site, const Hubs<Space>& hubs, const Use& use) {
    witnesses_.count = 0;
    hubs.for_each_hub_of(site, [&](Site hub, double path) {
      set(witnesses_.count, site, hub, path);
      if (++witnesses_.count < batch) return;
      use(witnesses_);
      witnesses_.count = 0;
    });
    if (witnesses_.count > 0) use(witnesses_);
  }

 private:
  struct Walk {
    double length;
    Site end;
    Site before;
  };

  /// The most edges of one site that are followed.
  static constexpr std::size_t widest = 1024;

  std::size_t extend(const Walk walk, std::size_t found) {
    const auto steps = network_[walk.end];
    const auto take = [&](const Network::Step& step, bool exists) {
      walks_[found] = {walk.length + step.length, step.to, walk.end};
      found += static_cast<std::size_t>(exists) & static_cast<std::size_t>(step.to != walk.before);
    };
    // Most sites have up to four edges, and a loop of unknown length ends on a mispredicted branch.
    for (std::size_t i = 0; i < 4; ++i)
      take(steps[std::min(i, steps.size() - 1)], i < steps.size());
    for (std::size_t i = 4; i < std::min(steps.size(), widest); ++i) take(steps[i], true);
    return found;
  }

  void set(std::size_t i, Site site, Site witness, double path) {
    const Space& space = tree_.space();
    const auto& u = tree_.point(site);
    const auto& w = tree_.point(witness);
    const Vector<D> heading = space.heading(u, w);
    for (std::size_t k = 0; k < D; ++k) witnesses_.heading[k][i] = heading[k];
    witnesses_.path[i] = path;
    if constexpr (std::is_same_v<Space, Globe>) {
      witnesses_.distance[i] = space.at_most(norm_between(space, u, w));
    }
  }

  const KdTree<Space>& tree_;
  const Network& network_;
  std::vector<Walk> walks_;
  Witnesses<D> witnesses_;
};

}  // namespace geospanner::detail
