#include "space/spaces.hpp"

#include <numbers>

namespace geospanner::detail {
namespace {

/// The cosine and sine. The reduction to a quadrant is exact.
rounded::CosSin cos_sin_of_degrees(double degrees) {
  int quadrant = 0;
  const double rest = std::remquo(degrees, 90.0, &quadrant);
  auto [cos, sin] = rounded::cos_sin(rest * (std::numbers::pi / 180));
  // Both ways to reach a diagonal must give the same point.
  if (std::abs(rest) == 45) sin = std::copysign(cos, rest);
  switch (quadrant & 3) {
    case 0:
      return {cos, sin};
    case 1:
      return {-sin, cos};
    case 2:
      return {-cos, -sin};
    default:
      return {sin, -cos};
  }
}

}  // namespace

Globe::Point Globe::embed(std::span<const double> longitude_latitude) {
  const auto [x, y] = cos_sin_of_degrees(longitude_latitude[0]);
  const auto [off_axis, z] = cos_sin_of_degrees(longitude_latitude[1]);
  return {earth_radius * off_axis * x, earth_radius * off_axis * y, earth_radius * z};
}

// An arc is a convex function of its chord, so it lies above every tangent of that function. The
// tangents grow vertical at the antipode, and the last one used stops short of it.
LinearBound<Globe::Point> Globe::linear_bound(const Point& a, const Point& b) {
  LinearBound<Point> bound = Euclidean<3>::linear_bound(a, b);
  const double sine = std::min(bound.base / (2 * earth_radius), 0.99);
  const double slope = 1 / std::sqrt(1 - sine * sine);
  bound.base = 2 * earth_radius * std::asin(sine) + slope * (bound.base - 2 * earth_radius * sine);
  for (double& component : bound.gradient) component *= slope;
  return bound;
}

// Moving the ends away from the boxes' centres changes the chord by at most the two radii, and
// turns east and north by at most `turn`, which grows without bound towards the poles.
Box<Vector<2>> Globe::headings(const Box<Point>& a, const Box<Point>& b) {
  const Point from = a.centre();
  const Point to = b.centre();
  const double radius = Euclidean<3>::length(a.low, a.high) / 2 + 1e-8;
  const double radii = radius + Euclidean<3>::length(b.low, b.high) / 2 + 1e-8;
  const double off_axis = std::sqrt(from[0] * from[0] + from[1] * from[1]) - radius;
  if (off_axis <= radius) {
    Box<Vector<2>> all({-1, -1});
    all.high = {1, 1};
    return all;
  }
  const double turn = radius / off_axis + radius / earth_radius;
  const double error = radii + turn * (Euclidean<3>::length(from, to) + radii);
  const Vector<2> middle = heading(from, to);
  Box<Vector<2>> box({middle[0] - error, middle[1] - error});
  box.high = {middle[0] + error, middle[1] + error};
  return box;
}

// The gradient is a unit vector of the dual norm that attains the length of b - a.
LinearBound<Normed::Point> Normed::linear_bound(const Point& a, const Point& b) const {
  LinearBound<Point> bound{a, b, Point(dimension, 0.0), length(a, b)};
  for (std::size_t k = 0; k < dimension && bound.base > 0; ++k) {
    const double step = b[k] - a[k];
    if (kind == Metric::euclidean) {
      bound.gradient[k] = step / bound.base;
    } else if (kind == Metric::manhattan) {
      bound.gradient[k] = step == 0 ? 0 : std::copysign(1.0, step);
    } else if (std::abs(step) == bound.base) {
      bound.gradient[k] = std::copysign(1.0, step);
      break;
    }
  }
  return bound;
}

}  // namespace geospanner::detail
