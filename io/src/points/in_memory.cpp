#include "points/in_memory.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "gis/crs_lookup.hpp"
#include "points/checked_points.hpp"
#include "points/point_readers.hpp"
#include "streams/pulse.hpp"
#include "tables/table_layout.hpp"
#include "text/fields.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::size_t sampled_rows = 1000;

bool is_distance_matrix(const RawPoints& raw) {
  const std::size_t size = raw.size();
  if (size <= 3 || size != raw.columns.size()) return false;
  for (std::size_t row = 0; row < size; ++row) {
    if (std::abs(raw.coordinates[row * size + row]) > 1e-6) return false;
    for (std::size_t column = 0; column < row; ++column) {
      const double below = raw.coordinates[row * size + column];
      if (!(std::abs(below - raw.coordinates[column * size + row]) <= 1e-6 * below)) return false;
    }
  }
  return true;
}

std::size_t rows_of(const Column& column) {
  return column.numbers.size() + column.texts.size();
}

/// As a program that saves the table writes it: the numbers of a real type keep their point.
void append_cell(std::string& text, const Column& column, std::size_t row) {
  if (column.numbers.empty()) {
    text += column.texts[row].empty() ? "NA" : column.texts[row];
  } else if (std::isnan(column.numbers[row])) {
    text += "NA";
  } else {
    const std::size_t start = text.size();
    append_number(text, column.numbers[row]);
    if (!column.integers && text.find_first_not_of("-0123456789", start) == text.npos) text += ".0";
  }
}

/// The rows as CSV, which reads back exactly. So the one reader of tables serves those in memory
/// too.
class TableSource : public ByteSource {
 public:
  TableSource(const Table& table, const Execution& execution)
      : columns_(table.columns), pulse_(pulse_of(execution, "read")) {}

  std::size_t read(char* to, std::size_t room) override {
    const std::size_t rows = rows_of(columns_[0]);
    pulse_(static_cast<double>(row_) / static_cast<double>(rows + 1));
    while (text_.size() < room && row_ < rows) append_row(row_++);
    const std::size_t count = text_.copy(to, room);
    text_.erase(0, count);
    return count;
  }

 private:
  void append_row(std::size_t row) {
    for (const Column& column : columns_) {
      if (!column.numbers.empty() || column.texts[row].empty()) {
        append_cell(text_, column, row);
      } else {
        text_ += '"';
        for (const char c : column.texts[row]) text_.append(c == '"' ? 2 : 1, c == '\0' ? ' ' : c);
        text_ += '"';
      }
      text_ += &column == &columns_.back() ? '\n' : ',';
    }
  }

  const std::vector<Column>& columns_;
  Pulse pulse_;
  std::size_t row_ = 0;
  std::string text_;
};

TableLayout layout_of(const Table& table) {
  TableLayout layout;
  layout.in_memory = true;
  layout.width = layout.cells = table.columns.size();
  layout.sample.resize(std::min(rows_of(table.columns[0]), sampled_rows));
  for (const Column& column : table.columns) {
    if (rows_of(column) != rows_of(table.columns[0])) {
      throw std::invalid_argument("the columns of a table differ in length");
    }
    layout.header.push_back(column.name);
    layout.numeric.push_back(column.texts.empty());
    for (std::size_t row = 0; row < layout.sample.size(); ++row) {
      append_cell(layout.sample[row].fields.emplace_back(), column, row);
      layout.sample[row].filled = layout.width;
      layout.sample[row].line = row + 1;
    }
  }
  return layout;
}

void refuse_options_of_files(const PointReadOptions& options) {
  if (options.format.empty() && options.layer.empty() && options.classes.empty()) return;
  throw Error("`format`, `layer` and `classes` describe a file, and there is none; drop them");
}

