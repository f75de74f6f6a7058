#include "points/point_writers.hpp"

#include <string>

#include "common/binary.hpp"
#include "geospanner/io/error.hpp"
#include "geospanner/io/points.hpp"
#include "points/mesh_writers.hpp"
#include "streams/output_set.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

std::string axis_name(const PointSet& points, std::size_t axis) {
  if (points.metric() == Metric::sphere) return axis == 0 ? "longitude" : "latitude";
  return points.dimension() <= 3 ? std::string(1, "xyz"[axis]) : 'x' + std::to_string(axis + 1);
}

void write_table(Output& output, const PointSet& points, char separator, unsigned threads) {
  const std::size_t dimension = points.dimension();
  // Programs that read .txt and .xyz expect bare numbers, so these get a header only where they
  // would not read back without one.
  if (separator != ' ' || dimension < 2 || dimension > 3 || points.metric() == Metric::sphere) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      output.write(axis_name(points, axis) + (axis + 1 < dimension ? separator : '\n'));
    }
  }
  output.write_rows(points.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& text) {
                      for (std::size_t i = begin; i < end; ++i) {
                        for (const double coordinate : points[i]) {
                          append_number(text, coordinate);
                          text += separator;
                        }
                        text.back() = '\n';
                      }
                    });
}

void write_npy(Output& output, const PointSet& points, unsigned threads) {
  std::string start("\x93NUMPY\x01\x00", 8);
  std::string header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" +
                       std::to_string(points.size()) + ", " + std::to_string(points.dimension()) +
                       "), }";
  // The data starts at a multiple of 64 bytes, after the header's length and its line end.
  while ((start.size() + 2 + header.size() + 1) % 64 != 0) header += ' ';
  append_binary(start, static_cast<std::uint16_t>(header.size() + 1));
  output.write(start + header + '\n');
  const auto values = points.coordinates();
  output.write_rows(values.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& bytes) {
                      for (std::size_t i = begin; i < end; ++i) append_binary(bytes, values[i]);
                    });
}

}  // namespace

void write_points(Output& output, const PointSet& points, unsigned threads) {
  const std::string extension = output_extension(output.name());
  if (extension.empty() || extension == "csv") return write_table(output, points, ',', threads);
  if (extension == "tsv") return write_table(output, points, '\t', threads);
  if (extension == "txt" || extension == "xyz") return write_table(output, points, ' ', threads);
  if (extension == "npy") return write_npy(output, points, threads);
  if (extension != "ply" && extension != "obj") {
    throw Error(output.name() + ": points cannot be written as " + quote(extension) +
                "; end the name in .csv, .tsv, .txt, .xyz, .ply, .obj or .npy");
  }
  PointFile file;
  file.points = points;
  if (extension == "ply") return write_ply_network(output, file, {}, threads);
  write_obj_network(output, file, {}, threads);
}

void write_points(const std::string& path, const PointSet& points, const Execution& execution) {
  OutputSet outputs({}, execution);
  write_points(outputs.add(path), points, execution.threads);
  outputs.commit();
}

}  // namespace geospanner::io
