// Tiles: the parts of the tree in which pairs are decided independently.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// The highest nodes whose sites and edges fit a core's own cache, and four or more of them.
class Tiles {
 public:
  template <class Space>
  Tiles(const KdTree<Space>& tree, std::size_t most_sites)
      : most_sites_(static_cast<Site>(std::min<std::size_t>(tree.size() / 4, most_sites))) {
    for (const NodeId id : tree.cut([&](const auto& node) { return is_tile(node); })) {
      ends_.push_back(tree.node(id).end);
    }
    for (Site site = 0, tile = 0; site < tree.size(); site += stride) {
      while (ends_[tile] <= site) ++tile;
      first_tile_.push_back(tile);
    }
  }

  bool is_tile(const auto& node) const { return node.is_leaf() || node.size() <= most_sites_; }
  std::size_t size() const { return ends_.size(); }

  std::size_t of(Site site) const {
    std::size_t tile = first_tile_[site / stride];
    while (ends_[tile] <= site) ++tile;
    return tile;
  }

 private:
  static constexpr Site stride = 256;

  Site most_sites_;
  std::vector<Site> ends_;
  /// The tile of every stride-th site.
  std::vector<Site> first_tile_;
};

/// Pairs, each filed under the tiles of both its ends.
class LinksByTile {
 public:
  explicit LinksByTile(const Tiles& tiles) : tiles_(&tiles), links_(tiles.size()) {}

  void add(Site a, Site b) {
    const std::size_t one = tiles_->of(a);
    const std::size_t other = tiles_->of(b);
    links_[one].push_back({a, b});
    if (other != one) links_[other].push_back({a, b});
  }

  std::vector<std::vector<Link>>& lists() { return links_; }

 private:
  const Tiles* tiles_;
  std::vector<std::vector<Link>> links_;
};

}  // namespace geospanner::detail
