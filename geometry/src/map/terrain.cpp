#include "map/terrain.hpp"

#include <algorithm>
#include <stdexcept>

#include "map/first_copies.hpp"
#include "map/polygon_metric.hpp"
#include "routing/graph_metric.hpp"

namespace geospanner::detail {
namespace {

class AmongPolygons : public Terrain {
 public:
  AmongPolygons(const PointSet& located, routing::Mesh mesh)
      : Terrain(located), metric_(std::move(mesh)) {
    for (Vertex point = 0; point < points.size(); ++point) {
      if (metric_.seated().seat(point) == no_vertex) outside.push_back(point);
    }
  }

  const routing::RouteMetric& metric() const override { return metric_; }
  double leg_length(Vertex from, Vertex to) const override {
    return metric_.mesh().length(from, to);
  }
  void append_leg(Vertex, Vertex to, Line& route) const override {
    route.push_back(metric_.mesh().position(to));
  }

 private:
  routing::PolygonMetric metric_;
};

class AlongLines : public Terrain {
 public:
  AlongLines(const PointSet& located, LineNetwork network)
      : Terrain(located),
        metric_(seated_on_lines(network)),
        vertices_(std::move(network.vertices)),
        courses_(std::move(network.courses)) {
    if (!network.links.empty()) longest_link = std::ranges::max(network.links, {}, &Edge::length);
  }

  const routing::RouteMetric& metric() const override { return metric_; }
  double leg_length(Vertex from, Vertex to) const override { return arc(from, to).length; }

  void append_leg(Vertex from, Vertex to, Line& route) const override {
    const Arc& leg = arc(from, to);
    if (leg.length == 0) return;
    if (leg.edge >= courses_.size()) return route.push_back(routing::position_of(vertices_, to));
    const Line& course = courses_[leg.edge];
    if (from < to) {
      route.insert(route.end(), course.begin() + 1, course.end());
    } else {
      route.insert(route.end(), course.rbegin() + 1, course.rend());
    }
  }

 private:
  /// The first of the shortest.
  const Arc& arc(Vertex from, Vertex to) const {
    return *std::ranges::min_element(metric_.seated().arcs()[from], {}, [&](const Arc& arc) {
      return std::pair(arc.to != to, arc.length);
    });
  }

  routing::GraphMetric metric_;
  PointSet vertices_;
  std::vector<Line> courses_;
};

}  // namespace

routing::SeatedGraph seated_on_lines(const LineNetwork& network) {
  Graph graph = network.graph;
  graph.edges.insert(graph.edges.end(), network.links.begin(), network.links.end());
  const routing::Surface surface(network.vertices);
  return {graph, first_copies(surface, network.vertices, network.links.size())};
}

std::unique_ptr<Terrain> make_terrain(const PointSet& points, const Map& map,
                                      const Execution& execution) {
  if (!map.along.empty()) {
    if (!map.avoid.empty() || !map.within.empty()) {
      throw std::invalid_argument("routes follow lines or go around polygons, not both");
    }
    return std::make_unique<AlongLines>(points, join_lines(points, map.along, map.snap, execution));
  }
  if (map.snap != 0) throw std::invalid_argument("a snapping distance needs lines to join");
  std::optional<routing::Mesh> mesh = routing::mesh_of(points, map, execution);
  if (!mesh) {
    throw std::invalid_argument(
        "the polygons and the points do not fit into one hemisphere; clip the polygons to the "
        "region of the points, or project both");
  }
  return std::make_unique<AmongPolygons>(points, std::move(*mesh));
}

}  // namespace geospanner::detail
