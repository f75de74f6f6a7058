// Points on a map, whose distance is the length of the shortest allowed route.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

namespace detail {
class Terrain;
}

/// Thrown for an edge whose ends no allowed route joins.
class NoRoute : public std::invalid_argument {
 public:
  explicit NoRoute(const Edge& stranded);
  Edge edge;
};

/// Point i is vertex i; corners and junctions are not vertices. It is immutable, keeps what it
/// needs of its arguments, shares that with its copies, and may be used from many threads at once.
/// A vertex that is not a point throws std::invalid_argument.
class RoutedPoints {
 public:
  /// The points are Euclidean in the plane, or on the sphere. Throws std::invalid_argument for
  /// other points, for a position beyond their limits, for lines together with polygons, for what
  /// join_lines refuses, and for polygons and points that do not fit into one hemisphere.
  RoutedPoints(const PointSet& points, const Map& map, const Execution& execution = {});

  const PointSet& points() const;
  std::size_t size() const { return points().size(); }

  /// The points that lie outside the allowed area, in order. They have no route, even to a copy.
  std::span<const Vertex> outside() const;
  /// The number of groups that routes join. Each point outside is a group of its own.
  std::size_t components() const;
  /// Those with a point outside included.
  std::uint64_t pairs_without_route() const;
  /// The points, in order, that are not outside and yet have no route to the largest group.
  std::vector<Vertex> stranded() const;
  /// The farthest that a point lies from Map::along; 0 among polygons.
  double longest_link() const;
  /// The first point that lies so far.
  Vertex farthest_point() const;

  /// The length of the edge (u, v), exactly as every algorithm here computes it: summed along the
  /// route from the lower vertex. Points at distance 0 are copies, and all have the distances of
  /// the first. Infinite if there is no route.
  double distance(Vertex u, Vertex v) const;

  /// For each edge, its route from point u to point v, both included. Among polygons it lists only
  /// the corners at which it bends. Throws NoRoute.
  std::vector<Line> routes(std::span<const Edge> edges, const Execution& execution = {}) const;

  /// The length of the edges' routes, with each link and piece of a line counted once however many
  /// follow it; among polygons, each straight leg. Throws NoRoute.
  double distinct_length(std::span<const Edge> edges, const Execution& execution = {}) const;

  const detail::Terrain& terrain() const { return *terrain_; }

 private:
  std::shared_ptr<const detail::Terrain> terrain_;
};

}  // namespace geospanner
