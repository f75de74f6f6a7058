// The metric spaces that the algorithms are written against.
//
// A space embeds each input point as a Point of a normed vector space, and offers:
//   length(a, b)         the length of an edge: the definition, to the last bit
//   norm(component)      the norm of the vector whose k-th entry is component(k)
//   kind                 which of the three norms that is
//   least_norm(length)   a lower bound on that norm, for pairs of at least this length
//   at_least, at_most    bounds on a length, given the norm of the difference of its ends
//   linear_bound(a, b)   a linear function below all lengths, and tight near the pair (a, b)
//   heading_dimension    2 or 3 where witnesses certify cones of directions, otherwise 0; and then
//   heading(a, b)        the direction in which b lies from a, and
//   headings(A, B)       a box around the headings from one box to another
#pragma once

// GCC 12 cannot see that a small_vector copies no more than its inline storage holds.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif
#include <boost/container/small_vector.hpp>
#pragma GCC diagnostic pop

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>

#include "geospanner/point_set.hpp"
#include "space/box.hpp"
#include "space/rounded.hpp"

namespace geospanner::detail {

template <std::size_t D>
using Vector = std::array<double, D>;

/// length(u, v) >= base + gradient . ((v - b) - (u - a)) for all u and v, up to rounding.
template <class Point>
struct LinearBound {
  Point a;
  Point b;
  Point gradient;
  double base = 0;

  /// gradient . (point - origin)
  double ahead(const Point& point, const Point& origin) const {
    double sum = 0;
    for (std::size_t k = 0; k < point.size(); ++k) sum += gradient[k] * (point[k] - origin[k]);
    return sum;
  }
  /// The two ends' terms of the bound: length(u, v) >= base - from(u) - to(v).
  double from(const Point& u) const { return ahead(u, a); }
  double to(const Point& v) const { return -ahead(v, b); }
};

template <class Space, class Point>
[[gnu::always_inline]] inline double norm_between(const Space& space, const Point& a,
                                                  const Point& b) {
  return space.norm([&](std::size_t k) { return a[k] - b[k]; });
}

/// A lower bound on length(a, b) that may be cheaper to compute.
template <class Space, class Point>
[[gnu::always_inline]] inline double estimate(const Space& space, const Point& a, const Point& b) {
  return space.at_least(norm_between(space, a, b));
}

/// The plane or space. Points of fewer dimensions are padded with zeros, which changes no length.
template <std::size_t D>
struct Euclidean {
  using Point = Vector<D>;
  static constexpr std::size_t heading_dimension = D;
  static constexpr Metric kind = Metric::euclidean;

  static Point embed(std::span<const double> coordinates) {
    Point point{};
    for (std::size_t k = 0; k < D; ++k) point[k] = k < coordinates.size() ? coordinates[k] : 0;
    return point;
  }

  template <class Component>
  [[gnu::always_inline]] static double norm(const Component& component) {
    double sum = component(0) * component(0);
    for (std::size_t k = 1; k < D; ++k) sum += component(k) * component(k);
    return std::sqrt(sum);
  }

  static double length(const Point& a, const Point& b) { return norm_between(Euclidean{}, a, b); }
  static double at_least(double norm) { return norm; }
  static double at_most(double norm) { return norm; }
  static double least_norm(double length) { return length; }

  static LinearBound<Point> linear_bound(const Point& a, const Point& b) {
    LinearBound<Point> bound{a, b, {}, length(a, b)};
    for (std::size_t k = 0; k < D && bound.base > 0; ++k) {
      bound.gradient[k] = (b[k] - a[k]) / bound.base;
    }
    return bound;
  }

  static Point heading(const Point& a, const Point& b) {
    Point heading;
    for (std::size_t k = 0; k < D; ++k) heading[k] = b[k] - a[k];
    return heading;
  }

