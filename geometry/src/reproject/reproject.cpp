#include "geospanner/reproject.hpp"

#include <algorithm>
#include <stdexcept>

#include "parallel.hpp"
#include "reproject/curves.hpp"
#include "reproject/region.hpp"

namespace geospanner {
namespace detail::routing {
namespace {

/// A corner that was put on a side misses it by a few of the last bits, and the projection's own
/// rounding would decide on which side it ends up.
constexpr double contact_rounding = 1e-15;

/// Files write the edges of the map as 180.00000000000006 and the like.
void round_to_edges(Position& position) {
  if (std::abs(std::abs(position.x) - 180) < 1e-9) position.x = std::copysign(180, position.x);
  if (std::abs(std::abs(position.y) - 90) < 1e-9) position.y = std::copysign(90, position.y);
}

/// None if the layers need no cut.
std::optional<Region> region_for(std::span<const LayerRef> layers, const PointSet& points,
                                 const Reprojection& reprojection) {
  const bool in_degrees = reprojection.from_degrees;
  std::optional<Region> extent;
  bool meets_edge = false;
  each_path(layers, [&](const Line& path) {
    for (std::size_t i = 0; i < path.size(); ++i) {
      const Flat flat{path[i].x, path[i].y};
      (extent ? *extent : extent.emplace(flat)).include(flat);
      meets_edge = meets_edge || std::abs(flat[0]) >= 180 || (i > 0 && wraps(path[i - 1], path[i]));
    }
  });
  if (!extent || points.size() == 0 || points.metric() == Metric::sphere) return std::nullopt;
  if (!in_degrees || !meets_edge) {
    // Within a small layer, the step from one datum shift to the next would pass for a tear.
    const double size = Euclidean<2>::length(extent->low, extent->high);
    if (size < (in_degrees ? 1 : 1e5) || is_shown_truly(*extent, reprojection)) return std::nullopt;
  }
  Line sources;
  for (std::size_t v = 0; v < points.size(); ++v) sources.push_back(position_of(points, v));
  reprojection.back(sources);
  if (auto region = region_round(sources, *extent, reprojection)) return region;
  throw std::invalid_argument(
      "its coordinate system and that of the points do not both show all the points in one piece");
}

/// All of the plane that a route could reach, but for what `border` winds around.
Polygon outside_of(Line border) {
  Region box({border[0].x, border[0].y});
  for (const auto& [x, y] : border) box.include(Flat{x, y});
  const double margin = Euclidean<2>::length(box.low, box.high) / 16;
  const Position low{box.low[0] - margin, box.low[1] - margin};
  const Position high{box.high[0] + margin, box.high[1] + margin};
  return {{low, {high.x, low.y}, high, {low.x, high.y}, low}, {std::move(border)}};
}

std::optional<Polygon> reproject_layers(std::vector<LayerRef> layers, const PointSet& points,
                                        const Reprojection& reprojection) {
  const bool in_degrees = reprojection.from_degrees;
  if (in_degrees)
    each_path(layers, [](Line& path) { std::ranges::for_each(path, round_to_edges); });
  share_contacts(layers, in_degrees, contact_rounding);

  // The border goes through the same steps as the layers, so it keeps touching them at the cuts.
  std::vector<Line> no_lines;
  std::vector<Polygon> border;
  if (const std::optional<Region> region = region_for(layers, points, reprojection)) {
    for (const LayerRef& layer : layers) cut_to(*region, in_degrees, layer);
    const auto& [low, high] = *region;
    border.push_back(
        {{{low[0], low[1]}, {high[0], low[1]}, {high[0], high[1]}, {low[0], high[1]}}});
    layers.push_back({no_lines, border});
    share_contacts(layers, in_degrees, contact_rounding);
  }

  // From degrees to the globe, a side is the same arc in both.
  const bool stays_straight = in_degrees && points.metric() == Metric::sphere;
  std::vector<Line*> straight;
  each_line(layers, [&](Line& line) { straight.push_back(&line); });
  if (stays_straight) each_ring(layers, [&](Line& ring) { straight.push_back(&ring); });
  project(straight, reprojection);
  if (!stays_straight) follow_curves(layers, points, reprojection);
  return border.empty() ? std::nullopt : std::optional(outside_of(std::move(border[0].outer)));
}

}  // namespace
}  // namespace detail::routing

std::optional<Polygon> reproject(std::span<const LayerRef> layers, const PointSet& points,
                                 const Reprojection& reprojection) {
  if (points.dimension() < 2)
    throw std::invalid_argument("points among layers have two coordinates or more");
  // A projection is not called from other threads.
  return detail::with_threads({.threads = 1}, [&] {
    return detail::routing::reproject_layers({layers.begin(), layers.end()}, points, reprojection);
  });
}

}  // namespace geospanner
