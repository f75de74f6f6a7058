// The graphs that a greedy spanner can be taken from.
//
// Each function returns its edges once, with u < v, by increasing (length, u, v). A coincident
// point gets one zero-length edge to its first copy and no other. A dimension, metric or number of
// cones that a function does not support throws std::invalid_argument.
#pragma once

#include <cstddef>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

/// Every pair of distinct points. Throws std::length_error beyond max_result_edges.
EdgeList complete_graph(const PointSet& points, const Execution& execution = {});

/// A Delaunay triangulation with exact predicates, of Euclidean points in one to three dimensions
/// or of points on the sphere. Flat and collinear input is triangulated in its own dimension.
EdgeList delaunay_graph(const PointSet& points, const Execution& execution = {});

inline constexpr std::size_t max_cones = 100'000;

/// The Theta graph of Euclidean points in the plane. Cone i of a point spans the angles
/// [i, i + 1) * 2 pi / cones from the positive x axis, and the point is joined to the point in it
/// with the nearest projection on the cone's bisector. Ties go to the lower vertex. Needs at least
/// three cones.
EdgeList theta_graph(const PointSet& points, std::size_t cones, const Execution& execution = {});

inline constexpr std::size_t max_yao_dimension = 5;

/// The Yao graph, under any norm: each point is joined to the nearest point in each of its cones.
/// In the plane the cones are those of theta_graph. In d other dimensions they are the 2 d m^(d-1)
/// squares of a grid on the faces of a cube, for the least m that gives at least `cones`.
EdgeList yao_graph(const PointSet& points, std::size_t cones, const Execution& execution = {});

/// Each point is joined to the `neighbours` distinct points that are nearest to it, under any
/// metric. Ties go to the lower vertex. The edges of the minimum spanning tree are added, so the
/// graph is connected. Needs at least one neighbour.
EdgeList knn_graph(const PointSet& points, std::size_t neighbours, const Execution& execution = {});

/// The pairs with no third point in the closed ball that has them as a diameter (Gabriel and Sokal,
/// 1969). The predicate is exact. It takes the points that delaunay_graph takes; on the sphere the
/// ball is a cap.
EdgeList gabriel_graph(const PointSet& points, const Execution& execution = {});

/// The pairs with no third point that is strictly nearer to both ends than they are to each other
/// (Toussaint, 1980), likewise. It is part of the Gabriel graph.
EdgeList relative_neighbourhood_graph(const PointSet& points, const Execution& execution = {});

}  // namespace geospanner
