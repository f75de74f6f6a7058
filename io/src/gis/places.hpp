// The points and routes of a network, in the coordinates of its output.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <span>
#include <vector>

#include "geospanner/io/points.hpp"
#include "geospanner/map.hpp"
#include "gis/antimeridian.hpp"

namespace geospanner::io {

/// From the units that points are measured in to those of an output.
struct OutputUnits {
  /// Brings x and y to the unit of the coordinate system, where the file overruled that.
  double scale = 1;
  /// In one unit of a geographic system.
  double degrees = 1;
  std::function<double(double)> height = std::identity();
};

/// A Place holds easting and northing where they are projected.
struct Places {
  Places(const PointSet& points, std::span<const Line> routes, const OutputUnits& units)
      : heights(points.dimension() == 3) {
    const auto add = [&](double x, double y, double height) {
      all.push_back({x * units.scale / units.degrees, y * units.scale / units.degrees, height});
    };
    all.reserve(points.size());
    for (std::size_t v = 0; v < points.size(); ++v) {
      add(points[v][0], points[v][1], heights ? units.height(points[v][2]) : 0);
    }
    for (const Line& route : routes) {
      route_starts.push_back(all.size());
      for (const Position& position : route) add(position.x, position.y, 0);
    }
    route_starts.push_back(all.size());
    // Longitudes from 0 to 360 stay so, to lie on top of the input in a map.
    const auto is_usual = [](const Place& place) { return std::abs(place.longitude) <= 180; };
    wraps = points.metric() == Metric::sphere && units.degrees == 1 &&
            std::ranges::all_of(all, is_usual);
  }

  /// What edge i passes, in one part more for each time that it is cut.
  std::vector<std::vector<Place>> parts_of(std::size_t i, const Edge& edge) const {
    std::vector<Place> way = {all[edge.u], all[edge.v]};
    if (route_starts.size() > 1)
      way.assign(all.data() + route_starts[i], all.data() + route_starts[i + 1]);
    if (wraps) return parts_at_antimeridian(way);
    return {std::move(way)};
  }

  /// The points, and then the positions of one route after another.
  std::vector<Place> all;
  /// Where each route starts in `all`, and where the last one ends.
  std::vector<std::size_t> route_starts;
  bool heights;
  /// Whether an edge goes the short way round the globe, and so may cross the antimeridian.
  bool wraps;
};

}  // namespace geospanner::io
