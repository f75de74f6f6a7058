// The components of a growing forest, for each site and for each node of the tree.
#pragma once

#include <atomic>

#include "buffer.hpp"
#include "parallel.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

inline constexpr Site no_site = ~Site{0};

/// A component is named by one of its sites.
template <class Space>
class Components {
 public:
  /// Each site is on its own.
  explicit Components(const KdTree<Space>& tree)
      : tree_(tree), of_site_(tree.size()), of_node_(tree.node_count()), parent_(tree.size()) {
    parallel_each(tree.size(), 1 << 14, [&](Site site) { of_site_[site] = parent_[site] = site; });
    relabel();
  }

  Site of(Site site) const { return of_site_[site]; }
  /// The component of all of a node's sites, or no_site.
  Site of_node(NodeId id) const { return of_node_[id]; }

  /// Takes effect at relabel(). Calls for different components may run at once, and must not
  /// close a cycle.
  void merge(Site component, Site into) { parent_[component] = into; }

  void relabel(NodeId id = KdTree<Space>::root) {
    const auto& node = tree_.node(id);
    if (node.is_leaf()) {
      bool alike = true;
      for (Site site = node.begin; site < node.end; ++site) {
        of_site_[site] = root_of(of_site_[site]);
        alike &= of_site_[site] == of_site_[node.begin];
      }
      of_node_[id] = alike ? of_site_[node.begin] : no_site;
      return;
    }
    const NodeId left = tree_.left(id);
    const NodeId right = tree_.right(id);
    parallel_both_if(
        node.size() > 1 << 12, [&] { relabel(left); }, [&] { relabel(right); });
    of_node_[id] = of_node_[left] == of_node_[right] ? of_node_[left] : no_site;
  }

 private:
  /// Threads shorten paths as they go. Whichever write wins, a parent is still an ancestor.
  Site root_of(Site component) {
    const auto parent = [&](Site site) { return std::atomic_ref(parent_[site]); };
    while (true) {
      const Site above = parent(component).load(std::memory_order_relaxed);
      const Site next = parent(above).load(std::memory_order_relaxed);
      if (above == next) return above;
      parent(component).store(next, std::memory_order_relaxed);
      component = next;
    }
  }

  const KdTree<Space>& tree_;
  Buffer<Site> of_site_;
  Buffer<Site> of_node_;
  Buffer<Site> parent_;
};

}  // namespace geospanner::detail
