#include "graphs/vertex_list.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string>

#include "geospanner/io/error.hpp"
#include "tables/row_reader.hpp"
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

}  // namespace

std::vector<Vertex> read_vertex_list(LineReader& lines, const VertexNames& names,
                                     const FindVertex& find) {
  RowReader rows(lines, separator_of_list(lines));
  std::vector<Vertex> vertices;
  std::optional<std::size_t> column;
  std::size_t first_width = 0;
  while (rows.next()) {
    std::span<const std::string_view> row = rows.fields();
    if (rows.is_marked() && !names.find(row[0])) continue;
    if (first_width == 0) {
      first_width = rows.filled();
      column = column_of_vertices(row, names, lines);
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
    }
  }
  if (vertices.empty()) throw Error(lines.name() + ": it lists no vertex; give one a line");
  return vertices;
}

}  // namespace geospanner::io
