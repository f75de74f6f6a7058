// Points, and the metric that gives their distances.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "geospanner/edge.hpp"

namespace geospanner {

enum class Metric {
  /// sqrt(dx*dx + dy*dy + ...), summed in axis order, with no fused multiply-add.
  euclidean,
  manhattan,
  chebyshev,
  /// Great-circle metres between (longitude, latitude) points in degrees. Each sine, cosine and
  /// arctangent in them is correctly rounded, so they are the same on every machine.
  sphere,
};

std::string_view to_string(Metric metric);

/// The radius of Metric::sphere in metres.
inline constexpr double earth_radius = 6'371'008.8;

/// The largest size of a coordinate. Beyond it, squares of distances would overflow.
inline constexpr double max_coordinate = 1e150;

/// The smallest size of a coordinate other than zero. Below it, the square of the distance between
/// two different points could underflow.
inline constexpr double min_coordinate = 1e-130;

/// An immutable list of points; point i is vertex i. Coincident points are ordinary.
class PointSet {
 public:
  /// No points, in the plane.
  PointSet() = default;

  /// `coordinates` holds `dimension` numbers for each point, one point after another. Throws
  /// std::invalid_argument, naming the point, for a coordinate that is not finite or is outside the
  /// limits above, and on the sphere for a latitude beyond 90 or a longitude beyond 360 degrees.
  PointSet(std::size_t dimension, std::vector<double> coordinates,
           Metric metric = Metric::euclidean);

  /// As in PointSet{{0, 0}, {3, 4}}.
  PointSet(std::initializer_list<std::initializer_list<double>> points,
           Metric metric = Metric::euclidean);

  std::size_t size() const { return coordinates_.size() / dimension_; }
  std::size_t dimension() const { return dimension_; }
  Metric metric() const { return metric_; }
  std::span<const double> coordinates() const { return coordinates_; }

  std::span<const double> operator[](std::size_t point) const {
    return coordinates().subspan(point * dimension_, dimension_);
  }

  /// The length of the edge (u, v), exactly as every algorithm here computes it.
  double distance(Vertex u, Vertex v) const;

 private:
  std::size_t dimension_ = 2;
  std::vector<double> coordinates_;
  Metric metric_ = Metric::euclidean;
};

}  // namespace geospanner
