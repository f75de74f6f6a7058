#include "maps/placement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "geospanner/io/error.hpp"
#include "gis/crs_lookup.hpp"
#include "gis/module.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// A box around positions. On the globe it is a box in space, where no meridian is a border.
class Extent {
 public:
  explicit Extent(bool on_globe) : on_globe_(on_globe) {}

  void add(const Position& position) {
    constexpr double per_degree = std::numbers::pi / 180;
    const double ring = on_globe_ ? std::cos(position.y * per_degree) : 0;
    const Corner corner = on_globe_ ? Corner{ring * std::cos(position.x * per_degree),
                                             ring * std::sin(position.x * per_degree),
                                             std::sin(position.y * per_degree)}
                                    : Corner{position.x, position.y, 0};
    for (std::size_t axis = 0; axis < corner.size(); ++axis) {
      low_[axis] = std::min(low_[axis], corner[axis]);
      high_[axis] = std::max(high_[axis], corner[axis]);
    }
  }

  /// Whether the gap between the two is at most ten times the larger one's diagonal. A wrong
  /// coordinate system misses by far more, and an obstacle that is merely out of the way by less.
  /// The globe is too small for that: there, half its radius is far for anything but a vast layer.
  bool is_near(const Extent& other) const {
    Corner gap = {};
    for (std::size_t axis = 0; axis < gap.size(); ++axis) {
      gap[axis] = std::max({0.0, low_[axis] - other.high_[axis], other.low_[axis] - high_[axis]});
    }
    const double distance = std::hypot(gap[0], gap[1], gap[2]);
    if (on_globe_ && distance > std::max(0.5, diagonal())) return false;
    return distance <= 10 * std::max(diagonal(), other.diagonal());
  }

 private:
  using Corner = std::array<double, 3>;
  static constexpr double far = std::numeric_limits<double>::infinity();

  double diagonal() const {
    return std::hypot(high_[0] - low_[0], high_[1] - low_[1], high_[2] - low_[2]);
  }

  bool on_globe_;
  Corner low_ = {far, far, far};
  Corner high_ = {-far, -far, -far};
};

template <class AnyShapes, class Visit>
void for_each_position(AnyShapes& shapes, const Visit& visit) {
  for_each_path(shapes, [&](auto& path) {
    for (auto& position : path) visit(position);
  });
}

void require_degrees(const Shapes& shapes, const std::string& mend) {
  for_each_position(shapes, [&](const Position& position) {
    if (std::abs(position.x) <= 360 && std::abs(position.y) <= 90) return;
    throw Error(
        fmt::format("{} {} is no longitude and latitude; {}", position.x, position.y, mend));
  });
}

void require_limits(const Shapes& shapes) {
  for_each_position(shapes, [](const Position& position) {
    for (const double size : {std::abs(position.x), std::abs(position.y)}) {
      if (size == 0 || (size >= min_coordinate && size <= max_coordinate)) continue;
      throw Error(
          fmt::format("a coordinate of {} {} is neither 0 nor from {} to {} in size; "
                      "round or scale it",
                      position.x, position.y, min_coordinate, max_coordinate));
    }
  });
}

constexpr const char* name_its_system =
    "give the layer its true coordinate system, as with `ogr2ogr -a_srs`, or name that of the "
    "points with `crs`";

void convert_to(const std::string& crs, Shapes& shapes, const Converter& converter) {
  if (!converter && !has_gis_module()) {
    if (is_same_system(shapes.crs, crs)) return;
    throw Error(fmt::format(
        "it is in {} and the points are in {}, and converting it needs the GDAL module; convert "
        "it first, or {}",
        quote(crs_title(shapes.crs)), quote(crs_title(crs)), gis_module_advice));
  }
  const CoordinateSystem own = look_up_crs(shapes.crs);
  if (own.kind == CoordinateSystem::Kind::geographic && own.degrees.value_or(1) == 1) {
    require_degrees(shapes, "give the layer its true coordinate system, as with `ogr2ogr -a_srs`");
  }
  const Conversion conversion =
      converter ? converter(shapes.crs, crs) : gis_module().conversion(shapes.crs, crs);
  if (!conversion.move) return;
  std::vector<Position> moved;
  for_each_position(shapes, [&](const Position& position) { moved.push_back(position); });
  conversion.move(moved);
  auto next = moved.begin();
  for_each_position(shapes, [&](Position& position) {
    if (!std::isfinite(next->x) || !std::isfinite(next->y)) {
      throw Error(
          fmt::format("the position {} {} has no place in the points' coordinate system; check the "
                      "layer's own, or clip it to the region with `ogr2ogr -clipsrc`",
                      position.x, position.y));
    }
    position = *next++;
  });
  shapes.notes.push_back("converted from " + crs_title(shapes.crs) + " to " + crs_title(crs));
}

