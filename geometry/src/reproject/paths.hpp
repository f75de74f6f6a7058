// The lines and rings of layers.
#pragma once

#include <cmath>

#include "geospanner/reproject.hpp"

namespace geospanner::detail::routing {

template <class Visit>
void each_line(std::span<const LayerRef> layers, const Visit& visit) {
  for (const LayerRef& layer : layers) {
    for (Line& line : layer.lines) visit(line);
  }
}

template <class Visit>
void each_ring(std::span<const LayerRef> layers, const Visit& visit) {
  for (const LayerRef& layer : layers) {
    for (Polygon& polygon : layer.polygons) {
      visit(polygon.outer);
      for (Line& hole : polygon.holes) visit(hole);
    }
  }
}

template <class Visit>
void each_path(std::span<const LayerRef> layers, const Visit& visit) {
  each_line(layers, visit);
  each_ring(layers, visit);
}

inline bool is_finite(const Position& position) {
  return std::isfinite(position.x) && std::isfinite(position.y);
}

/// What is computed from a side takes its ends in this order, so that polygons which share the side
/// agree to the last bit.
inline bool precedes(const Position& a, const Position& b) {
  return a.x != b.x ? a.x < b.x : a.y < b.y;
}

inline Position part_way(const Position& a, const Position& b, double fraction) {
  return {a.x + fraction * (b.x - a.x), a.y + fraction * (b.y - a.y)};
}

/// As share_contacts. A corner counts as on a side within `rounding` times its coordinates.
void share_contacts(std::span<const LayerRef> layers, bool in_degrees, double rounding);

}  // namespace geospanner::detail::routing
