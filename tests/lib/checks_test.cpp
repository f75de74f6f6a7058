// Sorting, Kruskal, girth and planarity against their twins, and each check against a graph that
// breaks it.
#include "geospanner/checks.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "geospanner/kruskal.hpp"
#include "geospanner/verify_graph.hpp"
#include "planarity.hpp"
#include "sort_edges.hpp"
#include "support/graphs.hpp"
#include "support/oracles.hpp"

namespace geospanner::test {
namespace {

using enum CheckStatus;

/// The checks of a graph that claims to be its own greedy spanner.
Assessment assess(const Graph& graph, const BoundsOptions& options) {
  return check_bounds(graph.vertices, graph.edges,
                      minimum_spanning_forest(graph.vertices, graph.edges), options);
}

void expect_sorts(EdgeList edges) {
  EdgeList expected = edges;
  std::sort(expected.begin(), expected.end());
  detail::sort_edges(edges);
  EXPECT_TRUE(edges == expected);
}

TEST(SortEdges, AgreesWithTheStandardSort) {
  for (unsigned seed = 0; seed < 60; ++seed) expect_sorts(assorted_graph(400, seed).edges);
  for (const std::size_t vertices : {1, 2, 2'000'000'000}) {
    EdgeList edges = random_graph(vertices, 2000, Lengths::few, 1).edges;
    const double extremes[] = {-0.0, 5e-324, 1e-323, 1.7e308};
    for (std::size_t i = 0; i < 400; ++i) edges[i].length = extremes[i % 4];
    expect_sorts(edges);
  }
}

TEST(SlowSortEdges, AgreesWithTheStandardSortAcrossThreads) {
  for (const Lengths lengths : {Lengths::unit, Lengths::uniform, Lengths::few}) {
    expect_sorts(random_graph(50'000, 600'000, lengths, 1).edges);
  }
}

TEST(Edges, WorkWithTheRangeAlgorithms) {
  EdgeList edges = {{0, 2, 1}, {0, 1, 2}, {0, 1, 1}};
  std::ranges::sort(edges, std::ranges::greater());
  EXPECT_EQ(edges, (EdgeList{{0, 1, 2}, {0, 2, 1}, {0, 1, 1}}));
  EXPECT_TRUE(edges[1] <= edges[1] && edges[1] >= edges[2] && edges[0] > edges[1]);
  EXPECT_FALSE(edges[0] <= edges[1] || edges[2] >= edges[1]);
}

TEST(Kruskal, AgreesWithBoostAndBreaksTiesByTheOrder) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const Graph graph = assorted_graph(40, seed);
    const EdgeList forest = minimum_spanning_forest(graph.vertices, graph.edges);
    std::vector<double> lengths;
    for (const Edge& edge : forest) lengths.push_back(edge.length);
    EXPECT_EQ(lengths, boost_forest_lengths(graph)) << seed;
    EXPECT_EQ(forest, plain_greedy(graph, infinity).edges) << seed;
  }
}

TEST(Planarity, AgreesWithBoost) {
  int planar = 0;
  for (unsigned seed = 0; seed < 900; ++seed) {
    Graph graph = planar_graph(3 + seed % 6, 0.45 + 0.05 * (seed % 11), Lengths::unit, seed);
    if (seed % 4 == 0) graph.edges.clear();
    const std::size_t extra = graph.edges.empty() ? graph.vertices * 3 / 2 : seed % 4;
    for (const Edge& edge : random_graph(graph.vertices, extra, Lengths::unit, seed).edges) {
      graph.edges.push_back(edge);
    }
    const bool expected = boost_is_planar(graph);
    ASSERT_EQ(detail::is_planar({graph.vertices, graph.edges}), expected) << seed;
    planar += expected ? 1 : 0;
  }
  EXPECT_GT(planar, 200);
  EXPECT_LT(planar, 700);
}

TEST(Planarity, KnowsKuratowskisGraphsAndIgnoresRepeats) {
  for (const Graph& graph : {complete_graph(5), complete_bipartite_graph(3, 3)}) {
    EXPECT_FALSE(detail::is_planar({graph.vertices, graph.edges}));
    const Graph smaller = without(graph, 0);
    EdgeList doubled = smaller.edges;
    doubled.insert(doubled.end(), smaller.edges.begin(), smaller.edges.end());
    EXPECT_TRUE(detail::is_planar({graph.vertices, doubled}));
  }
}

TEST(Girth, FailsExactlyWhenThereIsAShortCycleAndShowsOne) {
  for (unsigned seed = 0; seed < 150; ++seed) {
    Graph graph = random_graph(40, 30 + seed % 40, Lengths::uniform, seed);
    graph.edges = seed % 5 == 0 ? graph.edges : plain_greedy(unweighted(graph), seed % 9 + 1).edges;
    if (seed % 7 == 0) graph = hubs_and_paths(20, 1 + seed % 4);
    const double girth = plain_girth(graph);
    for (const double r : {1.0, 2.0, 2.9, 3.0, 4.0, 5.0, 6.0, 7.5, 8.0, 9.0, 12.0, infinity}) {
      const Check check = assess(graph, {.stretch = r}).check("girth");
      ASSERT_EQ(check.status, girth != infinity && girth <= r + 1 ? fail : pass)
          << seed << ' ' << r;
      if (check.status == pass) continue;
      std::vector<Vertex> cycle = check.evidence;
      EXPECT_GE(cycle.size(), girth);
      EXPECT_LE(cycle.size(), r + 1);
      EXPECT_EQ(std::set(cycle.begin(), cycle.end()).size(), cycle.size());
      cycle.push_back(cycle.front());
      EXPECT_LT(path_length(graph, cycle), infinity);
    }
  }
}

TEST(SlowChecks, CopeWithDeepTreesAndHubs) {
  for (const Graph& graph : {cycle_graph(1'000'000), complete_bipartite_graph(2, 500'000)}) {
    const double girth = graph.edges.size() == graph.vertices ? 1e6 : 4;
    EXPECT_TRUE(assess(graph, {.stretch = girth - 2}).passed());
    EXPECT_EQ(assess(graph, {.stretch = girth - 2}).check("planar_size").status, pass);
    EXPECT_EQ(assess(graph, {.stretch = girth - 1}).check("girth").value, girth);
  }
}

TEST(Checks, MeasureTheNetwork) {
  const Assessment result = assess({4, {{0, 1, 1}, {2, 0, 2}, {0, 3, 3}, {1, 2, 3}}}, {});
  EXPECT_EQ(result.edges, 4);
  EXPECT_EQ(result.weight, 9);
  EXPECT_EQ(result.mst_weight, 6);
  EXPECT_EQ(result.lightness, 1.5);
  EXPECT_EQ(result.max_degree, 3);
  EXPECT_EQ(result.check("girth").status, not_applicable);
  EXPECT_THROW(result.check("beauty"), std::out_of_range);
}

TEST(Checks, EachBoundFailsOnAGraphThatBreaksItUnlessAnotherToolMadeIt) {
  Graph heavy_cycle = cycle_graph(6);
  heavy_cycle.edges[0].length = 100;
  const struct {
    const char* name;
    Graph graph;
    double value, bound;
  } cases[] = {
      {"planar_size", complete_graph(4), 6, 3},
      {"planar_weight", heavy_cycle, 105, 7.5},
      {"general_size", complete_graph(16), 120, 64},
      {"general_weight", heavy_cycle, 105, 12.5},
      {"girth", cycle_graph(6), 6, 6},
  };
  for (const auto& c : cases) {
    const Assessment result = assess(c.graph, {.stretch = 5});
    EXPECT_FALSE(result.passed());
    EXPECT_EQ(result.check(c.name).status, fail) << c.name;
    EXPECT_EQ(result.check(c.name).value, c.value) << c.name;
    EXPECT_EQ(result.check(c.name).bound, c.bound) << c.name;
    const Assessment other = assess(c.graph, {.stretch = 5, .origin = Origin::other});
    EXPECT_EQ(other.check(c.name).status, not_applicable) << c.name;
    EXPECT_TRUE(other.passed());
  }
}

TEST(Checks, StrictBoundsFailWhenMet) {
  const Graph triangle{3, {{0, 1, 1}, {1, 2, 1}, {0, 2, 2}}};
  EXPECT_EQ(assess(triangle, {.stretch = 3}).check("planar_weight").status, fail);
  EXPECT_EQ(assess(cycle_graph(9), {.stretch = infinity}).check("general_size").status, fail);
}

TEST(Checks, ContainmentNamesTheMissingEdgeAndForgivesOnlyOthersTies) {
  const EdgeList mst = {{0, 1, 1}, {0, 2, 1}};
  const auto containment = [&](const EdgeList& network, Origin origin) {
    return check_bounds(3, network, mst, {.origin = origin}).check("mst_containment");
  };
  const EdgeList tied = {{1, 0, 1}, {1, 2, 1}};
  EXPECT_EQ(containment(tied, Origin::other).status, pass);
  EXPECT_EQ(containment(tied, Origin::greedy).status, fail);
  const Check longer = containment({{1, 0, 1}, {1, 2, 1.001}}, Origin::other);
  EXPECT_EQ(longer.status, fail);
  EXPECT_EQ(longer.evidence, (std::vector<Vertex>{0, 2}));
}

TEST(Checks, ForestsPassForEveryStretch) {
  const Graph path = without(cycle_graph(30), 0);
  const Graph weightless{3, {{0, 1, 0}, {0, 2, 0}}};
  for (const Graph& graph : {Graph{0, {}}, Graph{1, {}}, Graph{2, {{0, 1, 3}}}, path, weightless}) {
    for (const double r : {3.0, 100.0, 1e300, infinity}) {
      const Assessment result = assess(graph, {.stretch = r, .planarity = Planarity::unknown});
      for (const Check& check : result.checks) EXPECT_EQ(check.status, pass) << check.name << r;
      EXPECT_EQ(result.lightness, 1);
    }
  }
}

TEST(Checks, ABoundThatDoesNotApplyNeverPasses) {
  const auto status = [](const Graph& graph, const BoundsOptions& options, const char* name) {
    return assess(graph, options).check(name).status;
  };
  const Graph ring = cycle_graph(9);
  for (const char* name : {"planar_size", "planar_weight"}) {
    EXPECT_EQ(status(complete_bipartite_graph(3, 3), {.stretch = 2}, name), not_applicable);
    EXPECT_EQ(status(ring, {.stretch = 2, .planarity = Planarity::unknown}, name), not_applicable);
    EXPECT_EQ(status(ring, {.stretch = 2, .planarity = Planarity::known}, name), pass);
  }
  EXPECT_EQ(status(ring, {.stretch = 1}, "planar_weight"), not_applicable);
  EXPECT_EQ(status(ring, {.stretch = 2.9}, "general_size"), not_applicable);
  EXPECT_EQ(status(ring, {.stretch = 2.9}, "general_weight"), not_applicable);
  EXPECT_EQ(status(ring, {.stretch = 2, .girth = false}, "girth"), not_applicable);
}

TEST(Checks, CopiesOfAPointStayOutOfTheCounts) {
  Graph graph = cycle_graph(4);
  while (graph.vertices < 10) graph.edges.push_back({0, static_cast<Vertex>(graph.vertices++), 0});
  const Check size = assess(graph, {.stretch = 2, .merge_coincident = true}).check("planar_size");
  EXPECT_EQ(size.status, pass);
  EXPECT_EQ(size.value, 4);
  EXPECT_EQ(size.bound, 4);
}

TEST(Checks, StretchHasTheRulesToleranceAndNeedsConnection) {
  const auto measured = [](double value) { return Stretch{value, Edge{3, 5, 1}, {3, 4, 5}}; };
  EXPECT_EQ(check_stretch(measured(2 + 1e-10), 2).status, pass);
  EXPECT_EQ(check_stretch(measured(2 + 1e-9), 2).status, fail);
  EXPECT_EQ(check_stretch(measured(3), 2).evidence, (std::vector<Vertex>{3, 5}));
  EXPECT_EQ(check_stretch(measured(3), {}).status, not_applicable);
  EXPECT_EQ(check_stretch(measured(infinity), infinity).status, pass);
  const Stretch parted{infinity, Edge{3, 5, 1}};
  EXPECT_EQ(check_stretch(parted, {}).status, fail);
  EXPECT_EQ(check_stretch(parted, infinity).status, fail);
}

TEST(Checks, RefuseBadArguments) {
  for (const Edge& edge : {Edge{0, 2, 1}, Edge{0, 1, -1}, Edge{0, 1, NAN}, Edge{0, 1, infinity}}) {
    EXPECT_THROW(check_bounds(2, {&edge, 1}, {}), std::invalid_argument);
    EXPECT_THROW(minimum_spanning_forest(2, {&edge, 1}), std::invalid_argument);
  }
  EXPECT_THROW(check_bounds(0, {}, {}, {.stretch = 0.5}), std::invalid_argument);
  EXPECT_THROW(check_stretch({}, NAN), std::invalid_argument);
}

TEST(VerifyGraph, OwnLengthsTellWhichOfParallelEdgesWasKept) {
  const Graph graph{3, {{0, 1, 1}, {1, 0, 100}, {1, 2, 5}, {0, 2, 7}}};
  for (const bool exhaustive : {false, true}) {
    const auto stretch = [&](const EdgeList& spanner, bool own_lengths) {
      return verify(graph, spanner, {.exhaustive = exhaustive, .own_lengths = own_lengths})
          .stretch.value()
          .value;
    };
    EXPECT_EQ(stretch({{0, 1, 100}, {1, 2, 5}}, true), 100);
    EXPECT_EQ(stretch({{0, 1, 100}, {1, 2, 5}, {0, 2, 7}}, true), 12);
    EXPECT_EQ(stretch({{0, 1, 100}, {1, 2, 5}}, false), 1);
    EXPECT_EQ(stretch({{0, 1, 100}, {1, 0, 1}, {1, 2, 5}}, true), 1);
    EXPECT_EQ(stretch({{0, 1, 99}, {1, 2, 100}}, true), 1);
  }
}

}  // namespace
}  // namespace geospanner::test
