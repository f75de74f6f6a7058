// Borůvka's algorithm: in each phase every component takes its exit, the first edge that leaves it.
// The order of edges is total, so this is the very tree that Kruskal's algorithm finds.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "buffer.hpp"
#include "geospanner/large_vector.hpp"
#include "mst/components.hpp"
#include "mst/outsider_search.hpp"
#include "mst/shortlists.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"

namespace geospanner::detail {

template <class Space>
class Boruvka {
 public:
  Boruvka(const KdTree<Space>& tree, ProgressMeter& meter)
      : tree_(tree),
        meter_(meter),
        shortlists_(find_shortlists(tree, meter, shortlists_fraction)),
        components_(tree),
        outsiders_(tree.size()),
        exits_(tree.size()),
        edges_(large_vector<Edge>(tree.size())),
        regions_(tree.cut([](const auto& node) { return node.size() <= region_size; })) {
    edges_.resize(tree.size());
    each_site([&](Site site) { outsiders_[site] = {.length = 0, .site = no_site, .joined = 0}; });
  }

  /// In no order.
  EdgeList run() && {
    for (double left = 1 - shortlists_fraction; components_.of_node(tree_.root) == no_site;
         left /= 2) {
      each_site([&](Site site) { exits_[site] = no_site; });
      each_site([&](Site site) { consult_shortlist(site); });
      parallel_each(regions_.size(), 1, [&](std::size_t i) {
        meter_.report(1 - left);
        OutsiderSearch search(tree_, components_);
        search_from(regions_[i], search);
      });
      each_site([&](Site site) { take_exit(site); });
      components_.relabel();
    }
    // The one component that is left has taken no edge.
    edges_[components_.of_node(tree_.root)] = edges_.back();
    edges_.pop_back();
    return std::move(edges_);
  }

 private:
  /// Of the time.
  static constexpr double shortlists_fraction = 0.5;
  /// The most sites in one task.
  static constexpr Site region_size = 1024;

  /// A site's nearest site in another component. Components only grow, so when that site is not
  /// known, or has joined, the length is still a lower bound.
  struct Outsider {
    double length;
    Site site;
    /// So many of the shortlist are in the site's own component, or of no more use.
    std::uint32_t joined;
  };

  template <class Body>
  void each_site(const Body& body) const {
    parallel_each(tree_.size(), region_size,
                  [&](std::size_t site) { body(static_cast<Site>(site)); });
  }

  Pair way_out(Site site) const { return {site, outsiders_[site].site, outsiders_[site].length}; }

  /// The length of the best exit so far.
  double bound(Site component) {
    const Site site = std::atomic_ref(exits_[component]).load(std::memory_order_acquire);
    return site == no_site ? infinity : outsiders_[site].length;
  }

  /// The outsider of `site` must stay as it is for the rest of the phase: other threads read it.
  void propose(Site site) {
    const std::atomic_ref exit(exits_[components_.of(site)]);
    Site rival = exit.load(std::memory_order_acquire);
    while ((rival == no_site || tree_.precedes(way_out(site), way_out(rival))) &&
           !exit.compare_exchange_weak(rival, site, std::memory_order_acq_rel)) {
    }
  }

  /// An outsider on the list is the nearest of all if the list goes on beyond it.
  void consult_shortlist(Site site) {
    Outsider& outsider = outsiders_[site];
    const auto is_outside = [&](Site other) {
      return components_.of(other) != components_.of(site);
    };
    if (outsider.site != no_site && is_outside(outsider.site)) return propose(site);
    outsider.site = no_site;

    const Shortlist& list = shortlists_[site];
    if (outsider.joined == list.size()) return;
    while (outsider.joined + 1 < list.size() && !is_outside(list[outsider.joined].site())) {
      ++outsider.joined;
    }
    Pair best{site, no_site, infinity};
    double least = 0;
    for (std::size_t i = outsider.joined; i < list.size(); ++i) {
      least = tree_.space().at_least(list[i].distance());
      if (least > best.length) return record(best);
      if (is_outside(list[i].site())) try_outsider(tree_, best, list[i].site());
    }
    outsider.joined = list.size();
    outsider.length = std::max(outsider.length, least);
  }

  void record(const Pair& best) {
    outsiders_[best.a].site = best.b;
    outsiders_[best.a].length = best.length;
    if (best.b != no_site) propose(best.a);
  }

  /// Whether a site whose outsider is not known could still give an exit of at most `limit`.
  bool is_open(Site site, double limit) const {
    return outsiders_[site].site == no_site && outsiders_[site].length <= limit;
  }

  /// Whether no site of a node that lies in one component can give that component's exit.
  bool is_interior(NodeId id, const OutsiderSearch<Space>& search) {
    const double limit = bound(components_.of_node(id));
    for (Site site = tree_.node(id).begin; site < tree_.node(id).end; ++site) {
      if (is_open(site, limit)) return !search.any_within(id, limit);
    }
    return true;
  }

  /// Searches the tree for the sites that their shortlists have left open.
  void search_from(NodeId id, OutsiderSearch<Space>& search) {
    if (components_.of_node(id) != no_site && is_interior(id, search)) return;
    const auto& node = tree_.node(id);
    if (!node.is_leaf()) {
      search_from(tree_.left(id), search);
      search_from(tree_.right(id), search);
      return;
    }
    for (Site site = node.begin; site < node.end; ++site) {
      const double limit = bound(components_.of(site));
      if (is_open(site, limit)) record(search.nearest(id, site, limit));
    }
  }

  void take_exit(Site component) {
    const Site site = exits_[component];
    if (site == no_site) return;
    const Site other = components_.of(outsiders_[site].site);
    // Two components that choose each other choose the same edge, and there is no other cycle.
    if (component < other && components_.of(outsiders_[exits_[other]].site) == component) return;
    components_.merge(component, other);
    edges_[component] = tree_.edge(way_out(site));
  }

  const KdTree<Space>& tree_;
  ProgressMeter& meter_;
  Buffer<Shortlist> shortlists_;
  Components<Space> components_;
  Buffer<Outsider> outsiders_;
  /// For each component, the site whose outsider gives the best exit so far.
  Buffer<Site> exits_;
  /// For each component that has joined another, the edge by which it did.
  EdgeList edges_;
  std::vector<NodeId> regions_;
};

}  // namespace geospanner::detail
