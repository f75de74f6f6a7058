// Where one share of a point set meets the others.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "scope.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// Speaks in sites of what the peers say in numbers. A whole point set has no border: it owns all
/// pairs, shares no site and hears from nobody.
template <class Space>
class Border {
 public:
  Border(const KdTree<Space>& tree, const Scope& scope)
      : tree_(tree), share_(scope.share), peers_(scope.peers) {
    if (share_ == nullptr) return;
    sites_ = tree.sites_by_vertex();
    for (Site site = 0; site < tree.size(); ++site) {
      if (is_shared(site)) shared_.push_back(site);
    }
  }

  bool has_peers() const { return peers_ != nullptr; }

  bool owns(const Pair& pair) const {
    return share_ == nullptr || share_->roles[tree_.edge(pair).u] != Role::guest;
  }

  /// The sites that others hold too, in order. An edge matters elsewhere only if it joins two.
  std::span<const Site> shared() const { return shared_; }

  bool touches(NodeId id) const {
    const auto next = std::ranges::lower_bound(shared_, tree_.node(id).begin);
    return next != shared_.end() && *next < tree_.node(id).end;
  }

  /// The earliest of the places in the order of edges that the peers name.
  Edge earliest(const Edge& place) const {
    if (!has_peers()) return place;
    const auto after = [&](Vertex v) { return v == 0 ? 0 : share_->numbers[v - 1] + 1; };
    const WideEdge agreed = peers_->earliest(
        {place.v == 0 ? after(place.u) : share_->numbers[place.u], after(place.v), place.length});
    return {vertex_from(agreed.u), holds(agreed.u) ? vertex_from(agreed.v) : 0, agreed.length};
  }

  /// Tells the peers of pair_of(item) for each item, and returns the pairs that they tell of.
  template <class Items, class PairOf>
  std::vector<Pair> exchange(const Items& items, const PairOf& pair_of) const {
    if (!has_peers()) return {};
    std::vector<WideEdge> told;
    for (const auto& item : items) {
      const Pair pair = pair_of(item);
      if (is_shared(pair.a) && is_shared(pair.b)) {
        told.push_back(share_->in_the_whole(tree_.edge(pair)));
      }
    }
    std::vector<Pair> heard;
    for (const auto& [u, v, length] : peers_->exchange(told)) {
      if (holds(v)) heard.push_back({sites_[vertex_from(u)], sites_[vertex_from(v)], length});
    }
    return heard;
  }

 private:
  /// The first vertex with at least this number.
  Vertex vertex_from(std::uint64_t number) const {
    return static_cast<Vertex>(std::ranges::lower_bound(share_->numbers, number) -
                               share_->numbers.begin());
  }
  bool holds(std::uint64_t number) const {
    return std::ranges::binary_search(share_->numbers, number);
  }

  bool is_shared(Site site) const { return share_->roles[tree_.vertex(site)] != Role::inner; }

  const KdTree<Space>& tree_;
  const Share* share_;
  Peers* peers_;
  std::vector<Site> sites_;
  std::vector<Site> shared_;
};

}  // namespace geospanner::detail
