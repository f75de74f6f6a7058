#include "maps/line_ends.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "geospanner/io/error.hpp"

namespace geospanner::io {
namespace {

/// To what a round trip through longitude and latitude in text may change.
bool lies_at(const Position& end, const PointSet& points, Vertex v) {
  const double x = points[v][0];
  const double y = points[v][1];
  const double dx = points.metric() == Metric::sphere ? std::remainder(end.x - x, 360) : end.x - x;
  return std::hypot(dx, end.y - y) <= 1e-8 * (1 + std::hypot(x, y));
}

}  // namespace

std::optional<EdgeFile> numbered_edges(const Shapes& shapes, const PointFile& vertices) {
  const auto vertex_at = [&](std::int64_t number, const Position& end) -> std::optional<Vertex> {
    if (number < 0 || std::cmp_greater_equal(number, vertices.file_points)) return std::nullopt;
    const auto vertex = vertices.vertex_numbered(static_cast<Vertex>(number));
    return vertex && lies_at(end, vertices.points, *vertex) ? vertex : std::nullopt;
  };
  EdgeFile file;
  std::size_t parts = 0;
  for (const NumberedLine& line : shapes.numbered) {
    const auto u = vertex_at(line.u, shapes.lines[line.first].front());
    const auto v = vertex_at(line.v, shapes.lines[line.last].back());
    if (!u || !v) return std::nullopt;
    file.edges.push_back({*u, *v});
    if (line.kept) file.kept.push_back({*u, *v});
    parts += line.last - line.first + 1;
  }
  if (parts != shapes.lines.size()) return std::nullopt;
  return file;
}

bool follow_lines(const EdgeList& edges, std::span<const Line> lines, const PointSet& points) {
  std::vector<std::pair<Position, Position>> ends;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t last = i; last < std::min(i + 2, lines.size()); ++last) {
      ends.insert(ends.end(),
                  {{lines[i].front(), lines[last].back()}, {lines[last].back(), lines[i].front()}});
    }
  }
  const auto first_x = [](const auto& pair) { return pair.first.x; };
  std::ranges::sort(ends, {}, first_x);
  return std::ranges::all_of(edges, [&](const Edge& edge) {
    const auto apart = [&](const Position& p, Vertex v) {
      return std::hypot(p.x - points[v][0], p.y - points[v][1]);
    };
    const Position from{points[edge.u][0], points[edge.u][1]};
    const double slack = apart(from, edge.v) / 20;
    // The lines that agree exactly are met first.
    const auto middle = std::ranges::lower_bound(ends, from.x, {}, first_x);
    const auto agrees = [&](const auto& pair) {
      return apart(pair.first, edge.u) <= slack && apart(pair.second, edge.v) <= slack;
    };
    return slack == 0 ||
           std::any_of(middle, std::ranges::upper_bound(ends, from.x + slack, {}, first_x),
                       agrees) ||
           std::any_of(std::ranges::lower_bound(ends, from.x - slack, {}, first_x), middle, agrees);
  });
}

EdgeList edges_between(const Shapes& shapes, const std::string& name, const PointSet& vertices) {
  std::map<std::pair<double, double>, Vertex> by_position;
  for (Vertex v = 0; v < vertices.size(); ++v) {
    by_position.emplace(std::pair(vertices[v][0], vertices[v][1]), v);
  }
  EdgeList edges;
  for (const Line& line : shapes.lines) {
    if (std::ranges::count(line, line[0]) == std::ssize(line)) continue;
    for (const Position& end : {line.front(), line.back()}) {
      if (by_position.contains({end.x, end.y})) continue;
      throw Error(fmt::format(
          "{}: a line ends at {} {}, where the graph has no end or junction; a spanner may only "
          "keep whole edges, with their coordinates unchanged",
          name, end.x, end.y));
    }
    Vertex last = by_position.at({line[0].x, line[0].y});
    for (const Position& position : line) {
      const auto found = by_position.find({position.x, position.y});
      if (found == by_position.end() || found->second == last) continue;
      edges.push_back({std::exchange(last, found->second), found->second});
    }
  }
  return edges;
}

}  // namespace geospanner::io
