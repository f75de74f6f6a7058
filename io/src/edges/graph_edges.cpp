#include "edges/graph_edges.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "edges/edge_table.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/spatial_weights_writer.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// One way to find the point of each vertex.
struct PointMatch {
  /// Indices of PointFile::points; none for a point that takes no part.
  std::vector<std::optional<Vertex>> points = {};
  /// Why this way fails, with the mend; empty if it works.
  std::string problem = {};
  std::string note = {};
};

PointMatch match_by_id(const VertexNames& names, const PointFile& points) {
  const auto key = [](std::string_view id) {
    const auto number = vertex_number(id);
    return number ? std::to_string(*number) : std::string(id);
  };
  std::vector<std::string> keys(points.ids.size());
  std::ranges::transform(points.ids, keys.begin(), key);
  const VertexNames ids = VertexNames::named(std::move(keys));
  WordFinder words(ids);
  PointMatch match{.note = "whose vertices were matched to the points by `id`"};
  for (Vertex v = 0; v < names.size(); ++v) {
    match.points.push_back(words.find(key(names[v])));
    if (match.points.back()) continue;
    return {.problem =
                (ids.find(key(names[v])) ? "several points have the id " : "no point has the id ") +
                quote(names[v]) + "; check `id` and the point file"};
  }
  return match;
}

PointMatch match_by_number(const GraphFile& graph, const PointFile& points, bool one_based) {
  const VertexNames& names = graph.names;
  const VertexLabels& labels = graph.labels;
  const std::size_t declared =
      graph.declared_vertices.value_or(labels.declared.value_or(points.file_points));
  const std::string id_advice =
      "give the points' column of ids with `id`" +
      (labels.id_column.empty() ? "" : ", which the file calls " + quote(labels.id_column));
  if (!labels.counted && !names.are_numbers()) {
    return {.problem = "its vertices are names, such as " + quote(names[0]) + "; " + id_advice};
  }
  if (!labels.id_column.empty() && !labels.ascending) {
    return {.problem = "its vertices are ids, and not in the order of rows; " + id_advice};
  }
  if (declared != points.file_points) {
    return {.problem = "it is a graph on " + count_of(declared, "point") +
                       " but the point file has " + with_commas(points.file_points) +
                       "; use the points that it was built from"};
  }
  if (labels.first_is_guessed && !one_based) {
    return {.problem =
                "it does not show whether its vertices count from 0 or 1; pass `one_based`, "
                "or add the line '0 0 0'"};
  }
  const std::int64_t first = labels.counted            ? 0
                             : graph.declared_vertices ? graph.first_number
                             : labels.declared         ? names.size() > 0 && names.number(0) != 0
                                                       : one_based;
  PointMatch match{.note = graph.declared_vertices || labels.counted
                               ? "whose first vertex is the first point"
                               : fmt::format("whose vertex {} is the first point", first)};
  for (Vertex v = 0; v < names.size(); ++v) {
    const std::int64_t number = labels.counted ? v : names.number(v);
    if (number < first || number - first >= static_cast<std::int64_t>(declared)) {
      return {
          .problem = fmt::format(
              "vertex {} is out of range for {} numbered from {}; {}if the vertices are ids, {}",
              number, count_of(declared, "point"), first,
              first == 0 && !labels.declared ? "if they count from 1, pass `one_based`; " : "",
              id_advice)};
    }
    match.points.push_back(points.vertex_numbered(number - first));
  }
  return match;
}

/// Whole numbers may be ids or count the points. They are ids if the file names a column of ids,
/// lists them out of order, or cannot be counting.
PointMatch match_vertices(const GraphFile& graph, const PointFile& points, bool one_based) {
  PointMatch by_number = match_by_number(graph, points, one_based);
  if (points.ids.empty() || graph.declared_vertices) return by_number;
  PointMatch by_id = match_by_id(graph.names, points);
  if (!by_number.problem.empty()) return by_id;
  const bool shows_ids =
      !graph.labels.id_column.empty() || !graph.labels.ascending || !graph.names.are_numbers();
  return by_id.problem.empty() && shows_ids ? std::move(by_id) : std::move(by_number);
}

}  // namespace

EdgeFile edges_of_graph(GraphFile graph, const std::string& file, const PointFile& points,
                        bool one_based) {
  const PointMatch match = match_vertices(graph, points, one_based);
  if (!match.problem.empty()) throw Error(file + ": " + match.problem);
  for (Edge& edge : graph.graph.edges) {
    if (!graph.weighted) edge.length = 0;
    for (Vertex* end : {&edge.u, &edge.v}) {
      const std::optional<Vertex> point = match.points[*end];
      if (!point) {
        throw Error(file + ": vertex " + quote(graph.names[*end]) + std::string(left_out_advice));
      }
      *end = *point;
    }
  }
  graph.notes.push_back("read as " + graph.layout + ", " + match.note);
  return {std::move(graph.graph.edges), std::move(graph.notes)};
}

}  // namespace geospanner::io
