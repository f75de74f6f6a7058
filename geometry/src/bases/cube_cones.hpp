// Cones in any dimension: the squares of a grid on the faces of a cube.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include "geospanner/base_graphs.hpp"

namespace geospanner::detail {

class CubeCones {
 public:
  /// The coarsest grid with at least so many cones.
  CubeCones(std::size_t dimension, std::size_t at_least) : dimension_(dimension) {
    while (dimension > 1 && count() < at_least) ++side_;
  }

  std::size_t side() const { return side_; }
  std::size_t count() const { return 2 * dimension_ * per_face(); }
  std::size_t per_face() const {
    std::size_t squares = 1;
    for (std::size_t k = 1; k < dimension_; ++k) squares *= side_;
    return squares;
  }

  /// The cone of u in which another point v lies. On an edge of the cube, the lower axis wins.
  template <class Point>
  std::size_t cone_of(const Point& u, const Point& v) const {
    std::size_t axis = 0;
    for (std::size_t k = 1; k < dimension_; ++k) {
      if (std::abs(v[k] - u[k]) > std::abs(v[axis] - u[axis])) axis = k;
    }
    const double out = v[axis] - u[axis];
    std::size_t cone = 2 * axis + (out < 0 ? 1 : 0);
    for (std::size_t k = 0; k < dimension_; ++k) {
      if (k != axis) cone = cone * side_ + slot((v[k] - u[k]) / std::abs(out));
    }
    return cone;
  }

  /// Whether wanted(cone) holds for some cone of u that may meet the box.
  template <class Point, class Box, class Wanted>
  bool any_meeting(const Point& u, const Box& box, const Wanted& wanted) const {
    double near = 0;
    for (std::size_t k = 0; k < dimension_; ++k) {
      near = std::max({near, box.low[k] - u[k], u[k] - box.high[k]});
    }
    if (near == 0) return true;
    for (std::size_t face = 0; face < 2 * dimension_; ++face) {
      const std::size_t axis = face / 2;
      const double far = face % 2 == 0 ? box.high[axis] - u[axis] : u[axis] - box.low[axis];
      if (far < near) continue;
      Slots slots;
      for (std::size_t k = 0, next = 0; k < dimension_; ++k) {
        if (k == axis) continue;
        const double low = box.low[k] - u[k];
        const double high = box.high[k] - u[k];
        slots[next++] = {slot(low / (low < 0 ? near : far)), slot(high / (high < 0 ? far : near))};
      }
      if (any_in(slots, 0, face, wanted)) return true;
    }
    return false;
  }

 private:
  /// For each axis along a face, the first and the last slot.
  using Slots = std::array<std::array<std::size_t, 2>, max_yao_dimension - 1>;

  std::size_t slot(double slope) const {
    const double place = (std::clamp(slope, -1.0, 1.0) + 1) * static_cast<double>(side_) / 2;
    return std::min(static_cast<std::size_t>(place), side_ - 1);
  }

  template <class Wanted>
  bool any_in(const Slots& slots, std::size_t k, std::size_t cone, const Wanted& wanted) const {
    if (k + 1 >= dimension_ || k >= slots.size()) return wanted(cone);
    for (std::size_t slot = slots[k][0]; slot <= slots[k][1]; ++slot) {
      if (any_in(slots, k + 1, cone * side_ + slot, wanted)) return true;
    }
    return false;
  }

  std::size_t dimension_;
  std::size_t side_ = 1;
};

}  // namespace geospanner::detail
