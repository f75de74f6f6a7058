#include "reproject/curves.hpp"

#include <algorithm>
#include <array>

#include "map/box_tree.hpp"
#include "reproject/region.hpp"

namespace geospanner::detail::routing {
namespace {

/// Each round leaves a ninth of a side's bulge, so these take the widest down to rounding.
constexpr int most_rounds = 14;
/// The bulge that a side may keep, over its length.
constexpr double most_bulge = 0.05;

struct CurvePoint {
  Position source;
  Position image = {};
};

struct RingCorner : CurvePoint {
  /// On the side to the next corner, if that has been probed.
  std::optional<std::array<CurvePoint, 2>> thirds = {};
};

using CurvedRing = std::vector<RingCorner>;

void probe_new_sides(std::vector<CurvedRing>& rings, const Reprojection& reprojection) {
  std::vector<CurvePoint*> probes;
  for (CurvedRing& ring : rings) {
    for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
      if (ring[i].thirds) continue;
      const auto [a, b] = std::minmax(ring[i].source, ring[i + 1].source, precedes);
      auto& thirds = ring[i].thirds.emplace(
          std::array{CurvePoint{part_way(a, b, 1.0 / 3)}, CurvePoint{part_way(a, b, 2.0 / 3)}});
      if (a != ring[i].source) std::swap(thirds[0], thirds[1]);
      for (CurvePoint& third : thirds) probes.push_back(&third);
    }
  }
  Line sources(probes.size());
  std::ranges::transform(probes, sources.begin(), &CurvePoint::source);
  const Line images = images_of(std::move(sources), reprojection);
  for (std::size_t i = 0; i < probes.size(); ++i) probes[i]->image = images[i];
}

/// The places that must stay on their own side of every border.
class Bystanders {
 public:
  Bystanders(const Surface& surface, const PointSet& points, const std::vector<CurvedRing>& rings)
      : surface_(surface) {
    for (std::size_t v = 0; v < points.size(); ++v)
      boxes_.emplace_back(surface.place(position_of(points, v)));
    for (const CurvedRing& ring : rings) {
      for (const RingCorner& corner : ring) boxes_.emplace_back(surface.place(corner.image));
    }
    tree_ = BoxTree(boxes_);
  }

  bool is_chord_enough(const Position& from, const Position& to,
                       const std::array<CurvePoint, 2>& thirds) const {
    if (!is_finite(thirds[0].image) || !is_finite(thirds[1].image)) return true;
    const Place a = surface_.place(std::min(from, to, precedes));
    const Place b = surface_.place(std::max(from, to, precedes));
    const Place step = minus(b, a);
    const double length = magnitude(step);
    const double rounding = 1e-13 * magnitude(a);
    const Place probes[] = {surface_.place(thirds[0].image), surface_.place(thirds[1].image)};
    if (length <= rounding) return magnitude(minus(probes[0], a)) <= 2 * rounding;

    const Place normal =
        cross(step, surface_.is_globe() ? moved({}, 1 / earth_radius, a) : Place{0, 0, 1});
    const auto aside = [&, size = magnitude(normal)](const Place& p) {
      return dot(minus(p, a), normal) / size;
    };
    const auto along = [&](const Place& p) { return dot(minus(p, a), step) / (length * length); };
    const double right = std::min({0.0, aside(probes[0]), aside(probes[1])});
    const double left = std::max({0.0, aside(probes[0]), aside(probes[1])});
    const double bulge = std::max(left, -right);
    if (!(bulge > rounding)) return true;
    if (bulge > most_bulge * length) return false;

    // A parabola twice as high as the probes holds the true course.
    Box<Place> around(a);
    around.include(b);
    const double reach = 2 * bulge + surface_.bulge(length * length);
    bool is_clear = true;
    const auto meets = [&](const Box<Place>& box) {
      for (std::size_t k = 0; k < 3; ++k) {
        if (box.low[k] > around.high[k] + reach || box.high[k] < around.low[k] - reach)
          return false;
      }
      return is_clear &&
             std::abs(aside(box.centre())) <= reach + magnitude(minus(box.high, box.low)) / 2;
    };
    tree_.visit_meeting(meets, [&](std::size_t i) {
      const Place& p = boxes_[i].low;
      const double height = 8 * along(p) * (1 - along(p));
      if (p != a && p != b && height > 0 && aside(p) >= height * right && aside(p) <= height * left)
        is_clear = false;
    });
    return is_clear;
  }

 private:
  Surface surface_;
  std::vector<Box<Place>> boxes_;
  BoxTree tree_;
};

/// Returns whether any side was cut.
bool cut_curved_sides(CurvedRing& ring, const Bystanders& bystanders) {
  CurvedRing finer;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const auto& thirds = ring[i].thirds;
    finer.push_back(ring[i]);
    if (!thirds || bystanders.is_chord_enough(ring[i].image, ring[i + 1].image, *thirds)) continue;
    finer.back().thirds.reset();
    for (const CurvePoint& third : *thirds) finer.push_back({third});
  }
  ring.swap(finer);
  return ring.size() > finer.size();
}

}  // namespace

void follow_curves(std::span<const LayerRef> layers, const PointSet& points,
                   const Reprojection& reprojection) {
  std::vector<Line*> paths;
  std::vector<CurvedRing> rings;
  each_ring(layers, [&](Line& ring) {
    paths.push_back(&ring);
    CurvedRing& curved = rings.emplace_back();
    for (const Position& position : ring) curved.push_back({{position}});
  });
  project(paths, reprojection);
  for (std::size_t k = 0; k < rings.size(); ++k) {
    for (std::size_t i = 0; i < rings[k].size(); ++i) rings[k][i].image = (*paths[k])[i];
  }

  const Surface surface(
      PointSet(2, {}, points.metric() == Metric::sphere ? Metric::sphere : Metric::euclidean));
  bool has_changed = !rings.empty();
  for (int round = 0; has_changed && round < most_rounds; ++round) {
    probe_new_sides(rings, reprojection);
    const Bystanders bystanders(surface, points, rings);
    has_changed = false;
    for (CurvedRing& ring : rings) has_changed = cut_curved_sides(ring, bystanders) || has_changed;
  }
  for (std::size_t k = 0; k < rings.size(); ++k) {
    paths[k]->resize(rings[k].size());
    std::ranges::transform(rings[k], paths[k]->begin(), &CurvePoint::image);
  }
}

}  // namespace geospanner::detail::routing
