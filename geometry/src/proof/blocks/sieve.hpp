// Finds the pairs of a block that have no short path, without looking at most of the others.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <random>
#include <utility>
#include <vector>

#include "proof/blocks/block_frame.hpp"
#include "proof/blocks/pair_sieve.hpp"
#include "proof/judge.hpp"

namespace geospanner::detail {

/// Drops sites by length, by direction, by hub and by proxy, splits what is left, and searches for
/// a pair only when nothing at hand proves it. One for each thread.
template <class Space>
class Sieve {
 public:
  Sieve(Evidence<Space>& evidence, Prover<Space>& prover)
      : directions_(evidence.directions),
        tree_(evidence.tree),
        pairs_(evidence, prover),
        frame_(evidence.tree) {}

  /// Each side lies within one patch, or both are the same bundle.
  void sift(const Block& block, Judge& judge) {
    judge_ = &judge;
    pairs_.start(judge);
    if (block.meets(tree_, judge.range())) enter(block);
  }

 private:
  /// How many routes are tried on a part before it is split.
  static constexpr int most_routes = 3;
  /// No more pairs than this are taken one by one.
  static constexpr std::size_t few_pairs = 192;

  bool is_smallest(const Block& block) const {
    return is_bundle(tree_.node(block.a)) && is_bundle(tree_.node(block.b));
  }

  /// Calls visit(half) for the halves that meet the range.
  template <class Visit>
  void for_each_half(const Block& block, const Visit& visit) {
    auto [one, other] = block.split(tree_, [](const auto& node) { return is_bundle(node); });
    // Once a failure has ended the range, each earlier failure costs a search. Tied pairs may come
    // in just the wrong order; in a random one, few of them are the earliest so far.
    if (pairs_.has_failed() && coin_() % 2 == 0) std::swap(one, other);
    for (const Block& half : {one, other}) {
      if (half.meets(tree_, judge_->range())) visit(half);
    }
  }

  /// A block is not worth a frame where few of its sites face the other side.
  void enter(const Block& block) {
    judge_->keep_going();
    const bool few_in_a = directions_.facing(block.a, block.b).list_if_few(in_a_);
    if (few_in_a && in_a_.empty()) return;
    const bool few_in_b = directions_.facing(block.b, block.a).list_if_few(in_b_);
    if (few_in_b && in_b_.empty()) return;
    if (few_in_a && few_in_b && in_a_.size() * in_b_.size() <= few_pairs) {
      for (const Site u : in_a_) {
        for (const Site v : in_b_) {
          if (block.a != block.b || u < v) pairs_.sift(tree_.pair(u, v));
        }
      }
      return pairs_.finish();
    }
    if (few_in_a && few_in_b && !is_smallest(block)) {
      return for_each_half(block, [&](const Block& half) { enter(half); });
    }
    sift(frame_.frame(block, judge_->range().to.length), block);
  }

  void sift(const Part& whole, const Block& block) {
    judge_->keep_going();
    Part part;
    if (!frame_.narrow(whole, block, judge_->range().to.length, part) ||
        !directions_.facing(block.a, block.b).mark(part.a.leads) ||
        !directions_.facing(block.b, block.a).mark(part.b.leads)) {
      return;
    }
    if (is_separated(block) && !certify(part)) return;
    if (is_smallest(block)) return sift_pairs(part);
    for_each_half(block, [&](const Block& half) {
      if (directions_.block_is_open(half)) sift(part, half);
    });
  }

  /// Whether the sides are small enough, for their distance, that one path may serve them.
  bool is_separated(const Block& block) const {
    const auto& a = tree_.node(block.a);
    const auto& b = tree_.node(block.b);
    return a.diameter + b.diameter < 1.1 * estimate(tree_.space(), a.box.centre(), b.box.centre());
  }

  Pair pair_of(const Part& part, std::size_t in_a, std::size_t in_b) const {
    return tree_.pair(tree_.node(part.block.a).begin + static_cast<Site>(in_a),
                      tree_.node(part.block.b).begin + static_cast<Site>(in_b));
  }

  void set_costs(const Part& part, const KnownRoute& route) {
    const double stretch = safe_stretch(judge_->least_stretch());
    if (route.hub != nullptr) return frame_.set_route(part, *route.hub, stretch);
    frame_.set_route(part, *route.proxy, stretch);
  }

  /// The frame's single precision cannot show that.
  bool serves_by_a_tie(const Proxy& proxy, const Pair& front, const Block& block) const {
    const double stretch = safe_stretch(judge_->least_stretch());
    return is_tie(proxy.route(tree_, front, stretch), stretch * front.length) &&
           proxy.serves(tree_, block, stretch);
  }

  /// Applies a route for the pair at the two fronts, which is worth a search, and then one for the
  /// pair that the last route served worst. False if no pair is left.
  bool certify(const Part& part) {
    const Pair front = pair_of(part, foremost(part.a), foremost(part.b));
    KnownRoute route = pairs_.known_route(front);
    if (!route) route = pairs_.searched_route(front, part.a.size * part.b.size);
    if (route.proxy != nullptr && serves_by_a_tie(*route.proxy, front, part.block)) return false;
    for (int routes = 1; route; ++routes) {
      set_costs(part, route);
      if (!drop_served(part.a, part.b, part.base)) return false;
      if (routes == most_routes) break;
      const KnownRoute next = pairs_.known_route(pair_of(part, dearest(part.a), dearest(part.b)));
      if (next == std::exchange(route, next)) break;
    }
    return true;
  }

  /// Every route that proves one pair of two bundles is tried on all their others.
  void sift_pairs(const Part& part) {
    frame_.open_pairs(part, judge_->range(), grid_);
    if (part.block.a == part.block.b) {
      for (std::size_t row = 0; row < part.b.size; ++row) grid_.keep(row, (1U << row) - 1);
    }
    while (grid_.rows() != 0) {
      const int row = std::countr_zero(grid_.rows());
      const std::uint32_t partners = grid_.partners(row);
      grid_.keep(row, partners - 1);
      if (const KnownRoute route = pairs_.sift(pair_of(part, std::countr_zero(partners), row))) {
        set_costs(part, route);
        grid_.close_served(part.a, part.b);
      }
    }
    pairs_.finish();
  }

  const OpenDirections<Space>& directions_;
  const KdTree<Space>& tree_;
  Judge* judge_ = nullptr;
  PairSieve<Space> pairs_;
  BlockFrame<Space> frame_;
  PairGrid grid_;
  std::vector<Site> in_a_;
  std::vector<Site> in_b_;
  std::minstd_rand coin_;
};

}  // namespace geospanner::detail
