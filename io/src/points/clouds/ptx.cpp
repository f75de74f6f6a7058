// PTX (Leica): one or more scans, each a grid of rays in the scanner's own frame. Above each stand
// its columns and rows, the scanner's place and axes, and the matrix that registers it.
#include <array>
#include <cmath>
#include <span>
#include <utility>

#include "points/point_readers.hpp"
#include "points/text/coordinate_line.hpp"

namespace geospanner::io {
namespace {

/// A point is a row vector on the left of it, so the last row is the translation.
using ScanPose = std::array<std::array<double, 4>, 4>;

class PtxReader {
 public:
  PtxReader(Input input, const PointReadOptions& options)
      : lines_(std::move(input), options.text.encoding), options_(options) {}

  RawPoints read() {
    std::size_t scans = 0;
    for (std::string_view line; !(line = lines_.next_statement()).empty() || scans == 0; ++scans) {
      const std::size_t columns = count_on(line, "the number of a scan's columns");
      const std::size_t rows = count_on(lines_.next_statement(), "the number of a scan's rows");
      read_rays(columns * rows, read_pose());
    }
    if (scans > 1) raw_.notes.push_back(count_of(scans, "scan") + ", each moved by its own matrix");
    return std::move(raw_);
  }

 private:
  std::size_t count_on(std::string_view line, const std::string& what) {
    const std::size_t count = lines_.count(take_word(line), what, max_vertices);
    if (!line.empty()) {
      lines_.fail(
          "the line should hold only " + what +
          "; correct the counts of the scan above, or name the file's format with `format`");
    }
    return count;
  }

  void read_header_row(std::span<double> row) {
    std::string_view words = lines_.next_statement();
    bool finite = true;
    for (double& value : row) {
      value = lines_.number(take_word(words), "a number of the scan's pose", options_.text.decimal);
      finite = finite && std::isfinite(value);
    }
    if (finite && words.empty()) return;
    lines_.fail("this line of the scan's pose must hold " + count_of(row.size(), "finite number") +
                "; export the file again");
  }

  ScanPose read_pose() {
    // The scanner's place and axes only describe it: where the points are registered already, the
    // matrix is the identity and these are not.
    std::array<double, 3> unused{};
    for (int row = 0; row < 4; ++row) read_header_row(unused);
    ScanPose pose{};
    for (auto& row : pose) read_header_row(row);
    if (pose[0][3] != 0 || pose[1][3] != 0 || pose[2][3] != 0) {
      lines_.fail(
          "the matrix above has its translation in the last column, and PTX has it in the last "
          "row; "
          "transpose it");
    }
    return pose;
  }

  void read_rays(std::size_t count, const ScanPose& pose) {
    for (std::size_t i = 0; i < count; ++i) {
      std::string_view words = lines_.next_statement();
      if (words.empty()) fail_too_few(lines_, i, count, "point");
      take_point(lines_, words, options_, raw_);
      const auto point = std::span(raw_.coordinates).last<3>();
      const double x = point[0], y = point[1], z = point[2];
      if (x == 0 && y == 0 && z == 0) {  // The ray hit nothing.
        point[0] = point[1] = point[2] = missing_coordinate;
      } else if (std::isfinite(x) && std::isfinite(y) && std::isfinite(z)) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
          point[axis] = x * pose[0][axis] + y * pose[1][axis] + z * pose[2][axis] + pose[3][axis];
        }
      }
    }
  }

  LineReader lines_;
  const PointReadOptions& options_;
  RawPoints raw_;
};

}  // namespace

RawPoints read_ptx_points(Input input, const PointReadOptions& options) {
  return PtxReader(std::move(input), options).read();
}

}  // namespace geospanner::io
