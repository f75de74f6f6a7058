// From points and layers to a Scene.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <stdexcept>
#include <utility>

#include "maps/doubts.hpp"
#include "maps/placement.hpp"
#include "points/checked_points.hpp"

namespace geospanner::io {
namespace {

template <class AnyMap>
void require_fit(const AnyMap& map, const PointSet& points) {
  if (!map.along.empty() && !(map.avoid.empty() && map.within.empty())) {
    throw Error(
        fmt::format("`along` does not go with `{}`; clip the lines to the allowed area first",
                    map.avoid.empty() ? "within" : "avoid"));
  }
  if (!leading_layer(map).empty()) require_mappable(points, leading_layer(map));
}

LayerSummary summary_of(const Shapes& shapes, std::string use) {
  std::size_t positions = 0;
  for_each_path(shapes, [&](const Line& line) { positions += line.size(); });
  return {std::move(use), shapes.name, shapes.lines.size() + shapes.polygons.size(), positions,
          shapes.notes};
}

void append_junctions(PointFile& file, const PointSet& vertices) {
  const std::size_t points = file.points.size();
  const bool named = !file.ids.empty();
  const bool has_gaps = file.file_points > points;
  for (std::size_t v = points; v < vertices.size(); ++v, ++file.file_points) {
    if (has_gaps) file.numbers.push_back(static_cast<Vertex>(file.file_points));
    if (named) file.ids.push_back("junction " + std::to_string(file.file_points));
  }
  file.points = vertices;
}

}  // namespace

Scene read_map(PointFile points, const MapFiles& files) {
  require_fit(files, points.points);
  std::vector<LayerSummary> summaries;
  const auto read_all = [&](const std::vector<std::string>& paths, const char* use,
                            ShapeKind kind) {
    std::vector<Shapes> all;
    for (const std::string& path : paths) {
      try {
        all.push_back(
            read_shapes(path, kind, {.encoding = files.encoding, .execution = files.execution}));
      } catch (const Error& error) {
        throw Error(fmt::format("`{}` {}", use, error.what()));
      }
      summaries.push_back(summary_of(all.back(), use));
      all.back().name = fmt::format("`{}` {}", use, all.back().name);
    }
    return all;
  };
  MapLayers layers;
  layers.within = read_all(files.within, "within", ShapeKind::polygons);
  layers.avoid = read_all(files.avoid, "avoid", ShapeKind::polygons);
  layers.along = read_all(files.along, "along", ShapeKind::lines);
  Map map = place_map(layers, points);
  map.snap = files.snap;
  auto summary = summaries.begin();
  for (std::vector<Shapes>* of_use : {&layers.within, &layers.avoid, &layers.along}) {
    for (Shapes& shapes : *of_use) summary++->notes = std::move(shapes.notes);
  }
  Scene scene = scene_on(std::move(points), std::move(map), files.execution);
  scene.layers = std::move(summaries);
  return scene;
}

Scene scene_on(PointFile points, Map map, const Execution& execution) {
  require_fit(map, points.points);
  if (map.along.empty()) map.snap = 0;
  Scene scene{std::move(points), std::move(map)};
  if (leading_layer(scene.map).empty()) return scene;
  try {
    scene.routed.emplace(scene.file.points, scene.map, execution);
  } catch (const std::invalid_argument& error) {
    throw Error(leading_layer(scene.map) + ": " + error.what());
  }
  note_cut_off_points(scene);
  note_doubtful_lines(scene, scene.map.along, scene.map.snap, execution);
  return scene;
}

Scene scene_of_lines(PointFile points, const Shapes& lines, double snap,
                     const Execution& execution) {
  require_mappable(points.points, lines.name + ", a layer of lines,");
  Scene scene{std::move(points)};
  try {
    scene.lines = join_lines(scene.file.points, lines.lines, snap, execution);
  } catch (const std::invalid_argument& error) {
    throw Error(lines.name + ": " + error.what());
  }
  note_doubtful_lines(scene, lines.lines, snap, execution);
  scene.junctions = scene.lines->vertices.size() - scene.file.points.size();
  append_junctions(scene.file, scene.lines->vertices);
  scene.layers.push_back(summary_of(lines, "lines"));
  return scene;
}

EdgeList Scene::built() const {
  EdgeList edges = lines.value().graph.edges;
  for (const Edge& link : lines->links) {
    // A conversion leaves a point beside its line by rounding.
    const double size = file.points.metric() == Metric::sphere
                            ? earth_radius
                            : std::hypot(file.points[link.u][0], file.points[link.u][1]);
    if (link.length <= 1e-13 * size) edges.push_back(link);
  }
  return edges;
}

PointFile no_points_for(Shapes& lines, const PointReadOptions& options) {
  // Set one by one: of a temporary with designators, GCC 12 warns that it is uninitialised.
  PointReadOptions placement;
  placement.metric = options.metric;
  placement.crs = options.crs;
  if (options.crs) lines.crs = *settled(placement).crs;
  placement.crs.reset();
  placement.converter = options.converter;
  RawPoints none;
  none.columns = {"x", "y"};
  none.crs = lines.crs;
  PointFile file = make_point_file(std::move(none), lines.name, placement);
  file.source = lines.name;
  place_shapes(lines, file, options.converter);
  if (lines.crs.empty() && !options.metric) {
    lines.notes.emplace_back(
        "taken as a plane; if these are longitude and latitude, pass `metric=sphere`");
  }
  return file;
}

}  // namespace geospanner::io
