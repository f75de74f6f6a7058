#include "points/raw_points.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "geospanner/large_vector.hpp"
#include "points/positions.hpp"

namespace geospanner::io {

std::optional<std::uint64_t> PointLines::line_of(std::size_t point) const {
  const auto run =
      std::find_if(runs_.rbegin(), runs_.rend(), [&](const Run& r) { return r.point <= point; });
  if (run == runs_.rend()) return std::nullopt;
  return run->line + (point - run->point);
}

void RawPoints::leave_out_next() {
  number_points();
  ++left_out;
}

void RawPoints::number_points() {
  if (left_out > 0) return;
  numbers.resize(size());
  std::iota(numbers.begin(), numbers.end(), 0);
}

void RawPoints::add_without_position() {
  coordinates.insert(coordinates.end(), columns.size(), missing_coordinate);
}

void RawPoints::add_invalid(const std::string& fault, const PointReadOptions& options) {
  count_invalid(*this, fault, options);
  add_without_position();
}

std::string RawPoints::place_of(std::size_t point) const {
  if (const auto line = lines.line_of(point)) return "line " + std::to_string(*line);
  return "point " + std::to_string(passed + (numbers.empty() ? point : numbers[point]));
}

void RawPoints::reserve(std::uint64_t count, const Input& input, std::size_t bytes_each) {
  const std::uint64_t end = input.size().value_or(0);
  if (end < input.offset()) return;
  coordinates =
      large_vector<double>(std::min(count, (end - input.offset()) / bytes_each) * columns.size());
}

void RawPoints::number_columns(std::size_t count) {
  columns.clear();
  while (columns.size() < count) columns.push_back(std::to_string(columns.size() + 1));
}

void RawPoints::set_degrees(std::string reason) {
  metric = Metric::sphere;
  metric_reason = std::move(reason);
}

void keep_columns(RawPoints& raw, const std::vector<std::size_t>& kept) {
  std::vector<double> coordinates;
  coordinates.reserve(raw.size() * kept.size());
  for (std::size_t first = 0; first < raw.coordinates.size(); first += raw.columns.size()) {
    for (const std::size_t column : kept) coordinates.push_back(raw.coordinates[first + column]);
  }
  std::vector<std::string> columns;
  columns.reserve(kept.size());
  for (const std::size_t column : kept) columns.push_back(raw.columns[column]);
  raw.coordinates = std::move(coordinates);
  raw.columns = std::move(columns);
}

void keep_first_columns(RawPoints& raw, std::size_t count) {
  if (count == raw.columns.size()) return;
  std::vector<std::size_t> kept(count);
  std::iota(kept.begin(), kept.end(), 0);
  keep_columns(raw, kept);
}

}  // namespace geospanner::io
