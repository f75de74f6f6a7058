// Lines joined into a graph, with points linked to it.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "geospanner/checks.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/graph.hpp"
#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

struct LineNetwork {
  /// The source of an edge that closes a gap of at most `snap`, and so is part of no line.
  static constexpr std::size_t gap = std::numeric_limits<std::size_t>::max();

  /// The points. Then the lines' ends, their junctions and the position nearest to each point, in
  /// the order in which the lines pass them.
  PointSet vertices;
  /// The pieces of the lines from one vertex to the next, line by line, and then the gaps. Each is
  /// as long as its course, and has u <= v: there may be loops and parallel edges. None ends at a
  /// point.
  Graph graph;
  /// graph.edges[i] follows courses[i], from u to v, and is part of line number sources[i].
  std::vector<Line> courses;
  std::vector<std::size_t> sources;
  /// links[i] leads straight from point i, which is its u, to the nearest position on the lines.
  EdgeList links;
};

/// Lines join where they share a position, and where an end lies within `snap` of another line, in
/// the unit of lengths. Lines that only cross do not join. A segment that several lines have,
/// either way round, is part of the first alone. A line with fewer than two distinct
/// positions is left out. Of positions equally near to a point, the earliest is taken.
///
/// `points` may be empty, and gives the metric: Euclidean in the plane, or the sphere. Throws
/// std::invalid_argument for other points, a position beyond their limits, a `snap` that is
/// negative or not finite, one that joins ends to lines more than 500,000 times and 8 for each end,
/// and if no line is left.
LineNetwork join_lines(const PointSet& points, std::span<const Line> lines, double snap = 0,
                       const Execution& execution = {});

/// Where join_lines leaves lines apart that may have been meant to join.
struct LineDoubts {
  /// The loose ends that miss another line by less than a hundredth of the lines' median length.
  std::size_t near_misses = 0;
  /// The widest of those gaps, and the end that has it.
  double widest_gap = 0;
  Position widest_gap_at = {};
  /// The pairs of segments that cross, and one such place. In a dense tangle, not all are counted.
  std::size_t crossings = 0;
  Position first_crossing = {};
};

/// With the arguments of join_lines. Only the metric of the points counts.
LineDoubts find_doubts(const PointSet& points, std::span<const Line> lines, double snap = 0,
                       const Execution& execution = {});

/// The largest ratio of the way by links and lines to the straight line, over all pairs of points
/// that do not coincide, to a relative 1e-10. Its path lists vertices of the network.
Stretch measure_detour(const LineNetwork& network, const Execution& execution = {});

/// The same by one Dijkstra search from each point.
Stretch measure_detour_exhaustively(const LineNetwork& network, const Execution& execution = {});

}  // namespace geospanner
