// The pairs that shortcuts do not prove, in rounds of doubling length.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "progress_meter.hpp"
#include "routing/route_metric.hpp"

namespace geospanner::detail::routing {

/// What a path of this length, between points `direct` apart, costs as a shortcut under `stretch`.
double shortcut_cost(double length, double direct, double stretch);

/// A site is searched only in the rounds in which its cell has a new site to offer. What a
/// round's shortcuts prove must stay true.
class CellRounds {
 public:
  /// Longer pairs than `max_length` are left out, but for rounding.
  CellRounds(const RouteMetric& metric, double max_length, ProgressMeter& meter);

  /// Begins the next round. False if no pair is left.
  bool advance();
  /// The round covers all pairs up to this length that earlier rounds did not.
  double limit() const { return limit_; }

  /// Calls visit(pairs), from any thread, with the round's unproved pairs from one site to higher
  /// ones. Their lengths are as RouteSearch::explore gives them, and a few may belong to the rounds
  /// on either side. `shortcuts` join points, and have their costs as lengths.
  void explore(EdgeList shortcuts, const std::function<void(EdgeList&)>& visit);

  /// Those of the round, once `explore` has begun.
  const Districts& districts() const { return districts_; }

  /// Leaves a pair that was visited, with its true length, to a later round.
  void postpone(const Edge& pair);

  /// Reports the fraction of cells that are finished.
  void pulse() const;

 private:
  const RouteMetric& metric_;
  double max_length_;
  ProgressMeter& meter_;
  /// For each site, how far away the first site of its cell is that no round has covered.
  std::vector<double> next_;
  std::vector<Vertex> active_;
  Districts districts_;
  /// All shorter pairs are covered; the second is the same for when this round is over.
  double covered_ = 0;
  double will_cover_ = 0;
  double limit_ = 0;
  std::atomic<std::size_t> finished_ = 0;
};

}  // namespace geospanner::detail::routing
