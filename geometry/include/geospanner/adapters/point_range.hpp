// Spanners of any range of the user's own points. The templates stop here: the coordinates are
// copied into a PointSet, and the compiled library does the rest.
#pragma once

#include <array>
#include <ranges>
#include <utility>
#include <vector>

#include "geospanner/greedy_spanner.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

/// How to read a type of point. boost_geometry.hpp and cgal.hpp specialise it; for another type,
/// give it these members:
///
///     static constexpr Metric metric;
///     static std::array<double, DIMENSION> coordinates(const Point&);
template <class Point>
struct PointTraits {};

template <class Range>
concept PointRange = std::ranges::input_range<Range> &&
    requires(const std::ranges::range_value_t<Range>& point) {
  PointTraits<std::ranges::range_value_t<Range>>::coordinates(point);
};

/// The i-th point of the range becomes vertex i. Throws as the constructor of PointSet does.
template <PointRange Range>
PointSet to_point_set(Range&& points,
                      Metric metric = PointTraits<std::ranges::range_value_t<Range>>::metric) {
  using Traits = PointTraits<std::ranges::range_value_t<Range>>;
  using Coordinates = decltype(Traits::coordinates(*std::ranges::begin(points)));
  std::vector<double> all;
  for (const auto& point : points) {
    const Coordinates coordinates = Traits::coordinates(point);
    all.insert(all.end(), coordinates.begin(), coordinates.end());
  }
  return PointSet(std::tuple_size_v<Coordinates>, std::move(all), metric);
}

/// As greedy_spanner(to_point_set(points), stretch, execution).
template <PointRange Range>
EdgeList greedy_spanner(Range&& points, double stretch, const Execution& execution = {}) {
  return greedy_spanner(to_point_set(points), stretch, execution);
}

template <PointRange Range>
EdgeList greedy_spanner(Range&& points, const GreedyOptions& options) {
  return greedy_spanner(to_point_set(points), options);
}

template <PointRange Range>
EdgeList greedy_spanner(Range&& points, DefaultOptions none) {
  return greedy_spanner(to_point_set(points), none);
}

}  // namespace geospanner
