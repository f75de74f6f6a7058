#include "formats/graphs/graph_file.hpp"

#include <utility>

#include "formats/common/detection.hpp"
#include "formats/gis/gis_points.hpp"
#include "formats/graphs/edge_list.hpp"
#include "formats/graphs/graph_readers.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

std::string format_named(const std::string& word) {
  if (is_one_of(word, "metis graph")) return "metis";
  if (is_one_of(word, "mtx mm")) return "mtx";
  if (is_one_of(word, "dimacs gr")) return "dimacs";
  return is_one_of(word, "edges snap csv tsv txt") ? "edges" : "";
}

}  // namespace

std::string graph_format(LineReader& lines, const GraphReadOptions& options) {
  if (!options.format.empty()) {
    std::string format = format_named(lower(options.format));
    if (!format.empty()) return format;
    throw UserError("--format " + quote(options.format) +
                    " is not a graph format; give edges, metis, mtx or dimacs");
  }
  std::string format(format_by_content(lines.input()));
  if (format.empty()) format = extension_of(lines.name());
  if (is_one_of(format, "las laz npy pcd off tsplib tsp")) {
    throw UserError(lines.name() +
                    ": it holds points, not a graph; `geospanner build` takes those");
  }
  if (is_one_of(format, "xml graphml dot gv gml gexf pajek net json ply obj") ||
      is_gis_format(format)) {
    throw UserError(lines.name() +
                    ": graphs are read from edge lists, METIS, Matrix Market and DIMACS files "
                    "only; save it as a CSV list of edges");
  }
  format = format_named(format);
  return format.empty() ? "edges" : format;
}

GraphFile read_graph(Input input, const GraphReadOptions& options) {
  LineReader lines(std::move(input), options.text.encoding);
  const std::string format = graph_format(lines, options);
  if (format == "edges") {
    PairTable table(lines, options);
    return read_edge_list(table);
  }
  if (!options.columns.empty()) {
    throw UserError(lines.name() + ": only an edge list has columns to choose; drop --columns");
  }
  const auto read = format == "metis" ? read_metis
                    : format == "mtx" ? read_matrix_market
                                      : read_dimacs;
  GraphFile file = read(lines, options);
  if (options.unweighted) file.weighted = false;
  return file;
}

}  // namespace geospanner::cli
