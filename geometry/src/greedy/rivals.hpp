// Which undecided pairs could still change the answer for a later one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "greedy/task.hpp"
#include "parallel.hpp"
#include "proof/margin.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// An earlier pair (a, b) is a rival of (u, v) if |ua| + |ab| + |bv| <= t |uv|, one way round or
/// the other. No other edge can lie on a path that serves (u, v). This is a tree of boxes over the
/// two ends of the undecided pairs, which works best if neighbours come one after the other.
template <class Space>
class Rivals {
  using Point = typename Space::Point;

 public:
  explicit Rivals(const KdTree<Space>& tree) : tree_(tree) {}

  /// The tasks must stay where they are, and keep their pairs.
  void index(std::span<const Task> tasks) {
    tasks_ = tasks;
    groups_.resize(2 * tasks.size());
    parallel_each(tasks.size(), 1024, [&](std::size_t i) {
      const Pair& first = tasks[i].first;
      const auto side = [&](NodeId id, Site site) {
        return tasks[i].is_block() ? tree_.node(id).box : Box<Point>(tree_.point(site));
      };
      Group& group = groups_[tasks.size() + i];
      group = {side(tasks[i].rest.a, first.a), side(tasks[i].rest.b, first.b), first.length};
      if (first.b < first.a) std::swap(group.a, group.b);
    });
    for (std::size_t i = tasks_.size(); i-- > 1;) {
      Group& group = groups_[i] = groups_[2 * i];
      const Group& other = groups_[2 * i + 1];
      group.a.include(other.a);
      group.b.include(other.b);
      group.shortest = std::min(group.shortest, other.shortest);
    }
  }

  /// Whether the first pair of task i may have a rival in another task. Of two that begin with the
  /// same pair, the first is a rival of the second. Adds the groups that it tests to `looks`.
  bool any_of(std::size_t i, double stretch, std::size_t& looks, std::size_t id = 1) const {
    ++looks;
    const Pair& pair = tasks_[i].first;
    const Group& group = groups_[id];
    if (group.shortest > pair.length) return false;
    const double room = plus_margin(path_budget(stretch, pair.length)) - group.shortest;
    const auto fits = [&](Site from, Site to) {
      const double there = least_length(tree_.space(), tree_.point(from), group.a);
      return there <= room && there + least_length(tree_.space(), tree_.point(to), group.b) <= room;
    };
    if (!fits(pair.a, pair.b) && !fits(pair.b, pair.a)) return false;
    if (id < tasks_.size())
      return any_of(i, stretch, looks, 2 * id) || any_of(i, stretch, looks, 2 * id + 1);
    const std::size_t k = id - tasks_.size();
    return k < i ? !tree_.precedes(pair, tasks_[k].first) : tree_.precedes(tasks_[k].first, pair);
  }

 private:
  struct Group {
    Box<Point> a;
    Box<Point> b;
    double shortest = 0;
  };

  const KdTree<Space>& tree_;
  /// Group i joins groups 2i and 2i + 1, and the second half are the tasks themselves.
  std::vector<Group> groups_;
  std::span<const Task> tasks_;
};

}  // namespace geospanner::detail
