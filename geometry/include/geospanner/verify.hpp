// The exact stretch of any network on a point set, and the checks of its guarantees.
//
// Edges may come in any order and direction, with repeats and loops. Their lengths are recomputed
// from the points. An end that is not a point throws std::invalid_argument.
#pragma once

#include <limits>
#include <optional>
#include <span>

#include "geospanner/checks.hpp"
#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

/// The largest ratio of shortest path to direct distance over all pairs of points, to a relative
/// 1e-10, in linear memory and without sampling. Coincident points that only a detour joins have
/// infinite stretch. Of pairs that tie exactly the earliest is named; of pairs that differ by less
/// than 1e-10, any may be, depending on the threads.
Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const Execution& execution = {});

/// The same by one Dijkstra search from each point: quadratic time, and no certificates to trust.
Stretch measure_stretch_exhaustively(const PointSet& points, std::span<const Edge> network,
                                     const Execution& execution = {});

/// The same as measure_stretch, over the pairs that are at most `max_length` apart.
Stretch measure_stretch_up_to(const PointSet& points, std::span<const Edge> network,
                              double max_length, const Execution& execution = {});

struct StretchOptions {
  /// Only pairs at most this far apart are measured.
  double max_length = std::numeric_limits<double>::infinity();
  /// Further edges of the network, as in GreedyOptions.
  EdgeList keep = {};
  /// As measure_stretch_exhaustively.
  bool exhaustive = false;
  Execution execution = {};
};

namespace detail {
Stretch stretch_with(const PointSet& points, std::span<const Edge> network,
                     const StretchOptions& options);
}

/// All three in one. It is a template only so that `{}` and `{4}` still mean an Execution.
template <class = void>
Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const StretchOptions& options) {
  return detail::stretch_with(points, network, options);
}

struct VerifyOptions {
  /// The promised stretch over straight lines. Without it, the stretch is only measured.
  std::optional<double> stretch = {};
  /// Origin::greedy holds the network to every bound of the greedy spanner of the complete graph.
  Origin origin = Origin::other;
  bool exhaustive = false;
  Execution execution = {};
  /// Only pairs at most this far apart are measured, and the checks refer to their spanning forest.
  double max_length = std::numeric_limits<double>::infinity();
  /// Further edges of the network, as in GreedyOptions: these may be longer than their ends are
  /// apart. With them, every check but `stretch` is not_applicable.
  EdgeList keep = {};
};

/// Measures a network and runs all seven checks. Repeated edges count once, and loops not at all.
Assessment verify(const PointSet& points, std::span<const Edge> network,
                  const VerifyOptions& options = {});

}  // namespace geospanner
