// Points in delimited text.
#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/common/column_names.hpp"
#include "formats/points/point_columns.hpp"
#include "formats/points/point_readers.hpp"
#include "formats/points/text/wkt.hpp"
#include "io/error.hpp"
#include "io/numbers.hpp"
#include "io/table_reader.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

IsColumnName point_column_names(const PointReadOptions& options) {
  return [&options](std::string_view field) {
    if (field.empty() || is_number(field)) return false;
    const auto is_field = [&](const std::string& name) { return lower(name) == lower(field); };
    return meaning_of(field).exact || axis_number(field) || is_field(options.id) ||
           std::any_of(options.columns.begin(), options.columns.end(), is_field);
  };
}

/// Whether the first row has a plain word where the second has a geometry.
bool starts_with_geometry_heading(const std::vector<SampleRow>& rows) {
  for (std::size_t column = 0; rows.size() > 1 && column < rows[1].filled; ++column) {
    const std::string_view heading = rows[0][column];
    if (looks_like_wkt(rows[1][column]) && !looks_like_wkt(heading) && !is_missing_value(heading) &&
        heading.find('(') == std::string_view::npos) {
      return true;
    }
  }
  return false;
}

/// A table of geometries may have no column of numbers by which to tell its header.
TableLayout find_point_layout(LineReader& lines, const PointReadOptions& options) {
  TextOptions text = options.text;
  TableLayout layout = find_layout(lines, text, point_column_names(options));
  if (text.header || !layout.header.empty() || !starts_with_geometry_heading(layout.sample)) {
    return layout;
  }
  text.header = true;
  return find_layout(lines, text, point_column_names(options));
}

std::optional<std::size_t> find_wkt_column(const TableReader& table, const std::string& file,
                                           const PointReadOptions& options) {
  const auto& sample = table.layout().sample;
  const auto holds_wkt = [&](std::size_t column) {
    if (sample.empty()) {
      return column < table.header().size() &&
             meaning_of(table.header()[column]).role == Role::geometry;
    }
    return looks_like_wkt(sample.front()[column]) || looks_like_wkt(sample.back()[column]);
  };
  if (options.columns.size() == 1) {
    const std::size_t column = table.find_column(options.columns[0], "--columns");
    return holds_wkt(column) ? std::optional(column) : std::nullopt;
  }
  if (!options.columns.empty() || names_coordinates(table.header())) return std::nullopt;
  std::optional<std::size_t> found;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!holds_wkt(column)) continue;
    if (found) {
      throw UserError(file + ": " + table.describe(*found) + " and " + table.describe(column) +
                      " both hold geometries; choose one with --columns");
    }
    found = column;
  }
  return found;
}

void set_srid(RawPoints& raw, std::int64_t srid) {
  if (srid <= 0) return;
  raw.crs = "EPSG:" + std::to_string(srid);
  // The widely used geographic systems: WGS 84, and those of the continents and large countries.
  if (is_one_of(std::to_string(srid),
                "4326 4979 4258 4230 4269 4267 6318 4617 4283 7844 4167 4674 4490 4612 6668 4277 "
                "4171 4148")) {
    raw.set_degrees("the coordinate system is geographic");
  }
}

void read_wkt_rows(TableReader& table, std::size_t column, const PointReadOptions& options,
                   RawPoints& raw) {
  const bool has_id = !options.id.empty();
  const std::size_t id = has_id ? table.find_column(options.id, "--id") : 0;
  raw.columns.resize(2);
  raw.columns_chosen = true;
  raw.notes.push_back("the points are the well-known text in " + table.describe(column));
  std::optional<WktPoint> first;
  while (table.next()) {
    const auto point = parse_wkt_point(table.text(column));
    if (!point) {
      table.fail(table.describe(column) + " holds " + quote(table.text(column)) +
                 ", which is not a point such as POINT (1 2); remove the row, or turn other "
                 "geometries into points first, such as their centroids");
    }
    if (!first) {
      first = point;
      if (point->dimension == 3 && options.dims != 2) raw.columns.emplace_back("z");
      set_srid(raw, point->srid);
    }
    if (point->srid != first->srid) {
      table.fail("the SRID differs from the first point's; convert all points to one system");
    }
    if (point->dimension != first->dimension && options.dims != 2) {
      table.fail("some points have a height and some have none; pass --dims 2 to ignore heights");
    }
    raw.next_is_on(table.line_number());
    raw.coordinates.insert(raw.coordinates.end(), point->coordinates.begin(),
                           point->coordinates.begin() + std::ssize(raw.columns));
    if (has_id) raw.ids.emplace_back(table.label(id));
  }
}

/// Whether a column runs 0, 1, 2... or 1, 2, 3..., as ids do.
bool counts_rows(const std::vector<SampleRow>& sample, std::size_t column) {
  constexpr std::size_t fewest_rows = 4;
  if (sample.size() < fewest_rows) return false;
  const std::int64_t first = sample[0][column] == "1" ? 1 : 0;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (parse_integer(sample[i][column]) != first + static_cast<std::int64_t>(i)) return false;
  }
  return true;
}

