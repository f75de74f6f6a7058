#include "points/column_content.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <string>

#include "points/text/angles.hpp"
#include "tables/table_layout.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/wkt.hpp"

namespace geospanner::io {
namespace {

struct CellContent {
  Content kind = Content::text;
  double value = 0;
  Role axis = Role::unknown;
  bool evident = false;
  bool decimals = false;
};

CellContent content_of(std::string_view cell) {
  const bool mark = cell.find_first_of(".,") != std::string_view::npos;
  if (const auto value = parse_number(cell)) return {Content::numbers, *value, {}, true, mark};
  if (const auto [as_point, as_comma] = read_both_ways(cell); as_point || as_comma) {
    return {Content::numbers, as_comma.value_or(as_point.value_or(0)), {}, true, mark};
  }
  if (const auto side = parse_hemisphere(cell)) {
    return {Content::hemispheres, side->negative ? -1.0 : 1.0, side->axis};
  }
  if (looks_like_wkt(cell)) return {Content::geometries, 0, {}, true};
  const auto angle = parse_angle(cell);
  const auto pair = parse_pair(cell);
  if (pair && (!angle || (pair->evident && !angle->evident))) {
    return {Content::pairs, 0, {}, pair->evident};
  }
  if (angle) return {Content::angles, angle->degrees, angle->axis, angle->evident, mark};
  return {};
}

bool could_be_minutes(std::string_view cell) {
  const auto seconds = parse_angle("0°0′" + std::string(cell));
  return (seconds && seconds->parts == 3) || parse_angle("0°" + std::string(cell));
}

Content commonest_kind(const std::vector<CellContent>& cells) {
  std::array<std::size_t, static_cast<std::size_t>(Content::geometries) + 1> counts{};
  for (const CellContent& cell : cells) ++counts[static_cast<std::size_t>(cell.kind)];
  const auto count = [&](Content kind) { return counts[static_cast<std::size_t>(kind)]; };
  // Decimal degrees may stand among angles.
  const std::size_t numbers = count(Content::numbers) + count(Content::angles);
  if (numbers > 0 && 2 * numbers >= cells.size()) {
    return count(Content::angles) > count(Content::numbers) ? Content::angles : Content::numbers;
  }
  for (const Content kind : {Content::geometries, Content::pairs, Content::hemispheres}) {
    if (count(kind) > 0 && 2 * count(kind) >= cells.size()) return kind;
  }
  return cells.empty() ? Content::empty : Content::text;
}

void describe_values(ColumnContent& content, std::vector<double> values) {
  if (values.empty()) return;
  const auto all_steps = [&](const auto& holds) {
    return std::ranges::adjacent_find(values, std::not_fn(holds)) == values.end();
  };
  content.whole = std::ranges::all_of(values, [](double v) { return v == std::trunc(v); });
  content.ascending = all_steps(std::less<>());
  content.counts_rows = all_steps([](double a, double b) { return b == a + 1; });
  std::ranges::sort(values);
  content.distinct = all_steps(std::less<>());
  content.constant = values.front() == values.back();
  content.negative = values.front() < 0;
  content.largest = std::max(-values.front(), values.back());
}

ColumnContent content_of_column(const std::vector<SampleRow>& rows, std::size_t column) {
  std::vector<CellContent> cells;
  std::size_t minutes = 0;
  for (const SampleRow& row : rows) {
    if (is_missing_value(row[column])) continue;
    const CellContent cell = content_of(row[column]);
    if (!std::isfinite(cell.value)) continue;
    cells.push_back(cell);
    minutes += cell.kind == Content::numbers
                   ? cell.value >= 0 && cell.value <= 60
                   : is_digit(row[column][0]) && could_be_minutes(row[column]);
  }
  ColumnContent content{commonest_kind(cells)};
  content.sexagesimal = 2 * minutes > cells.size();
  std::erase_if(cells, [&](const CellContent& cell) { return cell.kind != content.kind; });
  content.cells = cells.size();

  const auto count = [&](auto member, auto value) {
    return static_cast<std::size_t>(std::ranges::count(cells, value, member));
  };
  const bool latitudes = count(&CellContent::axis, Role::latitude) > 0;
  if (latitudes != (count(&CellContent::axis, Role::longitude) > 0)) {
    content.axis = latitudes ? Role::latitude : Role::longitude;
  }
  content.evident = 2 * count(&CellContent::evident, true) > cells.size();
  content.integers = count(&CellContent::decimals, true) == 0;
  content.decimals = 4 * count(&CellContent::decimals, true) >= 3 * cells.size();
  std::vector<double> values(cells.size());
  std::ranges::transform(cells, values.begin(), &CellContent::value);
  describe_values(content, std::move(values));
  content.integers = content.integers && content.whole;
  return content;
}

}  // namespace

std::vector<ColumnContent> find_contents(const TableLayout& layout) {
  std::vector<ColumnContent> contents(layout.width);
  for (std::size_t column = 0; column < layout.width; ++column) {
    contents[column] = content_of_column(layout.sample, column);
  }
  return contents;
}

bool is_spelled_position(std::string_view cell) {
  // A heading such as "N" or "point" needs no closer look.
  if (!std::ranges::any_of(cell, is_digit)) return looks_like_wkt(cell);
  const CellContent content = content_of(cell);
  return content.evident || (content.kind == Content::angles && cell.find(':') != cell.npos);
}

}  // namespace geospanner::io
