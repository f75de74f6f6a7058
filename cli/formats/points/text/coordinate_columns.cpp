#include "formats/points/text/coordinate_columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/gis/crs_lookup.hpp"
#include "formats/points/text/angle_columns.hpp"
#include "formats/points/text/angles.hpp"
#include "formats/points/text/table_rows.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

/// In an angle, the E of "4.1E+01" would be a hemisphere.
std::string without_exponent(std::string_view cell) {
  const auto value = parse_number(cell);
  const bool exponent = value && std::abs(*value) < 1e7 && cell.find_first_of("eE") != cell.npos;
  return exponent ? fmt::format("{:.13f}", *value) : std::string(cell);
}

/// Reads the coordinates of the row on which a table stands.
class RowCoordinates {
 public:
  /// `angles` describes the first two `columns` if they are degrees, and is otherwise empty.
  RowCoordinates(const TableReader& table, std::vector<std::size_t> columns,
                 std::vector<AngleColumns> angles)
      : table_(table), columns_(std::move(columns)), angles_(std::move(angles)) {
    spread_ = std::ranges::any_of(angles_, [](const AngleColumns& angle) {
      return angle.parts.size() > 1 || angle.hemisphere || angle.reversed;
    });
  }

  void append_to(std::vector<double>& coordinates) {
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
      coordinates.push_back(axis < angles_.size() ? degrees(angles_[axis])
                                                  : number(columns_[axis]));
    }
    // A spreadsheet drops the zeros that lead 00131.5, and leaves what looks like plain degrees.
    if (packed_ == 1) table_.fail("only one angle is written as DDMM; write both in the same way");
    if (std::any_of(coordinates.begin() + start, coordinates.end(),
                    [](double value) { return std::isfinite(value); })) {
      refuse_gaps();
    }
  }

 private:
  double number(std::size_t column) const {
    const std::string_view cell = table_.text(column);
    if (is_missing_value(cell)) return missing_coordinate;
    if (!is_number(cell) && angles_.empty() && is_spelled_position(cell) && parse_angle(cell)) {
      table_.fail(table_.describe(column) + " holds " + quote(cell) +
                  ", which is not a plain number; if the coordinates are longitude and latitude, "
                  "pass --metric sphere, and otherwise correct the row");
    }
    return table_.number(column);
  }

  double degrees(const AngleColumns& angle) {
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

  void append_hemisphere(std::string& text, std::size_t column, bool has_signs) const {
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

  void refuse_gaps() const {
    for (std::size_t axis = 0; axis < columns_.size(); ++axis) {
      if (!is_missing_value(table_.text(columns_[axis]))) continue;
      fail_gap(columns_[axis], axis == 2 ? ", or pass --dims 2 to ignore all heights" : "");
    }
  }

  [[noreturn]] void fail_gap(std::size_t column, const std::string& more) const {
    const std::string_view cell = table_.text(column);
    table_.fail(table_.describe(column) + (cell.empty() ? " is empty" : " holds " + quote(cell)) +
                " but the rest of the position is there; fill it in or remove the row" + more);
  }

  const TableReader& table_;
  std::vector<std::size_t> columns_;
  std::vector<AngleColumns> angles_;
  bool spread_ = false;
  std::size_t packed_ = 0;
};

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
        "one system or, if these are other zones, name the coordinates with --columns");
  }

 private:
  static constexpr std::size_t no_column = SIZE_MAX;
  static constexpr std::int64_t no_zone = -1;

  std::size_t column_ = no_column;
  std::int64_t first_ = no_zone;
};

bool says_total(std::string_view field) {
  constexpr std::size_t longest = 12;
  if (field.empty() || field.size() > longest || field[0] < 'A') return false;
  const std::string word = lower(field.substr(0, field.find(':')));
  return word == "grand total" || is_one_of(word, "total totals totale sum summe gesamt");
}

/// A spreadsheet's row of totals would pass for a point. A place may be called Total, so the
/// numbers must agree.
bool last_point_is_sum(const RawPoints& raw) {
  const std::size_t dimension = raw.columns.size();
  const std::size_t last = raw.coordinates.size() - dimension;
  double sum = 0;
  for (std::size_t i = 0; i < last; i += dimension) {
    if (std::isfinite(raw.coordinates[i])) sum += raw.coordinates[i];
  }
  return last > 0 && std::abs(raw.coordinates[last] - sum) <= 1e-4 * std::abs(sum);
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
  std::uint64_t total_line = 0;
  read_point_rows(table, used, choice.id, options, raw, [&] {
    total_line = says_total(table.text(0)) ? table.line_number() : 0;
    zones.check(table);
    if (empty_heights &&
        std::isfinite(parse_number(table.text(*empty_heights)).value_or(missing_coordinate))) {
      table.fail_table(
          "some points have a height and some have none; pass --dims 2 to ignore heights");
    }
    row.append_to(raw.coordinates);
  });
  if (total_line > 0 && last_point_is_sum(raw)) {
    lines.fail_at(total_line, "the row is a total, not a point; remove it");
  }
}

}  // namespace geospanner::cli
