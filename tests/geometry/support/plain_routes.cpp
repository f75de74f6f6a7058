#include "support/plain_routes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>
#include <utility>

#include "support/graphs.hpp"

namespace geospanner::test {
namespace {

/// The plane at height 1, or the unit sphere.
using Spot = std::array<double, 3>;

double inner(const Spot& a, const Spot& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
Spot mix(double s, const Spot& a, double t, const Spot& b) {
  return {s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2]};
}

/// Spots in a frame whose third axis points at the scene's first point.
class Stage {
 public:
  explicit Stage(const PointSet& points)
      : globe_(points.metric() == Metric::sphere), origin_{points[0][0], points[0][1]} {}

  Spot spot(const Position& p) const {
    if (!globe_) return {p.x - origin_.x, p.y - origin_.y, 1};
    constexpr double degree = std::numbers::pi / 180;
    const double east = std::remainder(p.x - origin_.x, 360) * degree;
    const std::complex<double> tilted =
        std::complex(std::cos(p.y * degree) * std::cos(east), std::sin(p.y * degree)) *
        std::polar(1.0, -origin_.y * degree);
    return {std::cos(p.y * degree) * std::sin(east), tilted.imag(), tilted.real()};
  }

  /// Where the ray from the centre through `a` meets the surface.
  Spot settled(const Spot& a) const {
    return mix(1 / (globe_ ? std::sqrt(inner(a, a)) : a[2]), a, 0, a);
  }

  double length(const Spot& a, const Spot& b) const {
    const double chord = std::sqrt(inner(mix(1, a, -1, b), mix(1, a, -1, b)));
    return globe_ ? 2 * earth_radius * std::asin(chord / 2) : chord;
  }

  Spot nearest(const Spot& a, const Spot& b, const Spot& p) const {
    const Spot step = mix(1, b, -1, a);
    double fraction = inner(mix(1, p, -1, a), step) / inner(step, step);
    if (globe_) fraction = 0.5 + (fraction - 0.5) * (1 + inner(a, b)) / inner(p, mix(1, a, 1, b));
    return fraction <= 0 ? a : fraction >= 1 ? b : settled(mix(1, a, fraction, step));
  }

  /// Lengths below this are rounding.
  double tiny() const { return globe_ ? 1e-6 : 1e-9; }

 private:
  bool globe_;
  Position origin_;
};

using Charted = std::complex<double>;

Charted charted(const Spot& spot) {
  return {spot[0] / spot[2], spot[1] / spot[2]};
}
double wedge(Charted a, Charted b) {
  return a.real() * b.imag() - a.imag() * b.real();
}

class PlainPolygons {
 public:
  PlainPolygons(const Stage& stage, const Map& map)
      : avoid_(rings_of(stage, map.avoid)), within_(rings_of(stage, map.within)) {}

  /// The corners, and the crossings of sides.
  std::vector<Charted> bends() const {
    std::vector<Charted> all;
    for (const auto& [a, b] : sides_) {
      for (const double fraction : cuts(a, b)) {
        const Charted bend = a + fraction * (b - a);
        const auto is_same = [&](Charted other) { return std::abs(other - bend) < 1e-10; };
        if (std::ranges::none_of(all, is_same)) all.push_back(bend);
      }
    }
    return all;
  }

  /// Each piece of the segment between two cuts must have free ground on one hand.
  bool allows(Charted a, Charted b) const {
    const std::vector<double> fractions = cuts(a, b);
    const Charted aside = (b - a) / std::abs(b - a) * Charted(0, 1e-10);
    for (std::size_t i = 1; i < fractions.size(); ++i) {
      if (fractions[i] - fractions[i - 1] < 1e-9) continue;
      const Charted middle = a + (fractions[i - 1] + fractions[i]) / 2 * (b - a);
      if (!is_free(middle + aside) && !is_free(middle - aside)) return false;
    }
    return true;
  }

 private:
  using Ring = std::vector<Charted>;
  using Layer = std::vector<std::vector<Ring>>;

  Layer rings_of(const Stage& stage, const std::vector<Polygon>& polygons) {
    Layer layer;
    for (const Polygon& polygon : polygons) {
      layer.emplace_back();
      for (std::size_t k = 0; k <= polygon.holes.size(); ++k) {
        Ring& ring = layer.back().emplace_back();
        for (const Position& p : k == 0 ? polygon.outer : polygon.holes[k - 1]) {
          ring.push_back(charted(stage.spot(p)));
        }
        ring.push_back(ring[0]);
        for (std::size_t i = 1; i < ring.size(); ++i) {
          if (ring[i - 1] != ring[i]) sides_.emplace_back(ring[i - 1], ring[i]);
        }
      }
    }
    return layer;
  }

  /// The fractions of a segment at which it begins, ends or meets a side, in order.
  std::vector<double> cuts(Charted a, Charted b) const {
    std::vector<double> fractions{0, 1};
    for (const auto& [c, d] : sides_) {
      const double skew = wedge(b - a, d - c);
      if (skew * skew < 1e-20 * std::norm(b - a) * std::norm(d - c)) continue;
      const double fraction = wedge(c - a, d - c) / skew;
      const double on_side = wedge(c - a, b - a) / skew;
      if (fraction > 0 && fraction < 1 && std::abs(on_side - 0.5) < 0.5 + 1e-9)
        fractions.push_back(fraction);
    }
    std::ranges::sort(fractions);
    return fractions;
  }

