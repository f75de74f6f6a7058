#include "map/polygon_metric.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <utility>

#include "map/shortcut_flood.hpp"
#include "map/wavefront.hpp"

namespace geospanner::detail::routing {
namespace {

class PolygonSearch : public RouteSearch {
 public:
  PolygonSearch(const Mesh& mesh, const Ground& ground)
      : mesh_(mesh), ground_(ground), front_(mesh, ground), flood_(ground, front_) {}

  double explore(const CellQuery& query, EdgeList& found) override {
    front_.start(ground_.seat(query.site));
    flood_.start(query);
    // A few windows may lead far, over empty land. The flood would cover a whole disc to keep up
    // with them, so it gets only so many steps for each of theirs, until a site is at stake.
    constexpr std::size_t flood_steps = 3;
    std::size_t credit = 0;
    for (Wavefront::Step step; front_.next(step, query.horizon);) {
      credit += flood_steps;
      const Vertex site = step.window != nullptr ? no_vertex : ground_.site_at(step.vertex);
      if (site == no_vertex) {
        credit -= flood_.advance(step.key, credit);
      } else if (!is_beaten(step)) {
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
      routes.push_back(route(ground_.seat(pair.u), ground_.seat(pair.v)));
    }
    return routes;
  }

 private:
  Route route(Vertex source, Vertex target) {
    front_.start(source, target);
    for (Wavefront::Step step; front_.next(step, front_.distance(target));) {
      const Window* window = step.window;
      if (window == nullptr ||
          !window->is_overtaken(mesh_, front_.distance(mesh_.right_end(window->edge)),
                                front_.distance(mesh_.left_end(window->edge)))) {
        follow(step);
      }
    }
    if (front_.distance(target) == infinity) throw std::logic_error("a route was lost in the mesh");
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
  const Ground& ground_;
  Wavefront front_;
  ShortcutFlood flood_;
};

}  // namespace

PolygonMetric::PolygonMetric(Mesh mesh)
    : RouteMetric(Ground(mesh.graph(), mesh.seats())), mesh_(std::move(mesh)) {}

std::unique_ptr<RouteSearch> PolygonMetric::make_search() const {
  return std::make_unique<PolygonSearch>(mesh_, ground());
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
