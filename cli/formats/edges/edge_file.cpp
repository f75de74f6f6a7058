#include "formats/edges/edge_file.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/common/detection.hpp"
#include "formats/edges/edge_table.hpp"
#include "formats/gis/gis_points.hpp"
#include "formats/graphs/graph_file.hpp"
#include "formats/points/mesh.hpp"
#include "geospanner/measure_edges.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

/// How many of the mesh's vertices lie elsewhere than their points, by more than another program's
/// rounding to float or to a few decimals would explain.
std::size_t count_moved(const RawPoints& vertices, const PointSet& points) {
  const std::size_t stride = vertices.columns.size();
  std::size_t moved = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    bool same = true;
    for (std::size_t axis = 0; axis < std::min(stride, points.dimension()); ++axis) {
      const double expected = points[i][axis];
      same = same && std::abs(vertices.coordinates[i * stride + axis] - expected) <=
                         1e-5 * (1 + std::abs(expected));
    }
    moved += !same;
  }
  return moved;
}

/// A mesh carries its own vertices, which must be the points that take part.
EdgeFile edges_of(const Wireframe& mesh, const std::string& name, const PointSet& points) {
  if (mesh.vertices.size() != points.size()) {
    throw UserError(name + ": it has " + count_of(mesh.vertices.size(), "point") +
                    " but the point file gives " + with_commas(points.size()) +
                    "; use the points and the --classes that it was built from");
  }
  if (mesh.has_faces && mesh.edges.empty()) {
    throw UserError(
        name + ": it has faces but no edges; export it as a wireframe, or give a list of edges");
  }
  EdgeFile file;
  file.edges.reserve(mesh.edges.size());
  for (const auto& [u, v] : mesh.edges) file.edges.push_back({u, v});
  if (mesh.has_faces) file.notes.emplace_back("the sides of faces are not taken as edges");
  if (const std::size_t moved = count_moved(mesh.vertices, points); moved > 0) {
    file.notes.push_back(
        "in " + count_of(moved, "place") +
        " the edge file's own vertices differ from the points; lengths come from the points");
  }
  return file;
}

/// These formats declare their vertices, which must be the file's points in their order.
EdgeFile edges_of(GraphFile graph, const std::string& name, const PointFile& points) {
  if (!graph.declared_vertices) {
    throw UserError(name + ": it does not number its vertices in turn; save the edges as CSV");
  }
  const std::size_t declared = *graph.declared_vertices;
  if (declared != points.file_points) {
    throw UserError(name + ": it is a graph on " + count_of(declared, "point") +
                    " but the point file has " + with_commas(points.file_points) +
                    "; use the points that it was built from");
  }
  for (Edge& edge : graph.graph.edges) {
    for (Vertex* end : {&edge.u, &edge.v}) {
      const auto vertex = points.vertex_numbered(graph.names.number(*end) - graph.first_number);
      if (!vertex) {
        throw UserError(name + ": vertex " + quote(graph.names[*end]) +
                        std::string(left_out_advice));
      }
      *end = *vertex;
    }
  }
  graph.notes.push_back("read as " + graph.layout + ", whose first vertex is the first point");
  return {std::move(graph.graph.edges), std::move(graph.notes)};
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
    file = edges_of(read(std::move(input), text), name, points.points);
  } else if (is_one_of(format, "mtx dimacs gr metis graph xml graphml dot gv pajek")) {
    file = edges_of(read_graph(std::move(input), {"", {}, true, text}), name, points);
  } else if (is_gis_format(format)) {
    throw UserError(name +
                    ": edges are not read from GIS files; make a table of them with `ogr2ogr "
                    "-select u,v edges.csv FILE`");
  } else if (is_one_of(format, "las npy pcd off tsplib")) {
    throw UserError(
        name +
        ": it holds points, not edges; give the point file first and the edges, as text, second");
  } else {
    file = read_edge_table(std::move(input), points, options.one_based, text);
  }
  note_dropped(file, measure_edges(points.points, file.edges, {options.threads}));
  return file;
}

EdgeFile read_edges(const std::string& path, const PointFile& points,
                    const EdgeReadOptions& options) {
  return read_edges(Input::open(path), points, options);
}

}  // namespace geospanner::cli
