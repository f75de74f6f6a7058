// Two formats that list a vertex and then its neighbours. An adjacency list has them on one line,
// as "1 2 3" or "1: 2, 3". LGL has "# vertex", and below it a line "neighbour [weight]" for each.
#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "graphs/graph_readers.hpp"
#include "graphs/vertex_catalogue.hpp"
#include "graphs/weight_choice.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {
namespace {

/// Removes the next vertex from `line`. A tuple is one; empty at the end.
std::string_view take_listed_vertex(std::string_view& line, std::string_view marks) {
  line.remove_prefix(std::min(line.find_first_not_of(marks), line.size()));
  const std::size_t from = line.starts_with('(') ? line.find(')') : 0;
  const std::string_view vertex = line.substr(0, line.find_first_of(marks, from));
  line.remove_prefix(vertex.size());
  return trim(vertex);
}

/// Removes the first vertex from `line`. Returns it, and the marks that separate its neighbours:
/// whatever follows it shows those.
std::pair<std::string_view, std::string> take_list_head(std::string_view& line, char separator) {
  if (separator == 0) separator = line.find('\t') == std::string_view::npos ? ' ' : '\t';
  std::string_view head = take_listed_vertex(line, std::string{separator, ',', ';'});
  std::string_view after_arrow = line;
  if (head.ends_with(':')) {
    head.remove_suffix(1);
  } else if (is_one_of(take_word(after_arrow), ": ->")) {
    line = after_arrow;
  } else {
    return {head, std::string(1, line.empty() ? separator : line[0])};
  }
  // In "1: 2,7 3,9" the commas join weights to neighbours.
  const bool commas =
      line.find(", ") != std::string_view::npos || trim(line).find(' ') == std::string_view::npos;
  return {head, commas ? " \t[]," : " \t[]"};
}

/// A weight would otherwise pass for a vertex.
void require_bare_neighbour(LineReader& lines, std::string_view head, std::string_view neighbour) {
  if (neighbour.starts_with('{')) lines.fail(multiline_adjacency_problem);
  const bool fraction = is_number(neighbour) && !parse_integer(neighbour);
  const bool paired = neighbour.find_first_of(":,;(") != std::string_view::npos;
  if ((fraction || paired) && parse_integer(head)) {
    lines.fail(quote(neighbour) +
               " is more like a weight than a neighbour, and an adjacency list has none; write one "
               "edge a row, and pass `format=edges`");
  }
}

}  // namespace

GraphFile read_adjacency_list(LineReader& lines, const GraphReadOptions& options) {
  VertexCatalogue catalogue;
  for (auto line = lines.next_statement(); !line.empty(); line = lines.next_statement()) {
    const auto [head, marks] = take_list_head(line, options.text.separator);
    if (head.empty()) continue;
    catalogue.declare(head);
    while (!line.empty()) {
      const std::string_view neighbour = take_listed_vertex(line, marks);
      if (neighbour.empty()) continue;
      require_bare_neighbour(lines, head, neighbour);
      catalogue.add(head, neighbour, 1);
    }
  }
  return catalogued_graph(std::move(catalogue), false, "adjacency list");
}

GraphFile read_lgl(LineReader& lines, const GraphReadOptions& options) {
  VertexCatalogue catalogue;
  std::string head;
  std::optional<bool> weighted;
  for (GraphLine line(lines); line.next("");) {
    const std::string_view word = line.word();
    if (word.starts_with('#')) {
      head = word.size() > 1 ? word.substr(1) : line.word();
      if (head.empty()) lines.fail("the vertex after # is missing; name it or remove the line");
      line.end("# and one vertex");
      catalogue.declare(head);
      continue;
    }
    if (head.empty()) {
      lines.fail("LGL starts with '# VERTEX'; if each row is an edge, pass `format=edges`");
    }
    if (weighted.value_or(line.has_more()) != line.has_more() && !options.unweighted) {
      lines.fail(uneven_weights_problem("weight"));
    }
    weighted = line.has_more();
    catalogue.add(head, word, *weighted ? line.weight(options) : 1);
    line.end("a neighbour and at most a weight");
  }
  return catalogued_graph(std::move(catalogue), weighted.value_or(false), "LGL");
}

}  // namespace geospanner::io
