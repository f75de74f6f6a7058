#include "graphs/square_table.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "geospanner/io/error.hpp"
#include "graphs/edge_columns.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

bool is_zero(std::string_view cell) {
  const auto [as_point, as_comma] = read_both_ways(cell);
  return is_missing_value(cell) || as_point == 0 || as_comma == 0;
}

bool is_labelled(const TableLayout& layout) {
  const auto& header = layout.header;
  if (header.size() < 3 || layout.sample.size() < 2 || layout.sample.size() >= header.size()) {
    return false;
  }
  return std::ranges::all_of(layout.sample, [&](const SampleRow& row) {
    const auto own = std::find(header.begin() + 1, header.end(), row[0]);
    // pandas numbers the rows and the columns of a list of edges alike.
    return own != header.end() && (!layout.numeric[0] || is_zero(row[own - header.begin()]));
  });
}

/// Whether the one column of words repeats headings in at least half of the rows.
bool is_nearly_labelled(const TableLayout& layout) {
  const auto& numeric = layout.numeric;
  if (layout.header.size() < 3 || layout.sample.size() > layout.width ||
      std::ranges::count(numeric, false) != 1) {
    return false;
  }
  const std::size_t labels = std::find(numeric.begin(), numeric.end(), false) - numeric.begin();
  std::set<std::string> headings;
  for (std::size_t column = 0; column < layout.width; ++column) {
    if (column != labels) headings.insert(lower(layout.header[column]));
  }
  const auto is_heading = [&](const SampleRow& row) {
    return headings.contains(lower(row[labels]));
  };
  return 2 * std::ranges::count_if(layout.sample, is_heading) >= std::ssize(layout.sample);
}

}  // namespace

bool looks_like_matrix(const TableLayout& layout) {
  if (named_ends(layout.header, false) || named_ends(layout.header, true)) return false;
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < layout.width; ++column) {
    if (layout.numeric[column]) columns.push_back(column);
  }
  const auto& rows = layout.sample;
  const std::size_t size = std::min(rows.size(), columns.size());
  if (size < 3 || rows.size() > columns.size() + 1) return false;
  for (std::size_t i = 0; i < size; ++i) {
    if (!is_zero(rows[i][columns[i]])) return false;
    // Three zeros can be chance, so the smallest must be symmetric too.
    for (std::size_t j = 0; size == 3 && j < i; ++j) {
      if (rows[i][columns[j]] != rows[j][columns[i]]) return false;
    }
  }
  return true;
}

Square find_square(const TableLayout& layout, const std::string& file) {
  // Vertices may be called u and v, but the corner of a square table names no end of an edge.
  const auto ends = named_ends(layout.header, false);
  if (ends && std::ranges::min(*ends) == 0) return Square::no;
  if (is_labelled(layout)) return Square::labelled;
  const bool matrix = looks_like_matrix(layout);
  const bool all_numbers = std::ranges::count(layout.numeric, false) == 0;
  if (matrix && all_numbers && (layout.width > 3 || !layout.header.empty())) return Square::bare;
  if (!matrix && !is_nearly_labelled(layout)) return Square::no;
  throw Error(file +
              ": it looks like a table of distances, but not every row opens with the name of "
              "a column; name them alike or, if each row is an edge, pass `columns=U,V,W`");
}

}  // namespace geospanner::io
