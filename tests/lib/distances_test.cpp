// Measured stretch, measured surplus and the oracle's routes against Boost's distances.
#include <gtest/gtest.h>

#include <algorithm>

#include "geospanner/baswana_sen.hpp"
#include "geospanner/components.hpp"
#include "geospanner/distance_field.hpp"
#include "geospanner/distance_oracle.hpp"
#include "geospanner/greedy_graph_spanner.hpp"
#include "geospanner/verify_graph.hpp"
#include "support/graphs.hpp"
#include "support/oracles.hpp"

namespace geospanner::test {
namespace {

/// A spanner, a tree, or either with an edge taken out.
Graph some_subgraph(const Graph& graph, unsigned seed) {
  const double stretches[] = {1, 2, 4, infinity};
  const Graph spanner{graph.vertices, greedy_spanner(graph, stretches[seed % 4]).edges};
  const std::size_t size = spanner.edges.size();
  return seed % 3 == 0 && size > 0 ? without(spanner, seed % size) : spanner;
}

template <class Error>
double worst_over_pairs(const Distances& before, const Distances& after, double least,
                        Error error) {
  double worst = least;
  for (std::size_t u = 0; u < before.size(); ++u) {
    for (std::size_t v = 0; v < u; ++v) {
      if (after[u][v] != before[u][v]) worst = std::max(worst, error(after[u][v], before[u][v]));
    }
  }
  return worst;
}

TEST(GraphStretch, IsTheWorstRatioOverAllPairs) {
  for (unsigned seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = assorted_graph(40, seed);
    const Graph spanner = some_subgraph(graph, seed);
    const Distances after = all_distances(spanner);
    const double expected = worst_over_pairs(all_distances(graph), after, 1, std::divides());
    for (const Stretch& measured : {measure_stretch(graph, spanner.edges),
                                    measure_stretch_exhaustively(graph, spanner.edges)}) {
      EXPECT_NEAR(1 / measured.value, 1 / expected, 1e-12);
      if (expected < 1 + 1e-12) continue;
      const Edge pair = measured.worst_pair.value();
      ASSERT_EQ(measured.path.empty(), after[pair.u][pair.v] == infinity);
      if (measured.path.empty()) continue;
      EXPECT_EQ(make_edge(measured.path.front(), measured.path.back(), pair.length), pair);
      EXPECT_DOUBLE_EQ(path_length(spanner, measured.path) / pair.length, measured.value);
    }
  }
}

TEST(SlowGraphStretch, AgreesWithTheExhaustiveSearchOnAnyThreads) {
  for (const Lengths lengths : {Lengths::unit, Lengths::uniform, Lengths::narrow, Lengths::few}) {
    const Graph graph = random_graph(lengths == Lengths::narrow ? 500 : 900, 50'000, lengths, 5);
    for (const Subgraph& spanner : {greedy_spanner(graph, 4), baswana_sen_spanner(graph, 7)}) {
      const Stretch measured = measure_stretch(graph, spanner.edges, {.threads = 2});
      EXPECT_NEAR(measured.value, measure_stretch_exhaustively(graph, spanner.edges).value, 1e-11);
      EXPECT_EQ(measured.path, measure_stretch(graph, spanner.edges, {.threads = 1}).path);
    }
  }
}

TEST(Surplus, IsTheWorstDifferenceOverAllPairs) {
  for (unsigned seed = 0; seed < 48; ++seed) {
    const Graph graph = seed % 5 == 0 ? planar_graph(11, 0.9, Lengths::unit, seed)
                                      : unweighted(assorted_graph(90, seed));
    const Graph spanner = some_subgraph(graph, seed);
    const Distances before = all_distances(graph);
    const Distances after = all_distances(spanner);
    const Surplus measured = measure_surplus(graph, spanner.edges);
    ASSERT_EQ(measured.value, worst_over_pairs(before, after, 0, std::minus())) << seed;
    if (measured.value == 0) continue;
    const Edge pair = measured.worst_pair.value();
    EXPECT_EQ(before[pair.u][pair.v], pair.length);
    EXPECT_EQ(after[pair.u][pair.v], pair.length + measured.value);
  }
}

TEST(VerifyGraph, FailsAGreedySpannerThatLacksAnyOneEdge) {
  const Graph graph = random_graph(40, 300, Lengths::narrow, 1);
  const Graph spanner{graph.vertices, greedy_spanner(graph, 3).edges};
  for (std::size_t i = 0; i < spanner.edges.size(); ++i) {
    const Assessment result = verify(graph, without(spanner, i).edges, {.stretch = 3});
    EXPECT_EQ(result.check("stretch").status, CheckStatus::fail) << i;
  }
}

TEST(VerifyGraph, TakesLengthsFromTheGraphAndRefusesOtherEdges) {
  const Graph graph{4, {{0, 1, 5}, {1, 0, 2}, {1, 2, 3}, {0, 2, 4}}};
  const EdgeList claimed = {{1, 0, 0}, {0, 1, 9}, {2, 1, 0}, {3, 3, 0}};
  const Assessment result = verify(graph, claimed);
  EXPECT_EQ(result.edges, 2);
  EXPECT_EQ(result.weight, 5);
  EXPECT_EQ(result.stretch.value().value, 1.25);
  EXPECT_THROW(verify(graph, EdgeList{{0, 3, 1}}), ForeignEdge);
  EXPECT_THROW(verify(graph, claimed, {.surplus = 2}), std::invalid_argument);
}

TEST(DistanceOracle, FindsShortestRoutesFromBothEndsAndByAStar) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    const Graph graph = assorted_graph(30, seed);
    const Distances exact = all_distances(graph);
    // A lower bound that is not consistent, so that A* must reopen vertices.
    const auto bound = [&](Vertex a, Vertex b) { return exact[a][b] * (a % 3) * 0.49; };
    std::vector<std::pair<Vertex, Vertex>> pairs;
    for (Vertex u = 0; u < graph.vertices; u += 3) {
      for (Vertex v = 0; v < graph.vertices; ++v) pairs.emplace_back(u, v);
    }
    for (const DistanceOracle& oracle : {DistanceOracle(graph), DistanceOracle(graph, bound)}) {
      const std::vector<Route> routes = oracle.routes(pairs);
      for (std::size_t i = 0; i < pairs.size(); ++i) {
        const Route& route = routes[i];
        ASSERT_DOUBLE_EQ(route.distance, exact[pairs[i].first][pairs[i].second]) << seed;
        ASSERT_EQ(route.path.empty(), route.distance == infinity);
        if (route.path.empty()) continue;
        EXPECT_EQ(std::pair(route.path.front(), route.path.back()), pairs[i]);
        EXPECT_EQ(path_length(graph, route.path), route.distance);
      }
    }
  }
  EXPECT_THROW(DistanceOracle(cycle_graph(3)).distance(0, 3), std::invalid_argument);
}

TEST(DistanceField, IsTheLeastOfBoostsDistances) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const Graph graph = assorted_graph(40, seed);
    const Distances distances = all_distances(graph);
    std::vector<Vertex> sources;
    for (unsigned i = 0; i < seed % 5 && graph.vertices > 0; ++i) {
      sources.push_back(static_cast<Vertex>((seed + 7 * i * i) % graph.vertices));
    }
    const DistanceField field = distance_field(graph, sources);
    for (Vertex v = 0; v < graph.vertices; ++v) {
      std::pair nearest{infinity, no_source};
      for (const Vertex source : sources) {
        if (distances[source][v] < infinity)
          nearest = std::min(nearest, {distances[source][v], source});
      }
      ASSERT_EQ(field.distance[v], nearest.first) << "seed " << seed;
      // Rounding can make a tie of two sums that differed on the way.
      if (is_unweighted(graph) || nearest.second == no_source) {
        ASSERT_EQ(field.source[v], nearest.second) << "seed " << seed;
      } else {
        ASSERT_EQ(distances[field.source[v]][v], nearest.first) << "seed " << seed;
      }
    }
  }
  const Vertex absent[] = {3};
  EXPECT_THROW(distance_field(cycle_graph(3), absent), std::invalid_argument);
}

TEST(ConnectedComponents, AreWhatBoostsDistancesJoin) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const Graph graph = random_graph(30, seed % 40, Lengths::unit, seed);
    const Distances distances = all_distances(graph);
    const Components found = connected_components(graph.vertices, graph.edges);
    std::size_t seen = 0;
    for (Vertex v = 0; v < graph.vertices; ++v) {
      ASSERT_LE(found.of[v], seen);
      seen += found.of[v] == seen ? 1 : 0;
      for (Vertex u = 0; u < v; ++u)
        ASSERT_EQ(found.of[u] == found.of[v], distances[u][v] < infinity);
    }
    EXPECT_EQ(found.count, seen);
  }
}

}  // namespace
}  // namespace geospanner::test
