// The directions in which each site still has pairs to prove.
//
// Once the cones of its witnesses cover all directions, a site is finished: no pair of it needs
// another look.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include "buffer.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "proof/blocks/block.hpp"
#include "proof/blocks/hubs.hpp"
#include "proof/cones/facing.hpp"
#include "proof/cones/rails.hpp"
#include "proof/cones/scan.hpp"
#include "proof/cones/sectors.hpp"
#include "proof/margin.hpp"
#include "proof/search/network.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

template <class Space>
class OpenDirections {
  static constexpr std::size_t D = Space::heading_dimension;
  using Point = typename Space::Point;

 public:
  OpenDirections(const KdTree<Space>& tree, const Network& network, const Hubs<Space>& hubs)
      : tree_(tree),
        network_(network),
        hubs_(hubs),
        scans_([this] { return Scan(tree_, network_); }) {}

  /// Sectors will be closed for all pairs from length `from` on, and used up to length `to`.
  void start_round(double stretch, double from, double to) {
    if (to > horizon_) reopen(to);
    demand_.stretch = safe_stretch(stretch);
    demand_.from = from;
    if constexpr (std::is_same_v<Space, Euclidean<2>>) {
      if (from > 0) Rails(tree_, network_, demand_, sites_).close_ties();
    }
  }

  /// Closes sectors of the sites below a node, where that looks worth the scans or `anyway`. Safe
  /// from several threads, for nodes that are apart.
  void narrow(NodeId id, bool anyway) {
    const auto& node = tree_.node(id);
    if (demand_.from == 0 || !node_is_open(id)) return;
    if (!anyway && !is_narrowed(id) && node.size() <= sample_size) {
      if (is_busy(node) || !scan_pays(node.begin + node.size() / 2)) return;
      anyway = true;
    }
    if (!node.is_leaf()) {
      narrow(tree_.left(id), anyway);
      narrow(tree_.right(id), anyway);
      return join_children(id);
    }
    narrowed_[id] = 1;
    nodes_[id] = {};
    Scan<Space>& scan = scans_.local();
    for (Site site = node.begin; site < node.end; ++site) {
      if (!sites_[site].empty()) update(site, sites_[site], scan);
      nodes_[id] |= sites_[site];
    }
  }

  /// Brings the nodes above those that were narrowed up to date.
  template <class IsPatch>
  void sum_up(const IsPatch& is_patch, NodeId id = 0) {
    if (!node_is_open(id) || is_patch(tree_.node(id))) return;
    parallel_both_if(
        tree_.node(id).size() > 8192, [&] { sum_up(is_patch, tree_.left(id)); },
        [&] { sum_up(is_patch, tree_.right(id)); });
    join_children(id);
  }

  /// If not, every direction is open at every site below the node.
  bool is_narrowed(NodeId id) const { return narrowed_[id] != 0; }

  bool node_is_open(NodeId id) const { return nodes_.empty() || !nodes_[id].empty(); }

  bool pair_is_open(Site a, Site b) const {
    return (histories_[a].rounds == 0 || looks_at(a, b)) &&
           (histories_[b].rounds == 0 || looks_at(b, a));
  }

  bool block_is_open(const Block& block) const {
    const auto faces = [&](NodeId from, NodeId to) {
      return !is_narrowed(from) || nodes_[from].meets(view(from, to));
    };
    return faces(block.a, block.b) && faces(block.b, block.a);
  }

  Facing<Space> facing(NodeId from, NodeId to) const {
    if (!is_narrowed(from)) return {};
    return {tree_, from, view(from, to), sites_, nodes_};
  }

 private:
  /// One site's scan decides for a node of up to so many.
  static constexpr Site sample_size = 64;

  /// The sectors in which one node lies from another.
  Sectors<D> view(NodeId from, NodeId to) const {
    return Sectors<D>::meeting(tree_.space().headings(tree_.node(from).box, tree_.node(to).box));
  }

  void join_children(NodeId id) {
    nodes_[id] = nodes_[tree_.left(id)];
    nodes_[id] |= nodes_[tree_.right(id)];
    narrowed_[id] = narrowed_[tree_.left(id)] | narrowed_[tree_.right(id)];
  }

