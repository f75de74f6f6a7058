// The exact stretch of a network under a metric of routes. All of this runs on the threads of the
// enclosing with_threads.
#pragma once

#include <functional>
#include <span>

#include "geospanner/checks.hpp"
#include "progress_meter.hpp"
#include "routing/route_metric.hpp"

namespace geospanner::detail::routing {

/// Over the pairs up to `max_length` that a route joins. Routes join the ends of the edges, and are
/// no longer than they are.
Stretch stretch_by_cells(const RouteMetric& metric, std::span<const Edge> network,
                         double max_length, ProgressMeter& meter);

/// The same by measuring every pair.
Stretch stretch_by_definition(const RouteMetric& metric, std::span<const Edge> network,
                              double max_length, ProgressMeter& meter);

/// Over pairs of sites only, which `network` must connect. Its first vertices are the points, and
/// it may have more. shortcuts(t) lists paths of it, each with its shortcut_cost under t.
Stretch stretch_between_sites(const RouteMetric& metric, const Adjacency& network,
                              const std::function<EdgeList(double)>& shortcuts, double max_length,
                              ProgressMeter& meter);

}  // namespace geospanner::detail::routing
