#include "pictures/backdrop.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace geospanner::io {
namespace {

bool runs_anticlockwise(const Line& ring, bool on_globe) {
  double area = 0;
  double turn = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const double step = ring[i].x - ring[i - 1].x;
    const double dx = on_globe ? std::remainder(step, 360) : step;
    area -= dx * (ring[i].y + ring[i - 1].y - 2 * ring[0].y);
    turn += dx;
  }
  // A ring round a pole holds that pole.
  if (on_globe && std::abs(turn) > 180) return (turn > 0) == (ring[0].y > 0);
  return area > 0;
}

}  // namespace

std::vector<Line> wound_rings(const Polygon& polygon, bool on_globe) {
  std::vector<Line> rings = {polygon.outer};
  rings.insert(rings.end(), polygon.holes.begin(), polygon.holes.end());
  for (Line& ring : rings) {
    if (ring.empty()) continue;
    if (ring.back() != ring.front()) ring.push_back(ring.front());
    const bool outer = &ring == rings.data();
    if (runs_anticlockwise(ring, on_globe) != outer) std::ranges::reverse(ring);
  }
  return rings;
}

/// Sutherland and Hodgman's method: one side of the window after another.
Stroke clipped_ring(Stroke ring, const Box& window) {
  const auto clip = [&](double Spot::*axis, double limit, double inward) {
    Stroke inside;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Spot& a = ring[i];
      const Spot& b = ring[(i + 1) % ring.size()];
      const double from = inward * (a.*axis - limit);
      const double to = inward * (b.*axis - limit);
      if (from >= 0) inside.push_back(a);
      if ((from >= 0) == (to >= 0)) continue;
      const double fraction = from / (from - to);
      inside.push_back({std::lerp(a.x, b.x, fraction), std::lerp(a.y, b.y, fraction)});
      inside.back().*axis = limit;
    }
    ring = std::move(inside);
  };
  for (const auto axis : {&Spot::x, &Spot::y}) {
    clip(axis, window.low.*axis, 1);
    clip(axis, window.high.*axis, -1);
  }
  return ring;
}

Stroke thinned(const Stroke& stroke, double tolerance) {
  Stroke kept;
  for (const Spot& spot : stroke) {
    const bool end = kept.empty() || &spot == &stroke.back();
    if (end || std::hypot(spot.x - kept.back().x, spot.y - kept.back().y) > tolerance) {
      kept.push_back(spot);
    }
  }
  return kept;
}

}  // namespace geospanner::io
