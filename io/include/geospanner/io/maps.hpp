// Lines and polygons from GIS files or well-known text, and their place among points.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "geospanner/io/points.hpp"
#include "geospanner/line_network.hpp"
#include "geospanner/routed_points.hpp"

namespace geospanner::io {

/// Numbered by their dimension.
enum class ShapeKind { points, lines, polygons };

/// A feature with the fields u and v, as an edge is written. Its parts are lines[first] to
/// lines[last].
struct NumberedLine {
  std::int64_t u = 0;
  std::int64_t v = 0;
  std::size_t first = 0;
  std::size_t last = 0;
  /// Whether its field `kept` is 1.
  bool kept = false;
};

/// A layer. Each part of a feature stands for itself, in the file's order, and none is empty.
/// Positions are finite, have easting or longitude first, and have no height.
struct Shapes {
  std::vector<Line> lines = {};
  std::vector<Polygon> polygons = {};
  /// As WKT or "EPSG:n"; empty when the file names none.
  std::string crs = {};
  std::vector<std::string> notes = {};
  /// For messages: the file that it comes from.
  std::string name = "the layer";
  /// Points are only counted.
  std::size_t points = 0;
  /// The features or rows that have no geometry.
  std::size_t blanks = 0;
  std::vector<NumberedLine> numbered = {};

  std::size_t count(ShapeKind kind) const {
    if (kind == ShapeKind::points) return points;
    return kind == ShapeKind::lines ? lines.size() : polygons.size();
  }
};

struct ShapeReadOptions {
  /// As in TextOptions and PointReadOptions.
  std::string encoding = {};
  std::string format = {};
  std::string layer = {};
  Execution execution = {};
};

/// The lines or the polygons of a file, or of FILE:LAYER, in its own coordinate system. A file with
/// none of that kind is refused.
Shapes read_shapes(const std::string& path, ShapeKind wanted, const ShapeReadOptions& options = {});

/// What read_shapes does last, for shapes from elsewhere: drops the other kinds, with a note, and
/// refuses a layer with none of the wanted one.
void keep_only(ShapeKind wanted, Shapes& shapes);

/// Converts lines that are a network to the points' coordinate system and unit, and notes that.
/// What touches keeps touching: see reproject. Where either system is not known, the two are taken
/// to be the same. Shapes that lie nowhere near the points are refused.
void place_shapes(Shapes& shapes, const PointFile& points, const Converter& converter = {});

/// The layers of a Map, each in its own coordinate system.
struct MapLayers {
  std::vector<Shapes> avoid = {};
  std::vector<Shapes> within = {};
  std::vector<Shapes> along = {};
};

/// The same for the layers of a map, whose shapes are moved into the result. Layers in one system
/// keep touching each other, and no route passes where obstacles had to be cut.
Map place_map(MapLayers& layers, const PointFile& points, const Converter& converter = {});

/// What is left to say of a layer once it is part of a scene.
struct LayerSummary {
  /// "avoid", "within", "along", or "lines" for those that are the network.
  std::string use;
  std::string name;
  std::size_t shapes = 0;
  std::size_t positions = 0;
  std::vector<std::string> notes = {};
};

/// Points, and the ways that edges take between them: straight, by the shortest routes on a map, or
/// along the lines of a network that is built.
struct Scene {
  /// The points, and then `junctions` further vertices.
  PointFile file;
  /// Also the background of pictures.
  Map map = {};
  /// On a map.
  std::optional<RoutedPoints> routed = {};
  /// Where the network is a layer of lines. Its vertices are those of `file`.
  std::optional<LineNetwork> lines = {};
  std::size_t junctions = 0;
  std::vector<LayerSummary> layers = {};
  /// What is probably wrong: points that are cut off, and lines that nearly join.
  std::vector<std::string> notes = {};

  /// Of a network of lines: its pieces, and then the links of the points that lie on it, which need
  /// not be built.
  EdgeList built() const;

  /// Calls `work` with what gives distances, a PointSet or RoutedPoints.
  template <class Work>
  auto with_points(const Work& work) const {
    return routed ? work(*routed) : work(file.points);
  }

  /// The way that each edge takes; none if all are straight. The edges are in the order of Edge.
  std::vector<Line> routes(std::span<const Edge> edges, const Execution& execution = {}) const;

  /// The way along a path of one vertex or more, by the shortest edge at each step. The points have
  /// two coordinates.
  std::vector<Line> ways(std::span<const std::vector<Vertex>> paths,
                         const Execution& execution = {}) const;
};

/// The files of a Map.
struct MapFiles {
  std::vector<std::string> avoid = {};
  std::vector<std::string> within = {};
  std::vector<std::string> along = {};
  double snap = 0;
  std::string encoding = {};
  Execution execution = {};
};

/// Reads the layers and places them among the points. With none, edges are straight.
Scene read_map(PointFile points, const MapFiles& files);

/// The same for a map that is placed already.
Scene scene_on(PointFile points, Map map, const Execution& execution = {});

/// Joins lines that are placed. Their ends and junctions become further vertices, numbered after
/// all the points of the file.
Scene scene_of_lines(PointFile points, const Shapes& lines, double snap = 0,
                     const Execution& execution = {});

/// No points, in the coordinate system of lines that stand alone, which thus settles the metric and
/// the unit. Of the options, `crs`, `metric` and `converter` count. The lines are placed.
PointFile no_points_for(Shapes& lines, const PointReadOptions& options = {});

/// Whether this build can read and write GIS formats, and convert between coordinate systems.
bool has_gis_module();

}  // namespace geospanner::io
