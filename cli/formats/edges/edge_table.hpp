// Edges in delimited text.
#pragma once

#include <string_view>

#include "formats/edges/edge_file.hpp"

namespace geospanner::cli {

/// Ends the message about an edge at a point that takes no part.
inline constexpr std::string_view left_out_advice =
    " is invalid or was left out; remove its edges if it has no position, or else use the "
    "--classes that they were built with";

/// The edges as they stand, between indices of points.points and without lengths.
EdgeFile read_edge_table(Input input, const PointFile& points, bool one_based,
                         const TextOptions& options);

}  // namespace geospanner::cli
