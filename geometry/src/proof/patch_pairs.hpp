// The walk over pairs of tree nodes that finds the blocks of one round.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "parallel.hpp"
#include "proof/blocks/block.hpp"
#include "proof/evidence.hpp"

namespace geospanner::detail {

/// Calls visit(block), from several threads, for each pair of sifted patches that may hold a pair
/// with a length in the range and in a direction that is open at both ends. A bundle pairs with
/// itself.
template <class Space, class Visit>
void for_each_sifted_block(const Evidence<Space>& evidence, const Range& range, const Visit& visit,
                           const Block& block = {}) {
  const KdTree<Space>& tree = evidence.tree;
  const auto [a, b] = block;
  if (evidence.patches.is_flooded(a) || evidence.patches.is_flooded(b)) return;
  if (!block.meets(tree, range) || !evidence.directions.block_is_open(block)) return;
  const auto is_patch = [&](const auto& node) { return evidence.patches.is_patch(node); };
  if (is_patch(tree.node(a)) && is_patch(tree.node(b))) return visit(block);

  const auto descend = [&](const Block& part) {
    return [&, part] { for_each_sifted_block(evidence, range, visit, part); };
  };
  if (a != b) {
    const auto [one, other] = block.split(tree, is_patch);
    return parallel_both(descend(one), descend(other));
  }
  const NodeId left = tree.left(a);
  const NodeId right = tree.right(a);
  parallel_both(
      [&] {
        parallel_both(descend({left, left}), descend({right, right}));
      },
      descend({left, right}));
}

/// Calls visit(node), from several threads, for the open groups of flooded sites that share a wave.
template <class Space, class Visit>
void for_each_flooded_group(const Evidence<Space>& evidence, const Visit& visit, NodeId id = 0,
                            std::optional<Site> size_in_patch = {}) {
  const KdTree<Space>& tree = evidence.tree;
  const auto& node = tree.node(id);
  if (!evidence.directions.node_is_open(id) || evidence.patches.is_resting(id)) return;
  const Site size = size_in_patch.value_or(evidence.patches.group_size(id));
  if (evidence.patches.is_flooded(id) && (node.size() <= size || is_bundle(node))) return visit(id);
  if (evidence.patches.is_patch(node)) {
    if (!evidence.patches.is_flooded(id)) return;
    size_in_patch = size;
  }
  const auto below = [&](NodeId child) {
    return [&, child] { for_each_flooded_group(evidence, visit, child, size_in_patch); };
  };
  parallel_both(below(tree.left(id)), below(tree.right(id)));
}

/// Where the first round ends: at about the spacing of the densest leaves.
template <class Space>
double first_round_length(const KdTree<Space>& tree) {
  double least = tree.node(tree.root).diameter;
  for (const NodeId id : tree.leaves()) {
    const auto& leaf = tree.node(id);
    if (leaf.size() > std::min(tree.leaf_size / 2, tree.size() - 1))
      least = std::min(least, leaf.diameter);
  }
  return least * 0.4;
}

/// The fraction of the work that is done when rounds from `first` to `last` have come to `length`:
/// the mean of the fraction of sites that are finished and the fraction of doublings that are past.
template <class Space>
double progress(const Evidence<Space>& evidence, double first, double length, double last) {
  if (length <= first) return 0;
  const KdTree<Space>& tree = evidence.tree;
  double finished = 0;
  tree.descend([&](NodeId id) {
    const bool open = evidence.directions.node_is_open(id);
    if (!open) finished += tree.node(id).size();
    return open && tree.node(id).size() > tree.size() / 4096;
  });
  const double doublings = std::log(length / first) / std::log(last / first);
  return (finished / tree.size() + doublings) / 2;
}

}  // namespace geospanner::detail
