// The metric of a graph's shortest paths.
#pragma once

#include <memory>

#include "routing/route_metric.hpp"

namespace geospanner::detail::routing {

/// Routes are the paths of the seated graph, and nothing else.
class GraphMetric : public RouteMetric {
 public:
  using RouteMetric::RouteMetric;

 private:
  std::unique_ptr<RouteSearch> make_search() const override;
};

}  // namespace geospanner::detail::routing
