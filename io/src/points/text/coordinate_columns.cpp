#include "points/text/coordinate_columns.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gis/crs_lookup.hpp"
#include "points/text/angle_columns.hpp"
#include "points/text/row_coordinates.hpp"
#include "points/text/table_rows.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// A column of UTM zones is a part of every easting: points of two zones share no plane.
class ZoneColumn {
 public:
  ZoneColumn(const Columns& columns, const std::vector<std::size_t>& coordinates) {
    if (coordinates.size() < 2) return;
    const double easting = columns.contents[coordinates[0]].largest;
    const double northing = columns.contents[coordinates[1]].largest;
    // Other national grids, whose tables may have fare zones, stay below this northing.
    const bool like_utm = easting > 1e5 && easting < 9e5 && northing > 1.3e6 && northing <= 1e7;
    for (std::size_t column = 0; column < columns.names.size(); ++column) {
      const std::string heading = lower(columns.names[column]);
      const bool utm = heading.find("utm") != heading.npos && heading.find("zone") != heading.npos;
      if (utm || (heading == "zone" && like_utm)) column_ = column;
    }
  }

  void check(const TableReader& table) {
    if (column_ == no_column) return;
    const std::string_view cell = table.text(column_);
    const auto zone = parse_integer(cell.substr(0, cell.find_first_not_of("0123456789")));
    if (zone && first_ == no_zone) first_ = *zone;
    if (!zone || *zone == first_) return;
    table.fail_table(
        table.describe(column_) +
        " changes, and points of several UTM zones share no plane; convert them to "
        "one system or, if these are other zones, name the coordinates with `columns`");
  }

 private:
  static constexpr std::size_t no_column = SIZE_MAX;
  static constexpr std::int64_t no_zone = -1;

  std::size_t column_ = no_column;
  std::int64_t first_ = no_zone;
};

/// Of the first coordinate. NaN, which nothing equals, if there is only one point.
double sum_before_last(const RawPoints& raw) {
  double sum = raw.size() > 1 ? 0 : missing_coordinate;
  for (std::size_t point = 0; point + 1 < raw.size(); ++point) {
    const double value = raw.coordinates[point * raw.columns.size()];
    if (std::isfinite(value)) sum += value;
  }
  return sum;
}

void note_unused_numbers(const Columns& columns, std::vector<std::size_t> used, RawPoints& raw) {
  std::ranges::sort(used);
  std::vector<std::size_t> unused;
  for (std::size_t column = 0; column < columns.numeric.size(); ++column) {
    if (columns.numeric[column] && !std::ranges::binary_search(used, column) &&
        (columns.names.empty() || meaning_of(columns.names[column]).role != Role::attribute)) {
      unused.push_back(column);
    }
  }
  if (!unused.empty())
    raw.notes.push_back("number columns that are not used: " + columns.list(unused));
}

/// Where the first two coordinates are degrees, the columns of each; otherwise none.
std::vector<AngleColumns> find_degrees(const Columns& columns,
                                       const std::vector<std::size_t>& chosen,
                                       const std::string& file, const PointReadOptions& options,
                                       RawPoints& raw) {
  if (chosen.size() < 2) return {};
  const auto holds_angles = [&](std::size_t column) {
    return columns.contents[column].kind == Content::angles && columns.contents[column].evident;
  };
  if (!raw.metric && holds_angles(chosen[0]) && holds_angles(chosen[1])) {
    raw.set_degrees("the columns hold angles, taken as longitude and then latitude");
  }
  const bool asked =
      options.metric == Metric::sphere || (options.crs && is_geographic_crs(*options.crs));
  if (raw.metric != Metric::sphere && !asked) return {};
  const auto angles =
      find_angle_columns(columns, chosen[0], chosen[1], !options.columns.empty(), file);
  return {angles.begin(), angles.end()};
}

/// The coordinates' columns with all their parts, each of which gets a note.
std::vector<std::size_t> columns_in_use(const Columns& columns, std::vector<std::size_t> used,
                                        const std::vector<AngleColumns>& angles, RawPoints& raw) {
  for (const AngleColumns& angle : angles) {
    std::vector<std::size_t> parts = angle.parts;
    if (angle.hemisphere) parts.push_back(*angle.hemisphere);
    used.insert(used.end(), parts.begin() + 1, parts.end());
    const bool latitude = angle.axis == Role::latitude;
    const std::string axis = latitude ? "the latitude" : "the longitude";
    if (parts.size() > 1)
      raw.notes.push_back(axis + " is made of the columns " + columns.list(parts));
    if (angle.reversed && !angle.hemisphere) {
      raw.notes.push_back(axis + " counts to the " + (latitude ? "south" : "west") +
                          ", as its heading says");
    }
  }
  return used;
}

}  // namespace

void read_coordinate_columns(TableReader& table, LineReader& lines, Columns columns,
                             const PointReadOptions& options, RawPoints& raw) {
  const std::string& file = lines.name();
  const bool guessed = options.columns.empty();
  if (columns.shown.empty()) columns.shown = axes_shown_by_hemispheres(columns, file, options);
  ColumnChoice choice = choose_columns(columns, file, options, raw);
  std::vector<std::size_t>& chosen = choice.coordinates;

  // A column of heights that nobody has filled in leaves the points in the plane.
  std::optional<std::size_t> empty_heights;
  const auto is_empty = [&](std::size_t axis) {
    return columns.contents[chosen[axis]].kind == Content::empty;
  };
  if (guessed && !options.dims && chosen.size() == 3 && is_empty(2) && !is_empty(0)) {
    empty_heights = chosen[2];
    raw.notes.push_back(table.describe(chosen[2]) + " is empty, and is not used");
  }
  if (empty_heights || (options.dims == 2 && chosen.size() > 2)) {
    chosen.resize(2);
    raw.columns.resize(2);
    raw.vertical_unit.reset();
  }

  std::vector<AngleColumns> angles = find_degrees(columns, chosen, file, options, raw);
  const std::vector<std::size_t> used = columns_in_use(columns, chosen, angles, raw);
  if (guessed) {
    std::vector<std::size_t> known = used;
    if (choice.id) known.push_back(*choice.id);
    if (empty_heights) known.push_back(*empty_heights);
    note_unused_numbers(columns, std::move(known), raw);
  }
  ZoneColumn zones(columns, guessed && angles.empty() ? chosen : std::vector<std::size_t>{});
  RowCoordinates row(table, chosen, std::move(angles));
  raw.reserve(lines.estimate_lines(), lines.input(), 2 * raw.columns.size());
  table.refuse_totals({chosen[0]}, [&] { return sum_before_last(raw); });
  read_point_rows(table, used, choice.id, options, raw, [&] {
    zones.check(table);
    if (empty_heights &&
        std::isfinite(parse_number(table.text(*empty_heights)).value_or(missing_coordinate))) {
      table.fail_table(
          "some points have a height and some have none; pass `dims=2` to ignore heights");
    }
    row.append_to(raw.coordinates);
  });
}

}  // namespace geospanner::io
