#include "geospanner/generate.hpp"

#include <cmath>
#include <numbers>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "random.hpp"
#include "space/rounded.hpp"

namespace geospanner {
namespace {

using detail::Random;

void fill_clusters(std::span<double> coordinates, std::size_t dimension, Random& random) {
  const std::size_t count = coordinates.size() / dimension;
  const double clusters = std::ceil(std::sqrt(static_cast<double>(count)));
  std::vector<double> centres(static_cast<std::size_t>(clusters) * dimension);
  for (double& centre : centres) centre = 0.05 + 0.9 * random.uniform();
  const double spread = 0.02 / detail::rounded::pow(clusters, 1 / static_cast<double>(dimension));
  for (std::size_t i = 0; i < coordinates.size(); ++i) {
    coordinates[i] = centres[i % centres.size()] + spread * random.normal();
  }
}

void fill_grid(std::span<double> coordinates, std::size_t dimension) {
  const std::size_t count = coordinates.size() / dimension;
  std::size_t side = 1;
  while (std::pow(side, dimension) < static_cast<double>(count)) ++side;
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t axis = 0, rest = i; axis < dimension; ++axis, rest /= side) {
      coordinates[i * dimension + axis] = static_cast<double>(rest % side);
    }
  }
}

void fill_circle(std::span<double> coordinates, std::size_t dimension) {
  const std::size_t count = coordinates.size() / dimension;
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
    const auto [cos, sin] = detail::rounded::cos_sin(angle);
    coordinates[i * dimension] = cos;
    coordinates[i * dimension + 1] = sin;
  }
}

void fill_sphere(std::span<double> coordinates, std::size_t dimension, Random& random) {
  for (std::size_t start = 0; start < coordinates.size(); start += dimension) {
    const std::span<double> point = coordinates.subspan(start, dimension);
    double square = 0;
    while (square == 0) {
      for (double& x : point) {
        x = random.normal();
        square += x * x;
      }
    }
    for (double& x : point) x /= std::sqrt(square);
  }
}

}  // namespace

PointSet generate_points(Shape shape, std::size_t count, std::size_t dimension,
                         std::uint64_t seed) {
  if (dimension == 0) throw std::invalid_argument("points need at least one coordinate");
  if (dimension < 2 && (shape == Shape::circle || shape == Shape::sphere)) {
    throw std::invalid_argument("a circle or a sphere needs at least two dimensions");
  }
  if (count > max_vertices / dimension) {
    throw std::length_error("more than 2,147,483,647 coordinates");
  }
  std::vector<double> coordinates(count * dimension);
  Random random(seed);
  switch (shape) {
    case Shape::uniform:
      for (double& x : coordinates) x = random.uniform();
      break;
    case Shape::clustered:
      fill_clusters(coordinates, dimension, random);
      break;
    case Shape::grid:
      fill_grid(coordinates, dimension);
      break;
    case Shape::circle:
      fill_circle(coordinates, dimension);
      break;
    case Shape::sphere:
      fill_sphere(coordinates, dimension, random);
      break;
  }
  return {dimension, std::move(coordinates)};
}

}  // namespace geospanner
