#include "edges/edge_file.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "common/detection.hpp"
#include "edges/edge_table.hpp"
#include "edges/graph_edges.hpp"
#include "geospanner/io/error.hpp"
#include "geospanner/measure_edges.hpp"
#include "gis/gis_points.hpp"
#include "graphs/graph_detection.hpp"
#include "graphs/graph_file.hpp"
#include "points/mesh.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// How many of the mesh's vertices lie elsewhere than their points, by more than another program's
/// rounding to float or to a few decimals would explain.
std::size_t count_moved(const RawPoints& vertices, const PointFile& file) {
  const PointSet& points = file.points;
  const std::size_t stride = vertices.columns.size();
  std::size_t moved = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::size_t vertex = vertices.size() == points.size() ? i : file.number_of(i);
    bool same = true;
    for (std::size_t axis = 0; axis < std::min(stride, points.dimension()); ++axis) {
      const double expected = points[i][axis];
      same = same && std::abs(vertices.coordinates[vertex * stride + axis] - expected) <=
                         1e-5 * (1 + std::abs(expected));
    }
    moved += !same;
  }
  return moved;
}

/// A mesh carries its own vertices, which must be the points that take part, or all the file's.
EdgeFile edges_of(const Wireframe& mesh, const std::string& name, const PointFile& points) {
  const bool only_kept = mesh.vertices.size() == points.points.size();
  if (!only_kept && mesh.vertices.size() != points.file_points) {
    throw Error(name + ": it has " + count_of(mesh.vertices.size(), "point") +
                " but the point file gives " + with_commas(points.points.size()) +
                "; use the points and the `classes` that it was built from");
  }
  const auto point_of = [&](Vertex v) {
    if (const auto point = only_kept ? v : points.vertex_numbered(v)) return *point;
    throw Error(name + ": point " + std::to_string(v) + std::string(left_out_advice));
  };
  if (mesh.has_faces && mesh.edges.empty()) {
    throw Error(name +
                ": it has faces but no edges; export it as a wireframe, or give a list of edges");
  }
  EdgeFile file;
  file.edges.reserve(mesh.edges.size());
  for (const auto& [u, v] : mesh.edges) file.edges.push_back({point_of(u), point_of(v)});
  for (const std::size_t i : mesh.kept) file.kept.push_back(file.edges[i]);
  if (mesh.has_faces) file.notes.emplace_back("the sides of faces are not taken as edges");
  if (const std::size_t moved = count_moved(mesh.vertices, points); moved > 0) {
    file.notes.push_back(
        "in " + count_of(moved, "place") +
        " the edge file's own vertices differ from the points; lengths come from the points");
  }
  return file;
}

/// Pairs in brackets, as JSON has them, are read as a table too.
bool is_table(Input& input, std::string_view format, const GraphReadOptions& options) {
  if (konect_kind(opening_of(input)) == Konect::two_sides) {
    throw Error(input.name() + ": it numbers two sides apart; number the ends as the points");
  }
  return is_one_of(format, "json net") || graph_format(input, options) == "edges";
}

/// An edge with no length of its own has 0. Version 0.1.0 left heights in the unit of their file.
std::optional<bool> lengths_fit(const EdgeList& listed, const PointFile& file) {
  const PointSet& points = file.points;
  const auto fits = [&](const Edge& edge) {
    const auto equals = [&](double length) {
      return std::abs(edge.length - length) <= 1e-6 * length;
    };
    if (equals(points.distance(edge.u, edge.v))) return true;
    if (file.height_scale == 1 || points.dimension() != 3) return false;
    const auto step = [&](std::size_t axis) { return points[edge.u][axis] - points[edge.v][axis]; };
    return equals(
        PointSet({{0, 0, 0}, {step(0), step(1), step(2) / file.height_scale}}, points.metric())
            .distance(0, 1));
  };
  if (std::ranges::all_of(listed, [](const Edge& edge) { return edge.length == 0; }))
    return std::nullopt;
  return std::ranges::all_of(listed, fits);
}

void note_dropped(EdgeFile& file, const DroppedEdges& dropped) {
  if (dropped.loops > 0) {
    file.notes.push_back("left out " + count_of(dropped.loops, "loop") +
                         " from a vertex to itself");
  }
  if (dropped.repeats > 0) {
    file.notes.push_back("merged " + count_of(dropped.repeats, "repeated edge"));
  }
}

}  // namespace

EdgeFile read_edges(Input input, const PointFile& points, const EdgeReadOptions& options,
                    bool weighs_lengths) {
  const std::string name = input.name();
  std::string format(format_by_content(input));
  if (format.empty()) format = extension_of(name);
  const TextOptions text = unless_own_output(input, options.text);
  EdgeFile file;
  if (format == "ply" || format == "obj") {
    const auto read = format == "ply" ? read_ply_wireframe : read_obj_wireframe;
    file = edges_of(read(std::move(input), text), name, points);
  } else if (is_gis_format(format)) {
    throw Error(name +
                ": edges are not read from GIS files; make a table of them with `ogr2ogr "
                "-select u,v edges.csv FILE`");
  } else if (is_one_of(format, "las npy pcd off tsplib ptx stl")) {
    throw Error(
        name +
        ": it holds points, not edges; give the point file first and the edges, as text, second");
  } else if (const GraphReadOptions as_graph{.unweighted = !(weighs_lengths && format == "mtx"),
                                             .text = text,
                                             .takes_format = false};
             is_table(input, format, as_graph)) {
    file = read_edge_table(std::move(input), points, options.one_based, text, weighs_lengths);
  } else {
    file = edges_of_graph(read_graph(std::move(input), as_graph), name, points, options.one_based);
  }
  if (weighs_lengths) file.lengths_fit = lengths_fit(file.edges, points);
  note_dropped(file, measure_edges(points.points, file.edges, options.execution));
  measure_edges(points.points, file.kept, options.execution);
  return file;
}

}  // namespace geospanner::io
