// What RoutedPoints keeps: a metric, and the geometry of its routes.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "geospanner/line_network.hpp"
#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"
#include "routing/route_metric.hpp"

namespace geospanner::detail {

/// A *leg* leads from one vertex of a route's path to the next.
class Terrain {
 public:
  explicit Terrain(PointSet located) : points(std::move(located)) {}
  virtual ~Terrain() = default;

  virtual const routing::RouteMetric& metric() const = 0;
  virtual double leg_length(Vertex from, Vertex to) const = 0;
  /// Appends the leg's positions after its first.
  virtual void append_leg(Vertex from, Vertex to, Line& route) const = 0;

  PointSet points;
  std::vector<Vertex> outside;
  /// From its point u.
  Edge longest_link = {};
};

// These run on the threads of the enclosing with_threads.

std::unique_ptr<Terrain> make_terrain(const PointSet& points, const Map& map,
                                      const Execution& execution);

/// The network's pieces and then its links, with each point seated at its first copy.
routing::SeatedGraph seated_on_lines(const LineNetwork& network);

}  // namespace geospanner::detail
