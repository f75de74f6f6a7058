#include "points/mesh_writers.hpp"

#include <cmath>
#include <limits>
#include <string>

#include "common/binary.hpp"
#include "geospanner/io/error.hpp"
#include "points/mesh.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {
namespace {

/// Missing coordinates are zero.
double mesh_coordinate(const PointSet& points, std::size_t point, std::size_t axis) {
  return axis < points.dimension() ? points[point][axis] : 0;
}

/// Up to the last property that every vertex has.
std::string ply_opening(const PointFile& file) {
  std::string header = "ply\nformat binary_little_endian 1.0\n";
  if (file.points.metric() == Metric::sphere) {
    header += "comment " + std::string(degrees_comment) + "\n";
  }
  header += "element vertex " + std::to_string(file.points.size()) +
            "\nproperty double x\nproperty double y\nproperty double z\n";
  if (!file.numbers.empty()) header += "property uint number\n";
  return header;
}

void append_ply_vertex(std::string& bytes, const PointFile& file, std::size_t point) {
  for (std::size_t axis = 0; axis < 3; ++axis)
    append_binary(bytes, mesh_coordinate(file.points, point, axis));
  if (!file.numbers.empty()) append_binary(bytes, file.numbers[point]);
}

std::string ply_header(const PointFile& file, std::size_t edges, bool with_kept) {
  std::string header = ply_opening(file);
  if (edges > 0) {
    header +=
        "element edge " + std::to_string(edges) + "\nproperty int vertex1\nproperty int vertex2\n";
    if (with_kept) header += "property uchar kept\n";
  }
  return header + "end_header\n";
}

}  // namespace

void require_mesh_dimension(const Output& output, std::size_t dimension) {
  if (dimension <= 3) return;
  throw Error(output.name() + ": this format holds at most 3 coordinates, and the points have " +
              std::to_string(dimension) + "; write CSV instead");
}

void write_ply_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads, const std::vector<bool>* kept) {
  require_mesh_dimension(output, points.points.dimension());
  output.write(ply_header(points, edges.size(), kept != nullptr));
  output.write_rows(points.points.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& bytes) {
                      for (std::size_t i = begin; i < end; ++i) append_ply_vertex(bytes, points, i);
                    });
  output.write_rows(edges.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& bytes) {
                      for (std::size_t i = begin; i < end; ++i) {
                        append_binary(bytes, edges[i].u);
                        append_binary(bytes, edges[i].v);
                        if (kept != nullptr) bytes += static_cast<char>((*kept)[i]);
                      }
                    });
}

void write_ply_fields(Output& output, const PointFile& points, const PointFields& fields,
                      Vertex first_number, unsigned threads) {
  require_mesh_dimension(output, points.points.dimension());

  std::string header = ply_opening(points);
  for (const PointField& field : fields) {
    header.append(field.is_length() ? "property double" : "property int")
        .append(" scalar_")
        .append(field.name) += '\n';
  }
  output.write(header + "end_header\n");
  output.write_rows(
      points.points.size(), threads, [&](std::size_t begin, std::size_t end, std::string& bytes) {
        for (auto v = static_cast<Vertex>(begin); v < end; ++v) {
          append_ply_vertex(bytes, points, v);
          for (const PointField& field : fields) {
            if (field.is_length()) {
              // One infinity would give all points one colour in CloudCompare.
              append_binary(bytes, std::isinf(field.values[v])
                                       ? std::numeric_limits<double>::quiet_NaN()
                                       : field.values[v]);
            } else {
              append_binary(bytes,
                            static_cast<std::int32_t>(whole_at(field, v, points, first_number)));
            }
          }
        }
      });
}

void write_obj_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads) {
  require_mesh_dimension(output, points.points.dimension());
  if (points.points.metric() == Metric::sphere) {
    output.write("# " + std::string(degrees_comment) + "\n");
  }
  output.write_rows(points.points.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& text) {
                      for (std::size_t i = begin; i < end; ++i) {
                        text += 'v';
                        for (std::size_t axis = 0; axis < 3; ++axis) {
                          append_number(text += ' ', mesh_coordinate(points.points, i, axis));
                        }
                        text += '\n';
                      }
                    });
  output.write_rows(edges.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& text) {
                      char row[3 * max_number_length] = "l ";
                      for (const Edge& edge : edges.subspan(begin, end - begin)) {
                        char* to = write_integer(row + 2, edge.u + 1);
                        *to++ = ' ';
                        text.append(row, write_integer(to, edge.v + 1) - row) += '\n';
                      }
                    });
}

}  // namespace geospanner::io
