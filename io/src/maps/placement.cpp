#include "maps/placement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <limits>
#include <numbers>
#include <stdexcept>
#include <utility>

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

/// Points leave the unit of their system where it is not the degree, or their file overrules it.
double factor_like(const PointFile& points, const std::string& crs) {
  const CoordinateSystem system = look_up_crs(crs);
  if (system.kind == CoordinateSystem::Kind::geographic) return system.degrees.value_or(1);
  return points.unit && system.horizontal ? conversion_factor(*system.horizontal, *points.unit) : 1;
}

void scale(std::span<Position> positions, double factor) {
  for (Position& position : positions) position = {position.x * factor, position.y * factor};
}

/// None if the layers are in the points' coordinates already.
std::optional<Reprojection> reprojection_of(const std::string& from, const std::string& to,
                                            double factor, const Converter& converter,
                                            std::vector<std::string>& notes) {
  const Conversion forward =
      lower(from) == lower(to) ? Conversion{} : conversion_between(from, to, converter);
  if (!forward.move && factor == 1) return std::nullopt;
  if (forward.move) notes.push_back("converted from " + crs_title(from) + " to " + crs_title(to));
  if (forward.is_ballpark) notes.push_back(ballpark_note(from, to));
  const CoordinateSystem own = look_up_crs(from);
  return Reprojection{
      [move = forward.move, factor](std::span<Position> positions) {
        if (move) move(positions);
        scale(positions, factor);
      },
      // Few layers need the way back, and PROJ takes a while to find it.
      [=, back = std::optional<Conversion>()](std::span<Position> positions) mutable {
        if (!back) back = conversion_between(to, from, converter);
        scale(positions, 1 / factor);
        if (back->move) back->move(positions);
      },
      own.kind == CoordinateSystem::Kind::geographic && own.degrees.value_or(1) == 1};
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

bool is_empty(const Shapes& shapes) {
  return shapes.lines.empty() && shapes.polygons.empty();
}

template <class Work>
void naming(const Shapes& shapes, const Work& work) {
  try {
    work();
  } catch (const Error& error) {
    throw Error(shapes.name + ": " + error.what());
  }
}

/// What must hold of a layer in the points' coordinates.
void check_placed(Shapes& shapes, const PointSet& points) {
  const bool alone = points.size() == 0;
  if (points.metric() == Metric::sphere) {
    require_degrees(shapes,
                    alone ? "name its coordinate system with `crs`, or pass `metric=euclidean`"
                          : name_its_system);
    join_at_antimeridian(shapes.lines);
  }
  require_limits(shapes);
  if (!alone && !is_empty(shapes)) require_nearness(shapes, points);
}

/// For layers in one system. Returns what lies beyond a cut, as reproject does.
std::optional<Polygon> place_together(std::span<Shapes* const> layers, const PointFile& points,
                                      const Converter& converter) {
  const Shapes& first = *layers[0];
  if (points.points.dimension() < 2) require_mappable(points.points, first.name + ", a layer,");
  const bool on_globe = points.points.metric() == Metric::sphere;
  const std::string from = first.crs.empty() ? points.converted_from : first.crs;
  const std::string to = points.crs.empty() && on_globe ? "EPSG:4326" : points.crs;
  std::vector<std::string> notes;
  std::optional<Reprojection> reprojection;
  if (!from.empty() && !to.empty()) {
    naming(first, [&] {
      reprojection = reprojection_of(from, to, factor_like(points, to), converter, notes);
    });
  } else if (!from.empty()) {
    notes.push_back("the points name no coordinate system, so it is not converted from " +
                    crs_title(from) + "; `crs` names theirs");
  }

  std::vector<LayerRef> filled;
  for (Shapes* shapes : layers) {
    naming(*shapes, [&] {
      if (reprojection && reprojection->from_degrees)
        require_degrees(*shapes,
                        "give the layer its true coordinate system, as with `ogr2ogr -a_srs`");
      require_limits(*shapes);
    });
    if (!is_empty(*shapes)) filled.push_back({shapes->lines, shapes->polygons});
  }
  std::optional<Polygon> beyond;
  if (reprojection) {
    naming(first, [&] {
      try {
        beyond = reproject(filled, points.points, *reprojection);
      } catch (const std::invalid_argument& error) {
        throw Error(error.what() + std::string("; check the layer's own system, or clip it to the "
                                               "region with `ogr2ogr -clipsrc`"));
      }
      if (std::ranges::any_of(filled, [](const LayerRef& layer) {
            return layer.lines.empty() && layer.polygons.empty();
          })) {
        throw Error(std::string("it lies nowhere near the points; if it is the right layer, ") +
                    name_its_system);
      }
    });
  } else if (on_globe || !first.lines.empty()) {
    // Arcs would part what touches on a parallel, and lines that overlap must have equal segments.
    share_contacts(filled, on_globe);
  }
  if (beyond)
    notes.emplace_back(
        "cut to the part of the globe that the points' system shows in one piece; no route leaves "
        "that part");
  for (Shapes* shapes : layers) {
    shapes->notes.insert(shapes->notes.end(), notes.begin(), notes.end());
    naming(*shapes, [&] { check_placed(*shapes, points.points); });
  }
  return beyond;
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
  if (place_together(std::array{&shapes}, points, converter)) shapes.numbered.clear();
}

Map place_map(MapLayers& layers, const PointFile& points, const Converter& converter) {
  std::vector<Shapes*> waiting;
  for (std::vector<Shapes>* of_use : {&layers.avoid, &layers.within, &layers.along}) {
    for (Shapes& shapes : *of_use) waiting.push_back(&shapes);
  }
  const std::vector<Shapes*> obstacles(waiting.begin(), waiting.begin() + std::ssize(layers.avoid));
  std::vector<Polygon> beyond_cuts;
  while (!waiting.empty()) {
    const std::string crs = waiting[0]->crs;
    const auto others = std::stable_partition(
        waiting.begin(), waiting.end(),
        [&](const Shapes* shapes) { return is_same_system(shapes->crs, crs); });
    std::optional<Polygon> beyond = place_together({waiting.begin(), others}, points, converter);
    if (beyond && std::ranges::count(obstacles, waiting[0]) > 0)
      beyond_cuts.push_back(std::move(*beyond));
    waiting.erase(waiting.begin(), others);
  }
  Map map;
  const auto move_into = [](auto& all, auto& some) {
    std::ranges::move(std::exchange(some, {}), std::back_inserter(all));
  };
  for (Shapes& shapes : layers.avoid) move_into(map.avoid, shapes.polygons);
  for (Shapes& shapes : layers.within) move_into(map.within, shapes.polygons);
  for (Shapes& shapes : layers.along) move_into(map.along, shapes.lines);
  move_into(map.avoid, beyond_cuts);
  return map;
}

}  // namespace geospanner::io
