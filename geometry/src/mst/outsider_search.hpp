// Searching the tree for outsiders: the sites of other components than one's own.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "dijkstra.hpp"
#include "mst/components.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// Makes `other` the end of `best` if that edge comes first. With no end yet, `best` is a bound.
template <class Space>
void try_outsider(const KdTree<Space>& tree, Pair& best, Site other) {
  const Pair pair = tree.pair(best.a, other);
  if (best.b == no_site ? pair.length <= best.length : tree.precedes(pair, best)) best = pair;
}

template <class Space>
class OutsiderSearch {
  using Node = typename KdTree<Space>::Node;

 public:
  OutsiderSearch(const KdTree<Space>& tree, const Components<Space>& components)
      : tree_(tree), components_(components) {}

  /// Whether a leaf with outsiders lies within `bound` of a node that is all of one component.
  bool any_within(NodeId from, double bound, NodeId id = KdTree<Space>::root) const {
    if (components_.of_node(id) == components_.of_node(from)) return false;
    const Node& node = tree_.node(id);
    if (least_length(tree_.space(), tree_.node(from).box, node.box) > bound) return false;
    return node.is_leaf() || any_within(from, bound, tree_.left(id)) ||
           any_within(from, bound, tree_.right(id));
  }

  /// The first edge from a site of `leaf` to an outsider, if one is no longer than `bound`.
  /// Searches outwards: the leaf first, then the siblings of its ancestors.
  Pair nearest(NodeId leaf, Site site, double bound) {
    if (leaf != leaf_) list_surroundings(leaf);
    Pair best{site, no_site, bound};
    for (const Surrounding& surrounding : surroundings_) {
      if (surrounding.least > best.length) break;
      search(surrounding.node, best);
    }
    return best;
  }

 private:
  /// A node that is searched from a leaf, and a lower bound on its distance from the leaf.
  struct Surrounding {
    NodeId node;
    double least;
  };

  /// Nearest first.
  void list_surroundings(NodeId leaf) {
    leaf_ = leaf;
    surroundings_.clear();
    const auto& box = tree_.node(leaf).box;
    for (NodeId id = tree_.root; id != leaf;) {
      const bool on_left = leaf < tree_.right(id);
      const NodeId sibling = on_left ? tree_.right(id) : tree_.left(id);
      surroundings_.push_back({sibling, least_length(tree_.space(), box, tree_.node(sibling).box)});
      id = on_left ? tree_.left(id) : tree_.right(id);
    }
    surroundings_.push_back({leaf, 0});
    std::ranges::reverse(surroundings_);
    std::ranges::sort(surroundings_, {}, &Surrounding::least);
  }

  /// Improves best.b with the sites below a node.
  void search(NodeId top, Pair& best) const {
    const auto& point = tree_.point(best.a);
    const Site own = components_.of(best.a);
    if (components_.of_node(top) == own) return;
    const auto visit = [&](NodeId id, double least) {
      if (least > best.length || components_.of_node(id) == own) return false;
      if (tree_.node(id).is_leaf()) search_leaf(tree_.node(id), best);
      return true;
    };
    tree_.descend_towards(point, visit, top,
                          least_length(tree_.space(), point, tree_.node(top).box));
  }

  /// Finds the least norm first, which takes no branch, and then looks closely at those near it.
  void search_leaf(const Node& leaf, Pair& best) const {
    const Space& space = tree_.space();
    const Site own = components_.of(best.a);
    constexpr std::array<double, 2> penalty{0, infinity};
    std::array<double, KdTree<Space>::leaf_size> norms;
    double least = infinity;
    for (Site i = 0; i < leaf.size(); ++i) {
      norms[i] = norm_between(space, tree_.point(best.a), tree_.point(leaf.begin + i)) +
                 penalty[components_.of(leaf.begin + i) == own ? 1 : 0];
      least = std::min(least, norms[i]);
    }
    if (least == infinity || space.at_least(least) > best.length) return;
    for (Site i = 0; i < leaf.size(); ++i) {
      // On the globe, nearly equal norms may swap.
      if (norms[i] <= least * (1 + 1e-7)) try_outsider(tree_, best, leaf.begin + i);
    }
  }

  const KdTree<Space>& tree_;
  const Components<Space>& components_;
  std::optional<NodeId> leaf_;
  std::vector<Surrounding> surroundings_;
};

}  // namespace geospanner::detail
