#include "map/surface.hpp"

#include <array>
#include <numbers>
#include <stdexcept>
#include <string>

#include "coordinate_fault.hpp"

namespace geospanner::detail::routing {

Surface::Surface(const PointSet& points) : is_globe_(points.metric() == Metric::sphere) {
  if (!is_globe_ && points.metric() != Metric::euclidean) {
    throw std::invalid_argument("routes on a map need the euclidean or the sphere metric, not " +
                                std::string(to_string(points.metric())));
  }
  if (points.dimension() != 2) {
    throw std::invalid_argument("routes on a map need points with two coordinates, not " +
                                std::to_string(points.dimension()));
  }
}

void Surface::require_positions(const Line& line, std::string_view kind, std::size_t number) const {
  const Metric metric = is_globe_ ? Metric::sphere : Metric::euclidean;
  for (const auto& [x, y] : line) {
    for (const char* fault : {coordinate_fault(x, 0, metric), coordinate_fault(y, 1, metric)}) {
      if (fault == nullptr) continue;
      throw std::invalid_argument(std::string(kind) + " " + std::to_string(number) + " has " +
                                  fault);
    }
  }
}

Place Surface::place(const Position& position) const {
  if (is_globe_) return Globe::embed(std::array{position.x, position.y});
  return {position.x, position.y, 0};
}

Position Surface::position(const Place& place) const {
  const auto flushed = [](double value) { return std::abs(value) < min_coordinate ? 0 : value; };
  const auto& [x, y, z] = place;
  if (!is_globe_) return {flushed(x), flushed(y)};
  return {flushed(rounded::atan2(y, x) / std::numbers::pi * 180),
          flushed(rounded::atan2(z, std::sqrt(x * x + y * y)) / std::numbers::pi * 180)};
}

}  // namespace geospanner::detail::routing
