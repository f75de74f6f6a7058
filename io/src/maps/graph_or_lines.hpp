// read_graph in two steps, for a caller whose outputs depend on what the file is.
#pragma once

#include <string>

#include "geospanner/io/graphs.hpp"
#include "maps/shape_file.hpp"

namespace geospanner::io {

class GraphSource {
 public:
  GraphSource(const std::string& path, GraphReadOptions options);

  /// Columns that are named make a table a list of edges, whatever else it holds.
  bool is_lines();

  GraphFile read() &&;

 private:
  GraphReadOptions options_;
  ShapeFile file_;
};

}  // namespace geospanner::io