void note_doubts(const TableReader& table, const ColumnChoice& choice, RawPoints& raw) {
  std::vector<bool> unused = table.layout().numeric;
  for (const std::size_t column : choice.coordinates) unused[column] = false;
  if (choice.id) unused[*choice.id] = false;
  std::vector<std::string> names;
  for (std::size_t column = 0; column < unused.size(); ++column) {
    if (!unused[column]) continue;
    if (table.header().empty()) {
      names.push_back(std::to_string(column + 1));
    } else if (meaning_of(table.header()[column]).role != Role::attribute) {
      names.push_back(table.header()[column]);
    }
  }
  if (!names.empty()) raw.notes.push_back("number columns that are not used: " + quote_all(names));
  const std::size_t first = choice.coordinates[0];
  const bool unnamed =
      table.header().empty() || meaning_of(table.header()[first]).role == Role::unknown;
  if (unnamed && table.width() > 2 && counts_rows(table.layout().sample, first)) {
    raw.notes.push_back(
        table.describe(first) +
        " counts the rows but is used as a coordinate; if it is an id, pass --id or --columns");
  }
}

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
  for (std::size_t i = 0; i < last; i += dimension) sum += raw.coordinates[i];
  return last > 0 && std::abs(raw.coordinates[last] - sum) <= 1e-4 * std::abs(sum);
}

void read_number_rows(TableReader& table, LineReader& lines, bool xyz_first,
                      const PointReadOptions& options, RawPoints& raw) {
  Columns columns{table.header(), table.layout().numeric, xyz_first};
  const auto& sample = table.layout().sample;
  if (sample.empty()) columns.numeric.assign(table.width(), true);
  const ColumnChoice choice = choose_columns(columns, lines.name(), options, raw);
  raw.reserve(lines.estimate_lines(), lines.input(), 2 * raw.columns.size());
  if (options.columns.empty()) note_doubts(table, choice, raw);
  std::uint64_t total_line = 0;
  for (std::size_t point = 0; table.next(); ++point) {
    total_line = says_total(table.text(0)) ? table.line_number() : 0;
    raw.lines.record(point, table.line_number());
    for (const std::size_t column : choice.coordinates) {
      raw.coordinates.push_back(table.number(column));
    }
    if (choice.id) raw.ids.emplace_back(table.label(*choice.id));
  }
  if (total_line > 0 && last_point_is_sum(raw)) {
    lines.fail_at(total_line, "the row is a total, not a point; remove it");
  }
}

struct CountLine {
  std::uint64_t line;
  std::int64_t points;
};

/// CloudCompare and others can put the number of points on a line above them.
std::optional<CountLine> take_count_line(TableLayout& layout) {
  if (layout.width < 2 || layout.sample.empty() || layout.sample[0].fields.size() != 1) {
    return std::nullopt;
  }
  const auto points = parse_integer(layout.sample[0][0]);
  if (!points) return std::nullopt;
  layout.preamble_lines = layout.sample[0].line;
  layout.sample.erase(layout.sample.begin());
  return CountLine{layout.preamble_lines, *points};
}

RawPoints read_table(Input input, const PointReadOptions& options, bool xyz_first) {
  LineReader lines(std::move(input), options.text.encoding);
  TableLayout layout = find_point_layout(lines, options);
  const auto count = take_count_line(layout);
  TableReader table(lines, options.text, std::move(layout));
  RawPoints raw;
  if (table.width() == 0) {
    if (table.next()) table.fail("the table starts too far down; remove the lines above it");
    raw.columns.resize(std::clamp<std::size_t>(options.dims.value_or(2), 2, 3));
    raw.columns_chosen = true;
  } else if (const auto column = find_wkt_column(table, lines.name(), options)) {
    read_wkt_rows(table, *column, options, raw);
  } else {
    read_number_rows(table, lines, xyz_first, options, raw);
  }
  if (count) {
    if (count->points != static_cast<std::int64_t>(raw.size())) {
      lines.fail_at(
          count->line,
          "the row has 1 field, which is not the number of the " + count_of(raw.size(), "point") +
              " below it; complete, correct or remove it, or for several scans pass --format pts");
    }
    raw.notes.push_back("line " + std::to_string(count->line) + " counts the points");
  }
  for (std::string& note : table.notes()) raw.notes.push_back(std::move(note));
  return raw;
}

}  // namespace

RawPoints read_table_points(Input input, const PointReadOptions& options) {
  return read_table(std::move(input), options, false);
}

RawPoints read_xyz_points(Input input, const PointReadOptions& options) {
  return read_table(std::move(input), options, true);
}

}  // namespace geospanner::cli