  static bool covers(const Layer& layer, Charted p) {
    const auto winds = [&](const Ring& ring) {
      int winding = 0;
      for (std::size_t i = 1; i < ring.size(); ++i) {
        const Charted a = ring[i - 1] - p;
        const Charted b = ring[i] - p;
        if (a.real() < 0 && b.real() >= 0 && wedge(a, b) < 0) --winding;
        if (b.real() < 0 && a.real() >= 0 && wedge(a, b) > 0) ++winding;
      }
      return winding != 0;
    };
    return std::ranges::any_of(layer, [&](const std::vector<Ring>& rings) {
      return winds(rings[0]) && std::none_of(rings.begin() + 1, rings.end(), winds);
    });
  }

  bool is_free(Charted p) const {
    return !covers(avoid_, p) && (within_.empty() || covers(within_, p));
  }

  std::vector<std::pair<Charted, Charted>> sides_;
  Layer avoid_;
  Layer within_;
};

Graph visibility_graph(const Stage& stage, const Map& map, std::vector<Spot> spots) {
  const PlainPolygons polygons(stage, map);
  for (const Charted bend : polygons.bends()) {
    spots.push_back(stage.settled({bend.real(), bend.imag(), 1}));
  }
  // With no polygon, a lone point needs something to see.
  spots.push_back(stage.settled({0.123, 0.456, 1}));
  Graph graph{spots.size()};
  for (Vertex u = 0; u < spots.size(); ++u) {
    for (Vertex v = u + 1; v < spots.size(); ++v) {
      const double length = stage.length(spots[u], spots[v]);
      if (length > stage.tiny() && polygons.allows(charted(spots[u]), charted(spots[v]))) {
        graph.edges.push_back({u, v, length});
      }
    }
  }
  return graph;
}

Graph graph_of_lines(const Stage& stage, const Map& map, std::vector<Spot> spots) {
  struct Segment {
    std::size_t line;
    /// Its two ends, and then the feet on it.
    std::vector<Vertex> stops;
  };
  const auto points = static_cast<Vertex>(spots.size());
  Graph graph;
  const auto join = [&](Vertex u, Vertex v) {
    graph.edges.push_back({u, v, stage.length(spots[u], spots[v])});
  };
  std::vector<Segment> segments;
  std::vector<Vertex> ends;
  for (std::size_t line = 0; line < map.along.size(); ++line) {
    ends.push_back(static_cast<Vertex>(spots.size()));
    for (const Position& position : map.along[line]) {
      const auto v = static_cast<Vertex>(spots.size());
      spots.push_back(stage.spot(position));
      if (v != ends.back()) segments.push_back({line, {v - 1, v}});
      for (Vertex u = points; u < v; ++u) {
        if (spots[u] == spots[v]) join(u, v);
      }
    }
    ends.push_back(static_cast<Vertex>(spots.size() - 1));
  }

  const auto link = [&](Vertex from, double within, const auto& is_wanted) {
    Segment* best = nullptr;
    Spot foot{};
    for (Segment& segment : segments) {
      const Spot near =
          stage.nearest(spots[segment.stops[0]], spots[segment.stops[1]], spots[from]);
      const double length = stage.length(spots[from], near);
      if (!is_wanted(segment) || length > within) continue;
      within = length - stage.tiny();
      best = &segment;
      foot = near;
    }
    if (best == nullptr) return;
    best->stops.push_back(static_cast<Vertex>(spots.size()));
    spots.push_back(foot);
    join(from, best->stops.back());
  };
  for (Vertex point = 0; point < points; ++point) {
    link(point, infinity, [](const Segment&) { return true; });
  }
  for (const Vertex end : ends) {
    for (std::size_t line = 0; line < map.along.size(); ++line) {
      link(end, map.snap + stage.tiny(), [&](const Segment& one) { return one.line == line; });
    }
  }
  for (const Segment& segment : segments) {
    for (const Vertex u : segment.stops) {
      for (const Vertex v : segment.stops) {
        if (u < v) join(u, v);
      }
    }
  }
  graph.vertices = spots.size();
  return graph;
}

std::vector<double> relaxed_from(Vertex source, const Graph& graph) {
  std::vector<double> lengths(graph.vertices, infinity);
  lengths[source] = 0;
  for (std::vector<double> before; before != lengths;) {
    before = lengths;
    for (const auto& [u, v, length] : graph.edges) {
      lengths[u] = std::min(lengths[u], lengths[v] + length);
      lengths[v] = std::min(lengths[v], lengths[u] + length);
    }
  }
  return lengths;
}

}  // namespace

Distances plain_route_lengths(const Scene& scene) {
  const PointSet& points = scene.points;
  const Stage stage(points);
  std::vector<Spot> spots;
  spots.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    spots.push_back(stage.spot({points[i][0], points[i][1]}));
  }
  const Graph graph = scene.map.along.empty() ? visibility_graph(stage, scene.map, spots)
                                              : graph_of_lines(stage, scene.map, spots);
  Distances lengths;
  for (Vertex u = 0; u < points.size(); ++u) {
    const auto touches = [&](const Edge& edge) { return edge.u == u || edge.v == u; };
    const bool is_inside = std::ranges::any_of(graph.edges, touches);
    lengths.push_back(relaxed_from(u, graph));
    lengths[u].resize(points.size());
    for (Vertex v = 0; v < points.size(); ++v) {
      if (spots[u] == spots[v]) lengths[u][v] = is_inside ? 0 : infinity;
    }
  }
  return lengths;
}

}  // namespace geospanner::test
