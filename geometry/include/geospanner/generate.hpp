// Seeded point sets, for experiments.
#pragma once

#include <cstddef>
#include <cstdint>

#include "geospanner/point_set.hpp"

namespace geospanner {

enum class Shape {
  /// Uniform in the unit cube.
  uniform,
  /// Tight Gaussian clusters in the unit cube, about the square root of `count` of them.
  clustered,
  /// The first points of the smallest integer grid that has enough.
  grid,
  /// Evenly spaced on the unit circle of the first two axes.
  circle,
  /// Uniform on the surface of the unit ball.
  sphere,
};

/// The same arguments give the same Euclidean points on every machine. `circle` and `sphere` need
/// two dimensions.
PointSet generate_points(Shape shape, std::size_t count, std::size_t dimension = 2,
                         std::uint64_t seed = 1);

}  // namespace geospanner
