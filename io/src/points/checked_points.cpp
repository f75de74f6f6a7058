#include "points/checked_points.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "geospanner/io/error.hpp"
#include "gis/crs_lookup.hpp"
#include "gis/module.hpp"
#include "points/georeference.hpp"
#include "points/ground_lengths.hpp"
#include "points/point_columns.hpp"
#include "points/positions.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

void apply_columns(RawPoints& raw, const std::string& name, const PointReadOptions& options) {
  if (!options.id.empty() && raw.ids.size() != raw.size()) {
    throw Error(name + ": the points of this format have no names; leave out `id`");
  }
  if (options.columns.empty()) return;
  const auto kept = find_columns(name, raw.columns, raw.columns.size(), options.columns);
  if (kept.size() < 2 || kept[0] != 0 || kept[1] != 1) {
    if (raw.metric == Metric::sphere && !options.metric) {
      throw Error(name + ": " + raw.metric_reason +
                  ", but `columns` does not start with them; add `metric`");
    }
    if (raw.metric == Metric::sphere) raw.metric.reset();
    raw.crs.clear();
  }
  keep_columns(raw, kept);
}

/// Settles how many coordinates are used. Heights do not mix with degrees unless `z_scale` makes
/// degrees of them.
void apply_dims(RawPoints& raw, const std::string& name, const PointReadOptions& options,
                Metric metric) {
  const std::size_t available = raw.columns.size();
  if (options.dims && *options.dims > available) {
    throw Error(name + ": `dims` is " + std::to_string(*options.dims) + " but there are only " +
                count_of(available, "coordinate") + " (" + quote_all(raw.columns) +
                "); lower it, or name the coordinates with `columns`");
  }
  std::size_t dimension = options.dims.value_or(available);
  const bool degrees = metric == Metric::sphere || raw.metric == Metric::sphere;
  if (degrees && dimension > 2 && !options.dims &&
      (metric == Metric::sphere || options.columns.empty())) {
    raw.notes.push_back(quote(raw.columns[2]) + " is not used: heights do not mix with degrees");
    dimension = 2;
  }
  if (raw.metric == Metric::sphere && dimension > 2 &&
      (metric == Metric::sphere || !options.z_scale)) {
    throw Error(name + ": " + raw.metric_reason + ", and " + quote(raw.columns[2]) +
                " does not mix with degrees; pass `dims=2` to leave it out, or reproject the file "
                "to metres, as to its UTM zone");
  }
  if (metric == Metric::sphere && dimension != 2) {
    throw Error(name + ": the sphere takes 2 coordinates, longitude and latitude, not " +
                std::to_string(dimension) + "; change `dims` or `columns`, or drop `metric`");
  }
  keep_first_columns(raw, dimension);
}

/// Whether unlabelled points could well be places on the globe, in either order. Whole numbers and
/// the unit square are far more often plain geometry.
bool could_be_degrees(const RawPoints& raw) {
  if (raw.columns.size() != 2 || !raw.crs.empty()) return false;
  double largest[2] = {};
  bool fractions = false;
  for (std::size_t i = 0; i < raw.coordinates.size(); ++i) {
    const double size = std::abs(raw.coordinates[i]);
    if (size > 180) return false;
    largest[i % 2] = std::max(largest[i % 2], size);
    fractions = fractions || size != std::trunc(size);
  }
  return fractions && std::min(largest[0], largest[1]) <= 90 &&
         std::max(largest[0], largest[1]) > 2;
}

/// Whether a scan with no coordinate system is a needle in the range of longitude and latitude.
bool mixes_degrees_with_heights(const RawPoints& raw) {
  if (raw.columns.size() != 3 || raw.size() < 3 || !raw.crs.empty()) return false;
  std::array<double, 3> spans{};
  for (std::size_t i = 0; i < raw.coordinates.size(); ++i) {
    spans[i % 3] = std::max(spans[i % 3], std::abs(raw.coordinates[i] - raw.coordinates[i % 3]));
    if (i % 3 < 2 && (spans[i % 3] > 1 || std::abs(raw.coordinates[i]) > 180)) return false;
  }
  return std::hypot(raw.coordinates[0], raw.coordinates[1]) > 2 &&
         std::min(spans[0], spans[1]) > 0 && spans[2] > 100 * std::max(spans[0], spans[1]);
}

void note_metric(RawPoints& raw, const PointReadOptions& options) {
  if (!options.metric && raw.metric) {
    raw.notes.push_back("the metric is " + std::string(to_string(*raw.metric)) + " because " +
                        raw.metric_reason);
  } else if (raw.metric == Metric::sphere && options.metric != Metric::sphere) {
    raw.notes.push_back(raw.metric_reason + "; as `metric` asks, degrees are treated as a plane");
  } else if (!options.metric && could_be_degrees(raw)) {
    raw.notes.emplace_back(
        "taken as a plane; if these are longitude and latitude, pass `metric=sphere`");
  } else if (!options.metric && !options.z_scale && mixes_degrees_with_heights(raw)) {
    raw.notes.emplace_back(
        "x and y look like degrees, which do not mix with heights; if so, reproject the file to "
        "metres, or pass `metric=sphere` to leave the heights out");
  }
}

