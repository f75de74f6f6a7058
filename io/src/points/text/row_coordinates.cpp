#include "points/text/row_coordinates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "points/raw_points.hpp"
#include "points/text/angles.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// In an angle, the E of "4.1E+01" would be a hemisphere.
std::string without_exponent(std::string_view cell) {
  const auto value = parse_number(cell);
  const bool exponent = value && std::abs(*value) < 1e7 && cell.find_first_of("eE") != cell.npos;
  return exponent ? fmt::format("{:.13f}", *value) : std::string(cell);
}

}  // namespace

RowCoordinates::RowCoordinates(const TableReader& table, std::vector<std::size_t> columns,
                               std::vector<AngleColumns> angles)
    : table_(table), columns_(std::move(columns)), angles_(std::move(angles)) {
  spread_ = std::ranges::any_of(angles_, [](const AngleColumns& angle) {
    return angle.parts.size() > 1 || angle.hemisphere || angle.reversed;
  });
}

void RowCoordinates::append_to(std::vector<double>& coordinates) {
  const std::size_t start = coordinates.size();
  if (!spread_) {
    for (const std::size_t column : columns_) {
      const auto value = table_.plain_number(column);
      if (!value) break;
      coordinates.push_back(*value);
    }
    if (coordinates.size() == start + columns_.size()) return;
    coordinates.resize(start);
  }
  packed_ = 0;
  for (std::size_t axis = 0; axis < columns_.size(); ++axis) {
    coordinates.push_back(axis < angles_.size() ? degrees(angles_[axis]) : number(columns_[axis]));
  }
  // A spreadsheet drops the zeros that lead 00131.5, and leaves what looks like plain degrees.
  if (packed_ == 1) table_.fail("only one angle is written as DDMM; write both in the same way");
  if (std::any_of(coordinates.begin() + start, coordinates.end(),
                  [](double value) { return std::isfinite(value); })) {
    refuse_gaps();
  }
}

double RowCoordinates::number(std::size_t column) const {
  const std::string_view cell = table_.text(column);
  if (is_missing_value(cell)) return missing_coordinate;
  if (!is_number(cell) && angles_.empty() && is_spelled_position(cell) && parse_angle(cell)) {
    table_.fail(table_.describe(column) + " holds " + quote(cell) +
                ", which is not a plain number; if the coordinates are longitude and latitude, "
                "pass `metric=sphere`, and otherwise correct the row");
  }
  return table_.number(column);
}

double RowCoordinates::degrees(const AngleColumns& angle) {
  const std::size_t column = angle.parts[0];
  const auto is_lacking = [&](std::size_t part) {
    return is_missing_value(table_.text(part)) || lower(table_.text(part)) == "nan";
  };
  if (std::ranges::all_of(angle.parts, is_lacking)) return missing_coordinate;
  if (angle.parts.size() == 1 && !angle.hemisphere && is_number(table_.text(column))) {
    return angle.reversed ? 0 - table_.number(column) : table_.number(column);
  }
  std::string text;
  for (std::size_t i = 0; i < angle.parts.size(); ++i) {
    if (i == 2 && is_lacking(angle.parts[i])) break;
    if (is_lacking(angle.parts[i])) fail_gap(angle.parts[i], "");
    text.append(i > 0 ? " " : "").append(without_exponent(table_.text(angle.parts[i])));
  }
  if (angle.hemisphere) append_hemisphere(text, *angle.hemisphere, angle.signed_degrees);

  const auto value = parse_angle(text);
  if (!value) {
    table_.fail(table_.describe(column) + " holds " + quote(text) +
                ", which is not a number or an angle such as 48°51′24″N, with minutes and "
                "seconds below 60 and one sign; correct or remove the row");
  }
  if (value->axis != Role::unknown && value->axis != angle.axis) {
    table_.fail(table_.describe(column) + " holds " + quote(text) + ", but is read as a " +
                (angle.axis == Role::latitude ? "latitude" : "longitude") +
                "; correct the row or the headings");
  }
  packed_ += value->packed;
  return angle.reversed && value->axis == Role::unknown ? 0 - value->degrees : value->degrees;
}

void RowCoordinates::append_hemisphere(std::string& text, std::size_t column,
                                       bool has_signs) const {
  const std::string_view cell = table_.text(column);
  if (is_missing_value(cell)) {
    if (!has_signs && parse_number(text) != 0) fail_gap(column, "");
  } else if (!parse_hemisphere(cell)) {
    table_.fail(table_.describe(column) + " holds " + quote(cell) +
                ", which is not a hemisphere; write N, S, E or W");
  } else if (const auto own = parse_angle(text); !own || own->axis == Role::unknown) {
    text.append(" ").append(cell);
  }
}

void RowCoordinates::refuse_gaps() const {
  for (std::size_t axis = 0; axis < columns_.size(); ++axis) {
    if (!is_missing_value(table_.text(columns_[axis]))) continue;
    fail_gap(columns_[axis], axis == 2 ? ", or pass `dims=2` to ignore all heights" : "");
  }
}

void RowCoordinates::fail_gap(std::size_t column, const std::string& more) const {
  const std::string_view cell = table_.text(column);
  table_.fail(table_.describe(column) + (cell.empty() ? " is empty" : " holds " + quote(cell)) +
              " but the rest of the position is there; fill it in or remove the row" + more);
}

}  // namespace geospanner::io
