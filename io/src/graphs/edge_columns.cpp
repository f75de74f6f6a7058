#include "graphs/edge_columns.hpp"

#include <algorithm>

#include "common/column_names.hpp"
#include "graphs/weight_choice.hpp"
#include "text/text.hpp"

namespace geospanner::io {

bool is_edge_column_name(std::string_view field) {
  // Where vertices have names, a row such as "a b" is an edge.
  return !is_one_of(lower(field), "a b i j w") && (edge_end_of(field) || weight_rank(field));
}

std::optional<std::size_t> weight_rank(std::string_view heading) {
  constexpr std::string_view ranking[] = {"length", "len",  "distance", "dist",
                                          "weight", "cost", "w",        "value"};
  std::string words = lower(heading);
  std::ranges::replace_if(
      words, [](char c) { return c < 'a' || c > 'z'; }, ' ');
  for (std::size_t rank = 0; rank < std::size(ranking); ++rank) {
    const std::string_view word = ranking[rank];
    if (word.size() == 1 ? trim(words) == word : is_one_of(word, words)) return rank;
  }
  return std::nullopt;
}

std::optional<ColumnPair> named_ends(const std::vector<std::string>& header, bool ids) {
  ColumnPair ends{};
  for (std::size_t end = 0; end < 2; ++end) {
    const auto found = std::ranges::find_if(header, [&](const std::string& name) {
      return edge_end_of(name) == end && lower(name).ends_with("_id") == ids;
    });
    if (found == header.end()) return std::nullopt;
    ends[end] = found - header.begin();
  }
  return ends;
}

std::optional<ColumnPair> two_way_costs(const std::vector<std::string>& header) {
  std::vector<std::string> names(header.size());
  std::ranges::transform(header, names.begin(), [](const std::string& heading) {
    std::string name = lower(heading);
    std::erase_if(name, [](char c) { return c == '_' || c == ' '; });
    return name;
  });
  for (std::size_t column = 0; column < names.size(); ++column) {
    if (!names[column].starts_with("cost")) continue;
    for (const char* prefix : {"reverse", "rev", "r"}) {
      const auto reverse = std::ranges::find(names, prefix + names[column]);
      if (reverse != names.end())
        return {{column, static_cast<std::size_t>(reverse - names.begin())}};
    }
  }
  return std::nullopt;
}

bool holds_arrows(const TableLayout& layout, std::size_t column) {
  const auto is_arrow = [&](const SampleRow& row) {
    return is_one_of(row[column], "- -- -> --> <-> => : → ↔");
  };
  return !layout.sample.empty() && std::ranges::all_of(layout.sample, is_arrow);
}

std::vector<std::size_t> possible_ends(const TableLayout& layout) {
  const auto is_no_end = [&](const std::string& heading) {
    const bool numbers_rows =
        heading.empty() ||
        is_one_of(lower(heading), "id fid index idx no nr row # edge edge_id edgeid") ||
        heading.starts_with("Unnamed:");
    return (numbers_rows && layout.width > 2) || names_a_weight(heading);
  };
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < layout.width; ++column) {
    if (!layout.header.empty() && is_no_end(layout.header[column])) continue;
    if (!holds_arrows(layout, column)) columns.push_back(column);
  }
  return columns;
}

}  // namespace geospanner::io
