// Axis-parallel boxes, and bounds on the distances between them.
#pragma once

#include <algorithm>
#include <cstddef>

namespace geospanner::detail {

template <class Point>
struct Box {
  Point low;
  Point high;

  Box() = default;
  explicit Box(const Point& point) : low(point), high(point) {}

  void include(const Point& point) {
    for (std::size_t k = 0; k < low.size(); ++k) {
      low[k] = std::min(low[k], point[k]);
      high[k] = std::max(high[k], point[k]);
    }
  }

  void include(const Box& other) {
    include(other.low);
    include(other.high);
  }

  Point centre() const {
    Point centre = low;
    for (std::size_t k = 0; k < low.size(); ++k) centre[k] = (low[k] + high[k]) / 2;
    return centre;
  }

  std::size_t longest_axis() const {
    std::size_t axis = 0;
    for (std::size_t k = 1; k < low.size(); ++k) {
      if (high[k] - low[k] > high[axis] - low[axis]) axis = k;
    }
    return axis;
  }

  /// Cuts the longest axis in two: `coordinate < cut` holds for some of the box's points and not
  /// for all, even when its sides are neighbouring doubles. The box must be tight and not a point.
  double cut(std::size_t axis) const {
    const double middle = (low[axis] + high[axis]) / 2;
    return middle > low[axis] ? middle : high[axis];
  }
};

// Rounding is monotone, and these take the same steps as a length does. So they bound the computed
// lengths, and need no margin.

/// No pair of points from a and b is shorter.
template <class Space, class Point>
[[gnu::always_inline]] inline double least_length(const Space& space, const Box<Point>& a,
                                                  const Box<Point>& b) {
  return space.at_least(space.norm([&](std::size_t k) {
    return std::max(std::max(a.low[k] - b.high[k], b.low[k] - a.high[k]), 0.0);
  }));
}

template <class Space, class Point>
[[gnu::always_inline]] inline double least_length(const Space& space, const Point& a,
                                                  const Box<Point>& b) {
  return space.at_least(space.norm(
      [&](std::size_t k) { return std::max(std::max(a[k] - b.high[k], b.low[k] - a[k]), 0.0); }));
}

/// No pair of points from a and b is longer.
template <class Space, class Point>
[[gnu::always_inline]] inline double greatest_length(const Space& space, const Box<Point>& a,
                                                     const Box<Point>& b) {
  return space.at_most(space.norm(
      [&](std::size_t k) { return std::max(a.high[k] - b.low[k], b.high[k] - a.low[k]); }));
}

template <class Space, class Point>
[[gnu::always_inline]] inline double greatest_length(const Space& space, const Point& a,
                                                     const Box<Point>& b) {
  return space.at_most(
      space.norm([&](std::size_t k) { return std::max(a[k] - b.low[k], b.high[k] - a[k]); }));
}

}  // namespace geospanner::detail
