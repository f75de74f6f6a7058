// What the greedy rule asks of the sieve, and when it gives up on a block.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "greedy/gaps.hpp"
#include "greedy/task.hpp"
#include "proof/blocks/sieve.hpp"
#include "proof/pulse.hpp"

namespace geospanner::detail {

/// All pairs of a range are asked about the network as it was at the start of the range. Cheap
/// failures are noted one by one. At a dear one the block's range ends, so the sieve only goes on
/// to look for an earlier failure, and the rest of the block is postponed. One for each thread.
template <class Space>
class GreedyJudge final : public Judge {
 public:
  /// `rule` is the question that each pair is asked.
  GreedyJudge(Evidence<Space>& evidence, Prover<Space>& prover, const Question& rule,
              const Pulse& pulse)
      : tree_(evidence.tree),
        border_(evidence.border),
        rule_(rule),
        pulse_(pulse),
        gaps_(tree_),
        sieve_(evidence, prover) {}

  /// Appends what is left of a block to `tasks`.
  void sift(const Block& block, const Range& range, std::vector<Task>& tasks) {
    range_ = range;
    tasks_ = &tasks;
    may_stop_ = block.a != block.b && !(border_.touches(block.a) && border_.touches(block.b));
    wasted_ = 0;
    failure_.reset();
    sieve_.sift(block, *this);
    if (failure_) tasks.push_back({*failure_, block});
  }

  const Range& range() const override { return range_; }
  double least_stretch() const override { return rule_.stretch; }
  Question question(const Pair& pair) const override { return rule_.about(pair, range_.from); }
  Search search() const override { return failure_ ? Search::quick : Search::thorough; }
  void keep_going() override { pulse_.beat(); }

  bool expects_failure(const Pair& pair) override {
    if (!border_.owns(pair)) return true;
    if (!may_stop_ || !gaps_.crosses_one(pair, rule_.stretch, range_.from)) return false;
    stop_at(pair);
    return true;
  }

  void unproved(const Pair& pair, std::size_t cost) override {
    if (may_stop_ && cost > free_cost && (wasted_ += cost - free_cost) >= most_waste) {
      gaps_.add(pair);
      stop_at(pair);
    } else {
      tasks_->push_back({pair});
    }
  }

 private:
  /// A failure of this many sites is cheaper than to sift the block again.
  static constexpr std::size_t free_cost = 12;
  /// How much a block's failures may cost beyond that.
  static constexpr std::size_t most_waste = 64;

  void stop_at(const Pair& pair) {
    failure_ = pair;
    range_.to = tree_.edge(pair);
  }

  const KdTree<Space>& tree_;
  const Border<Space>& border_;
  Question rule_;
  Pulse pulse_;
  Gaps<Space> gaps_;
  Sieve<Space> sieve_;
  Range range_;
  std::vector<Task>* tasks_ = nullptr;
  /// The pairs within one bundle are few, and never postponed. Nor are those that peers must hear
  /// of.
  bool may_stop_ = true;
  std::size_t wasted_ = 0;
  std::optional<Pair> failure_;
};

}  // namespace geospanner::detail
