// Which columns of a table hold the ends and the weight of an edge.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tables/table_layout.hpp"

namespace geospanner::io {

using ColumnPair = std::array<std::size_t, 2>;

/// The IsColumnName of a table of edges.
bool is_edge_column_name(std::string_view field);

/// 0 for the heading that speaks most clearly of a length, as "Length (m)" does, and more for
/// others such as "cost". None if it is not that of a weight.
std::optional<std::size_t> weight_rank(std::string_view heading);

/// The first columns headed as the two ends, among those whose name does or does not end in "_id".
std::optional<ColumnPair> named_ends(const std::vector<std::string>& header, bool ids);

/// pgRouting's "cost" and "reverse_cost", or the like with a unit: "cost_s" and "reverse_cost_s".
std::optional<ColumnPair> two_way_costs(const std::vector<std::string>& header);

/// Whether the column only repeats a mark such as "->".
bool holds_arrows(const TableLayout& layout, std::size_t column);

/// Where no heading names the ends: all columns but row numbers, weights and arrows.
std::vector<std::size_t> possible_ends(const TableLayout& layout);

}  // namespace geospanner::io
