#include "graphs/edge_list.hpp"

#include <utility>

#include "graphs/vertex_catalogue.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// A typing error would otherwise pass for a new vertex without a word.
void note_doubtful_names(GraphFile& file) {
  const VertexNames& names = file.names;
  for (Vertex v = 0; v < names.size(); ++v) {
    if (vertex_number(names[v])) continue;
    file.notes.push_back("the vertices are names, not numbers: one is " + quote(names[v]));
    break;
  }
  Interner<std::string, std::string_view> spellings;
  for (Vertex v = 0; v < names.size(); ++v) {
    std::string spelling = lower(names[v]);
    if (spelling.ends_with('.')) spelling.pop_back();
    const Vertex first = spellings.place_of(spelling);
    if (first == v) continue;
    file.notes.push_back(quote(names[first]) + " and " + quote(names[v]) +
                         " are different vertices: names are compared exactly");
    break;
  }
}

}  // namespace

GraphFile read_edge_list(EdgeRows& rows, const std::function<bool()>& wanted) {
  VertexCatalogue catalogue;
  while (rows.next()) {
    if (wanted && !wanted()) continue;
    const std::string_view u = rows.end(0);
    const std::string_view v = rows.end(1);
    catalogue.add(u, v, rows.weight());
  }
  GraphFile file{{}, {}, rows.weighted(), "edge list, " + rows.describe(), rows.notes()};
  std::move(catalogue).finish(file.graph, file.names);
  if (!file.names.are_numbers()) note_doubtful_names(file);
  return file;
}

}  // namespace geospanner::io