  static Box<Point> headings(const Box<Point>& a, const Box<Point>& b) {
    Box<Point> box(heading(a.high, b.low));
    box.high = heading(a.low, b.high);
    return box;
  }
};

/// The globe, embedded in space with its own radius. Headings are (east, north).
struct Globe {
  using Point = Vector<3>;
  static constexpr std::size_t heading_dimension = 2;
  static constexpr Metric kind = Metric::euclidean;

  /// Exact at multiples of 90 degrees, so that a pole or a point of the antimeridian is one point
  /// however its longitude is written.
  static Point embed(std::span<const double> longitude_latitude);

  template <class Component>
  static double norm(const Component& component) {
    return Euclidean<3>::norm(component);
  }

  /// Unlike the arcsine of the chord, this is accurate up to the antipode.
  static double length(const Point& a, const Point& b) {
    const double across = norm([&](std::size_t k) { return a[k] + b[k]; });
    return 2 * earth_radius * rounded::atan2(Euclidean<3>::length(a, b), across);
  }

  static double at_least(double chord) { return arc(chord * (1 - 1e-14), 3.0 / 40); }
  static double at_most(double chord) { return arc(chord * (1 + 1e-14), 3.1 / 40); }
  static double least_norm(double length) {
    return (2 - 1e-13) * earth_radius * std::sin(std::min(length / (2 * earth_radius), 1.5));
  }

  static LinearBound<Point> linear_bound(const Point& a, const Point& b);
  static Vector<2> heading(const Point& a, const Point& b) {
    const double off_axis = std::sqrt(a[0] * a[0] + a[1] * a[1]);
    const double cos = off_axis > 0 ? a[0] / off_axis : 1;
    const double sin = off_axis > 0 ? a[1] / off_axis : 0;
    const Point d = Euclidean<3>::heading(a, b);
    return {cos * d[1] - sin * d[0],
            (off_axis * d[2] - a[2] * (cos * d[0] + sin * d[1])) * (1 / earth_radius)};
  }
  static Box<Vector<2>> headings(const Box<Point>& a, const Box<Point>& b);

 private:
  /// A short chord takes the arcsine's series, whose third coefficient, with all later terms
  /// folded in, lies between 3/40 and 3.1/40.
  static double arc(double chord, double third) {
    const double x = chord * (0.5 / earth_radius);
    if (x < 0.05) return chord * (1 + x * x * (1.0 / 6 + third * x * x));
    return 2 * earth_radius * std::asin(std::min(x, 1.0));
  }
};

/// Any dimension under any of the three norms.
struct Normed {
  using Point = boost::container::small_vector<double, 4>;
  static constexpr std::size_t heading_dimension = 0;

  std::size_t dimension;
  Metric kind;

  static Point embed(std::span<const double> coordinates) {
    return {coordinates.begin(), coordinates.end()};
  }

  template <class Component>
  double norm(const Component& component) const {
    double sum = 0;
    if (kind == Metric::euclidean) {
      for (std::size_t k = 0; k < dimension; ++k) sum += component(k) * component(k);
      return std::sqrt(sum);
    }
    for (std::size_t k = 0; k < dimension; ++k) {
      const double size = std::abs(component(k));
      sum = kind == Metric::manhattan ? sum + size : std::max(sum, size);
    }
    return sum;
  }

  double length(const Point& a, const Point& b) const { return norm_between(*this, a, b); }
  static double at_least(double norm) { return norm; }
  static double at_most(double norm) { return norm; }
  static double least_norm(double length) { return length; }
  LinearBound<Point> linear_bound(const Point& a, const Point& b) const;
};

/// Calls work(space) with the fastest space that fits the points.
template <class Work>
auto with_space(const PointSet& points, const Work& work) {
  if (points.metric() == Metric::sphere) return work(Globe{});
  if (points.metric() == Metric::euclidean) {
    if (points.dimension() <= 2) return work(Euclidean<2>{});
    if (points.dimension() == 3) return work(Euclidean<3>{});
  }
  return work(Normed{points.dimension(), points.metric()});
}

}  // namespace geospanner::detail
