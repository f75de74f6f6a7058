// What one thread's part of the proving leaves for the ordered phase of a round.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "greedy/task.hpp"
#include "greedy/tiles.hpp"
#include "proof/range.hpp"

namespace geospanner::detail {

/// Holds a bounded number of tasks. When they grow too many, it ends the round earlier and drops
/// the later half, so memory stays linear even where most pairs have nearly one length.
template <class Space>
class Suspects {
 public:
  Suspects(const KdTree<Space>& tree, const Tiles& tiles) : tree_(tree), links_(tiles) {}

  void start_round(const Range& range, std::size_t room) {
    round_ = range;
    room_ = room;
    held_ = 0;
  }

  const Range& round() const { return round_; }

  void add(const Task& task) {
    if (!tree_.precedes(task.first, round_.to)) return;
    if (task.is_block()) {
      blocks_.push_back(task);
    } else {
      links_.add(task.first.a, task.first.b);
    }
    if (++held_ <= room_) return;
    end_round_at(just_after(median()));
    room_ = std::max(room_, held_ + held_ / 4);
  }

  /// Drops all that does not come before `end`.
  void end_round_at(const Edge& end) {
    if (!(end < round_.to)) return;
    round_.to = end;
    held_ = 0;
    for (std::vector<Link>& links : links_.lists()) {
      std::erase_if(links,
                    [&](Link link) { return !tree_.precedes(tree_.pair(link.a, link.b), end); });
      held_ += links.size();
    }
    std::erase_if(blocks_, [&](const Task& block) { return !tree_.precedes(block.first, end); });
    held_ += blocks_.size();
  }

  LinksByTile& links() { return links_; }
  std::vector<Task> take_blocks() { return std::exchange(blocks_, {}); }

 private:
  /// About half of what is held comes before this.
  Edge median() {
    EdgeList sample;
    for (const std::vector<Link>& links : links_.lists()) {
      for (std::size_t i = 0; i < links.size(); i += 16) {
        sample.push_back(tree_.edge(tree_.pair(links[i].a, links[i].b)));
      }
    }
    for (std::size_t i = 0; i < blocks_.size(); i += 16) {
      sample.push_back(tree_.edge(blocks_[i].first));
    }
    const auto middle = sample.begin() + static_cast<std::ptrdiff_t>(sample.size() / 2);
    std::nth_element(sample.begin(), middle, sample.end());
    return *middle;
  }

  const KdTree<Space>& tree_;
  Range round_;
  LinksByTile links_;
  std::vector<Task> blocks_;
  std::size_t held_ = 0;
  std::size_t room_ = 0;
};

}  // namespace geospanner::detail
