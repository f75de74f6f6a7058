// Boost.Geometry points, polygons and linestrings in, linestrings out.
#pragma once

#include <algorithm>
#include <array>
#include <boost/geometry/core/access.hpp>
#include <boost/geometry/core/coordinate_dimension.hpp>
#include <boost/geometry/core/coordinate_system.hpp>
#include <boost/geometry/core/coordinate_type.hpp>
#include <boost/geometry/core/cs.hpp>
#include <boost/geometry/core/exterior_ring.hpp>
#include <boost/geometry/core/interior_rings.hpp>
#include <boost/geometry/core/tag.hpp>
#include <boost/geometry/geometries/linestring.hpp>
#include <boost/geometry/geometries/multi_linestring.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <numbers>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include "geospanner/adapters/point_range.hpp"
#include "geospanner/map.hpp"

namespace geospanner {

/// One of Boost.Geometry's point models, or a type registered with it.
template <class Point>
concept BoostPoint =
    std::same_as<typename boost::geometry::tag<Point>::type, boost::geometry::point_tag>;

/// Cartesian points of any dimension are Euclidean. Spherical and geographic points, in degrees or
/// radians, lie on Metric::sphere: lengths are great-circle metres, not those of a spheroid, and a
/// third coordinate is not used.
template <BoostPoint Point>
struct PointTraits<Point> {
 private:
  using System = typename boost::geometry::cs_tag<Point>::type;
  static constexpr bool cartesian = std::same_as<System, boost::geometry::cartesian_tag>;
  // cs::spherical measures its second angle down from the north pole.
  static constexpr bool polar = std::same_as<System, boost::geometry::spherical_polar_tag>;
  using Number = typename boost::geometry::coordinate_type<Point>::type;
  // The nearest float to pi / 2 lies beyond the pole, unless it is divided by a float's pi.
  static constexpr double pi =
      std::same_as<Number, float> ? std::numbers::pi_v<float> : std::numbers::pi;

  template <std::size_t... axis>
  static std::array<double, sizeof...(axis)> read(const Point& point,
                                                  std::index_sequence<axis...>) {
    return {static_cast<double>(boost::geometry::get<axis>(point))...};
  }

  static constexpr bool in_radians() {
    using Units = typename boost::geometry::coordinate_system<Point>::type::units;
    return std::same_as<Units, boost::geometry::radian>;
  }
  static double degrees(double angle) { return in_radians() ? angle / pi * 180 : angle; }
  static double in_units(double angle) { return in_radians() ? angle / 180 * pi : angle; }

 public:
  static constexpr Metric metric = cartesian ? Metric::euclidean : Metric::sphere;

  static auto coordinates(const Point& point) {
    const auto all =
        read(point, std::make_index_sequence<boost::geometry::dimension<Point>::value>());
    if constexpr (cartesian) {
      return all;
    } else {
      return std::array{degrees(all[0]), polar ? 90 - degrees(all[1]) : degrees(all[1])};
    }
  }

  /// The way back, rounded to the nearest coordinates that the type has. A third one is 0.
  static Point point_at(Position position) {
    if constexpr (!cartesian) {
      position = {in_units(position.x), in_units(polar ? 90 - position.y : position.y)};
    }
    if constexpr (std::integral<Number>)
      position = {std::round(position.x), std::round(position.y)};
    Point point{};
    boost::geometry::set<0>(point, static_cast<Number>(position.x));
    boost::geometry::set<1>(point, static_cast<Number>(position.y));
    if constexpr (boost::geometry::dimension<Point>::value > 2) boost::geometry::set<2>(point, 0);
    return point;
  }
};

/// One linestring for each edge, made of copies of the user's two points. Throws std::out_of_range
/// for an end that is not a point.
template <std::ranges::input_range Range, BoostPoint Point = std::ranges::range_value_t<Range>>
auto to_multi_linestring(Range&& points, std::span<const Edge> edges) {
  namespace model = boost::geometry::model;
  std::vector<Point> indexed;
  std::ranges::copy(points, std::back_inserter(indexed));
  model::multi_linestring<model::linestring<Point>> lines;
  lines.reserve(edges.size());
  for (const Edge& edge : edges) lines.push_back({indexed.at(edge.u), indexed.at(edge.v)});
  return lines;
}

/// One linestring for each of RoutedPoints::routes, as in to_multi_linestring<MyPoint>(routes).
template <BoostPoint Point>
auto to_multi_linestring(std::span<const Line> routes) {
  namespace model = boost::geometry::model;
  model::multi_linestring<model::linestring<Point>> lines;
  lines.reserve(routes.size());
  for (const Line& route : routes) {
    std::ranges::transform(route, std::back_inserter(lines.emplace_back()),
                           PointTraits<Point>::point_at);
  }
  return lines;
}

namespace detail {

template <class Geometry, class Tag>
concept Tagged = std::same_as<typename boost::geometry::tag<Geometry>::type, Tag>;

/// Users' rings and multi-geometries need only be ranges to Boost.
template <class Range, class Visit>
void for_each_part(const Range& range, const Visit& visit) {
  std::for_each(boost::begin(range), boost::end(range), visit);
}

template <class Points>
Line line_through(const Points& points) {
  Line line;
  for_each_part(points, [&]<BoostPoint Point>(const Point& point) {
    const auto coordinates = PointTraits<Point>::coordinates(point);
    line.push_back({std::get<0>(coordinates), std::get<1>(coordinates)});
  });
  return line;
}

}  // namespace detail

/// For a Map: a ring, a polygon, a multi-polygon, or any range of these. Closure and winding do not
/// matter, and a third coordinate is not used.
template <class Geometry>
std::vector<Polygon> to_polygons(const Geometry& geometry) {
  std::vector<Polygon> polygons;
  if constexpr (detail::Tagged<Geometry, boost::geometry::ring_tag>) {
    polygons.push_back({detail::line_through(geometry)});
  } else if constexpr (detail::Tagged<Geometry, boost::geometry::polygon_tag>) {
    polygons.push_back({detail::line_through(boost::geometry::exterior_ring(geometry))});
    detail::for_each_part(boost::geometry::interior_rings(geometry), [&](const auto& hole) {
      polygons[0].holes.push_back(detail::line_through(hole));
    });
  } else {
    detail::for_each_part(geometry, [&](const auto& part) {
      std::ranges::move(to_polygons(part), std::back_inserter(polygons));
    });
  }
  return polygons;
}

/// Likewise a linestring, a multi-linestring, or any range of these.
template <class Geometry>
std::vector<Line> to_lines(const Geometry& geometry) {
  std::vector<Line> lines;
  if constexpr (detail::Tagged<Geometry, boost::geometry::linestring_tag>) {
    lines.push_back(detail::line_through(geometry));
  } else {
    detail::for_each_part(geometry, [&](const auto& part) {
      std::ranges::move(to_lines(part), std::back_inserter(lines));
    });
  }
  return lines;
}

}  // namespace geospanner
