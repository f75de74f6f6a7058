// The exact greedy spanner of a point set (Althöfer, Das, Dobkin, Joseph and Soares, 1993).
#pragma once

#include <initializer_list>
#include <limits>
#include <span>
#include <variant>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

/// Takes all pairs of points by increasing (length, u, v), and keeps a pair unless those kept so
/// far hold a path within path_budget(stretch, length). Returns the kept edges in that order.
///
/// `stretch` is at least 1; infinity gives the minimum spanning tree. Each coincident point gets a
/// zero-length edge to its first copy. Memory is linear in the points and the result; a result of
/// more than max_result_edges throws std::length_error.
EdgeList greedy_spanner(const PointSet& points, double stretch, const Execution& execution = {});

/// The same rule over the edges of `base_graph` alone. They may come in any order and direction;
/// their lengths are recomputed from the points.
EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph, double stretch,
                        const Execution& execution = {});

struct GreedyOptions {
  double stretch = 2;
  /// Only pairs at most this far apart are taken, which gives the unlimited result's edges up to
  /// this length. Not negative.
  double max_length = std::numeric_limits<double>::infinity();
  /// Edges that are in place before the first pair is taken, in any order and direction. Each is as
  /// long as its ends are apart, unless its own length is more, as that of a winding road is.
  EdgeList keep = {};
  Execution execution = {};
};

/// The edges that the rule adds, in order. Those of `keep` are not among them.
EdgeList greedy_spanner(const PointSet& points, const GreedyOptions& options);
EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph,
                        const GreedyOptions& options);

/// What a bare `{}` stands for in place of GreedyOptions. It would otherwise be a stretch of 0.
using DefaultOptions = std::initializer_list<std::monostate>;

inline EdgeList greedy_spanner(const PointSet& points, DefaultOptions /*none*/) {
  return greedy_spanner(points, GreedyOptions());
}

inline EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph,
                               DefaultOptions /*none*/) {
  return prune_greedily(points, base_graph, GreedyOptions());
}

}  // namespace geospanner
