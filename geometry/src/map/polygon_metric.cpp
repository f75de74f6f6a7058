#include "map/polygon_metric.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>

#include "map/shortcut_flood.hpp"
#include "map/wavefront.hpp"

namespace geospanner::detail::routing {
namespace {

class PolygonSearch : public RouteSearch {
 public:
  PolygonSearch(const Mesh& mesh, const SeatedGraph& seated)
      : mesh_(mesh), seated_(seated), front_(mesh, seated), flood_(seated, front_) {}

  double explore(const CellQuery& query, EdgeList& found) override {
    if (const std::optional<double> next = aim_at_each_site(query, found)) return *next;
    front_.start(seated_.seat(query.site));
    flood_.start(query);
    // A few windows may lead far, over empty land. The flood would cover a whole disc to keep up
    // with them, so it gets only so many steps for each of theirs, until a site is at stake.
    constexpr std::size_t flood_steps = 3;
    std::size_t credit = 0;
    for (Wavefront::Step step; front_.next(step, query.horizon);) {
      credit += flood_steps;
      const Vertex site = step.window != nullptr ? no_vertex : seated_.site_at(step.vertex);
      if (site == no_vertex) {
        credit -= flood_.advance(step.key, credit);
      } else if (!is_beaten(step)) {
        // Whether so far a site is in the cell is cheaper to ask in its own round.
        if (step.key > 4 * query.radius && query.radius > 0) return step.key * (1 - cell_margin);
        flood_.advance(step.key, std::numeric_limits<std::size_t>::max());
      }
      if (is_beaten(step)) continue;
      if (site != no_vertex) {
        const double length = step.key * (1 - cell_margin);
        if (length > query.radius) return length;
        found.push_back({query.site, site, length});
        flood_.branch_off(site, step.key);
      }
      follow(step);
    }
    return infinity;
  }

  std::vector<Route> routes(std::span<const Edge> pairs) override {
    std::vector<Route> routes;
    for (const Edge& pair : pairs) {
      routes.push_back(route(seated_.seat(pair.u), seated_.seat(pair.v)));
    }
    return routes;
  }

 private:
  /// Where sites are few among the corners, a cell holds far more of the map than the A* searches
  /// for all its sites do. Gives up if the shortcuts leave more than a handful of them in question.
  std::optional<double> aim_at_each_site(const CellQuery& query, EdgeList& found) {
    constexpr std::size_t most_targets = 12;
    const std::span<const Vertex> sites = seated_.sites();
    if (sites.size() * sites.size() > mesh_.vertices()) return {};
    Dijkstra shortcuts(query.shortcuts);
    shortcuts.run(query.site);
    const auto beaten_beyond = [&](Vertex site) {
      return std::min(shortcuts.distance(site) * (1 + cell_margin), query.horizon);
    };
    const Vertex source = seated_.seat(query.site);
    double next = infinity;
    std::vector<Vertex> targets;
    for (const Vertex site : sites) {
      if (site <= query.site || !seated_.connects({query.site, site})) continue;
      const double straight = mesh_.length(source, seated_.seat(site)) * (1 - cell_margin);
      if (straight > beaten_beyond(site)) continue;
      if (straight > query.radius) {
        next = std::min(next, straight);
      } else {
        targets.push_back(site);
      }
    }
    if (targets.size() > most_targets) return {};
    for (const Vertex site : targets) {
      const double limit = std::min(beaten_beyond(site), 2 * query.radius);
      const double length = approach(source, seated_.seat(site), limit) * (1 - cell_margin);
      if (length > beaten_beyond(site)) continue;
      if (length > query.radius) {
        next = std::min(next, length);
      } else {
        found.push_back({query.site, site, length});
      }
    }
    return next;
  }

  /// A* search. Returns the distance, or a lower bound on it that is well above the limit.
  double approach(Vertex source, Vertex target, double limit) {
    front_.start(source, target);
    for (Wavefront::Step step; front_.next(step, front_.distance(target));) {
      if (step.key > limit * (1 + 4 * cell_margin)) return step.key;
      const Window* window = step.window;
      if (window == nullptr ||
          !window->is_overtaken(mesh_, front_.distance(mesh_.right_end(window->edge)),
                                front_.distance(mesh_.left_end(window->edge)))) {
        follow(step);
      }
    }
    return front_.distance(target);
  }

  Route route(Vertex source, Vertex target) {
    if (approach(source, target, infinity) == infinity)
      throw std::logic_error("a route was lost in the mesh");
    Route route{0, front_.route_to(target)};
    for (std::size_t i = 1; i < route.path.size(); ++i) {
      route.distance += mesh_.length(route.path[i - 1], route.path[i]);
    }
    return route;
  }

  /// By a way with a shortcut, or by a shorter route.
  bool is_beaten(const Wavefront::Step& step) const {
    if (step.window == nullptr) return flood_.bound(step.vertex) < step.key;
    const auto best = [&](Vertex v) { return std::min(front_.distance(v), flood_.bound(v)); };
    const HalfEdge edge = step.window->edge;
    return step.window->is_overtaken(mesh_, best(mesh_.right_end(edge)),
                                     best(mesh_.left_end(edge)));
  }

  void follow(const Wavefront::Step& step) {
    if (step.window != nullptr) return front_.pass_through(*step.window);
    front_.bend_at(step.vertex);
  }

  const Mesh& mesh_;
  const SeatedGraph& seated_;
  Wavefront front_;
  ShortcutFlood flood_;
};

}  // namespace

PolygonMetric::PolygonMetric(Mesh mesh)
    : RouteMetric(SeatedGraph(mesh.graph(), mesh.seats())), mesh_(std::move(mesh)) {}

std::unique_ptr<RouteSearch> PolygonMetric::make_search() const {
  return std::make_unique<PolygonSearch>(mesh_, seated());
}

std::optional<Mesh> mesh_of(const PointSet& points, const Map& map, const Execution& execution) {
  const Surface surface(points);
  const std::vector<Position> positions = all_positions(surface, points, map);
  // Each has about six half-edges, which are numbered in 32 bits.
  if (positions.size() > 500'000'000) {
    throw std::invalid_argument("there are more than 500,000,000 points and corners");
  }
  std::vector<Place> places;
  places.reserve(positions.size());
  for (const Position& position : positions) places.push_back(surface.place(position));
  const std::optional<Chart> chart = Chart::showing(surface, places);
  if (!chart) return std::nullopt;
  ProgressMeter meter(execution, "polygons");
  return Mesh(*chart, free_space(*chart, Outlines(*chart, positions, points.size(), map), meter));
}

}  // namespace geospanner::detail::routing
