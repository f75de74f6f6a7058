#include "geospanner/routed_points.hpp"

#include <algorithm>
#include <mutex>
#include <string>
#include <unordered_set>

#include "map/require_routes.hpp"
#include "map/surface.hpp"
#include "map/terrain.hpp"
#include "parallel.hpp"
#include "validate.hpp"

namespace geospanner {

NoRoute::NoRoute(const Edge& stranded)
    : std::invalid_argument("no allowed route joins the ends of the edge " +
                            std::to_string(stranded.u) + "-" + std::to_string(stranded.v)),
      edge(stranded) {}

void detail::require_routes(const RoutedPoints& points, std::span<const Edge> edges) {
  require_ends(points.size(), edges);
  for (const Edge& edge : edges) {
    if (!points.terrain().metric().seated().connects(edge)) throw NoRoute(edge);
  }
}

RoutedPoints::RoutedPoints(const PointSet& points, const Map& map, const Execution& execution)
    : terrain_(detail::with_threads(
          execution, [&] { return detail::make_terrain(points, map, execution); })) {}

const PointSet& RoutedPoints::points() const {
  return terrain_->points;
}
std::span<const Vertex> RoutedPoints::outside() const {
  return terrain_->outside;
}
double RoutedPoints::longest_link() const {
  return terrain_->longest_link.length;
}

Vertex RoutedPoints::farthest_point() const {
  return terrain_->longest_link.u;
}

std::vector<Vertex> RoutedPoints::stranded() const {
  const auto& seated = terrain_->metric().seated();
  const auto is_inside = [&](Vertex point) {
    return !std::ranges::binary_search(outside(), point);
  };
  std::vector<Vertex> sizes(size());
  for (Vertex point = 0; point < size(); ++point)
    sizes[seated.component(point)] += is_inside(point) ? 1 : 0;
  const auto largest = static_cast<Vertex>(std::ranges::max_element(sizes) - sizes.begin());
  std::vector<Vertex> apart;
  for (Vertex point = 0; point < size(); ++point) {
    if (seated.component(point) != largest && is_inside(point)) apart.push_back(point);
  }
  return apart;
}

std::size_t RoutedPoints::components() const {
  return terrain_->metric().seated().component_count();
}

std::uint64_t RoutedPoints::pairs_without_route() const {
  std::vector<Vertex> earlier(size());
  std::uint64_t pairs = 0;
  for (Vertex point = 0; point < size(); ++point) {
    pairs += point - earlier[terrain_->metric().seated().component(point)]++;
  }
  return pairs;
}

double RoutedPoints::distance(Vertex u, Vertex v) const {
  detail::require_vertex(size(), std::max(u, v));
  return terrain_->metric().distance(u, v);
}

std::vector<Line> RoutedPoints::routes(std::span<const Edge> edges,
                                       const Execution& execution) const {
  detail::require_routes(*this, edges);
  std::vector<Line> lines(edges.size());
  detail::ProgressMeter meter(execution, "routes");
  detail::with_threads(execution, [&] {
    terrain_->metric().trace(edges, meter, [&](std::size_t i, const Route& route) {
      Line& line = lines[i];
      line.push_back(detail::routing::position_of(points(), edges[i].u));
      for (std::size_t k = 1; k < route.path.size(); ++k) {
        terrain_->append_leg(route.path[k - 1], route.path[k], line);
      }
      // On the globe a copy may be written otherwise than its site.
      if (line.size() > 1) line.pop_back();
      line.push_back(detail::routing::position_of(points(), edges[i].v));
    });
  });
  return lines;
}

double RoutedPoints::distinct_length(std::span<const Edge> edges,
                                     const Execution& execution) const {
  detail::require_routes(*this, edges);
  std::unordered_set<std::uint64_t> legs;
  std::mutex mutex;
  detail::ProgressMeter meter(execution, "routes");
  detail::with_threads(execution, [&] {
    terrain_->metric().trace(edges, meter, [&](std::size_t, const Route& route) {
      const std::scoped_lock lock(mutex);
      for (std::size_t k = 1; k < route.path.size(); ++k) {
        const auto [low, high] = std::minmax(route.path[k - 1], route.path[k]);
        legs.insert(std::uint64_t{low} << 32 | high);
      }
    });
  });
  // The sum must not depend on the threads.
  std::vector<std::uint64_t> sorted(legs.begin(), legs.end());
  std::ranges::sort(sorted);
  double length = 0;
  for (const std::uint64_t leg : sorted) {
    length += terrain_->leg_length(static_cast<Vertex>(leg >> 32), static_cast<Vertex>(leg));
  }
  return length;
}

}  // namespace geospanner
