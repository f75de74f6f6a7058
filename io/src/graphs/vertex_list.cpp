#include "graphs/vertex_list.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <string>

#include "common/column_names.hpp"
#include "geospanner/io/error.hpp"
#include "tables/row_reader.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// The first row decides, since later ones may hold free text and decimal commas. Names may hold
/// spaces, so a space parts nothing.
char separator_of_list(LineReader& lines) {
  std::string_view rest = lines.input().peek_at_most(1 << 12);
  std::string_view row;
  while (!rest.empty() && (trim(row).empty() || comment_mark_length(row) > 0)) {
    row = rest.substr(0, rest.find_first_of("\r\n"));
    rest.remove_prefix(std::min(rest.size(), row.size() + 1));
  }
  if (row.find('\t') != row.npos) return '\t';
  return row.find(';') != row.npos && row.find(',') == row.npos ? ';' : ',';
}

/// None if the row is no header.
std::optional<std::size_t> column_of_vertices(std::span<const std::string_view> row,
                                              const VertexNames& names, LineReader& lines) {
  std::optional<std::size_t> column;
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (!is_one_of(lower(row[i]), "source sources vertex vertices id") || names.find(row[i]))
      continue;
    if (column) {
      lines.fail("both " + quote(row[*column]) + " and " + quote(row[i]) +
                 " could be the vertices; keep one of these columns");
    }
    column = i;
  }
  return column;
}

/// Of x, y and any height, by their headings; none without the first two.
std::vector<std::size_t> columns_of_axes(std::span<const std::string_view> header,
                                         std::size_t dimension) {
  using enum Role;
  constexpr Role roles[][3] = {{x, longitude, easting}, {y, latitude, northing}, {z, elevation, z}};
  std::vector<std::size_t> axes;
  for (const auto& of_axis : std::span(roles).first(std::min<std::size_t>(dimension, 3))) {
    const auto column = std::ranges::find_if(header, [&](std::string_view heading) {
      return std::ranges::count(of_axis, meaning_of(heading).role) > 0;
    });
    if (column == header.end()) break;
    axes.push_back(column - header.begin());
  }
  if (axes.size() < 2) axes.clear();
  return axes;
}

/// True also of a row whose coordinates are not all there.
bool lies_nearest(std::span<const std::string_view> row, std::span<const std::size_t> axes,
                  const PointSet& points, Vertex vertex) {
  std::vector<double> position;
  for (const std::size_t column : axes) {
    const auto [as_point, as_comma] = read_both_ways(column < row.size() ? row[column] : "");
    if (!as_point && !as_comma) return true;
    position.push_back(as_point.value_or(as_comma.value_or(0)));
  }
  const auto squared_gap = [&](std::size_t v) {
    double sum = 0;
    for (std::size_t k = 0; k < position.size(); ++k)
      sum += std::pow(points[v][k] - position[k], 2);
    return sum;
  };
  const double own = squared_gap(vertex);
  for (std::size_t v = 0; own > 0 && v < points.size(); ++v) {
    if (squared_gap(v) < own) return false;
  }
  return true;
}

}  // namespace

std::vector<Vertex> read_vertex_list(LineReader& lines, const VertexNames& names,
                                     const FindVertex& find, const PointSet* points) {
  RowReader rows(lines, separator_of_list(lines));
  std::vector<Vertex> vertices;
  std::optional<std::size_t> column;
  std::vector<std::size_t> axes;
  std::size_t first_width = 0;
  while (rows.next()) {
    std::span<const std::string_view> row = rows.fields();
    if (rows.is_marked() && !names.find(row[0])) continue;
    if (first_width == 0) {
      first_width = rows.filled();
      column = column_of_vertices(row, names, lines);
      if (column && points != nullptr) axes = columns_of_axes(row, points->dimension());
      if (column) continue;
    } else if (column ? rows.filled() > first_width || rows.filled() <= *column
                      : first_width > 1 || rows.filled() > 1) {
      lines.fail(column ? "the row does not fit the header; correct it"
                        : "it is not clear which values are vertices; give one a line, or head "
                          "their column 'source'");
    }
    for (const std::string_view name :
         column ? row.subspan(*column, 1) : row.first(rows.filled())) {
      try {
        vertices.push_back(find(name));
      } catch (const Error& error) {
        lines.fail(error.what());
      }
      if (axes.empty() || lies_nearest(row, axes, *points, vertices.back())) continue;
      lines.fail(
          quote(name) +
          " is not the vertex at the row's coordinates; if these are positions with ids of their "
          "own, give the numbers of their vertices, and otherwise remove the coordinates");
    }
  }
  if (vertices.empty()) throw Error(lines.name() + ": it lists no vertex; give one a line");
  return vertices;
}

}  // namespace geospanner::io
