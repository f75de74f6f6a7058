// The ways that edges take in a Scene.
#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "geospanner/io/maps.hpp"

namespace geospanner::io {
namespace {

Line straight_way(const PointSet& points, Vertex u, Vertex v) {
  return {{points[u][0], points[u][1]}, {points[v][0], points[v][1]}};
}

/// Finds the pieces of a network of lines by their ends.
class Courses {
 public:
  explicit Courses(const LineNetwork& network)
      : network_(network), pieces_(network.graph.edges), order_(pieces_.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::sort(order_, {}, [&](std::size_t i) {
      return std::tuple(pieces_[i].u, pieces_[i].v, pieces_[i].length, i);
    });
  }

  /// Of the shortest piece; straight if there is none.
  Line shortest(const Edge& edge) const {
    const auto pieces = between(edge);
    return pieces.empty() ? straight_way(network_.vertices, edge.u, edge.v)
                          : network_.courses[pieces[0]];
  }

  /// Of the piece that is as long as the edge, after `repeat` others that are so too. An edge that
  /// is shorter than all pieces was added, and is straight.
  Line matching(const Edge& edge, std::size_t repeat) const {
    const auto pieces = between(edge);
    const auto is_shorter = [&](std::size_t i) { return pieces_[i].length < edge.length; };
    const std::size_t shorter = std::ranges::partition_point(pieces, is_shorter) - pieces.begin();
    const std::size_t at = shorter + repeat;
    if (at < pieces.size() && pieces_[pieces[at]].length == edge.length) {
      return network_.courses[pieces[at]];
    }
    // Rounding can make a kept edge a hair longer than its piece.
    if (shorter > 0) return shortest(edge);
    return straight_way(network_.vertices, edge.u, edge.v);
  }

 private:
  std::span<const std::size_t> between(const Edge& edge) const {
    const auto ends_of = [&](std::size_t i) { return std::pair(pieces_[i].u, pieces_[i].v); };
    const std::pair ends(edge.u, edge.v);
    return {std::ranges::lower_bound(order_, ends, {}, ends_of),
            std::ranges::upper_bound(order_, ends, {}, ends_of)};
  }

  const LineNetwork& network_;
  const EdgeList& pieces_;
  std::vector<std::size_t> order_;
};

std::vector<Line> shortest_ways(const Scene& scene, std::span<const Edge> steps,
                                const Execution& execution) {
  if (scene.routed) return scene.routed->routes(steps, execution);
  std::optional<Courses> courses;
  if (scene.lines) courses.emplace(*scene.lines);
  std::vector<Line> ways;
  ways.reserve(steps.size());
  for (const Edge& step : steps) {
    ways.push_back(courses ? courses->shortest(step)
                           : straight_way(scene.file.points, step.u, step.v));
  }
  return ways;
}

}  // namespace

std::vector<Line> Scene::routes(std::span<const Edge> edges, const Execution& execution) const {
  if (routed) return routed->routes(edges, execution);
  if (!lines) return {};
  const Courses courses(*lines);
  std::vector<Line> all;
  all.reserve(edges.size());
  for (std::size_t i = 0, repeat = 0; i < edges.size(); ++i) {
    repeat = i > 0 && edges[i] == edges[i - 1] ? repeat + 1 : 0;
    all.push_back(courses.matching(edges[i], repeat));
  }
  return all;
}

std::vector<Line> Scene::ways(std::span<const std::vector<Vertex>> paths,
                              const Execution& execution) const {
  EdgeList steps;
  for (const auto& path : paths) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      steps.push_back(make_edge(path[i - 1], path[i], 0));
    }
  }
  std::vector<Line> legs = shortest_ways(*this, steps, execution);
  auto leg = legs.begin();
  std::vector<Line> all;
  for (const auto& path : paths) {
    Line& way = all.emplace_back(straight_way(file.points, path[0], path[0]));
    for (std::size_t i = 1; i < path.size(); ++i, ++leg) {
      if (path[i - 1] > path[i]) std::ranges::reverse(*leg);
      way.insert(way.end(), leg->begin(), leg->end());
    }
    way.erase(std::unique(way.begin(), way.end()), way.end());
    // A linestring needs two positions, even to go nowhere.
    if (way.size() == 1) way.push_back(way.front());
  }
  return all;
}

}  // namespace geospanner::io
