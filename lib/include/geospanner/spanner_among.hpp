// The greedy spanner of some vertices of a graph, under the graph's distances.
//
// Vertex i of a network here is the graph's vertex chosen[i], and an edge stands for a shortest
// path: its length is summed along that path from the lower end. Vertices at distance 0, or chosen
// twice, are copies, and all have the distances of the first. Pairs that the graph does not connect
// are promised nothing. A chosen vertex that is not in the graph throws std::invalid_argument.
#pragma once

#include <span>

#include "geospanner/checks.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/graph.hpp"

namespace geospanner {

/// Takes all pairs of chosen vertices by increasing (length, u, v), and keeps a pair unless those
/// kept so far hold a path within path_budget(stretch, length). Returns the kept edges in that
/// order. An infinite stretch gives the minimum spanning forest.
EdgeList greedy_spanner_among(const Graph& graph, std::span<const Vertex> chosen, double stretch,
                              const Execution& execution = {});

/// The largest ratio of distance in `network` to distance in the graph, to a relative 1e-10. The
/// lengths of the edges are recomputed; one whose ends the graph does not connect throws
/// std::invalid_argument.
Stretch measure_stretch_among(const Graph& graph, std::span<const Vertex> chosen,
                              std::span<const Edge> network, const Execution& execution = {});

}  // namespace geospanner
