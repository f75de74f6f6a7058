// Points as a format's reader finds them, and the step from there to a checked PointFile.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/points/point_file.hpp"

namespace geospanner::cli {

/// The line of each point, in constant memory while points stand on consecutive lines.
class PointLines {
 public:
  /// Points come in ascending order.
  void record(std::size_t point, std::uint64_t line) {
    if (runs_.empty() || runs_.back().line + (point - runs_.back().point) != line) {
      runs_.push_back({point, line});
    }
  }
  /// None for a binary file.
  std::optional<std::uint64_t> line_of(std::size_t point) const;

 private:
  struct Run {
    std::size_t point;
    std::uint64_t line;
  };
  std::vector<Run> runs_;
};

/// Nothing here is checked yet. Members named as in PointFile mean the same.
struct RawPoints {
  /// One name for each coordinate of a point.
  std::vector<std::string> columns = {"x", "y", "z"};
  std::vector<double> coordinates;
  std::vector<Vertex> numbers;
  std::size_t left_out = 0;
  std::vector<std::string> ids;
  std::string crs;
  std::vector<std::string> notes;
  PointLines lines;

  /// The metric that the file calls for. Metric::sphere: the first two coordinates are longitude
  /// and latitude.
  std::optional<Metric> metric;
  /// Why, as in "the columns are longitude and latitude".
  std::string metric_reason;
  /// Whether the reader has applied --columns and --id itself.
  bool columns_chosen = false;

  std::size_t size() const { return coordinates.size() / columns.size(); }

  /// Call before appending the coordinates of each point of a format that can leave points out.
  void keep_next() {
    if (left_out > 0) numbers.push_back(static_cast<Vertex>(numbers.size() + left_out));
  }
  /// Passes over the file's next point, which keeps its number.
  void leave_out_next();
  /// Call before appending the coordinates of each point of a text format.
  void next_is_on(std::uint64_t line) { lines.record(size(), line); }

  /// Before the first point, makes room for the `count` that a header claims, as far as the rest of
  /// the input can hold them at `bytes_each`.
  void reserve(std::uint64_t count, const Input& input, std::size_t bytes_each);

  /// Names `count` columns "1", "2" and so on.
  void number_columns(std::size_t count);
  void set_degrees(std::string reason);
};

/// Applies --columns, --dims and --metric, and checks every coordinate. `name` is the file's.
PointFile make_point_file(RawPoints raw, const std::string& name, const PointReadOptions& options);

}  // namespace geospanner::cli
