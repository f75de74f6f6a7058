#include "geospanner/greedy_spanner.hpp"

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <future>
#include <numbers>
#include <random>
#include <stdexcept>

#include "geospanner/base_graphs.hpp"
#include "geospanner/kruskal.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/spanner.hpp"
#include "geospanner/verify.hpp"
#include "support/cases.hpp"
#include "support/plain.hpp"
#include "support/shrunk.hpp"
#include "with_thresholds.hpp"

namespace geospanner::test {
namespace {

constexpr double sqrt2 = std::numbers::sqrt2;

void expect_the_rule(const PointSet& points, std::initializer_list<double> stretches) {
  const EdgeList pairs = all_pairs(points);
  for (const double stretch : stretches) {
    const EdgeList expected = plain_greedy(points.size(), pairs, stretch);
    for (const unsigned threads : {1, 2}) {
      if (threads == 2 && points.size() < 100) continue;
      EXPECT_TRUE(same_edges(greedy_spanner(points, stretch, {threads}), expected))
          << points.size() << " points, t = " << stretch << ", " << threads << " threads";
    }
    for (const auto& [name, thresholds] : shrunk_thresholds()) {
      EXPECT_TRUE(same_edges(detail::greedy_spanner(points, stretch, {1}, thresholds), expected))
          << points.size() << " points, t = " << stretch << ", " << name;
    }
  }
}

using Greedy = OverCases;
GEOSPANNER_RUN_OVER(Greedy, all_cases());

TEST_P(Greedy, EqualsThePlainRule) {
  for (const std::size_t count : {0, 1, 2, 3, 17, 50}) {
    expect_the_rule(GetParam().make(count, count), {1, 1.01, sqrt2, 2, 3, 10, infinity});
  }
  expect_the_rule(GetParam().make(200, 1), {1.2, 2, 20});
}

TEST_P(Greedy, PrunesAnyBaseGraphByThePlainRule) {
  const PointSet points = GetParam().make(150, 2);
  EdgeList base = all_pairs(points);
  std::mt19937_64 random(2);
  std::erase_if(base, [&, rank = 0](const Edge&) mutable { return random() % (2 + ++rank / 200); });
  // As a caller may give them: backwards, turned round, repeated, with a loop and without lengths.
  EdgeList given{{7, 7, 0}, base.front()};
  for (const Edge& edge : base) given.push_back({edge.v, edge.u});
  std::reverse(given.begin(), given.end());
  for (const double stretch : {1.0, 1.2, sqrt2, 3.0, 40.0, infinity}) {
    EXPECT_TRUE(same_edges(prune_greedily(points, given, stretch),
                           plain_greedy(points.size(), base, stretch)))
        << "t = " << stretch;
  }
}

using SlowGreedy = OverCases;
GEOSPANNER_RUN_OVER(SlowGreedy, all_cases());

TEST_P(SlowGreedy, EqualsThePlainRule) {
  expect_the_rule(GetParam().make(GetParam().dimension == 2 ? 1000 : 600, 3), {1.25, sqrt2, 4});
}

using SpanningTree = OverCases;
GEOSPANNER_RUN_OVER(SpanningTree, all_cases());

TEST_P(SpanningTree, IsKruskalsOfAllPairs) {
  for (const std::size_t count : {0, 1, 2, 40, 300}) {
    const PointSet points = GetParam().make(count, count);
    EXPECT_TRUE(same_edges(minimum_spanning_tree(points),
                           minimum_spanning_forest(count, all_pairs(points))));
  }
}

TEST(GreedySpanner, LeavesNoTieToRounding) {
  const PointSet square{{0, 0}, {0.1, 0}, {0, 0.1}, {0.1, 0.1}};
  EXPECT_EQ(greedy_spanner(square, sqrt2).size(), 4U);
  EXPECT_EQ(greedy_spanner(square, sqrt2 * (1 - 1e-9)).size(), 6U);
}

/// 18 by 18, turned and sheared, with some points left out and some strays between the rows.
PointSet worn_lattice(std::uint64_t seed, double shear, double height) {
  std::mt19937_64 random(seed);
  std::uniform_real_distribution<> unit;
  const double angle = seed % 2 == 0 ? 0 : unit(random);
  const std::size_t faults = seed % 3;
  std::vector<double> coordinates;
  for (int i = 0; i < 18 * 18; ++i) {
    const bool is_fault = random() % 100 < faults;
    if (is_fault && random() % 2 == 0) continue;
    const int row = i / 18;
    const double x = i % 18 + shear * row + (is_fault ? unit(random) / (1 + i % 2 * 9999) : 0);
    const double y = height * row;
    coordinates.insert(coordinates.end(), {x * std::cos(angle) - y * std::sin(angle),
                                           x * std::sin(angle) + y * std::cos(angle)});
  }
  return {2, std::move(coordinates)};
}

TEST(SlowGreedySpanner, IsThePlainRuleWhereWholeRowsOfALatticeTie) {
  const double root3 = std::numbers::sqrt3;
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    SCOPED_TRACE(seed);
    for (const auto& [shear, height, tie] :
         {std::array{0.0, 1.0, sqrt2}, {0.0, 2.0, sqrt2}, {0.5, root3 / 2, 2 / root3}}) {
      const PointSet points = worn_lattice(seed, shear, height);
      expect_the_rule(points, {tie, tie * (1 + 1e-4)});
      const EdgeList edges = greedy_spanner(points, tie);
      const double stretch = measure_stretch_exhaustively(points, edges).value;
      for (const auto& [name, thresholds] : shrunk_thresholds()) {
        EXPECT_NEAR(detail::measure_stretch(points, edges, {1}, thresholds).value, stretch, 1e-10)
            << name;
      }
    }
  }
}

TEST(GreedySpanner, FollowsTheRuleAtTheVeryEdgeOfItsTolerance) {
  const PointSet points = cloud("utm", 120);
  double stretch = measure_stretch(points, greedy_spanner(points, 1.5)).value / (1 + 1e-10);
  for (int i = 0; i < 4; ++i) stretch = std::nextafter(stretch, 1.0);
  for (int i = 0; i < 8; ++i) expect_the_rule(points, {stretch = std::nextafter(stretch, 2.0)});
}

TEST(GreedySpanner, JoinsEachCopyToItsFirst) {
  const PointSet points{{1, 1}, {0, 0}, {1, 1}, {-0.0, 0}, {1, 1}};
  EXPECT_EQ(greedy_spanner(points, 1), (EdgeList{{0, 2, 0}, {0, 4, 0}, {1, 3, 0}, {0, 1, sqrt2}}));
}

TEST(GreedySpanner, TakesTheLargestAndSmallestCoordinatesTogether) {
  std::vector<double> coordinates;
  const PointSet unit = cloud("uniform", 90);
  for (const double x : unit.coordinates()) {
    const double scales[] = {2 * min_coordinate, 1, -max_coordinate / 2};
    coordinates.push_back((1 + x) * scales[coordinates.size() / 60]);
  }
  expect_the_rule({2, coordinates}, {1.1, 2, 5});
  expect_the_rule({3, coordinates}, {1.1, 2, 5});
}

TEST(GreedySpanner, TakesAWitnessThatIsNextToNothingAway) {
  for (int exponent = -45; exponent < -10; ++exponent) {
    for (const double sign : {-1, 1}) {
      const double tiny = sign * std::pow(10.0, exponent);
      expect_the_rule({{0, 0}, {tiny, 0}, {2.5, 0}}, {2});
      expect_the_rule({{0, 0, 0}, {tiny, 0, 0}, {2.5, 0, 0}}, {2});
    }
  }
}

TEST(GreedySpanner, PrunesLongCyclesOfCopies) {
  constexpr Vertex count = 20'000;
  EdgeList base;
  for (Vertex v = 0; v + 1 < count; ++v) base.push_back({v, v + 1});
  for (Vertex v = 0; v < 8; ++v) base.push_back({count / 2 + 1000 * v, count - 1 - v});
  for (Vertex v = 0; v < 8; ++v) base.push_back({v, count / 2 - v});
  std::sort(base.begin(), base.end());
  EXPECT_TRUE(same_edges(prune_greedily(PointSet(1, std::vector<double>(count)), base, 2),
                         minimum_spanning_forest(count, base)));
}

TEST(GreedySpanner, RefusesBadArguments) {
  const PointSet points{{0, 0}, {1, 0}};
  EXPECT_THROW(greedy_spanner(points, 0.99), std::invalid_argument);
  EXPECT_THROW(greedy_spanner(points, std::nan("")), std::invalid_argument);
  EXPECT_THROW(prune_greedily(points, EdgeList{{0, 2}}, 2), std::invalid_argument);
  for (const double bad : {std::nan(""), infinity, 1e151, 1e-131}) {
    EXPECT_THROW((PointSet{{0, bad}}), std::invalid_argument);
  }
  EXPECT_THROW(PointSet({{0, 91}}, Metric::sphere), std::invalid_argument);
  EXPECT_THROW((PointSet{{0, 0}, {1}}), std::invalid_argument);
}

TEST(GreedySpanner, RefusesAResultThatCannotFit) {
  const PointSet points = cloud("uniform", 100'000, 3);
  EXPECT_THROW(greedy_spanner(points, 1), std::length_error);
  EXPECT_THROW(complete_graph(points), std::length_error);
}

TEST(Sphere, MeasuresGreatCircles) {
  const PointSet points({{0, 0}, {90, 0}, {180, 0}, {-180, 0}, {10, 90}, {-70, 90}, {179.5, 0}},
                        Metric::sphere);
  const double degree = earth_radius * std::numbers::pi / 180;
  EXPECT_NEAR(points.distance(0, 1), 90 * degree, 1e-6);
  EXPECT_NEAR(points.distance(0, 2), 180 * degree, 1e-6);
  EXPECT_NEAR(points.distance(1, 4), 90 * degree, 1e-6);
  EXPECT_NEAR(points.distance(3, 6), degree / 2, 1e-6);
  EXPECT_EQ(points.distance(2, 3), 0);
  EXPECT_EQ(points.distance(4, 5), 0);
}

TEST(Execution, EveryStageCanBeCancelled) {
  const PointSet points = cloud("uniform", 500);
  for (const char* stage : {"cones", "greedy", "spanning tree", "verify"}) {
    const auto until_stage = [&](const Progress& progress) {
      EXPECT_GE(progress.fraction, 0);
      EXPECT_LE(progress.fraction, 1);
      return progress.stage != stage;
    };
    EXPECT_THROW(
        build_spanner(points, {.base = Base::yao, .verify = true, .execution = {0, until_stage}}),
        Cancelled);
  }
  const Execution never{0, [](const Progress&) { return false; }};
  EXPECT_THROW(greedy_spanner(points, 2, never), Cancelled);
  EXPECT_THROW(delaunay_graph(points, never), Cancelled);
}

TEST(Execution, CallsFromSeveralThreadsAtOnceAgreeWithOneThread) {
  const PointSet points = cloud("clusters", 3000);
  const auto build = [&](Base base, unsigned threads) {
    return build_spanner(points, {.base = base, .verify = true, .execution = {threads}});
  };
  const Base bases[] = {Base::complete, Base::delaunay, Base::complete, Base::yao};
  std::vector<std::future<Spanner>> calls;
  for (const Base base : bases) calls.push_back(std::async(std::launch::async, build, base, 0));
  for (std::size_t i = 0; i < calls.size(); ++i) {
    const Spanner found = calls[i].get();
    const Spanner expected = build(bases[i], 1);
    EXPECT_TRUE(same_edges(found.edges, expected.edges));
    EXPECT_EQ(found.assessment.stretch->value, expected.assessment.stretch->value);
    EXPECT_EQ(found.assessment.stretch->path, expected.assessment.stretch->path);
  }
}

}  // namespace
}  // namespace geospanner::test
