// The way from a public function into the algorithms, and back.
#pragma once

#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"
#include "parallel.hpp"
#include "sort_edges.hpp"
#include "space/kd_tree.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// Indexes the points, and has connect(tree) find edges between the distinct ones, if there are at
/// least `fewest`. Returns those and the edges of the copies, in order.
template <class Space, class Connect>
EdgeList connect_sites(const Space& space, const PointSet& points, const Execution& execution,
                       const Connect& connect, Site fewest = 2) {
  if (points.size() == 0) return {};
  return with_threads(execution, [&] {
    EdgeList edges;
    {
      const KdTree tree(space, points);
      if (tree.size() >= fewest) edges = connect(tree);
      edges.insert(edges.end(), tree.copies().begin(), tree.copies().end());
    }
    sort_edges(edges);
    return edges;
  });
}

/// The same in the space that fits the points.
template <class Connect>
EdgeList connect_sites(const PointSet& points, const Execution& execution, const Connect& connect,
                       Site fewest = 2) {
  return with_space(points, [&](const auto& space) {
    return connect_sites(space, points, execution, connect, fewest);
  });
}

}  // namespace geospanner::detail
