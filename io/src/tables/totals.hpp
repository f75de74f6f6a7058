// The row of totals that a spreadsheet puts below a table, where it would pass for data.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>

#include "tables/table_layout.hpp"

namespace geospanner::io {

/// Whether a row's first field is "Total", "Sum" or the like.
bool says_total(std::string_view field);

/// The sum of a column over all rows but the last, from a reader that has kept their values.
using SumAbove = std::function<double()>;

/// For the `last` row of a table, which says so. A name may be Total, so the word must stand among
/// numbers, or else one of `columns` must hold their sum. Without `sum_above`, only the first rows
/// are known, and the values must not be negative.
bool is_total(const SampleRow& last, const TableLayout& layout,
              std::span<const std::size_t> columns, const SumAbove& sum_above);

}  // namespace geospanner::io