  /// Whether many of its sites got an edge in the last round, so that more are likely to come.
  bool is_busy(const auto& node) const {
    Site count = 0;
    for (Site site = node.begin; site < node.end; ++site) {
      const auto steps = network_[site];
      count += steps.empty() || steps.back().length > demand_.from / 2 ? 1 : 0;
    }
    return 4 * count > node.size();
  }

  /// In space a scan is dear, and pays only if it finishes the site. On a surface it never does.
  bool scan_pays(Site site) {
    Sectors<D> open = Sectors<D>::all();
    scans_.local().walk(site, walk_size(site, walk_plan[0]), [&](const Witnesses<D>& witnesses) {
      open.remove(cones_of(witnesses, demand_));
      return !open.empty();
    });
    return open.fraction() <= (D == 2 ? 0.55 : 0);
  }

  std::size_t walk_size(Site site, std::size_t size) const {
    return size * (8 + 4 * network_[site].size());
  }

  bool looks_at(Site a, Site b) const {
    const Vector<D> heading = tree_.space().heading(tree_.point(a), tree_.point(b));
    if constexpr (std::is_same_v<Space, Globe>) {
      // The heading to the antipode is all rounding.
      const double chord = Euclidean<3>::length(tree_.point(a), tree_.point(b));
      if (Euclidean<2>::length(heading, {}) < 1e-6 * chord) return true;
    }
    return sites_[a].contains(heading);
  }

  /// "Shorter" has to survive rounding, so a witness must shorten a pair by several units in the
  /// last place of its length. Those that are too close for that have served only up to a horizon,
  /// and when the lengths pass it, everything is open again.
  void reopen(double length) {
    horizon_ = std::min(length * 1e11, std::max(length, 2 * tree_.node(tree_.root).diameter));
    // Points are rounded off the globe by nanometres, which a gain of ten microns does not feel.
    demand_.least_gain = std::is_same_v<Space, Globe> ? 1e-5 : 2e-15 * horizon_;
    sites_.assign(tree_.size(), Sectors<D>::all());
    nodes_.assign(tree_.node_count(), Sectors<D>::all());
    narrowed_.assign(tree_.node_count(), 0);
    histories_.assign(tree_.size(), {});
  }

  void update(Site site, Sectors<D>& open, Scan<Space>& scan) {
    const auto close = [&](const Witnesses<D>& witnesses) {
      open.remove(cones_of(witnesses, demand_));
      return !open.empty();
    };
    scan.visit_hubs(site, hubs_, close);

    History& history = histories_[site];
    const std::size_t degree = network_[site].size();
    if (history.degree != degree % 256) history = {static_cast<std::uint8_t>(degree), 0};
    if (history.rounds == walk_plan.size()) return;
    const std::size_t size = walk_plan[history.rounds++];
    if (size == 0 || open.empty()) return;
    const Sectors<D> before = open;
    scan.walk(site, walk_size(site, size), close);
    if (open == before) history.rounds = walk_plan.size();
  }

  /// The size of a site's walk in each round since it last got an edge. The late one is for the
  /// same near witnesses, whose cones have widened by then. A walk that closes nothing is the last.
  static constexpr std::array<std::size_t, 6> walk_plan{2, 3, 4, 0, 0, 5};

  struct History {
    std::uint8_t degree = 0;
    /// Zero only before its first scan.
    std::uint8_t rounds = 0;
  };

  const KdTree<Space>& tree_;
  const Network& network_;
  const Hubs<Space>& hubs_;
  Buffer<Sectors<D>> sites_;
  /// The union over each node's sites.
  Buffer<Sectors<D>> nodes_;
  std::vector<std::uint8_t> narrowed_;
  std::vector<History> histories_;
  PerThread<Scan<Space>> scans_;
  Demand demand_;
  double horizon_ = 0;
};

/// Where witnesses certify no simple cones, every direction stays open.
template <class Space>
requires(Space::heading_dimension == 0) class OpenDirections<Space> {
 public:
  OpenDirections(const KdTree<Space>&, const Network&, const Hubs<Space>&) {}
  static void start_round(double, double, double) {}
  static void narrow(NodeId, bool) {}
  static void sum_up(const auto&) {}
  static bool is_narrowed(NodeId) { return false; }
  static bool node_is_open(NodeId) { return true; }
  static bool pair_is_open(Site, Site) { return true; }
  static bool block_is_open(const Block&) { return true; }
  static FacingEverywhere facing(NodeId, NodeId) { return {}; }
};

}  // namespace geospanner::detail
