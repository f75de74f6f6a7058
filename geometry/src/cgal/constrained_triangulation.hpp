// A constrained Delaunay triangulation in plain arrays, and the predicate that it is built on.
#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "progress_meter.hpp"
#include "space/site.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, counterclockwise.
using HalfEdge = std::uint32_t;

inline constexpr HalfEdge no_half_edge = std::numeric_limits<HalfEdge>::max();

constexpr HalfEdge next_around(HalfEdge edge) {
  return edge % 3 == 2 ? edge - 2 : edge + 1;
}
constexpr HalfEdge previous_around(HalfEdge edge) {
  return edge % 3 == 0 ? edge + 2 : edge - 1;
}

struct ConstrainedTriangulation {
  /// The given points, and then the crossings of constraints, rounded.
  std::vector<Vector<2>> points;
  /// For each half-edge: where it starts, the one that runs against it, and whether it is part of
  /// a constraint.
  std::vector<Site> origins;
  std::vector<HalfEdge> twins;
  std::vector<bool> constrained;
};

/// The points are distinct and not all on one line. Throws std::invalid_argument if the constraints
/// cross more than 200,000 times and 4 for each.
ConstrainedTriangulation triangulate(std::span<const Vector<2>> points,
                                     std::span<const Link> constraints, ProgressMeter& meter);

int exact_turn(const Vector<2>& a, const Vector<2>& b, const Vector<2>& c);

/// 1 if c lies left of the line from a to b, -1 if right of it, 0 if on it, as if computed without
/// rounding.
inline int turn(const Vector<2>& a, const Vector<2>& b, const Vector<2>& c) {
  const double left = (b[0] - a[0]) * (c[1] - a[1]);
  const double right = (b[1] - a[1]) * (c[0] - a[0]);
  // The second term covers products that underflow.
  const double error = 5e-16 * (std::abs(left) + std::abs(right)) + 1e-300;
  if (std::abs(left - right) > error) return left > right ? 1 : -1;
  return b == c ? 0 : exact_turn(a, b, c);
}

}  // namespace geospanner::detail
