#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <stdexcept>

#include "geospanner/base_graphs.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/verify.hpp"
#include "support/cases.hpp"
#include "support/shrunk.hpp"
#include "with_thresholds.hpp"

namespace geospanner::test {
namespace {

/// The two methods agree, and the pair and the path show what they claim.
void expect_exact_stretch(const PointSet& points, const EdgeList& edges, const char* network) {
  SCOPED_TRACE(network);
  const Stretch fast = measure_stretch(points, edges);
  const Stretch exhaustive = measure_stretch_exhaustively(points, edges);
  ASSERT_TRUE(fast.worst_pair);
  const auto [u, v, length] = *fast.worst_pair;
  EXPECT_EQ(length, points.distance(u, v));
  EXPECT_EQ(measure_stretch(points, edges, {1}).worst_pair, fast.worst_pair);
  const Graph graph{points.size(), edges};
  if (std::isinf(exhaustive.value)) {
    EXPECT_EQ(fast.value, infinity);
    EXPECT_GT(plain_distance(graph, u, v), length == 0 ? 0 : 1e308);
    return;
  }
  EXPECT_NEAR(fast.value / exhaustive.value, 1, 1e-9);
  for (const auto& [name, thresholds] : shrunk_thresholds()) {
    EXPECT_NEAR(detail::measure_stretch(points, edges, {1}, thresholds).value / exhaustive.value, 1,
                1e-9)
        << name;
  }
  ASSERT_GE(fast.path.size(), 2U);
  EXPECT_EQ(make_edge(fast.path.front(), fast.path.back(), length), *fast.worst_pair);
  EXPECT_NEAR(path_length(graph, fast.path) / length / fast.value, 1, 1e-12);
}

void expect_exact_stretch_of_all_kinds(const PointSet& points) {
  const EdgeList spanner = greedy_spanner(points, 1.3);
  const EdgeList tree = minimum_spanning_tree(points);
  expect_exact_stretch(points, spanner, "greedy");
  expect_exact_stretch(points, greedy_spanner(points, 3), "sparse greedy");
  expect_exact_stretch(points, tree, "tree");

  std::mt19937_64 random(points.size());
  EdgeList damaged = spanner;
  damaged.erase(damaged.end() - 1 - static_cast<int>(random() % 5));
  expect_exact_stretch(points, damaged, "without a long edge");
  std::erase_if(damaged, [&](const Edge& edge) {
    return random() % 4 == 0 && !std::binary_search(tree.begin(), tree.end(), edge);
  });
  expect_exact_stretch(points, damaged, "thinned");
  std::erase_if(damaged, [&](const Edge&) { return random() % 10 == 0; });
  expect_exact_stretch(points, damaged, "torn");

  const bool euclidean = points.metric() == Metric::euclidean;
  if (points.metric() == Metric::sphere || (euclidean && points.dimension() <= 3)) {
    expect_exact_stretch(points, delaunay_graph(points), "Delaunay");
  }
  if (points.metric() != Metric::sphere) expect_exact_stretch(points, yao_graph(points, 6), "Yao");
  if (euclidean && points.dimension() == 2) {
    expect_exact_stretch(points, theta_graph(points, 7), "Theta");
  }
}

using ExactStretch = OverCases;
GEOSPANNER_RUN_OVER(ExactStretch, all_cases());

TEST_P(ExactStretch, AgreesWithTheExhaustiveSearch) {
  expect_exact_stretch_of_all_kinds(GetParam().make(90, 4));
}

TEST_P(ExactStretch, FailsAGreedySpannerThatLacksAnyOneEdge) {
  const PointSet points = GetParam().make(20, 5);
  for (const double stretch : {1.2, 2.0}) {
    const Graph spanner{points.size(), greedy_spanner(points, stretch)};
    EXPECT_TRUE(verify(points, spanner.edges, {stretch, Origin::greedy}).passed());
    for (std::size_t i = 0; i < spanner.edges.size(); ++i) {
      const Assessment found =
          verify(points, without(spanner, i).edges, {.stretch = stretch, .execution = {1}});
      EXPECT_EQ(found.check("stretch").status, CheckStatus::fail) << "without edge " << i;
    }
  }
}

using SlowExactStretch = OverCases;
GEOSPANNER_RUN_OVER(SlowExactStretch, main_cases());

TEST_P(SlowExactStretch, AgreesWithTheExhaustiveSearch) {
  expect_exact_stretch_of_all_kinds(GetParam().make(600, 6));
}

// Near pairs tie at a stretch of 1, and only far ones show the bend.
TEST(ExactStretchOfAChain, TellsAllButStraightFromStraight) {
  for (const double bend : {0.0, 1e-5, 1e-4, 1e-2}) {
    SCOPED_TRACE(bend);
    std::vector<double> plane;
    std::vector<double> space;
    EdgeList chain;
    for (Vertex i = 0; i < 600; ++i) {
      const double x = i / 600.0;
      const double y = bend * std::max(0.0, x - 0.8) * std::max(0.0, x - 0.8) * 50;
      plane.insert(plane.end(), {100 * x, 100 * y});
      space.insert(space.end(), {x, 2 * x + y, 3 * x});
      if (i > 0) chain.push_back({i - 1, i, 0});
    }
    for (const PointSet& points :
         {PointSet(2, plane), PointSet(2, plane, Metric::sphere), PointSet(3, space)}) {
      const double truth = measure_stretch_exhaustively(points, chain).value;
      EXPECT_NEAR(measure_stretch(points, chain).value, truth, 5e-11);
      for (const auto& [name, thresholds] : shrunk_thresholds()) {
        EXPECT_NEAR(detail::measure_stretch(points, chain, {1}, thresholds).value, truth, 5e-11)
            << name;
      }
    }
  }
}

TEST(ExhaustiveStretch, IsTheWorstRatioOfBoostsDistances) {
  const PointSet points = cloud("uniform", 80);
  const EdgeList edges = delaunay_graph(points);
  const Distances distances = all_distances({points.size(), edges});
  double worst = 1;
  for (const auto& [u, v, length] : complete_graph(points)) {
    worst = std::max(worst, distances[u][v] / length);
  }
  EXPECT_DOUBLE_EQ(measure_stretch_exhaustively(points, edges).value, worst);
}

TEST(Verify, TakesEdgesAsTheyComeAndShowsItsEvidence) {
  const PointSet points{{0, 0}, {0, 3}, {1, 3}, {1, 0}};
  const EdgeList edges{{1, 0, 99}, {2, 1}, {1, 2}, {2, 2}, {3, 2}};
  for (const bool exhaustive : {false, true}) {
    const Assessment found = verify(points, edges, {.stretch = 2, .exhaustive = exhaustive});
    EXPECT_EQ(found.edges, 3U);
    EXPECT_EQ(found.weight, 7);
    EXPECT_EQ(found.mst_weight, 5);
    EXPECT_EQ(found.stretch->value, 7);
    EXPECT_THAT(found.stretch->path, testing::ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(found.check("stretch").evidence, testing::ElementsAre(0, 3));
    EXPECT_THAT(found.check("mst_containment").evidence, testing::ElementsAre(0, 3));
    EXPECT_FALSE(found.passed());
  }
  EXPECT_THROW(verify(points, EdgeList{{0, 4}}), std::invalid_argument);
}

TEST(Verify, HasNothingToMeasureAmongFewerThanTwoPlaces) {
  EXPECT_EQ(measure_stretch({}, {}).value, 1);
  EXPECT_EQ(measure_stretch({{1, 1}}, {}).value, 1);
  EXPECT_EQ(measure_stretch({{1, 1}, {1, 1}}, EdgeList{{0, 1}}).value, 1);
  EXPECT_EQ(measure_stretch({{1, 1}, {1, 1}, {2, 2}}, EdgeList{{0, 2}, {1, 2}}).value, infinity);
}

}  // namespace
}  // namespace geospanner::test
