// The exact predicates of the base graphs. Each tries floating point first.
#pragma once

#include <cmath>
#include <cstddef>

#include "space/spaces.hpp"

namespace geospanner::detail {

int exact_sign_along(const Vector<2>& direction, const Vector<2>& p, const Vector<2>& q);
int exact_sign_of_angle(const Vector<3>& apex, const Vector<3>& a, const Vector<3>& b);
int exact_sign_of_lead(const Vector<3>& from, const Vector<3>& a, const Vector<3>& b);

/// The sign of direction . (p - q), as if computed without rounding.
template <class Point>
int sign_along(const Vector<2>& direction, const Point& p, const Point& q) {
  const double x = direction[0] * (p[0] - q[0]);
  const double y = direction[1] * (p[1] - q[1]);
  const double error = 5e-16 * (std::abs(x) + std::abs(y));
  if (std::abs(x + y) > error) return x + y > 0 ? 1 : -1;
  return error == 0 ? 0 : exact_sign_along(direction, {p[0], p[1]}, {q[0], q[1]});
}

/// A sum of up to six products of differences, with a bound on its error.
struct RoughSum {
  double value = 0;
  double size = 0;

  void add(double term) {
    value += term;
    size += std::abs(term);
  }
  /// Three roundings in a term and five in the sum, and what underflow may take.
  bool is_sure() const { return std::abs(value) > 1e-15 * size + 1e-300; }
};

/// (a - apex) . (b - apex)
template <std::size_t D>
RoughSum rough_angle(const Vector<D>& apex, const Vector<D>& a, const Vector<D>& b) {
  RoughSum sum;
  for (std::size_t k = 0; k < D; ++k) sum.add((a[k] - apex[k]) * (b[k] - apex[k]));
  return sum;
}

/// Whether a point is in the closed ball that has the segment from a to b as a diameter.
template <std::size_t D>
bool is_in_ball_on(const Vector<D>& a, const Vector<D>& b, const Vector<D>& point) {
  const RoughSum angle = rough_angle(point, a, b);
  if (angle.is_sure()) return angle.value < 0;
  const auto in_space = Euclidean<3>::embed;
  return point == a || point == b ||
         exact_sign_of_angle(in_space(point), in_space(a), in_space(b)) <= 0;
}

/// Whether a is strictly nearer to `from` than b is.
template <std::size_t D>
bool is_nearer_to(const Vector<D>& from, const Vector<D>& a, const Vector<D>& b) {
  RoughSum lead;
  for (std::size_t k = 0; k < D; ++k) {
    lead.add((a[k] - from[k]) * (a[k] - from[k]));
    lead.add(-(b[k] - from[k]) * (b[k] - from[k]));
  }
  if (lead.is_sure()) return lead.value < 0;
  const auto in_space = Euclidean<3>::embed;
  return a != b && exact_sign_of_lead(in_space(from), in_space(a), in_space(b)) < 0;
}

}  // namespace geospanner::detail
