// The theorems. Each bound is written out here once more, and measured with Boost.Graph, so that
// neither the spanners nor their checks are taken on trust.

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <numeric>
#include <stdexcept>

#include "geospanner/base_graphs.hpp"
#include "geospanner/kruskal.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/routed_spanner.hpp"
#include "geospanner/spanner.hpp"
#include "geospanner/verify.hpp"
#include "support/cases.hpp"
#include "support/plain.hpp"
#include "support/scene_cases.hpp"

namespace geospanner::test {
namespace {

using std::numbers::pi;
constexpr double tolerance = 1 + 2e-10;

double sum_of(const std::vector<double>& lengths) {
  return std::accumulate(lengths.begin(), lengths.end(), 0.0);
}

/// The worst ratio of distance in the network to length, over some pairs.
double stretch_over(const EdgeList& pairs, const Graph& network) {
  const Distances distances = all_distances(network);
  double worst = 1;
  for (const auto& [u, v, length] : pairs) {
    if (distances[u][v] > length) worst = std::max(worst, distances[u][v] / length);
  }
  return worst;
}

void expect_check(const Spanner& spanner, const char* name, bool applies) {
  EXPECT_EQ(spanner.assessment.check(name).status,
            applies ? CheckStatus::pass : CheckStatus::not_applicable)
      << name << ": " << spanner.assessment.check(name).reason;
}

void expect_no_edge_is_spare(const Graph& network, double r) {
  for (std::size_t i = 0; i < network.edges.size(); ++i) {
    const auto [u, v, length] = network.edges[i];
    EXPECT_GT(plain_distance(without(network, i), u, v), r * length);
  }
  EXPECT_GT(plain_girth(network), r + 1);
}

void expect_size_and_weight(const Spanner& spanner, const Graph& network, double r, double mst) {
  const double copies = std::ranges::count(network.edges, 0.0, &Edge::length);
  const double n = static_cast<double>(network.vertices) - copies;
  const double edges = static_cast<double>(network.edges.size()) - copies;
  double weight = 0;
  for (const Edge& edge : network.edges) weight += edge.length;
  EXPECT_NEAR(spanner.assessment.weight, weight, 1e-12 * weight);

  const bool planar = boost_is_planar(network);
  EXPECT_TRUE(!planar || edges <= std::max(n - 1, (n - 2) * (1 + 2 / std::floor(r))));
  EXPECT_TRUE(!planar || r == 1 || weight < mst * (1 + 2 / (r - 1)));
  EXPECT_TRUE(r < 3 || edges < n * std::ceil(std::pow(n, 2 / (r - 1))));
  EXPECT_TRUE(r < 3 || weight < mst * (1 + n / (r - 1)));
  expect_check(spanner, "planar_size", planar);
  expect_check(spanner, "planar_weight", planar && r > 1);
  expect_check(spanner, "general_size", r >= 3);
  expect_check(spanner, "general_weight", r >= 3);
}

void expect_all_bounds(const PointSet& points, Base base, double r) {
  SCOPED_TRACE(std::string(to_string(base)) + ", r = " + std::to_string(r));
  const Graph given{points.size(), build_spanner(points, {.base = base, .prune = false}).edges};
  const Spanner spanner = build_spanner(points, {.stretch = r, .base = base, .verify = true});
  const Graph network{points.size(), spanner.edges};
  const Graph complete{points.size(), all_pairs(points)};

  EXPECT_EQ(spanner.base_edges, given.edges.size());
  EXPECT_TRUE(same_edges(spanner.edges, plain_greedy(points.size(), given.edges, r)));
  EXPECT_LE(stretch_over(given.edges, network), r * tolerance);
  const double stretch = stretch_over(complete.edges, network);
  EXPECT_LE(stretch, spanner.guaranteed_stretch.value_or(infinity) * tolerance);
  EXPECT_NEAR(spanner.assessment.stretch->value / stretch, 1, 1e-9);

  const EdgeList forest = minimum_spanning_forest(points.size(), given.edges);
  EXPECT_TRUE(
      std::includes(network.edges.begin(), network.edges.end(), forest.begin(), forest.end()));
  EXPECT_EQ(boost_forest_lengths(network), boost_forest_lengths(given));
  const double mst = sum_of(boost_forest_lengths(complete));
  EXPECT_NEAR(spanner.assessment.mst_weight, mst, 1e-12 * mst);
  if (base != Base::theta) {
    EXPECT_NEAR(sum_of(boost_forest_lengths(network)), mst, 1e-10 * mst);
  }

  expect_no_edge_is_spare(network, r);
  expect_size_and_weight(spanner, network, r, sum_of(boost_forest_lengths(given)));
  for (const char* name : {"stretch", "mst_containment", "girth"})
    expect_check(spanner, name, true);
}

void expect_all_bounds_on_every_base(const PointSet& points, double r) {
  const bool euclidean = points.metric() == Metric::euclidean;
  const bool sphere = points.metric() == Metric::sphere;
  expect_all_bounds(points, Base::complete, r);
  if (sphere || (euclidean && points.dimension() <= 3))
    expect_all_bounds(points, Base::delaunay, r);
  if (euclidean && points.dimension() == 2) expect_all_bounds(points, Base::theta, r);
  if (!sphere && points.dimension() <= 3) expect_all_bounds(points, Base::yao, r);
}

using GreedyBounds = OverCases;
GEOSPANNER_RUN_OVER(GreedyBounds, all_cases());

TEST_P(GreedyBounds, HoldOnEveryBase) {
  std::uint64_t seed = 0;
  for (const double r : {1.0, 1.1, 1.5, 2.0, 2.9, 3.0, 5.0, 50.0}) {
    expect_all_bounds_on_every_base(GetParam().make(r == 1 ? 10 : 22, ++seed), r);
  }
}

using RoutedBounds = OverScenes;
GEOSPANNER_RUN_OVER(RoutedBounds, all_scenes());

TEST_P(RoutedBounds, HoldUnderTheMetricOfRoutes) {
  std::uint64_t seed = 0;
  for (const double r : {1.0, 1.1, 1.5, 2.0, 2.9, 3.0, 5.0, 50.0}) {
    SCOPED_TRACE("r = " + std::to_string(r));
    const Scene scene = GetParam().make(r == 1 ? 12 : 26, ++seed);
    const RoutedPoints points(scene.points, scene.map);
    const Spanner spanner = build_spanner(points, {.stretch = r, .verify = true});
    const Graph network{points.size(), spanner.edges};
    const Graph complete{points.size(), all_pairs(points)};

    const double stretch = stretch_over(complete.edges, network);
    EXPECT_LE(stretch, spanner.guaranteed_stretch.value_or(0) * tolerance);
    EXPECT_NEAR(spanner.assessment.stretch->value / stretch, 1, 1e-9);
    EXPECT_EQ(boost_forest_lengths(network), boost_forest_lengths(complete));
    const double mst = sum_of(boost_forest_lengths(complete));
    EXPECT_NEAR(spanner.assessment.mst_weight, mst, 1e-12 * mst);
    expect_no_edge_is_spare(network, r);
    if (mst > 0) expect_size_and_weight(spanner, network, r, mst);
    for (const char* name : {"stretch", "mst_containment", "girth"}) {
      expect_check(spanner, name, true);
    }
  }
}

using BaseBounds = OverCases;
GEOSPANNER_RUN_OVER(BaseBounds, cases_in(2));

TEST_P(BaseBounds, HoldInThePlane) {
  const auto expect_within = [&](Base base, std::size_t cones, double bound) {
    SCOPED_TRACE(std::string(to_string(base)) + ", " + std::to_string(cones) + " cones");
    const PointSet points = GetParam().make(50, cones);
    const Spanner built = build_spanner(points, {.base = base, .cones = cones, .prune = false});
    const Graph complete{points.size(), all_pairs(points)};
    EXPECT_NEAR(built.guaranteed_stretch.value_or(0), bound, 1e-12 * bound);
    EXPECT_LE(stretch_over(complete.edges, {points.size(), built.edges}), bound * tolerance);
    if (base == Base::yao && cones >= 7) {
      EXPECT_EQ(boost_forest_lengths({points.size(), built.edges}), boost_forest_lengths(complete));
    }
  };
  expect_within(Base::delaunay, 0, 1.998);
  for (const int k : {7, 8, 9, 12, 24})
    expect_within(Base::theta, k, 1 / (1 - 2 * std::sin(pi / k)));
  for (const int k : {6, 10, 14}) expect_within(Base::theta, k, 1 + 2 * std::sin(pi / k));
  for (const int k : {8, 12, 24}) expect_within(Base::yao, k, 1 / (1 - 2 * std::sin(pi / k)));
  for (const int k : {5, 7, 11}) expect_within(Base::yao, k, 1 / (1 - 2 * std::sin(0.75 * pi / k)));
}

TEST(YaoBound, HoldsInAnyDimensionAndNorm) {
  for (const std::size_t dimension : {1, 2, 3, 4, 5}) {
    for (const Metric metric : {Metric::euclidean, Metric::manhattan, Metric::chebyshev}) {
      const PointSet points = with_metric(cloud("uniform", 60, dimension), metric);
      const Spanner built = build_spanner(points, {.base = Base::yao, .prune = false});
      const Graph complete{points.size(), all_pairs(points)};
      const Graph network{points.size(), built.edges};
      EXPECT_LE(stretch_over(complete.edges, network),
                built.guaranteed_stretch.value_or(0) * tolerance);
      EXPECT_EQ(boost_forest_lengths(network), boost_forest_lengths(complete));
    }
  }
}

TEST(ThetaBound, IsTightForSixCones) {
  // The ends of a rhombus's short diagonal each see one of its tips first.
  const PointSet points{{0, 0}, {1, 0.002}, {0.5, 0.862}, {0.5, -0.86}};
  const double worst = measure_stretch(points, theta_graph(points, 6)).value;
  EXPECT_GT(worst, 1.98);
  EXPECT_LE(worst, 2);
}

TEST(Traps, NoBoundIsMadeUp) {
  const auto promised = [](const PointSet& points, Base base, std::size_t cones) {
    return guaranteed_stretch(points, {.base = base, .cones = cones}).has_value();
  };
  EXPECT_FALSE(promised(cloud("uniform", 0, 3), Base::delaunay, 0));
  EXPECT_FALSE(promised(places("world", 0), Base::delaunay, 0));
  EXPECT_FALSE(promised(cloud("uniform", 0), Base::theta, 5));
  EXPECT_FALSE(promised(cloud("uniform", 0), Base::yao, 6));
  EXPECT_FALSE(promised(cloud("uniform", 0, 3), Base::yao, 6));
}

TEST(Traps, AThetaGraphMayMissAnEdgeOfTheMinimumSpanningTree) {
  // Points 0 and 1 lie on each other's bisectors, and each has a further point that projects
  // nearer.
  const PointSet points{{0, 0}, {92, 38}, {76, 74}, {16, -36}};
  const Spanner spanner = build_spanner(points, {.base = Base::theta, .cones = 8});
  const EdgeList theta = theta_graph(points, 8);
  EXPECT_FALSE(std::includes(theta.begin(), theta.end(), spanner.mst.begin(), spanner.mst.end()));
  // It is held to its own tree, but weighed against the true one.
  expect_check(spanner, "mst_containment", true);
  EXPECT_LT(spanner.assessment.mst_weight, sum_of(boost_forest_lengths({points.size(), theta})));
  EXPECT_EQ(verify(points, spanner.edges).check("mst_containment").status, CheckStatus::fail);
}

TEST(Traps, AGreedySpannerNeedNotBePlanar) {
  const PointSet points = cloud("uniform", 100);
  const Spanner spanner = build_spanner(points, {.stretch = 1.1, .verify = true});
  EXPECT_FALSE(boost_is_planar({points.size(), spanner.edges}));
  EXPECT_GT(spanner.edges.size(), 3 * points.size());
  expect_check(spanner, "planar_size", false);
}

TEST(Traps, StrictBoundsBecomeEqualitiesOnTreesAndCopies) {
  for (const PointSet& points : {cloud("uniform", 50), PointSet{{1, 1}, {1, 1}, {1, 1}}}) {
    const Spanner spanner = build_spanner(points, {.stretch = infinity, .verify = true});
    EXPECT_EQ(spanner.assessment.lightness, 1);
    expect_check(spanner, "planar_size", true);
    expect_check(spanner, "planar_weight", true);
    expect_check(spanner, "general_weight", true);
  }
}

TEST(Traps, AnotherToolIsNotHeldToTheGreedyBounds) {
  const PointSet points = cloud("uniform", 200);
  const EdgeList triangulation = delaunay_graph(points);
  EXPECT_TRUE(verify(points, triangulation, {.stretch = 3}).passed());
  const Assessment strict = verify(points, triangulation, {.stretch = 3, .origin = Origin::greedy});
  for (const char* name : {"girth", "planar_size", "planar_weight"}) {
    EXPECT_EQ(strict.check(name).status, CheckStatus::fail) << name;
  }
}

TEST(Guarantee, IsMetOnEveryBaseOrRefused) {
  const PointSet points = cloud("clusters", 150);
  for (const Base base : {Base::complete, Base::delaunay, Base::theta, Base::yao}) {
    for (const double guarantee : {1.05, 1.5, 2.0, 7.0}) {
      if (base == Base::delaunay && guarantee < 1.998) {
        EXPECT_THROW(with_guarantee(points, {.base = base}, guarantee), std::invalid_argument);
        continue;
      }
      const Spanner spanner =
          build_spanner(points, with_guarantee(points, {.base = base}, guarantee));
      EXPECT_LE(spanner.guaranteed_stretch.value_or(infinity), guarantee);
      EXPECT_GT(spanner.guaranteed_stretch.value_or(0), guarantee * (1 - 1e-12));
      EXPECT_LE(measure_stretch_exhaustively(points, spanner.edges).value, guarantee * tolerance);
    }
  }
  EXPECT_THROW(with_guarantee(points, {.base = Base::yao}, 1), std::invalid_argument);
}

}  // namespace
}  // namespace geospanner::test