/// What is wrong with a coordinate, and the mend; empty if nothing is.
std::string_view fault_of(double value, std::size_t axis, Metric metric, bool labelled) {
  const double size = std::abs(value);
  if (metric == Metric::sphere && axis == 1 && size > 90) {
    return labelled
               ? "but a latitude lies within 90 degrees; if longitude and latitude are swapped, "
                 "correct the file's labels, and if they are not degrees, pass `metric=euclidean`"
               : "but a latitude lies within 90 degrees; if the columns are swapped, give the "
                 "longitude first, as in `columns=2,1`";
  }
  if (metric == Metric::sphere && size > 360) {
    return "but a longitude lies within 360 degrees; if these are not degrees, pass "
           "`metric=euclidean`";
  }
  static_assert(max_coordinate == 1e150 && min_coordinate == 1e-130);
  if (size > max_coordinate) {
    return "beyond 1e150, where squared distances overflow; scale the points down";
  }
  if (size < min_coordinate && size > 0) {
    return "nearer to zero than 1e-130, where squared distances underflow; scale the points up, or "
           "round it to 0";
  }
  return {};
}

void check_coordinates(const RawPoints& raw, const std::string& name, Metric metric) {
  for (std::size_t point = 0, count = raw.size(); point < count; ++point) {
    const double* value = &raw.coordinates[point * raw.columns.size()];
    if (!std::isfinite(*value)) continue;  // It has no position.
    for (std::size_t axis = 0; axis < raw.columns.size(); ++axis, ++value) {
      const std::string_view fault = fault_of(*value, axis, metric, raw.metric == Metric::sphere);
      if (fault.empty()) continue;
      std::string message = name + ", " + raw.place_of(point);
      message += ": coordinate " + quote(raw.columns[axis]) + " is ";
      append_number(message, *value);
      throw Error(message += ", " + std::string(fault));
    }
  }
}

}  // namespace

PointReadOptions settled(PointReadOptions options) {
  const auto require = [](bool holds, const char* problem) {
    if (!holds) throw Error(problem);
  };
  require(options.dims.value_or(1) > 0, "`dims` is 0; a point has at least one coordinate");
  require(std::ranges::all_of(options.classes, [](int one) { return one >= 0 && one <= 255; }),
          "`classes` takes numbers from 0 to 255");
  const double z_scale = options.z_scale.value_or(1);
  require(std::isnormal(z_scale) && z_scale > 0,
          "`z_scale` takes a positive number, such as 0.3048");
  if (!options.crs) return options;
  std::string& crs = *options.crs;
  // As in 32633 and 2263+6360.
  if (std::ranges::all_of(crs, [](char c) { return is_digit(c) || c == '+'; })) crs = "EPSG:" + crs;
  using enum CoordinateSystem::Kind;
  const CoordinateSystem::Kind kind = look_up_crs(crs).kind;
  // A file's unknown system gets a note, but an option that PROJ does not know is a slip.
  try {
    if (kind == unknown && has_gis_module()) gis_module().wkt_of(crs);
  } catch (const Error& error) {
    throw Error(std::string("`crs`: ") + error.what());
  }
  require(
      options.metric != Metric::sphere || kind != geocentric,
      "`metric=sphere` takes degrees or a projection, but `crs` is geocentric; drop one of them");
  return options;
}

PointFile make_point_file(RawPoints raw, const std::string& name, const PointReadOptions& options) {
  const std::size_t file_points = raw.size() + raw.left_out;
  if (file_points > max_vertices) {
    throw Error(name + ": it holds more than " + count_of(max_vertices, "point") +
                "; split it into tiles");
  }
  Georeference georeference(raw, name, options);
  georeference.apply_file();
  if (!raw.columns_chosen) apply_columns(raw, name, options);
  georeference.apply_option();
  const Metric metric = options.metric.value_or(raw.metric.value_or(Metric::euclidean));
  apply_dims(raw, name, options, metric);
  blank_half_filled(raw, name, options);
  georeference.settle_units();
  SetAside set_aside = take_set_aside(raw);
  PointFile file;
  if (metric == Metric::sphere && georeference.is_projected()) {
    file.converted_from = raw.crs;
    convert_to_degrees(raw, set_aside, georeference.unit(), name, options.converter);
  }
  check_coordinates(raw, name, metric);
  leave_out_unplaced(raw, name, options);
  note_metric(raw, options);
  if (metric == Metric::sphere || raw.columns.size() == 3) note_placeholders(raw);
  if (raw.coordinates.capacity() / 5 * 4 > raw.coordinates.size()) raw.coordinates.shrink_to_fit();

  file.points = PointSet(raw.columns.size(), std::move(raw.coordinates), metric);
  file.numbers = std::move(raw.numbers);
  file.file_points = file_points;
  file.ids = std::move(raw.ids);
  file.columns = std::move(raw.columns);
  file.crs = raw.crs.empty() && raw.metric == Metric::sphere ? "EPSG:4326" : std::move(raw.crs);
  file.notes = std::move(raw.notes);
  if (metric != Metric::sphere && file.columns.size() <= 3) file.unit = georeference.unit();
  file.height_unit = georeference.height_unit();
  file.height_scale = georeference.height_scale();
  file.set_aside = std::move(set_aside);
  file.id_column = options.id;
  if (!options.one_of_several) note_scale(file, options.converter);
  return file;
}

}  // namespace geospanner::io
