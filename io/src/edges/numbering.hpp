// Which points an edge list counts. Releases and tools differ in that where a file has gaps: 0.1.0
// gave no number to an empty feature or row, and joined withheld points like any other.
#pragma once

#include <functional>
#include <optional>

#include "edges/edge_file.hpp"

namespace geospanner::io {

struct NumberedEdges {
  EdgeFile list;
  /// The points that `list` joins, if those that were set aside are among them.
  std::optional<PointFile> more_points = {};
};

/// Reads the list on those points, with EdgeFile::lengths_fit. Throws Error where it cannot.
using ReadOnPoints = std::function<EdgeFile(const PointFile&)>;

/// Tries today's numbering first, and throws its Error if no other fits either. Another numbering
/// is taken only on the evidence of the lengths. `are_straight` is false where those are of routes.
NumberedEdges read_in_own_numbering(const PointFile& points, bool are_straight,
                                    const ReadOnPoints& read);

}  // namespace geospanner::io
