// Points as a format's reader finds them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "common/coordinate_system.hpp"
#include "common/units.hpp"
#include "geospanner/io/error.hpp"
#include "points/point_file.hpp"

namespace geospanner::io {

inline constexpr double missing_coordinate = std::numeric_limits<double>::quiet_NaN();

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
///
/// A reader appends what the file has, and NaN for a coordinate that is missing. make_point_file
/// then leaves out each point with no finite coordinate, and takes a half-filled one as invalid.
struct RawPoints {
  /// One name for each coordinate of a point.
  std::vector<std::string> columns = {"x", "y", "z"};
  std::vector<double> coordinates;
  std::vector<Vertex> numbers;
  std::size_t left_out = 0;
  /// For messages: how many points of the file come before a portion.
  std::uint64_t passed = 0;
  /// Which of the points in `coordinates` the file marks as no measurement, ascending.
  std::vector<std::size_t> set_aside;
  /// For the note on them, in the singular.
  std::string_view set_aside_noun = "withheld point";
  /// The points that were appended without a position because of `skip_invalid`.
  std::size_t invalid = 0;
  /// Why the first of them is invalid.
  std::string first_invalid;
  std::vector<std::string> ids;
  /// A reader only names it. make_point_file finds whether it is geographic, and its units.
  std::string crs;
  /// What a file's GeoTIFF keys say beside `crs`.
  CoordinateSystem geo_keys;
  /// Of the first two columns and of the third, where their headings state them.
  std::optional<LengthUnit> horizontal_unit;
  std::optional<LengthUnit> vertical_unit;
  std::vector<std::string> notes;
  PointLines lines;

  /// The metric that the file calls for. Metric::sphere: the first two coordinates are longitude
  /// and latitude.
  std::optional<Metric> metric;
  /// Why, as in "the columns are longitude and latitude".
  std::string metric_reason;
  /// Whether the reader has applied `columns` and `id` itself.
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

  /// Appends a point with no position. It counts in size(), and takes an id like any other.
  void add_without_position();
  /// For a point that cannot be read: does the same under `skip_invalid`, and otherwise throws
  /// `fault`, a message with place, cause and mend, with the offer of that option.
  void add_invalid(const std::string& fault, const PointReadOptions& options);
  /// Calls `append`, which appends the coordinates of one point. If it throws Error, takes them
  /// back and calls add_invalid.
  template <class Append>
  void add_or_skip(const PointReadOptions& options, const Append& append) {
    const std::size_t before = coordinates.size();
    try {
      append();
    } catch (const Error& error) {
      coordinates.resize(before);
      add_invalid(error.what(), options);
    }
  }

  /// Before the first point, makes room for the `count` that a header claims, as far as the rest of
  /// the input can hold them at `bytes_each`.
  void reserve(std::uint64_t count, const Input& input, std::size_t bytes_each);

  /// Fills `numbers`, before the first point is left out.
  void number_points();
  /// Names `count` columns "1", "2" and so on.
  void number_columns(std::size_t count);
  void set_degrees(std::string reason);

  /// For messages: "line 7" in text, otherwise "point 6".
  std::string place_of(std::size_t point) const;
};

/// Drops the other coordinates of each point.
void keep_columns(RawPoints& raw, const std::vector<std::size_t>& kept);
void keep_first_columns(RawPoints& raw, std::size_t count);

}  // namespace geospanner::io
