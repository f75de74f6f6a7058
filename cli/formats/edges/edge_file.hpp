// Reading the edges of a network on known points, as any tool writes them.
#pragma once

#include <string>
#include <vector>

#include "formats/points/point_file.hpp"
#include "geospanner/edge.hpp"
#include "io/input.hpp"
#include "io/text_options.hpp"

namespace geospanner::cli {

struct EdgeReadOptions {
  bool one_based = false;  ///< --one-based: a table numbers the points from 1
  TextOptions text = {};
  unsigned threads = 0;  ///< as in Execution
};

struct EdgeFile {
  /// Between indices of PointFile::points, with lengths computed from them: u < v, no repeats, and
  /// in the order of Edge.
  EdgeList edges;
  /// Lines for the summary: repeats merged, loops left out and the like.
  std::vector<std::string> notes;
  /// Those of `edges` whose field `kept` is 1, in the same form.
  EdgeList kept = {};
};

/// Reads a delimited table, the edges of a PLY file, the lines of an OBJ file, or a graph in any
/// format that is read. "-" is standard input. Throws UserError.
EdgeFile read_edges(const std::string& path, const PointFile& points,
                    const EdgeReadOptions& options);
EdgeFile read_edges(Input input, const PointFile& points, const EdgeReadOptions& options);

}  // namespace geospanner::cli
