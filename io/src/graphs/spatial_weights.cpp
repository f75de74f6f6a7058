// GAL and GWT, by which GeoDa, PySAL and spdep exchange neighbours. Both open with "n" or with
// "0 n LAYER ID_COLUMN". GAL then has "id count" for each vertex, and its neighbours on the next
// line. GWT has "id neighbour weight" for each arc. An id may be any word, so nothing after the
// header is a comment.
#include <fmt/format.h>

#include <cstdint>
#include <string>
#include <utility>

#include "graphs/graph_readers.hpp"
#include "graphs/vertex_catalogue.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {
namespace {

class NeighbourReader {
 public:
  NeighbourReader(LineReader& lines, std::string format)
      : lines_(lines), line_(lines), format_(std::move(format)) {
    line_.next("#");
    std::string_view count = line_.word();
    const bool flagged = line_.has_more();
    const bool good_flag = !flagged || is_one_of(count, "0 1");
    if (flagged) count = line_.word();
    std::size_t names = 0;
    std::string_view last;
    bool names_layer = false;
    for (; line_.has_more(); ++names) {
      last = line_.word();
      if (names == 0) names_layer = last != "Unknown";
    }
    counts_rows_ = names_layer && last == "ogc_fid";
    if (!good_flag || !parse_integer(count) || (names == 1 && is_number(last))) {
      lines_.fail("a " + format_ +
                  " file starts with the number of vertices, or like '0 49 LAYER ID'; add that "
                  "line or, if each row is an edge, pass `format=edges`");
    }
    declared_ = lines_.count(count, "the number of vertices", max_vertices);
    if (names > 1 && !is_one_of(lower(last), "unknown ogc_fid")) labels_.id_column = last;
  }

  GraphFile read_gal() && {
    std::size_t records = 0;
    for (; line_.next(""); ++records) {
      const std::string id(line_.word());
      list(id);
      const std::size_t count = line_.count("the number of neighbours");
      line_.end("a vertex and the number of its neighbours; write names without blanks");
      for (std::size_t i = 0; i < count; ++i) {
        if (!line_.has_more() && !line_.next("")) {
          lines_.fail("the file ends among the neighbours of " + quote(id) + "; get it again");
        }
        catalogue_.add(id, line_.word(), 1);
      }
      if (count > 0) line_.end(count_of(count, "neighbour") + " of " + quote(id));
    }
    require_declared_count(lines_, records, declared_, "record");
    GraphFile file = finish(false);
    require_declared_count(lines_, file.names.size(), declared_, "distinct id");
    return file;
  }

  GraphFile read_gwt(const GraphReadOptions& options) && {
    for (std::string previous; line_.next("");) {
      const std::string_view id = line_.word();
      if (id != previous) list(previous = id);
      const std::string_view neighbour = line_.word();
      const double weight = line_.weight(options);
      line_.end("a vertex, its neighbour and a weight");
      // So PySAL and version 0.2.0 list a vertex without neighbours.
      if (neighbour != id) catalogue_.add(id, neighbour, weight);
    }
    GraphFile file = finish(true);
    if (file.names.size() < declared_) add_unlisted(file);
    if (!options.unweighted) {
      file.notes.emplace_back("the weights are taken as lengths, whatever they stand for");
    }
    return file;
  }

 private:
  void list(std::string_view id) {
    catalogue_.declare(id);
    const auto number = vertex_number(id);
    labels_.ascending = labels_.ascending && number >= last_number_;
    last_number_ = number.value_or(0);
  }

  GraphFile finish(bool weighted) {
    GraphFile file = catalogued_graph(std::move(catalogue_), weighted, format_);
    if (file.names.size() > declared_) {
      require_declared_count(lines_, file.names.size(), declared_, "distinct id");
    }
    labels_.declared = declared_;
    file.labels = labels_;
    return file;
  }

  /// GWT need not mention a vertex without neighbours. Where the ids count the vertices, the
  /// missing ones are known all the same.
  void add_unlisted(GraphFile& file) const {
    const VertexNames& names = file.names;
    const auto declared = static_cast<std::int64_t>(declared_);
    const bool numbered = names.size() > 0 && names.are_numbers();
    const std::int64_t first = numbered && names.number(0) == 0 ? 0 : 1;
    if (!numbered || names.number(0) < 0 || names.number(names.size() - 1) >= declared + first) {
      file.notes.push_back(
          fmt::format("left out the {} declared vertices that the file never names",
                      with_commas(declared_ - names.size())));
      return;
    }
    file.labels.first_is_guessed =
        first == 1 && !counts_rows_ && names.number(names.size() - 1) < declared;
    for (Edge& edge : file.graph.edges) {
      for (Vertex* end : {&edge.u, &edge.v}) *end = names.number(*end) - first;
    }
    file.graph.vertices = declared_;
    number_vertices(file, first);
    file.declared_vertices.reset();
  }

  LineReader& lines_;
  GraphLine line_;
  std::string format_;
  std::size_t declared_ = 0;
  /// Whether the ids are the numbers of a layer's rows, which start at 1 unless 0 is among them.
  bool counts_rows_ = false;
  VertexLabels labels_;
  std::int64_t last_number_ = 0;
  VertexCatalogue catalogue_;
};

}  // namespace

GraphFile read_gal(LineReader& lines, const GraphReadOptions& /*options*/) {
  return NeighbourReader(lines, "GAL").read_gal();
}

GraphFile read_gwt(LineReader& lines, const GraphReadOptions& options) {
  return NeighbourReader(lines, "GWT").read_gwt(options);
}

}  // namespace geospanner::io
