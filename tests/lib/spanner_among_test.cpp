#include "geospanner/spanner_among.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <random>
#include <stdexcept>

#include "routing/graph_metric.hpp"
#include "routing/routed_greedy.hpp"
#include "support/graphs.hpp"
#include "support/oracles.hpp"

namespace geospanner::test {
namespace {

std::vector<Vertex> some_vertices(const Graph& graph, std::size_t count, std::uint64_t seed) {
  std::mt19937_64 engine(seed);
  std::vector<Vertex> chosen(graph.vertices == 0 ? 0 : count);
  for (Vertex& v : chosen) v = static_cast<Vertex>(engine() % graph.vertices);
  return chosen;
}

/// All pairs of chosen vertices that the graph connects, by Boost's distances.
Graph closure_of(const Graph& graph, const std::vector<Vertex>& chosen) {
  const Distances distances = all_distances(graph);
  const auto first_copy = [&](Vertex u) {
    return std::ranges::find_if(chosen, [&](Vertex w) { return distances[w][chosen[u]] == 0; });
  };
  Graph closure{chosen.size()};
  for (Vertex u = 0; u < chosen.size(); ++u) {
    for (Vertex v = u + 1; v < chosen.size(); ++v) {
      const auto [lower, higher] = std::minmax({first_copy(u), first_copy(v)});
      const double length = distances[*lower][*higher];
      if (length < infinity) closure.edges.push_back({u, v, length});
    }
  }
  return closure;
}

TEST(SpannerAmong, IsThePlainRuleOnAllDistances) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const Graph graph = seed % 2 == 0 ? assorted_graph(60, seed)
                                      : planar_graph(8, 0.7, static_cast<Lengths>(seed % 5), seed);
    const std::vector<Vertex> chosen = some_vertices(graph, 20, seed);
    const Graph closure = closure_of(graph, chosen);
    for (const double t : {1.0, 1.2, 2.0, 5.0, infinity}) {
      const Graph network{chosen.size(), greedy_spanner_among(graph, chosen, t)};
      ASSERT_EQ(network.edges, plain_greedy(closure, t).edges) << seed << ", t = " << t;

      const Distances distances = all_distances(network);
      double worst = 1;
      for (const auto& [u, v, length] : closure.edges) {
        if (length > 0) worst = std::max(worst, distances[u][v] / length);
      }
      ASSERT_NEAR(measure_stretch_among(graph, chosen, network.edges).value / worst, 1, 1e-10);
    }
  }
}

TEST(SpannerAmong, EndsARoundEarlyWhenMemoryIsShort) {
  // All pairs of a star's tips fall into one round, and with unit lengths they tie.
  for (const double spread : {0.0, 0.001}) {
    Graph star{41};
    std::vector<Vertex> tips;
    for (Vertex tip = 0; tip < 40; ++tip) {
      star.edges.push_back({tip, 40, 1 + spread * (tip * 7 % 40)});
      tips.push_back(tip);
    }
    const detail::routing::GraphMetric metric(detail::routing::SeatedGraph(star, tips));
    const Execution execution;
    detail::ProgressMeter meter(execution, "greedy");
    for (const double t : {1.5, 3.0}) {
      EXPECT_EQ(greedy_edges(metric, {.stretch = t, .spare_room = 0}, meter),
                plain_greedy(closure_of(star, tips), t).edges);
    }
  }
}

TEST(SpannerAmong, PromisesNothingBetweenComponentsAndChecksItsArguments) {
  const Graph graph{5, {{0, 1, 1}, {1, 2, 2}, {3, 4, 1}}};
  const std::vector<Vertex> chosen{2, 4, 0};
  EXPECT_EQ(greedy_spanner_among(graph, chosen, 2), (EdgeList{{0, 2, 3}}));
  EXPECT_EQ(measure_stretch_among(graph, chosen, EdgeList{{2, 0}}).value, 1);
  EXPECT_EQ(measure_stretch_among(graph, chosen, {}).worst_pair, (Edge{0, 2, 3}));
  EXPECT_THROW(measure_stretch_among(graph, chosen, EdgeList{{0, 1}}), std::invalid_argument);
  EXPECT_THROW(greedy_spanner_among(graph, std::vector<Vertex>{5}, 2), std::invalid_argument);
  EXPECT_THROW(greedy_spanner_among(graph, chosen, 0.9), std::invalid_argument);
}

}  // namespace
}  // namespace geospanner::test
