// Blocks: all pairs between two nodes of the tree.
#pragma once

#include <utility>

#include "proof/range.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

struct Block {
  NodeId a = 0;
  NodeId b = 0;

  /// False if no pair has a length in the range.
  template <class Space>
  bool meets(const KdTree<Space>& tree, const Range& range) const {
    const auto& one = tree.node(a).box;
    const auto& other = tree.node(b).box;
    return least_length(tree.space(), one, other) <= range.to.length &&
           greatest_length(tree.space(), one, other) >= range.from.length;
  }

  /// Cuts the wider side in two, unless it is_whole(node), and puts the shorter pairs first. One
  /// side must not be whole.
  template <class Space, class IsWhole>
  std::pair<Block, Block> split(const KdTree<Space>& tree, const IsWhole& is_whole) const {
    const auto& one = tree.node(a);
    const auto& other = tree.node(b);
    const bool cuts_a = is_whole(other) || (!is_whole(one) && one.diameter >= other.diameter);
    const std::size_t axis = (cuts_a ? one : other).box.longest_axis();
    std::pair halves = cuts_a ? std::pair{Block{tree.left(a), b}, Block{tree.right(a), b}}
                              : std::pair{Block{a, tree.left(b)}, Block{a, tree.right(b)}};
    const bool b_is_above =
        other.box.low[axis] + other.box.high[axis] > one.box.low[axis] + one.box.high[axis];
    if (cuts_a == b_is_above) std::swap(halves.first, halves.second);
    return halves;
  }
};

}  // namespace geospanner::detail
