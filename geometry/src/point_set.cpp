#include "geospanner/point_set.hpp"

#include <stdexcept>
#include <string>
#include <utility>

#include "coordinate_fault.hpp"
#include "space/spaces.hpp"

namespace geospanner {
namespace {

std::vector<double> flatten(std::initializer_list<std::initializer_list<double>> points) {
  std::vector<double> coordinates;
  for (const auto& point : points) {
    if (point.size() != points.begin()->size()) {
      throw std::invalid_argument("point " + std::to_string(&point - points.begin()) +
                                  " has another number of coordinates than point 0");
    }
    coordinates.insert(coordinates.end(), point);
  }
  return coordinates;
}

}  // namespace

std::string_view to_string(Metric metric) {
  switch (metric) {
    case Metric::euclidean:
      return "euclidean";
    case Metric::manhattan:
      return "manhattan";
    case Metric::chebyshev:
      return "chebyshev";
    case Metric::sphere:
      return "sphere";
  }
  throw std::invalid_argument("unknown metric");
}

PointSet::PointSet(std::size_t dimension, std::vector<double> coordinates, Metric metric)
    : dimension_(dimension), coordinates_(std::move(coordinates)), metric_(metric) {
  if (dimension == 0) throw std::invalid_argument("points need at least one coordinate");
  if (coordinates_.size() % dimension != 0) {
    throw std::invalid_argument(std::to_string(coordinates_.size()) +
                                " coordinates do not make whole points of dimension " +
                                std::to_string(dimension));
  }
  if (metric == Metric::sphere && dimension != 2) {
    throw std::invalid_argument("a point on the sphere has two coordinates: longitude, latitude");
  }
  if (size() > max_vertices) throw std::invalid_argument("more than 2,147,483,647 points");
  for (std::size_t point = 0, count = size(); point < count; ++point) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      if (const char* fault = detail::coordinate_fault((*this)[point][axis], axis, metric)) {
        throw std::invalid_argument("point " + std::to_string(point) + " has " + fault);
      }
    }
  }
}

PointSet::PointSet(std::initializer_list<std::initializer_list<double>> points, Metric metric)
    : PointSet(points.size() == 0 ? 2 : points.begin()->size(), flatten(points), metric) {}

double PointSet::distance(Vertex u, Vertex v) const {
  return detail::with_space(*this, [&](const auto& space) {
    return space.length(space.embed((*this)[u]), space.embed((*this)[v]));
  });
}

}  // namespace geospanner
