// A metric of shortest routes, as the algorithms see it.
//
// Let a route also take *shortcuts*: a network's edges, each at 1/t of its length. If some way from
// u to v with a shortcut is no longer than the shortest route, then (u, v) has a path within t as
// soon as all shorter pairs have. The *cell* of u is what no such way reaches in time. It holds
// every shortest route from u to a place in it, so one search from u finds it.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "geospanner/distance_oracle.hpp"
#include "per_thread.hpp"
#include "progress_meter.hpp"
#include "routing/districts.hpp"
#include "routing/seated_graph.hpp"

namespace geospanner::detail::routing {

/// A way with a shortcut must win by this fraction, which covers the rounding of both sums.
inline constexpr double cell_margin = 1e-12;

struct CellQuery {
  Vertex site;
  /// Between sites.
  const Adjacency& shortcuts;
  const Districts& districts;
  /// Sites up to this far away are listed.
  double radius;
  /// Beyond this nothing matters.
  double horizon;
};

/// Its state is reused from one call to the next. One for each thread.
class RouteSearch {
 public:
  virtual ~RouteSearch() = default;

  /// Appends an edge from the query's site to each site of its cell within the radius. Its length
  /// is at most the distance, and within rounding of it, unless the site is not truly in the cell.
  /// Returns the same for the next site of the cell, or infinity if there is none.
  virtual double explore(const CellQuery& query, EdgeList& found) = 0;

  /// The routes that define the lengths, as vertices of the seated graph. The pairs are of
  /// connected sites, and all have the same u, which is the lower.
  virtual std::vector<Route> routes(std::span<const Edge> pairs) = 0;
};

/// Its members may be called from many threads at once. Those that take a meter run on the threads
/// of the enclosing with_threads.
class RouteMetric {
 public:
  explicit RouteMetric(SeatedGraph seated);
  virtual ~RouteMetric() = default;

  const SeatedGraph& seated() const { return seated_; }
  /// The calling thread's own.
  RouteSearch& search() const { return *searches_.local(); }

  double distance(Vertex u, Vertex v) const;

  /// Sets the lengths of pairs that are as RouteSearch::routes needs them.
  void measure_from_site(std::span<Edge> pairs) const;
  /// Sets the lengths of any edges between points, to infinity where there is no route.
  void measure(std::span<Edge> edges, ProgressMeter& meter) const;

  /// Calls visit(i, route of edges[i] from its u to its v), from any thread and in any order. The
  /// path is empty where there is no route, and between copies.
  void trace(std::span<const Edge> edges, ProgressMeter& meter,
             const std::function<void(std::size_t, Route&)>& visit) const;

 private:
  virtual std::unique_ptr<RouteSearch> make_search() const = 0;

  SeatedGraph seated_;
  mutable PerThread<std::unique_ptr<RouteSearch>> searches_;
};

}  // namespace geospanner::detail::routing
