// An edge list whose vertices are tuples, or whose attributes are dictionaries.
#pragma once

#include <memory>

#include "graphs/edge_rows.hpp"

namespace geospanner::io {

/// As open_edge_rows; null, with `lines` unmoved, for any other text.
std::unique_ptr<EdgeRows> open_python_edges(LineReader& lines, const GraphReadOptions& options);

}  // namespace geospanner::io
