// An edge list whose vertices are tuples, or whose attributes are dictionaries.
#pragma once

#include <memory>

#include "formats/graphs/edge_rows.hpp"

namespace geospanner::cli {

/// As open_edge_rows; null, with `lines` unmoved, for any other text.
std::unique_ptr<EdgeRows> open_python_edges(LineReader& lines, const GraphReadOptions& options);

}  // namespace geospanner::cli
