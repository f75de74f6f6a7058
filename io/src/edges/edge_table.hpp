// Edges in delimited text.
#pragma once

#include <string_view>

#include "edges/edge_file.hpp"

namespace geospanner::io {

/// Ends the message about an edge at a point that takes no part.
inline constexpr std::string_view left_out_advice =
    " is invalid or was left out; give the points and the `classes` that the edges were built "
    "with, "
    "or if they count only the points that have a position, remove the others from the point file";

/// The edges as they stand, between indices of points.points and with length 0, or `with_lengths`
/// with any that a column of that name has.
EdgeFile read_edge_table(Input input, const PointFile& points, bool one_based,
                         const TextOptions& options, bool with_lengths);

}  // namespace geospanner::io
