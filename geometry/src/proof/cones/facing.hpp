// The sites of one node that have an open direction towards another.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "proof/blocks/columns.hpp"
#include "proof/cones/sectors.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

template <class Space>
class Facing {
  using Open = Sectors<Space::heading_dimension>;

 public:
  /// Stands for all sites of any node.
  Facing() = default;

  /// `view` holds the sectors in which the other node lies. The spans hold the open sectors of all
  /// the tree's sites and nodes.
  Facing(const KdTree<Space>& tree, NodeId node, const Open& view, std::span<const Open> sites,
         std::span<const Open> nodes)
      : tree_(&tree), node_(node), view_(view), sites_(sites), nodes_(nodes) {}

  /// Marks the node's other sites as proved. False if none is left.
  bool mark(float* leads) const {
    if (tree_ == nullptr) return true;
    const auto& node = tree_->node(node_);
    bool any = false;
    for (const Open& open : sites_.subspan(node.begin, node.size())) {
      *leads += open.meets(view_) ? 0 : proved_lead;
      any |= *leads++ > all_proved;
    }
    return any;
  }

  /// Lists them, unless they are more than a few and more than a small fraction of the node.
  bool list_if_few(std::vector<Site>& sites) const {
    if (tree_ == nullptr) return false;
    const std::size_t few = std::max<std::size_t>(24, tree_->node(node_).size() / 6);
    sites.clear();
    const auto list = [&](NodeId id) {
      const auto& node = tree_->node(id);
      if (sites.size() > few || !nodes_[id].meets(view_)) return false;
      if (node.size() > 4 * tree_->leaf_size) return true;
      std::size_t count = sites.size();
      sites.resize(count + node.size());
      for (Site site = node.begin; site < node.end; ++site) {
        sites[count] = site;
        count += sites_[site].meets(view_) ? 1 : 0;
      }
      sites.resize(count);
      return false;
    };
    tree_->descend(list, node_);
    return sites.size() <= few;
  }

 private:
  const KdTree<Space>* tree_ = nullptr;
  NodeId node_ = 0;
  Open view_;
  std::span<const Open> sites_;
  std::span<const Open> nodes_;
};

/// In a space without sectors.
struct FacingEverywhere {
  static bool mark(float*) { return true; }
  static bool list_if_few(std::vector<Site>&) { return false; }
};

}  // namespace geospanner::detail
