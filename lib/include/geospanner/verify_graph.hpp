// The exact stretch of any subgraph, and the checks of its guarantees.
//
// A spanner's edges may come in any order and direction, with repeats and loops. Each takes the
// length of the graph's shortest edge between its ends; where there is none, ForeignEdge is thrown.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

#include "geospanner/checks.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/graph.hpp"

namespace geospanner {

class ForeignEdge : public std::invalid_argument {
 public:
  explicit ForeignEdge(const Edge& foreign);
  Edge edge;
};

/// The largest ratio of distance in the spanner to distance in the graph, over the pairs that the
/// graph connects, to a relative 1e-13.
Stretch measure_stretch(const Graph& graph, std::span<const Edge> spanner,
                        const Execution& execution = {});

/// The same by one plain Dijkstra search from each vertex.
Stretch measure_stretch_exhaustively(const Graph& graph, std::span<const Edge> spanner,
                                     const Execution& execution = {});

/// The most edges by which a distance in a spanner exceeds that in an unweighted graph.
struct Surplus {
  /// Infinite when the spanner parts a pair that the graph connects.
  double value = 0;
  /// Where it is reached, with the distance in the graph; nothing when the value is 0.
  std::optional<Edge> worst_pair = {};
};

/// Exact, over all pairs: O(nm) time at worst, and up to 64 times less when the diameter is small.
/// Throws std::invalid_argument for a weighted graph.
Surplus measure_surplus(const Graph& graph, std::span<const Edge> spanner,
                        const Execution& execution = {});

/// The `stretch` check of an additive spanner: its value and bound are numbers of edges.
Check check_surplus(const Surplus& measured, unsigned promised);

struct VerifyGraphOptions {
  /// The promised factor, or else the promised surplus. With neither, the stretch is only measured.
  std::optional<double> stretch = {};
  std::optional<unsigned> surplus = {};
  /// Origin::greedy holds the spanner to every bound of checks.hpp.
  Origin origin = Origin::other;
  /// False leaves out what costs more than linear time: `stretch` and `girth` are not_applicable.
  bool measure = true;
  bool exhaustive = false;
  Execution execution = {};
  /// The spanner's lengths tell which of parallel edges it kept. One that is the length of none of
  /// them still stands for the shortest.
  bool own_lengths = false;
};

/// Measures a spanner and runs all seven checks.
Assessment verify(const Graph& graph, std::span<const Edge> spanner,
                  const VerifyGraphOptions& options = {});

}  // namespace geospanner
