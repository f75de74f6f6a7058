// Reading the edges of a network on known points, as any tool writes them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geospanner/io/networks.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

struct EdgeFile {
  /// Between indices of PointFile::points, with lengths computed from them: u < v, no repeats, and
  /// in the order of Edge.
  EdgeList edges;
  /// Lines for the summary: repeats merged, loops left out and the like.
  std::vector<std::string> notes;
  /// Those of `edges` whose field `kept` is 1, in the same form.
  EdgeList kept = {};
  /// Whether the lengths in the file are those between these points. It is looked at only where the
  /// numbering could be in doubt, and is unset if the file has none.
  std::optional<bool> lengths_fit = {};
};

/// Reads a delimited table, the edges of a PLY file, the lines of an OBJ file, or a graph in any
/// format that is read. With `weighs_lengths`, it fills in EdgeFile::lengths_fit.
EdgeFile read_edges(Input input, const PointFile& points, const EdgeReadOptions& options,
                    bool weighs_lengths = false);

}  // namespace geospanner::io
