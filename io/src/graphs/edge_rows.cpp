#include "graphs/edge_rows.hpp"

#include "graphs/pair_table.hpp"
#include "graphs/python_edges.hpp"

namespace geospanner::io {

std::unique_ptr<EdgeRows> open_edge_rows(LineReader& lines, const GraphReadOptions& options) {
  if (auto rows = open_python_edges(lines, options)) return rows;
  return std::make_unique<PairTable>(lines, options);
}

}  // namespace geospanner::io
