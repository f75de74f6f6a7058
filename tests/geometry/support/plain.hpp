// The definitions, word for word: what each fast path of geometry/ is compared with.
#pragma once

#include <cstddef>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::test {

/// Every pair, copies included, in order.
EdgeList all_pairs(const PointSet& points);

/// Appends an edge from each copy to its first, and returns the first ones.
std::vector<Vertex> join_copies(const PointSet& points, EdgeList& edges);

/// The greedy rule over `candidates`, which are in order.
/// It returns what it adds to `kept`.
EdgeList plain_greedy(std::size_t vertices, const EdgeList& candidates, double stretch,
                      const EdgeList& kept = {});

/// The edges of a list that are at most so long.
EdgeList no_longer_than(double length, EdgeList edges);

/// Each point's nearest, from a sorted list of all others, and Kruskal's tree.
EdgeList plain_knn_graph(const PointSet& points, std::size_t neighbours);

enum class Choose { nearest, nearest_projection };

/// Looks at every pair. Cones in the plane are found by angle, so only points that lie exactly on a
/// ray, or well off it, are sure to be on the right side.
EdgeList plain_cone_graph(const PointSet& points, std::size_t cones, Choose choose);

/// The Yao graph outside the plane, with `side` squares along each edge of the cube.
EdgeList plain_cube_yao_graph(const PointSet& points, std::size_t side);

}  // namespace geospanner::test
