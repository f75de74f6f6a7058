#include "support/plain.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <map>
#include <numbers>
#include <queue>
#include <utility>
#include <vector>

#include "geospanner/kruskal.hpp"

namespace geospanner::test {
namespace {

constexpr double unreached = std::numeric_limits<double>::infinity();

using Neighbours = std::vector<std::vector<std::pair<double, Vertex>>>;

std::vector<double> distances_from(Vertex source, const Neighbours& neighbours) {
  std::vector<double> distances(neighbours.size(), unreached);
  std::priority_queue<std::pair<double, Vertex>, Neighbours::value_type, std::greater<>> queue;
  queue.emplace(distances[source] = 0, source);
  while (!queue.empty()) {
    const auto [here, u] = queue.top();
    queue.pop();
    if (here > distances[u]) continue;
    for (const auto& [length, v] : neighbours[u]) {
      if (here + length < distances[v]) queue.emplace(distances[v] = here + length, v);
    }
  }
  return distances;
}

EdgeList in_order(EdgeList edges) {
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

/// Joins each copy to its first, and each first copy to the one with the least key in each cone.
/// classify(u, v) gives the cone and the key.
template <class Classify>
EdgeList choose_in_cones(const PointSet& points, const Classify& classify) {
  EdgeList edges;
  const std::vector<Vertex> distinct = join_copies(points, edges);
  for (const Vertex u : distinct) {
    std::map<long, std::pair<long double, Vertex>> best;
    for (const Vertex v : distinct) {
      if (v == u) continue;
      const auto [cone, key] = classify(u, v);
      if (!best.contains(cone) || key < best[cone].first) best[cone] = {key, v};
    }
    for (const auto& [cone, choice] : best) {
      edges.push_back(make_edge(u, choice.second, points.distance(u, choice.second)));
    }
  }
  return in_order(edges);
}

}  // namespace

std::vector<Vertex> join_copies(const PointSet& points, EdgeList& edges) {
  std::vector<Vertex> distinct;
  for (Vertex v = 0; v < points.size(); ++v) {
    const auto first =
        std::ranges::find_if(distinct, [&](Vertex u) { return points.distance(u, v) == 0; });
    if (first == distinct.end()) {
      distinct.push_back(v);
    } else {
      edges.push_back({*first, v, 0});
    }
  }
  return distinct;
}

EdgeList no_longer_than(double length, EdgeList edges) {
  std::erase_if(edges, [&](const Edge& edge) { return edge.length > length; });
  return edges;
}

EdgeList plain_knn_graph(const PointSet& points, std::size_t neighbours) {
  EdgeList edges = minimum_spanning_forest(points.size(), all_pairs(points));
  const std::vector<Vertex> distinct = join_copies(points, edges);
  for (const Vertex u : distinct) {
    std::vector<std::pair<double, Vertex>> others;
    for (const Vertex v : distinct) {
      if (v != u) others.emplace_back(points.distance(u, v), v);
    }
    std::sort(others.begin(), others.end());
    others.resize(std::min(others.size(), neighbours));
    for (const auto& [length, v] : others) edges.push_back(make_edge(u, v, length));
  }
  return in_order(edges);
}

EdgeList all_pairs(const PointSet& points) {
  EdgeList pairs;
  for (Vertex v = 0; v < points.size(); ++v) {
    for (Vertex u = 0; u < v; ++u) pairs.push_back({u, v, points.distance(u, v)});
  }
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

// Distances only shrink, so a pair that an earlier search from u has served needs no new one.
EdgeList plain_greedy(std::size_t vertices, const EdgeList& candidates, double stretch,
                      const EdgeList& kept) {
  EdgeList edges;
  Neighbours neighbours(vertices);
  for (const auto& [u, v, length] : kept) {
    neighbours[u].emplace_back(length, v);
    neighbours[v].emplace_back(length, u);
  }
  std::vector<std::vector<double>> known(vertices, std::vector<double>(vertices, unreached));
  for (const auto& [u, v, length] : candidates) {
    const double budget =
        std::isinf(stretch) ? std::numeric_limits<double>::max() : stretch * (1 + 1e-10) * length;
    if (known[u][v] > budget) known[u] = distances_from(u, neighbours);
    if (known[u][v] <= budget) continue;
    edges.push_back({u, v, length});
    neighbours[u].emplace_back(length, v);
    neighbours[v].emplace_back(length, u);
  }
  return edges;
}

EdgeList plain_cone_graph(const PointSet& points, std::size_t cones, Choose choose) {
  const long double angle = 2 * std::numbers::pi_v<long double> / cones;
  // Rounding must neither move a direction off its ray nor break a tie of projections.
  const auto snap = [](long double x) { return std::round(x * 0x1p56L) * 0x1p-56L; };
  return choose_in_cones(points, [&](Vertex u, Vertex v) {
    const long double x = static_cast<long double>(points[v][0]) - points[u][0];
    const long double y = static_cast<long double>(points[v][1]) - points[u][1];
    const auto count = static_cast<long>(cones);
    const long cone = (std::lround(std::floor(snap(std::atan2(y, x) / angle))) + count) % count;
    if (choose == Choose::nearest) return std::pair<long, long double>(cone, points.distance(u, v));
    const long double bisector = (cone + 0.5L) * angle;
    const auto coarse = [](long double c) { return std::round(c * 0x1p48L); };
    return std::pair(cone, x * coarse(std::cos(bisector)) + y * coarse(std::sin(bisector)));
  });
}

EdgeList plain_cube_yao_graph(const PointSet& points, std::size_t side) {
  return choose_in_cones(points, [&](Vertex u, Vertex v) {
    std::vector<double> step(points.dimension());
    std::ranges::transform(points[v], points[u], step.begin(), std::minus());
    const auto face = std::ranges::max_element(step, {}, [](double x) { return std::abs(x); });
    long cone = 2 * (face - step.begin()) + (*face < 0 ? 1 : 0);
    for (const double x : step) {
      const double slot = std::floor((x / std::abs(*face) + 1) * side / 2);
      cone = cone * static_cast<long>(side) + std::lround(std::min(slot, side - 1.0));
    }
    return std::pair<long, long double>(cone, points.distance(u, v));
  });
}

}  // namespace geospanner::test
