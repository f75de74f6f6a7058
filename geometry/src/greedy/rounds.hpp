// The exact greedy spanner of all pairs, in rounds of doubling length.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <vector>

#include "greedy/agenda.hpp"
#include "greedy/suspects.hpp"
#include "greedy/tiled_greedy.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "progress_meter.hpp"
#include "proof/floods/flood.hpp"
#include "proof/patch_pairs.hpp"
#include "result_size.hpp"

namespace geospanner::detail {

/// Each round takes the pairs in a range of lengths:
///   1. Witnesses close the directions in which a site has no pair left to prove.
///   2. The sieve and the floods prove most other pairs in the network of the earlier rounds.
///   3. The tiles decide the short suspects by the greedy rule.
///   4. The agenda decides the rest, in batches.
/// A certificate only ever skips a pair that the rule would skip, and an edge is added only after a
/// search of all earlier edges that could matter has failed, so the result is exactly the rule's.
template <class Space>
class Rounds {
 public:
  /// `network` has no edges yet but kept ones.
  Rounds(const KdTree<Space>& tree, Network& network, double stretch, const Scope& scope,
         ProgressMeter& meter, const Thresholds& thresholds)
      : tree_(tree),
        stretch_(stretch),
        scope_(scope),
        meter_(meter),
        evidence_(tree, network, thresholds, scope),
        workers_([this] {
          return Worker(evidence_, {{}, stretch_, end_of_time, true}, Pulse(meter_, done_));
        }),
        floods_([this] { return Flood(evidence_); }),
        tiled_(tree, network, workers_, stretch, thresholds.tile_sites),
        agenda_(evidence_, network, workers_, stretch),
        suspects_([this] {
          Suspects<Space> suspects(tree_, tiled_.tiles());
          suspects.start_round(range_, room());
          return suspects;
        }) {}

  /// Adds the edges to the network.
  void run() {
    const Border<Space>& border = evidence_.border;
    const double diameter = border.has_peers() ? infinity : tree_.node(tree_.root).diameter;
    const double last = std::min(diameter, scope_.max_length);
    const double first = scope_.first_round(first_round_length(tree_));
    range_ = {{0, 0, 0}, {0, 0, first}};
    while (range_.from.length <= last) {
      range_.to = border.earliest(std::min(range_.to, scope_.end()));
      meter_.report(done_ = progress(evidence_, first, range_.from.length, last));
      evidence_.start_round(stretch_, range_.from.length, range_.to.length,
                            [this] { meter_.report(done_); });
      const Edge end = border.earliest(gather_suspects());
      decide(end);
      require_result_fits(edge_count());
      range_ = next_range(end);
    }
  }

 private:
  /// Returns where the round has to end for the suspects to fit in memory.
  Edge gather_suspects() {
    for (auto* suspects : suspects_.all()) suspects->start_round(range_, room());
    for_each_sifted_block(evidence_, range_, [&](const Block& block) {
      Worker<Space>& worker = workers_.local();
      Suspects<Space>& suspects = suspects_.local();
      const std::size_t spent = worker.prover().spent();
      std::vector<Task> tasks;
      worker.judge().sift(block, suspects.round(), tasks);
      for (const Task& task : tasks) suspects.add(task);
      evidence_.patches.charge(block, worker.prover().spent() - spent);
    });
    for_each_flooded_group(evidence_, [&](NodeId group) {
      meter_.report(done_);
      Suspects<Space>& suspects = suspects_.local();
      floods_.local().sift(group, Range(suspects.round()), stretch_,
                           [&](const Pair& pair) { suspects.add({pair}); });
    });
    Edge end = range_.to;
    for (const auto* suspects : suspects_.all()) end = std::min(end, suspects->round().to);
    return end;
  }

  void decide(const Edge& end) {
    std::vector<LinksByTile*> links;
    for (Suspects<Space>* suspects : suspects_.all()) {
      suspects->end_round_at(end);
      links.push_back(&suspects->links());
      for (const Task& task : suspects->take_blocks()) {
        for (const NodeId id : {task.rest.a, task.rest.b}) {
          tiled_.set_doubt(tree_.node(id).begin, tree_.node(id).end);
        }
        agenda_.add(task);
      }
    }
    for (const Site site : evidence_.border.shared()) tiled_.set_doubt(site, site + 1);
    const std::vector<Pair> undecided = tiled_.decide(links);
    added_by_agenda_ += agenda_.settle(undecided, end);
  }

  /// Lengths double. After a round that had to end early, the ranges start narrow and widen again.
  Range next_range(const Edge& end) const {
    const double width = (end < range_.to ? 1 : 2.5) * (end.length - range_.from.length);
    return {end, {0, 0, end.length + std::clamp(width, end.length / 1024, end.length)}};
  }

  /// How many suspects one thread may hold. Beyond three dimensions they multiply so fast with
  /// length that it pays to end rounds early.
  std::size_t room() const {
    const std::size_t quota = 8 * std::size_t{tree_.size()} + 2 * edge_count();
    const std::size_t allowance =
        tree_.point(0).size() > 3 ? 0 : evidence_.thresholds.suspect_allowance;
    return 16 + (quota + allowance) / thread_count();
  }

  std::size_t edge_count() const { return tiled_.added() + added_by_agenda_; }

  const KdTree<Space>& tree_;
  double stretch_;
  Scope scope_;
  ProgressMeter& meter_;
  std::atomic<double> done_ = 0;
  Range range_;
  Evidence<Space> evidence_;
  Workers<Space> workers_;
  PerThread<Flood<Space>> floods_;
  TiledGreedy<Space> tiled_;
  Agenda<Space> agenda_;
  PerThread<Suspects<Space>> suspects_;
  std::size_t added_by_agenda_ = 0;
};

}  // namespace geospanner::detail
