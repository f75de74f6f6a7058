// Networks on points: edge lists from any tool in, and tables, meshes, GIS files and pictures out.
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "geospanner/checks.hpp"
#include "geospanner/io/maps.hpp"

namespace geospanner::io {

struct EdgeReadOptions {
  /// A table numbers the points from 1.
  bool one_based = false;
  TextOptions text = {};
  Execution execution = {};
  /// For a layer of lines: see join_lines.
  double snap = 0;
};

/// Use the points of this scene with its edges: they may be more than those that were given.
struct NetworkFile : Scene {
  /// Between indices of file.points, measured, and in the order of Edge. Those of a list have no
  /// repeats. Of a layer of lines these are its pieces, without LineNetwork::links.
  EdgeList edges = {};
  /// Those of `edges` that the file marks as kept.
  EdgeList kept = {};
  /// For people: repeats merged, loops left out and the like.
  std::vector<std::string> notes = {};
};

/// A table of pairs, the edges of PLY or OBJ, a graph in any format, or a layer of lines, whose
/// ends and junctions become further vertices. Lengths come from the points, or from their routes.
///
/// Earlier releases and other tools differ in the points that they leave out. A list whose own
/// lengths show that it counts only the points with a position is read so. If a list joins points
/// that are set aside, those take part again. Either gets a note.
NetworkFile read_edges(const std::string& path, Scene scene, const EdgeReadOptions& options = {});
NetworkFile read_edges(const std::string& path, PointFile points,
                       const EdgeReadOptions& options = {});

/// The spans and pointers need only last as long as the call.
struct WriteOptions {
  /// Some of the edges, in the order of Edge. If given, a field `kept` tells them from the others.
  const EdgeList* kept = nullptr;
  /// For pictures. By default there is no title, and the caption counts the points and edges.
  std::string title = {};
  std::string caption = {};
  /// Pictures show its worst pair.
  const Stretch* stretch = nullptr;
  /// The way of each edge, where that is not the scene's.
  std::span<const Line> routes = {};
  Execution execution = {};
};

/// By the extension: csv, tsv, wkt, ply, obj, gal, gwt, svg, html, geojson, gpkg, shp, fgb, kml or
/// gpx. The edges join indices of the points, in the order of Edge, as every function here gives
/// them; others throw std::invalid_argument. Returns notes.
std::vector<std::string> write_network(const std::string& path, const Scene& scene,
                                       std::span<const Edge> edges,
                                       const WriteOptions& options = {});
std::vector<std::string> write_network(const std::string& path, const PointFile& points,
                                       std::span<const Edge> edges,
                                       const WriteOptions& options = {});

/// A value for each point.
struct PointField {
  enum class Kind {
    /// May be infinite.
    length,
    /// A whole number that only tells groups apart.
    group,
    /// The index of a point, or `none`. It is written as the number that the user knows it by.
    point,
  };
  static constexpr double none = -1;

  /// Letters, digits and underscores.
  std::string name;
  Kind kind;
  /// One for each of PointFile::points.
  std::vector<double> values;

  bool is_length() const { return kind == Kind::length; }
};

using PointFields = std::vector<PointField>;

/// By the extension: csv, tsv, ply, svg, geojson, gpkg, shp, fgb, kml or gpx. A picture takes its
/// colours from the last field. Fields that do not fit the points throw std::invalid_argument.
std::vector<std::string> write_fields(const std::string& path, const PointFile& points,
                                      const PointFields& fields, const WriteOptions& options = {});

/// A linestring of x, y and a height, which is 0 where the points have none.
using Linestring = std::vector<std::array<double, 3>>;

/// Each edge as a GIS file in the points' own coordinate system holds it: in that system's units,
/// and in one more part each time that it crosses the antimeridian. `routes` is empty if all edges
/// are straight. The points have two or three coordinates.
std::vector<std::vector<Linestring>> linestrings_of(const PointFile& points,
                                                    std::span<const Edge> edges,
                                                    std::span<const Line> routes = {});

}  // namespace geospanner::io