/// Whether a column after the third is of another nature than the first three: whole numbers beside
/// fractions, a far other spread, or part of a unit vector.
bool ends_in_attributes(const RawPoints& raw) {
  const std::size_t width = raw.columns.size();
  const std::size_t rows = std::min<std::size_t>(raw.size(), 1000);
  if (width < 4 || width > 12 || rows < 8) return false;
  std::vector<double> spreads(width);
  std::vector<bool> has_fractions(width);
  bool has_normals = width >= 6;
  for (std::size_t row = 0; row < rows; ++row) {
    const double* const values = &raw.coordinates[row * raw.size() / rows * width];
    for (std::size_t k = 0; k < width; ++k) {
      spreads[k] = std::max(spreads[k], std::abs(values[k] - raw.coordinates[k]));
      if (values[k] != std::trunc(values[k])) has_fractions[k] = true;
    }
    has_normals = has_normals && std::abs(std::hypot(values[3], values[4], values[5]) - 1) < 1e-3;
  }
  const double spread = std::max({spreads[0], spreads[1], spreads[2]});
  for (std::size_t k = 3; k < width; ++k) {
    if ((has_fractions[0] && !has_fractions[k]) || spreads[k] > 4 * spread ||
        4 * spreads[k] < spread)
      return true;
  }
  return has_normals;
}

}  // namespace

RawPoints raw_layer_points(std::vector<double> xyz, std::string crs) {
  RawPoints raw;
  if (is_geographic_crs(crs)) raw.columns = {"longitude", "latitude", "z"};
  raw.crs = std::move(crs);
  raw.coordinates = std::move(xyz);
  std::size_t placed = 0;
  std::size_t with_height = 0;
  for (std::size_t i = 0; i < raw.coordinates.size(); i += 3) {
    if (std::isnan(raw.coordinates[i]) && std::isnan(raw.coordinates[i + 1])) continue;
    ++placed;
    with_height += std::isnan(raw.coordinates[i + 2]) ? 0 : 1;
  }
  if (with_height > 0 && with_height == placed) return raw;
  if (with_height > 0)
    raw.notes.emplace_back("only some points have a height, so heights are not used");
  keep_first_columns(raw, 2);
  return raw;
}

void note_doubtful_array(RawPoints& raw, const PointReadOptions& options) {
  const std::string read_as = "read as " + count_of(raw.size(), "point");
  if (raw.size() > 1 && raw.size() <= 3 && raw.columns.size() > 3) {
    raw.notes.push_back(read_as + "; if the points are the columns, transpose the array");
  } else if (is_distance_matrix(raw)) {
    raw.notes.push_back(read_as + "; if it is a table of distances, give that to `read_graph`");
  } else if (!options.dims && options.columns.empty() && ends_in_attributes(raw)) {
    raw.notes.push_back("all " + count_of(raw.columns.size(), "column") +
                        " are taken as coordinates; if the later ones are intensity, colour or "
                        "normals, pass `dims=3`");
  }
}

PointFile points_of(const Table& table, const PointReadOptions& options) {
  const std::string name = "the table";
  refuse_options_of_files(options);
  if (table.columns.empty() || table.columns.size() > max_columns) {
    throw Error(name + ": it needs from 1 to " + with_commas(max_columns) +
                " columns for the coordinates");
  }
  PointReadOptions checked = settled(options);
  checked.text = {.decimal = options.text.decimal, .quotes = true};
  TableLayout layout = layout_of(table);
  LineReader lines(Input(name, std::make_unique<TableSource>(table, options.execution)));
  RawPoints raw = read_table_rows(lines, std::move(layout), checked,
                                  {.all_if_in_doubt = table.all_if_in_doubt});
  raw.lines = {};
  return make_point_file(std::move(raw), name, checked);
}

PointFile points_of(std::size_t dimension, std::vector<double> rows,
                    const PointReadOptions& options) {
  refuse_options_of_files(options);
  if (dimension == 0 || rows.size() % dimension != 0) {
    throw std::invalid_argument("each row needs the same number of coordinates, and at least one");
  }
  RawPoints raw;
  raw.number_columns(dimension);
  raw.coordinates = std::move(rows);
  note_doubtful_array(raw, options);
  return make_point_file(std::move(raw), "the array", settled(options));
}

PointFile points_of_layer(std::vector<double> xyz, const std::string& crs,
                          const PointReadOptions& options) {
  refuse_options_of_files(options);
  if (xyz.size() % 3 != 0) throw std::invalid_argument("each point needs x, y and a height or NaN");
  PointReadOptions checked = settled(options);
  // The caller has named the system, so the metric that follows from it needs no note.
  if (!checked.metric && !checked.crs && is_geographic_crs(crs)) checked.metric = Metric::sphere;
  return make_point_file(raw_layer_points(std::move(xyz), crs), "the layer", checked);
}

}  // namespace geospanner::io
