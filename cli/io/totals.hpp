// The row of totals that a spreadsheet puts below a table, where it would pass for data.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "io/table_layout.hpp"

namespace geospanner::cli {

/// Whether a row's first field is "Total", "Sum" or the like.
bool says_total(std::string_view field);

/// For the `last` row of a table, which says so. A name may be Total, so the word must stand among
/// numbers, or else one of `columns`, whose values are not negative, must hold their sum.
bool is_total(const SampleRow& last, const TableLayout& layout,
              std::span<const std::size_t> columns);

}  // namespace geospanner::cli
