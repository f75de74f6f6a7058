#include "formats/edges/network_writers.hpp"

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "formats/common/binary.hpp"
#include "formats/points/mesh.hpp"
#include "io/csv_field.hpp"
#include "io/error.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

/// Missing coordinates are zero.
double mesh_coordinate(const PointSet& points, std::size_t point, std::size_t axis) {
  return axis < points.dimension() ? points[point][axis] : 0;
}

/// Writes "a", `separator`, "b", and returns the end.
char* write_pair(char* to, std::uint64_t a, char separator, std::uint64_t b) {
  to = write_integer(to, a);
  *to++ = separator;
  return write_integer(to, b);
}

std::string ply_header(const PointFile& file, std::size_t edges) {
  std::string header = "ply\nformat binary_little_endian 1.0\n";
  if (file.points.metric() == Metric::sphere) {
    header += "comment " + std::string(degrees_comment) + "\n";
  }
  header += "element vertex " + std::to_string(file.points.size()) +
            "\nproperty double x\nproperty double y\nproperty double z\n";
  if (!file.numbers.empty()) header += "property uint number\n";
  if (edges > 0) {
    header +=
        "element edge " + std::to_string(edges) + "\nproperty int vertex1\nproperty int vertex2\n";
  }
  return header + "end_header\n";
}

}  // namespace

void write_csv_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads, char separator) {
  std::vector<std::string> id_fields(points.ids.size(), std::string(1, separator));
  for (std::size_t i = 0; i < id_fields.size(); ++i) append_csv_field(id_fields[i], points.ids[i]);
  std::string header = id_fields.empty() ? "u,v,length\n" : "u,v,length,u_id,v_id\n";
  std::replace(header.begin(), header.end(), ',', separator);
  output.write(header);
  output.write_rows(
      edges.size(), threads, [&](std::size_t begin, std::size_t end, std::string& text) {
        char row[3 * max_number_length];
        for (const Edge& edge : edges.subspan(begin, end - begin)) {
          char* to = write_pair(row, points.number_of(edge.u), separator, points.number_of(edge.v));
          *to++ = separator;
          text.append(row, write_number(to, edge.length) - row);
          if (!id_fields.empty()) text.append(id_fields[edge.u]).append(id_fields[edge.v]);
          text += '\n';
        }
      });
}

void require_mesh_dimension(const Output& output, std::size_t dimension) {
  if (dimension <= 3) return;
  throw UserError(output.name() +
                  ": this format holds at most 3 coordinates, and the points have " +
                  std::to_string(dimension) + "; write CSV instead");
}

void write_ply_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads) {
  require_mesh_dimension(output, points.points.dimension());
  output.write(ply_header(points, edges.size()));
  output.write_rows(points.points.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& bytes) {
                      for (std::size_t i = begin; i < end; ++i) {
                        for (std::size_t axis = 0; axis < 3; ++axis) {
                          append_binary(bytes, mesh_coordinate(points.points, i, axis));
                        }
                        if (!points.numbers.empty()) append_binary(bytes, points.numbers[i]);
                      }
                    });
  output.write_rows(edges.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& bytes) {
                      for (const Edge& edge : edges.subspan(begin, end - begin)) {
                        append_binary(bytes, edge.u);
                        append_binary(bytes, edge.v);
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
  output.write_rows(
      edges.size(), threads, [&](std::size_t begin, std::size_t end, std::string& text) {
        char row[3 * max_number_length] = "l ";
        for (const Edge& edge : edges.subspan(begin, end - begin)) {
          text.append(row, write_pair(row + 2, edge.u + 1, ' ', edge.v + 1) - row) += '\n';
        }
      });
}

NeighbourOutput::NeighbourOutput(Output& output, const PointFile& points, const std::string& source,
                                 const std::string& id_column)
    : name_(output.name()),
      writer_(output,
              points.ids.empty() ? VertexNames::consecutive(1, points.file_points)
                                 : VertexNames::named(points.ids),
              source == "-" ? "" : std::filesystem::path(source).stem().string(),
              points.ids.empty() ? "" : id_column) {}

std::string NeighbourOutput::write(const PointFile& points, std::span<const Edge> edges,
                                   unsigned threads) const {
  if (!points.ids.empty()) {
    writer_.write(edges, threads);
    return writer_.note();
  }
  EdgeList numbered(edges.begin(), edges.end());
  for (Edge& edge : numbered)
    edge = {points.number_of(edge.u), points.number_of(edge.v), edge.length};
  writer_.write(numbered, threads);
  return name_ + " counts the points from 1, so vertex v is v + 1 there; --id names them instead";
}

}  // namespace geospanner::cli