/// Points leave the unit of their system where it is not the degree, or their file overrules it.
void scale_like(const PointFile& points, const std::string& crs, Shapes& shapes) {
  const CoordinateSystem system = look_up_crs(crs);
  const bool lengths = points.unit && system.horizontal;
  const double factor = system.kind == CoordinateSystem::Kind::geographic
                            ? system.degrees.value_or(1)
                        : lengths ? conversion_factor(*system.horizontal, *points.unit)
                                  : 1;
  for_each_position(shapes, [&](Position& position) {
    position = {position.x * factor, position.y * factor};
  });
}

/// The two parts of a line that was cut there must share a position.
void join_at_antimeridian(std::vector<Line>& lines) {
  for (Line& line : lines) {
    for (Position& position : line) {
      if (position.x == -180) position.x = 180;
    }
  }
}

void require_nearness(const Shapes& shapes, const PointSet& points) {
  const bool on_globe = points.metric() == Metric::sphere;
  Extent of_points(on_globe);
  for (std::size_t v = 0; v < points.size(); ++v) of_points.add({points[v][0], points[v][1]});
  Extent of_shapes(on_globe);
  Extent swapped(on_globe);
  Position example;
  for_each_position(shapes, [&](const Position& position) {
    of_shapes.add(position);
    swapped.add({position.y, position.x});
    example = position;
  });
  if (of_shapes.is_near(of_points)) return;
  throw Error(fmt::format(
      "it lies nowhere near the points: it has {:.8g} {:.8g}, and they have {:.8g} {:.8g}; {}",
      example.x, example.y, points[0][0], points[0][1],
      swapped.is_near(of_points)
          ? "x and y seem to be swapped in one of them; longitude or easting comes first"
          : std::string("if it is the right layer, ") + name_its_system));
}

}  // namespace

void require_mappable(const PointSet& points, std::string_view what) {
  if (points.metric() != Metric::euclidean && points.metric() != Metric::sphere) {
    throw Error(fmt::format("{} does not go with {}; use euclidean or sphere", what,
                            option("metric", to_string(points.metric()))));
  }
  if (points.dimension() != 2) {
    throw Error(fmt::format(
        "{} takes points with 2 coordinates, not {}; {}", what, points.dimension(),
        points.dimension() > 2 ? "`dims=2` leaves the others out" : "name them with `columns`"));
  }
}

void place_shapes(Shapes& shapes, const PointFile& points, const Converter& converter) {
  if (points.points.dimension() < 2) require_mappable(points.points, shapes.name + ", a layer,");
  const bool on_globe = points.points.metric() == Metric::sphere;
  const std::string crs = points.crs.empty() && on_globe ? "EPSG:4326" : points.crs;
  try {
    if (!shapes.crs.empty() && !crs.empty()) {
      if (lower(shapes.crs) != lower(crs)) convert_to(crs, shapes, converter);
      scale_like(points, crs, shapes);
    } else if (!shapes.crs.empty()) {
      shapes.notes.push_back("the points name no coordinate system, so it is not converted from " +
                             crs_title(shapes.crs) + "; `crs` names theirs");
    }
    const bool alone = points.points.size() == 0;
    if (on_globe) {
      require_degrees(shapes,
                      alone ? "name its coordinate system with `crs`, or pass `metric=euclidean`"
                            : name_its_system);
    }
    if (on_globe) join_at_antimeridian(shapes.lines);
    require_limits(shapes);
    if (!alone && !(shapes.lines.empty() && shapes.polygons.empty()))
      require_nearness(shapes, points.points);
  } catch (const Error& error) {
    throw Error(shapes.name + ": " + error.what());
  }
}

}  // namespace geospanner::io
