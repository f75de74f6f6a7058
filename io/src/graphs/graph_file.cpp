#include "graphs/graph_file.hpp"

#include <algorithm>
#include <iterator>
#include <string_view>
#include <utility>

#include "common/detection.hpp"
#include "geospanner/io/error.hpp"
#include "gis/gis_points.hpp"
#include "graphs/edge_list.hpp"
#include "graphs/graph_detection.hpp"
#include "graphs/graph_readers.hpp"
#include "graphs/xml_reader.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

struct GraphFormat {
  /// Its name first, then others that `format` takes. All are extensions too.
  std::string_view names;
  GraphFile (*read)(LineReader&, const GraphReadOptions&);
  bool has_columns = false;
};

GraphFile read_rows_of_edges(LineReader& lines, const GraphReadOptions& options) {
  return read_edge_list(*open_edge_rows(lines, options));
}

constexpr GraphFormat graph_formats[] = {
    {"edges edgelist snap csv tsv txt", read_rows_of_edges, true},
    {"metis graph", read_metis},
    {"mtx mm", read_matrix_market},
    {"dimacs gr", read_dimacs},
    {"gal", read_gal},
    {"gwt kwt", read_gwt},
    {"tsplib tsp atsp hcp", read_tsplib_graph},
    {"graphml xml", read_graphml, true},
    {"adjlist", read_adjacency_list},
    {"lgl", read_lgl},
};

const GraphFormat* graph_format_named(std::string_view word) {
  const auto* found = std::ranges::find_if(
      graph_formats, [&](const GraphFormat& format) { return is_one_of(word, format.names); });
  return found == std::end(graph_formats) ? nullptr : found;
}

const GraphFormat& find_graph_format(Input& input, const GraphReadOptions& options) {
  if (!options.format.empty()) {
    if (const GraphFormat* format = graph_format_named(lower(options.format))) return *format;
    throw Error("`format` " + quote(options.format) + " is not a graph format; give " +
                graph_format_names);
  }
  std::string word(format_by_content(input));
  if (word.empty()) word = extension_of(input.name());
  if (is_one_of(word, "las laz npy pcd off ptx stl")) {
    throw Error(input.name() + std::string(points_are_no_graph));
  }
  if (is_one_of(word, "dot gv gml gexf pajek net json ply obj") || is_gis_format(word)) {
    throw Error(input.name() + ": graphs are not read from this format; " +
                std::string(other_graph_advice));
  }
  if (word == "txt" || graph_format_named(word) == nullptr) {
    word = options.columns.empty()
               ? graph_format_by_shape(opening_of(input), input.name(), options.takes_format)
               : "edges";
  }
  return *graph_format_named(word);
}

}  // namespace

std::string graph_format(Input& input, const GraphReadOptions& options) {
  std::string_view names = find_graph_format(input, options).names;
  return std::string(take_word(names));
}

GraphFile read_graph(Input input, const GraphReadOptions& options) {
  const std::string encoding =
      options.text.encoding.empty() ? declared_encoding(input) : options.text.encoding;
  LineReader lines(std::move(input), encoding);
  const GraphFormat& format = find_graph_format(lines.input(), options);
  if (!(options.columns.empty() && options.weight.empty()) && !format.has_columns) {
    throw Error(lines.name() + ": only an edge list has columns to choose; drop " +
                (options.columns.empty() ? "`weight`" : "`columns`"));
  }
  GraphFile file = format.read(lines, options);
  if (options.unweighted) file.weighted = false;
  return file;
}

}  // namespace geospanner::io
