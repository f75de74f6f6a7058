#include "support/plain_regions.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <vector>

#include "space/spaces.hpp"
#include "support/plain.hpp"

namespace geospanner::test {
namespace {

/// Exact: each coordinate times a power of two that makes every one a whole number.
std::vector<std::vector<mpz_class>> squared_distances(const PointSet& points) {
  std::vector<detail::Vector<3>> places;
  int lowest = 0;
  for (Vertex v = 0; v < points.size(); ++v) {
    const bool is_globe = points.metric() == Metric::sphere;
    places.push_back(is_globe ? detail::Globe::embed(points[v])
                              : detail::Euclidean<3>::embed(points[v]));
    for (const double x : places.back()) lowest = std::min(lowest, x == 0 ? 0 : std::ilogb(x) - 53);
  }
  std::vector squares(points.size(), std::vector<mpz_class>(points.size()));
  for (std::size_t k = 0; k < 3; ++k) {
    std::vector<mpz_class> whole;
    whole.reserve(places.size());
    for (const auto& place : places) whole.emplace_back(std::ldexp(place[k], -lowest));
    for (Vertex u = 0; u < points.size(); ++u) {
      for (Vertex v = 0; v < points.size(); ++v)
        squares[u][v] += (whole[u] - whole[v]) * (whole[u] - whole[v]);
    }
  }
  return squares;
}

}  // namespace

EdgeList plain_empty_region_graph(const PointSet& points, Base base) {
  const auto squares = squared_distances(points);
  EdgeList edges;
  const std::vector<Vertex> distinct = join_copies(points, edges);
  for (const Vertex u : distinct) {
    for (const Vertex v : distinct) {
      const auto is_in_the_way = [&](Vertex w) {
        if (base == Base::rng)
          return squares[u][w] < squares[u][v] && squares[v][w] < squares[u][v];
        return w != u && w != v && squares[u][w] + squares[v][w] <= squares[u][v];
      };
      if (u < v && std::ranges::none_of(distinct, is_in_the_way))
        edges.push_back({u, v, points.distance(u, v)});
    }
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

}  // namespace geospanner::test
