#include "io/totals.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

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
  return all_known ? std::abs(*value - sum) <= 1e-4 * sum : *value >= sum;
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
              std::span<const std::size_t> columns) {
  return layout.numeric[0] || std::ranges::any_of(columns, [&](std::size_t column) {
           return holds_sum(last, layout, column, '.') || holds_sum(last, layout, column, ',');
         });
}

}  // namespace geospanner::cli
