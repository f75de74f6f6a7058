// Edges in delimited text.
#pragma once

#include <string_view>

#include "edges/edge_file.hpp"

namespace geospanner::io {

/// Ends the message about an edge at a point that takes no part.
inline constexpr std::string_view left_out_advice =
    " is invalid or was left out; if the edges do not count the points that have no position, "
    "remove "
    "those from the point file, and otherwise give the `classes` that the edges were built with, "
    "or "
    "remove its edges";

/// The edges as they stand, between indices of points.points and with length 0, or `with_lengths`
/// with any that a column of that name has.
EdgeFile read_edge_table(Input input, const PointFile& points, bool one_based,
                         const TextOptions& options, bool with_lengths);

}  // namespace geospanner::io
