// A small spanner on sites, with Boost's distances.
#pragma once

#include <gtest/gtest.h>

#include <vector>

#include "geospanner/greedy_spanner.hpp"
#include "proof/search/network.hpp"
#include "proof/search/wave.hpp"
#include "support/cases.hpp"

namespace geospanner::detail {

using Plane = Euclidean<2>;

class Paths : public testing::Test {
 protected:
  Paths() {
    const std::vector<Site> sites = tree.sites_by_vertex();
    Graph graph{points.size(), greedy_spanner(points, 1.4)};
    for (Edge& edge : graph.edges) {
      edge = {sites[edge.u], sites[edge.v], edge.length};
      network.add({edge.u, edge.v, edge.length});
    }
    truth = test::all_distances(graph);
  }

  Distances spread_from(Site source, double radius) {
    Distances distances(tree.size());
    Wave(tree, network)
        .spread(
            distances, source, radius, {0, 0, infinity}, [](Site) { return 0.0; },
            [] { return false; });
    return distances;
  }

  const PointSet points = test::cloud("uniform", 200);
  const KdTree<Plane> tree{{}, points};
  Network network{tree.size(), [](Site) { return 1U; }};
  test::Distances truth;
};

}  // namespace geospanner::detail
