// One thread's tools for the greedy rule.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "greedy/greedy_judge.hpp"
#include "greedy/task.hpp"
#include "per_thread.hpp"
#include "proof/search/prover.hpp"

namespace geospanner::detail {

template <class Space>
class Worker {
 public:
  /// `rule` is the question that each pair is asked.
  Worker(Evidence<Space>& evidence, const Question& rule, const Pulse& pulse)
      : tree_(evidence.tree),
        rule_(rule),
        prover_(evidence),
        judge_(evidence, prover_, rule, pulse) {}

  Worker(const Worker&) = delete;

  const Prover<Space>& prover() const { return prover_; }
  GreedyJudge<Space>& judge() { return judge_; }

  /// Whether a pair has a path when its turn comes, as far as the network shows.
  Answer ask(const Pair& pair, Search search) {
    judge_.keep_going();
    return prover_.answer(at_its_turn(pair), search);
  }

  template <class Territory>
  Answer ask_within(const Pair& pair, const Territory& territory, std::size_t patience) {
    judge_.keep_going();
    const Question question = at_its_turn(pair);
    if (prover_.witnesses_prove(question)) return Answer::yes;
    return prover_.ask_within(question, territory, patience);
  }

  /// Tries the tasks' pairs before `until`, and appends to `left` those without a path and all
  /// later ones. When a block's first pair has a path, its others up to `end` go through the sieve
  /// again. Returns the cost, in sites visited.
  std::size_t try_quickly(std::span<const Task> tasks, const Edge& until, const Edge& end,
                          std::vector<Task>& left) {
    const std::size_t before = prover_.search().effort();
    tasks_.assign(tasks.begin(), tasks.end());
    while (!tasks_.empty()) {
      Task task = tasks_.back();
      tasks_.pop_back();
      if (task.answer != Answer::yes && tree_.precedes(task.first, until)) {
        task.answer = ask(task.first, Search::quick);
        task.cost = static_cast<std::uint32_t>(1 + prover_.last_effort());
      }
      if (task.answer != Answer::yes) {
        left.push_back(task);
      } else if (task.is_block()) {
        resume(task.rest, {just_after(tree_.edge(task.first)), end});
      }
    }
    return tasks.size() + prover_.search().effort() - before;
  }

 private:
  /// A pair that comes up twice must find its own edge the second time.
  Question at_its_turn(const Pair& pair) const {
    return rule_.about(pair, just_after(tree_.edge(pair)));
  }

  /// In two halves, so that a block with many edges to come is not sifted whole for each of them.
  void resume(const Block& block, const Range& range) {
    const auto is_leaf = [](const auto& node) { return node.is_leaf(); };
    if (is_leaf(tree_.node(block.a)) && is_leaf(tree_.node(block.b))) {
      return judge_.sift(block, range, tasks_);
    }
    const auto [nearer, further] = block.split(tree_, is_leaf);
    judge_.sift(nearer, range, tasks_);
    judge_.sift(further, range, tasks_);
  }

  const KdTree<Space>& tree_;
  Question rule_;
  Prover<Space> prover_;
  GreedyJudge<Space> judge_;
  std::vector<Task> tasks_;
};

template <class Space>
using Workers = PerThread<Worker<Space>>;

}  // namespace geospanner::detail
