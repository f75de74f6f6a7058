// Spanners, trees and checks under the metric of shortest allowed routes.
//
// Each function does what its namesake for a PointSet does, with RoutedPoints::distance as the
// length. Pairs with no route get no edge, are promised nothing and are not measured. An edge
// between such a pair, given to be measured or kept, throws NoRoute.
#pragma once

#include <span>

#include "geospanner/greedy_spanner.hpp"
#include "geospanner/measure_edges.hpp"
#include "geospanner/routed_points.hpp"
#include "geospanner/spanner.hpp"
#include "geospanner/verify.hpp"

namespace geospanner {

EdgeList greedy_spanner(const RoutedPoints& points, double stretch,
                        const Execution& execution = {});

EdgeList greedy_spanner(const RoutedPoints& points, const GreedyOptions& options);

inline EdgeList greedy_spanner(const RoutedPoints& points, DefaultOptions /*none*/) {
  return greedy_spanner(points, GreedyOptions());
}

/// One tree for each of RoutedPoints::components.
EdgeList minimum_spanning_tree(const RoutedPoints& points, const Execution& execution = {});

DroppedEdges measure_edges(const RoutedPoints& points, EdgeList& edges,
                           const Execution& execution = {});

Stretch measure_stretch(const RoutedPoints& points, std::span<const Edge> network,
                        const Execution& execution = {});

Stretch measure_stretch_exhaustively(const RoutedPoints& points, std::span<const Edge> network,
                                     const Execution& execution = {});

namespace detail {
Stretch stretch_with(const RoutedPoints& points, std::span<const Edge> network,
                     const StretchOptions& options);
}

template <class = void>
Stretch measure_stretch(const RoutedPoints& points, std::span<const Edge> network,
                        const StretchOptions& options) {
  return detail::stretch_with(points, network, options);
}

Assessment verify(const RoutedPoints& points, std::span<const Edge> network,
                  const VerifyOptions& options = {});

/// Takes SpannerOptions::keep and max_length. Throws std::invalid_argument unless the base is
/// complete and pruned.
Spanner build_spanner(const RoutedPoints& points, const SpannerOptions& options = {});

}  // namespace geospanner
