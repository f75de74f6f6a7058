// The ordered end of a round: what the tiles left undecided, and the postponed blocks.
#pragma once

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "greedy/rivals.hpp"
#include "greedy/task.hpp"
#include "greedy/worker.hpp"
#include "parallel.hpp"
#include "proof/search/network.hpp"

namespace geospanner::detail {

/// Decides the earliest tasks in batches. All pairs of a batch get a quick try at once, against the
/// network as it stands. Of those that find no path, one with an undecided rival waits for the next
/// batch. Any other gets a thorough search, and is an edge if that fails. The earliest has no
/// rival, so every batch gets somewhere. Peers take their batches in step, and tell each other of
/// their rivals and their new edges.
template <class Space>
class Agenda {
 public:
  Agenda(const Evidence<Space>& evidence, Network& network, Workers<Space>& workers, double stretch)
      : tree_(evidence.tree),
        border_(evidence.border),
        network_(network),
        workers_(workers),
        stretch_(stretch),
        rivals_(tree_) {}

  void add(const Task& task) {
    waiting_.push_back(task);
    std::push_heap(waiting_.begin(), waiting_.end(), later());
  }

  /// Works through `pairs`, which are in order, and all that was added and comes before `end`.
  /// Returns the number of new edges.
  std::size_t settle(std::span<const Pair> pairs, const Edge& end) {
    std::size_t added = 0;
    batch_size_ = least_in_batch;
    std::vector<Pair> edges;
    while (take_batch(pairs, end)) {
      edges.clear();
      const auto taken = static_cast<double>(batch_.size());
      const double cost = try_quickly(end);
      double wasted = try_thoroughly();
      for (Task& task : batch_) {
        if (task.answer == Answer::no) {
          edges.push_back(task.first);
          task.answer = Answer::yes;
        }
        if (task.answer == Answer::unsure) wasted += task.cost;
        if (task.answer == Answer::unsure || task.is_block()) add(task);
      }
      for (const Pair& edge : edges) network_.add(edge);
      for (const Pair& edge : border_.exchange(edges, std::identity())) network_.add(edge);
      added += edges.size();
      const double growth = std::clamp(tolerable_waste * cost / (1 + wasted), 0.25, 1.5);
      batch_size_ = std::clamp(growth * taken, least_in_batch, most_in_batch);
    }
    return added;
  }

 private:
  /// Batches grow until the tries that have to be made again are this fraction of all.
  static constexpr double tolerable_waste = 0.25;
  static constexpr double least_in_batch = 16;
  static constexpr double most_in_batch = 65536;
  static constexpr std::size_t most_pieces = 512;
  static constexpr std::size_t usual_looks = 64;

  /// False if nothing is left, here or with the peers.
  bool take_batch(std::span<const Pair>& pairs, const Edge& end) {
    const auto is_done = [&] { return pairs.empty() && waiting_.empty(); };
    batch_.clear();
    while (static_cast<double>(batch_.size()) < batch_size_ && !is_done()) {
      if (waiting_.empty() || (!pairs.empty() && tree_.precedes(pairs[0], waiting_[0].first))) {
        batch_.push_back({pairs.front()});
        pairs = pairs.subspan(1);
      } else {
        std::pop_heap(waiting_.begin(), waiting_.end(), later());
        batch_.push_back(waiting_.back());
        waiting_.pop_back();
      }
    }
    until_ = batch_.empty() ? end_of_time : just_after(tree_.edge(batch_.back().first));
    // One who is about to run out of tasks does not hold the others back.
    if (border_.has_peers() && is_done() && !batch_.empty()) until_ = end;
    until_ = border_.earliest(until_);
    for (; !batch_.empty() && !tree_.precedes(batch_.back().first, until_); batch_.pop_back()) {
      add(batch_.back());
    }
    if (!batch_.empty()) sort_by_place();
    return until_.length < infinity;
  }

  /// Tasks that are tried one after the other lie side by side, and share their hubs and caches.
  /// It need not be exact, so one counting pass does.
  void sort_by_place() {
    const int shift = static_cast<int>(std::bit_width(tree_.size() / (2 * batch_.size())));
    const auto place = [&](const Task& task) {
      return std::min(task.first.a, task.first.b) >> shift;
    };
    starts_.assign((tree_.size() >> shift) + 1, 0);
    for (const Task& task : batch_) ++starts_[place(task)];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    spare_.resize(batch_.size());
    for (const Task& task : batch_) spare_[--starts_[place(task)]] = task;
    std::swap(batch_, spare_);
  }

  /// Leaves in the batch all that is undecided before until_, and returns the cost.
  double try_quickly(const Edge& end) {
    const std::size_t grain = 1 + batch_.size() / most_pieces;
    pieces_.resize((batch_.size() + grain - 1) / grain);
    parallel_each(pieces_.size(), 1, [&](std::size_t i) {
      const auto tasks = std::span(batch_).subspan(i * grain);
      Piece& piece = pieces_[i];
      piece.left.clear();
      piece.cost = workers_.local().try_quickly(tasks.first(std::min(grain, tasks.size())), until_,
                                                end, piece.left);
    });
    batch_.clear();
    double cost = 0;
    for (const Piece& piece : pieces_) {
      cost += static_cast<double>(piece.cost);
      for (const Task& task : piece.left) {
        if (!tree_.precedes(task.first, until_)) {
          add(task);
        } else {
          batch_.push_back(task);
        }
      }
    }
    return cost;
  }

  /// Leaves a task unsure if and only if it has a rival. Returns what the search for rivals has
  /// cost beyond the usual, in sites visited: in many dimensions that grows with the batch.
  double try_thoroughly() {
    const std::size_t own = batch_.size();
    for (const Pair& pair : border_.exchange(batch_, std::mem_fn(&Task::first))) {
      batch_.push_back({pair});
    }
    rivals_.index(batch_);
    std::atomic<std::size_t> more_looks = 0;
    parallel_each(own, 1 + own / most_pieces, [&](std::size_t i) {
      Task& task = batch_[i];
      std::size_t looks = 0;
      if (rivals_.any_of(i, stretch_, looks)) {
        task.answer = Answer::unsure;
      } else if (task.answer == Answer::unsure) {
        task.answer = workers_.local().ask(task.first, Search::thorough);
      }
      if (looks > usual_looks) more_looks += looks - usual_looks;
    });
    batch_.resize(own);
    return static_cast<double>(more_looks) / 6;
  }

  auto later() const {
    return [this](const Task& x, const Task& y) { return tree_.precedes(y.first, x.first); };
  }

  struct Piece {
    std::vector<Task> left;
    std::size_t cost = 0;
  };

  const KdTree<Space>& tree_;
  const Border<Space>& border_;
  Network& network_;
  Workers<Space>& workers_;
  double stretch_;
  /// A heap, with the earliest on top.
  std::vector<Task> waiting_;
  std::vector<Task> batch_;
  std::vector<Task> spare_;
  std::vector<std::uint32_t> starts_;
  Edge until_;
  double batch_size_ = least_in_batch;
  std::vector<Piece> pieces_;
  Rivals<Space> rivals_;
};

}  // namespace geospanner::detail
