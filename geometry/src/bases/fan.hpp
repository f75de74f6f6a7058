// Equal cones around a point of the plane.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <vector>

#include "cgal/exact_sign.hpp"
#include "space/rounded.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// Cone i spans the angles [i, i + 1) * 2 pi / count. Rays along an axis or a diagonal are exact,
/// the others are rounded once, and all tests against them are exact.
class Fan {
 public:
  explicit Fan(std::size_t count)
      : count_(count), guesses_(std::max<std::size_t>(1024, 8 * count)) {
    for (std::size_t i = 0; i <= count; ++i) {
      const auto [x, y] = direction(i % count, count);
      normals_.push_back({-y, x});
      bisectors_.push_back(direction(2 * (i % count) + 1, 2 * count));
    }
    // A slot is much narrower than a cone, so few hold a ray, and those are marked.
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < count; ++i) {
      const auto [x, y] = direction(i, count);
      starts.push_back(slot_of(x, y));
    }
    for (std::size_t slot = 0, cone = 0; slot < guesses_.size(); ++slot) {
      if (cone + 1 < count && starts[cone + 1] <= slot) ++cone;
      guesses_[slot].cone = static_cast<std::uint32_t>(cone);
    }
    for (const std::size_t start : starts) {
      for (const std::size_t step : {guesses_.size() - 1, std::size_t{0}, std::size_t{1}}) {
        guesses_[(start + step) % guesses_.size()].near_ray = true;
      }
    }
  }

  std::size_t count() const { return count_; }

  /// At a right angle to the ray where a cone starts, and pointing into it. Cone `count` is cone 0.
  const Vector<2>& normal(std::size_t cone) const { return normals_[cone]; }
  /// Not always of unit length.
  const Vector<2>& bisector(std::size_t cone) const { return bisectors_[cone]; }

  template <class Point>
  bool contains(std::size_t cone, const Point& u, const Point& v) const {
    return sign_along(normal(cone), v, u) >= 0 && sign_along(normal(cone + 1), v, u) < 0;
  }

  /// The cone of u in which another point v lies.
  template <class Point>
  std::size_t cone_of(const Point& u, const Point& v) const {
    const Guess guess = guesses_[slot_of(v[0] - u[0], v[1] - u[1])];
    if (!guess.near_ray) return guess.cone;
    if (sign_along(normal(guess.cone), v, u) < 0) return (guess.cone + count_ - 1) % count_;
    if (sign_along(normal(guess.cone + 1), v, u) >= 0) return (guess.cone + 1) % count_;
    return guess.cone;
  }

 private:
  struct Guess {
    std::uint32_t cone = 0;
    bool near_ray = false;
  };

  /// The direction at part / whole of a full turn.
  static Vector<2> direction(std::size_t part, std::size_t whole) {
    constexpr std::array<Vector<2>, 8> eighths{
        {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
    if (8 * part % whole == 0) return eighths[8 * part / whole];
    const double angle =
        2 * std::numbers::pi * static_cast<double>(part) / static_cast<double>(whole);
    const auto [cos, sin] = rounded::cos_sin(angle);
    return {cos, sin};
  }

  /// Grows with the angle: the way round a diamond, without a trigonometric function.
  std::size_t slot_of(double x, double y) const {
    const double upper = 1 - x / (std::abs(x) + std::abs(y));
    const double turns = (2 + std::copysign(2 - upper, -(y + 0.0))) / 4;
    const auto slots = static_cast<int>(guesses_.size());
    return static_cast<std::size_t>(std::min(static_cast<int>(turns * slots), slots - 1));
  }

  std::size_t count_;
  std::vector<Vector<2>> normals_;
  std::vector<Vector<2>> bisectors_;
  std::vector<Guess> guesses_;
};

}  // namespace geospanner::detail
