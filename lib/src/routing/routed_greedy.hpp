// The greedy rule under a metric of routes.
#pragma once

#include <cstddef>
#include <limits>
#include <span>

#include "progress_meter.hpp"
#include "routing/route_metric.hpp"

namespace geospanner::detail::routing {

struct GreedyRule {
  double stretch;
  /// In place from the start. Routes join their ends, and are no longer than they are.
  std::span<const Edge> keep = {};
  double max_length = std::numeric_limits<double>::infinity();
  /// How many pairs a round may hold beyond those that the size of the network allows.
  std::size_t spare_room = std::size_t{1} << 20;
};

/// The edges that the rule adds, in its order. Runs on the threads of the enclosing with_threads.
EdgeList greedy_edges(const RouteMetric& metric, const GreedyRule& rule, ProgressMeter& meter);

}  // namespace geospanner::detail::routing
