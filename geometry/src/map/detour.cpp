// The detours of a network of lines: its stretch under the metric of a map with nothing on it.

#include <optional>
#include <stdexcept>
#include <utility>

#include "dijkstra.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/line_network.hpp"
#include "map/polygon_metric.hpp"
#include "map/terrain.hpp"
#include "parallel.hpp"
#include "routing/cell_rounds.hpp"
#include "routing/graph_metric.hpp"
#include "routing/routed_stretch.hpp"
#include "validate.hpp"
#include "worst_pair.hpp"

namespace geospanner {
namespace {

namespace routing = detail::routing;

/// Throws std::invalid_argument if the parts of the network do not fit together.
PointSet linked_points(const LineNetwork& network) {
  if (network.graph.vertices != network.vertices.size() ||
      network.links.size() > network.vertices.size()) {
    throw std::invalid_argument("the network's graph, links and vertices do not fit together");
  }
  detail::require_graph(network.graph);
  detail::require_graph(network.graph.vertices, network.links);
  const std::size_t dimension = network.vertices.dimension();
  const auto coordinates = network.vertices.coordinates().first(dimension * network.links.size());
  return {dimension, {coordinates.begin(), coordinates.end()}, network.vertices.metric()};
}

/// The edges of a straight spanner of the points, each taken by the lines, serve as shortcuts.
Stretch detour_by_cells(const PointSet& points, const routing::PolygonMetric& straight,
                        const routing::GraphMetric& by_lines, const Execution& execution) {
  detail::ProgressMeter meter(execution, "verify");
  EdgeList direct = greedy_spanner(points, 1.3, execution);
  std::erase_if(direct, [](const Edge& edge) { return edge.length == 0; });
  for (const Edge& edge : direct) {
    if (!by_lines.seated().connects(edge)) return {detail::infinity, edge};
  }
  EdgeList ways = direct;
  by_lines.measure(ways, meter);
  const auto shortcuts = [&](double stretch) {
    EdgeList costs = ways;
    for (std::size_t i = 0; i < costs.size(); ++i) {
      costs[i].length = routing::shortcut_cost(ways[i].length, direct[i].length, stretch);
    }
    return costs;
  };
  return stretch_between_sites(straight, by_lines.seated().arcs(), shortcuts, detail::infinity,
                               meter);
}

}  // namespace

Stretch measure_detour(const LineNetwork& network, const Execution& execution) {
  const PointSet points = linked_points(network);
  return detail::with_threads(execution, [&] {
    std::optional<routing::Mesh> mesh = routing::mesh_of(points, {}, execution);
    if (!mesh) return measure_detour_exhaustively(network, execution);
    return detour_by_cells(points, routing::PolygonMetric(std::move(*mesh)),
                           routing::GraphMetric(detail::seated_on_lines(network)), execution);
  });
}

Stretch measure_detour_exhaustively(const LineNetwork& network, const Execution& execution) {
  const PointSet points = linked_points(network);
  return detail::with_threads(execution, [&] {
    const routing::SeatedGraph seated = detail::seated_on_lines(network);
    const auto offer_pairs = [&](Vertex u, const detail::Dijkstra& search,
                                 detail::WorstPair& worst) {
      for (Vertex v = u + 1; v < points.size(); ++v) {
        const double length = points.distance(u, v);
        if (length > 0) worst.offer({u, v, length}, search.distance(v));
      }
    };
    detail::ProgressMeter meter(execution, "verify");
    return worst_of_all_pairs(seated.arcs(), points.size(), meter, offer_pairs);
  });
}

}  // namespace geospanner
