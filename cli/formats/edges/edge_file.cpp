#include "formats/edges/edge_file.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/common/detection.hpp"
#include "formats/edges/edge_table.hpp"
#include "formats/edges/graph_edges.hpp"
#include "formats/gis/gis_points.hpp"
#include "formats/graphs/graph_detection.hpp"
#include "formats/graphs/graph_file.hpp"
#include "formats/points/mesh.hpp"
#include "geospanner/measure_edges.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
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
    throw UserError(name + ": it has " + count_of(mesh.vertices.size(), "point") +
                    " but the point file gives " + with_commas(points.points.size()) +
                    "; use the points and the --classes that it was built from");
  }
  const auto point_of = [&](Vertex v) {
    if (const auto point = only_kept ? v : points.vertex_numbered(v)) return *point;
    throw UserError(name + ": point " + std::to_string(v) + std::string(left_out_advice));
  };
  if (mesh.has_faces && mesh.edges.empty()) {
    throw UserError(
        name + ": it has faces but no edges; export it as a wireframe, or give a list of edges");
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
    throw UserError(input.name() + ": it numbers two sides apart; number the ends as the points");
  }
  return is_one_of(format, "json net") || graph_format(input, options) == "edges";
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

EdgeFile read_edges(Input input, const PointFile& points, const EdgeReadOptions& options) {
  const std::string name = input.name();
  std::string format(format_by_content(input));
  if (format.empty()) format = extension_of(name);
  const TextOptions text = unless_own_output(input, options.text);
  EdgeFile file;
  if (format == "ply" || format == "obj") {
    const auto read = format == "ply" ? read_ply_wireframe : read_obj_wireframe;
    file = edges_of(read(std::move(input), text), name, points);
  } else if (is_gis_format(format)) {
    throw UserError(name +
                    ": edges are not read from GIS files; make a table of them with `ogr2ogr "
                    "-select u,v edges.csv FILE`");
  } else if (is_one_of(format, "las npy pcd off tsplib ptx stl")) {
    throw UserError(
        name +
        ": it holds points, not edges; give the point file first and the edges, as text, second");
  } else if (const GraphReadOptions as_graph{"", {}, true, text, false};
             is_table(input, format, as_graph)) {
    file = read_edge_table(std::move(input), points, options.one_based, text);
  } else {
    file = edges_of_graph(read_graph(std::move(input), as_graph), name, points, options.one_based);
  }
  note_dropped(file, measure_edges(points.points, file.edges, {options.threads}));
  measure_edges(points.points, file.kept, {options.threads});
  return file;
}

EdgeFile read_edges(const std::string& path, const PointFile& points,
                    const EdgeReadOptions& options) {
  return read_edges(Input::open(path), points, options);
}

}  // namespace geospanner::cli
