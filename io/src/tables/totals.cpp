#include "tables/totals.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

bool is_nearly(std::optional<double> value, double sum) {
  return value && std::abs(*value - sum) <= 1e-4 * std::abs(sum);
}

/// Under one decimal mark. Of a long table only the first rows are known, and their sum is a floor.
bool holds_sum(const SampleRow& last, const TableLayout& layout, std::size_t column, char decimal) {
  const std::optional<double> value = parse_local_number(last[column], decimal);
  double sum = 0;
  std::size_t terms = 0;
  for (const SampleRow& row : layout.sample) {
    const auto term =
        row.line < last.line ? parse_local_number(row[column], decimal) : std::nullopt;
    sum += term.value_or(0);
    terms += term ? 1 : 0;
  }
  if (!value || terms < 2 || !(sum > 0)) return false;
  const bool all_known = layout.sample.back().line >= last.line;
  return all_known ? is_nearly(value, sum) : *value >= sum;
}

}  // namespace

bool says_total(std::string_view field) {
  constexpr std::size_t longest = 12;
  if (field.empty() || field.size() > longest) return false;
  // Every row is asked, and few get past their first letter.
  if (std::string_view("GSTgst").find(field[0]) == std::string_view::npos) return false;
  const std::string word = lower(field.substr(0, field.find(':')));
  return word == "grand total" || is_one_of(word, "total totals totale sum summe gesamt");
}

bool is_total(const SampleRow& last, const TableLayout& layout,
              std::span<const std::size_t> columns, const SumAbove& sum_above) {
  if (layout.numeric[0]) return true;
  for (const std::size_t column : columns) {
    for (const char decimal : {'.', ','}) {
      if (sum_above ? is_nearly(parse_local_number(last[column], decimal), sum_above())
                    : holds_sum(last, layout, column, decimal))
        return true;
    }
  }
  return false;
}

}  // namespace geospanner::io
