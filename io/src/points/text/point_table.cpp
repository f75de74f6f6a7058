// Points in delimited text.
#include <algorithm>
#include <utility>

#include "common/column_names.hpp"
#include "points/column_content.hpp"
#include "points/point_readers.hpp"
#include "points/text/coordinate_columns.hpp"
#include "points/text/position_column.hpp"
#include "tables/table_reader.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

IsColumnName point_column_names(const PointReadOptions& options) {
  return [&options](std::string_view field) {
    if (field.empty() || is_number(field)) return false;
    const auto is_field = [&](const std::string& name) {
      return lower(without_pair_order(name)) == lower(field);
    };
    const Meaning meaning = meaning_of(field);
    return meaning.exact || meaning.role == Role::longitude || meaning.role == Role::latitude ||
           axis_number(field) || pair_order_of(field) || is_field(options.id) ||
           std::any_of(options.columns.begin(), options.columns.end(), is_field);
  };
}

/// The two kinds of dump from GeoNames have no header, but fixed columns. Empty for other tables.
std::vector<Role> geonames_axes(const TableLayout& layout) {
  if (layout.separator != '\t' || !layout.header.empty() || layout.sample.empty()) return {};
  const auto is_place = [](const SampleRow& row) {
    const std::string_view date = row[18];
    return row.fields.size() == 19 && parse_integer(row[0]) && row[6].size() <= 1 &&
           date.size() == 10 && date[4] == '-' && date[7] == '-';
  };
  const auto is_postcode = [](const SampleRow& row) {
    return row.fields.size() == 12 && row[0].size() == 2 && is_letter(row[0][0]) &&
           !is_number(row[2]) && row[11].size() <= 1;
  };
  const bool places = std::ranges::all_of(layout.sample, is_place);
  if (!places && !std::ranges::all_of(layout.sample, is_postcode)) return {};
  const std::size_t latitude = places ? 4 : 9;
  if (layout.width < latitude + 2 || !layout.numeric[latitude] || !layout.numeric[latitude + 1]) {
    return {};
  }
  std::vector<Role> axes(layout.width);
  axes[latitude] = Role::latitude;
  axes[latitude + 1] = Role::longitude;
  return axes;
}

Columns columns_of(const TableLayout& layout, ColumnCustom custom) {
  Columns columns{layout.header,         {},          custom, find_contents(layout),
                  geonames_axes(layout), layout.units};
  for (std::size_t column = 0; column < layout.width; ++column) {
    const Content kind = columns.contents[column].kind;
    // Damaged values may outnumber the good ones in the first rows, though not in the typical ones.
    const bool unclear = kind == Content::text || kind == Content::empty;
    columns.numeric.push_back(layout.sample.empty() || kind == Content::numbers ||
                              (unclear && layout.numeric[column]));
  }
  return columns;
}

/// COLMAP names the columns of its sparse points in a sentence, and ends each row with the images
/// that show the point.
void head_as_colmap(TableLayout& layout) {
  layout.header = {"POINT3D_ID", "X", "Y", "Z", "R", "G", "B", "ERROR"};
  layout.width = layout.cells = layout.header.size();
  layout.numeric.assign(layout.width, true);
  layout.ends_in_list = true;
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
  const bool is_colmap =
      lines.input().peek_at_most(1 << 10).find("POINT3D_ID, X, Y, Z") != std::string_view::npos;
  TableLayout layout =
      find_layout(lines, options.text, point_column_names(options), is_spelled_position);
  if (is_colmap) head_as_colmap(layout);
  const auto count = take_count_line(layout);
  RawPoints raw = read_table_rows(lines, std::move(layout), options, {xyz_first});
  if (count) {
    if (count->points != static_cast<std::int64_t>(raw.size())) {
      lines.fail_at(
          count->line,
          "the row has 1 field, which is not the number of the " + count_of(raw.size(), "point") +
              " below it; complete, correct or remove it, or for several scans pass `format=pts`");
    }
    raw.notes.push_back("line " + std::to_string(count->line) + " counts the points");
  }
  return raw;
}

}  // namespace

RawPoints read_table_rows(LineReader& lines, TableLayout layout, const PointReadOptions& options,
                          ColumnCustom custom) {
  TableReader table(lines, options.text, std::move(layout));
  RawPoints raw;
  if (table.width() == 0) {
    if (table.next()) table.fail("the table starts too far down; remove the lines above it");
    raw.columns.resize(std::clamp<std::size_t>(options.dims.value_or(2), 2, 3));
    raw.columns_chosen = true;
  } else {
    Columns columns = columns_of(table.layout(), custom);
    if (const auto position = find_position_column(columns, lines.name(), options)) {
      read_position_column(table, columns, *position, lines.name(), options, raw);
    } else {
      read_coordinate_columns(table, lines, std::move(columns), options, raw);
    }
  }
  for (std::string& note : table.notes()) raw.notes.push_back(std::move(note));
  return raw;
}

RawPoints read_table_points(Input input, const PointReadOptions& options) {
  return read_table(std::move(input), options, false);
}

RawPoints read_xyz_points(Input input, const PointReadOptions& options) {
  return read_table(std::move(input), options, true);
}

}  // namespace geospanner::io
